import { distance, SLOP } from '../dom/drag.js';
import { all, cancel, listen } from '../dom/listen.js';

const LONG_PRESS_TIME = 500;

/**
 * Calls `onLongPress` if the finger rests, and keeps the browser from selecting text or showing a
 * callout on `target` until it lifts. Returns a function that gives up.
 */
export function watchLongPress(
  press: PointerEvent,
  target: Element,
  onLongPress: () => void,
): () => void {
  const timer = setTimeout(onLongPress, LONG_PRESS_TIME);
  const { style } = target as HTMLElement;
  // iOS sends no `selectstart`, and obeys only these.
  const restores = ['-webkit-user-select', '-webkit-touch-callout'].map((property) => {
    const value = style.getPropertyValue(property);
    style.setProperty(property, 'none');
    return () => style.setProperty(property, value);
  });

  const giveUp = (): void => {
    clearTimeout(timer);
    stop();
    all(...restores.splice(0))();
  };
  const stop = listen(
    window,
    {
      pointermove(event) {
        if (distance(event, press.clientX, press.clientY) > SLOP) giveUp();
      },
      pointerup: giveUp,
      pointercancel: giveUp,
      selectstart: cancel,
    },
    true,
  );
  return giveUp;
}
