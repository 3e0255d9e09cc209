import { windowOf } from '../windows/windows.js';
import { HOLD_TIME } from './drag.js';
import { all, capture, listen, onEach, type Stop } from './listen.js';

/** Calls `open` if the mouse is held down on a menu button, or dragged off it. A plain click is left to come. */
export function onPressAndDrag(press: MouseEvent, button: Element, open: () => void): Stop {
  const { pointerType = 'mouse' } = press as Partial<PointerEvent>;
  if (press.button || pointerType !== 'mouse' || press.ctrlKey) return all();
  const view = windowOf(button);
  const begin = (): void => {
    stop();
    if (button.isConnected) open();
  };
  const timer = view.setTimeout(begin, HOLD_TIME);
  const stop: Stop = all(
    () => view.clearTimeout(timer),
    capture(
      view,
      onEach(['pointerup', 'mouseup', 'pointercancel', 'click', 'keydown'], () => stop()),
    ),
    listen(button, { pointerleave: ({ buttons }) => buttons & 1 && begin() }),
  );
  return stop;
}
