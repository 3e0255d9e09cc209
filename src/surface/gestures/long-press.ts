import { distance } from '../../page/events/drag.js';
import { cancel, capture, type Stop } from '../../page/events/listen.js';
import { preventTextSelection } from '../../page/focus/prevent-text-selection.js';
import { supportsCss } from '../../page/windows/simulated-dom.js';
import { windowOf } from '../../page/windows/windows.js';
import { SLOP } from '../../press/slop.js';

export const LONG_PRESS_TIME = 500;
/** A tap is over by then, and costs the page no restyling. */
const TAP_TIME = 200;

/**
 * Calls `onLongPress` if the finger rests, and keeps the browser from selecting text or showing a
 * callout on `target` until it lifts. Returns a function that gives up.
 */
export function watchLongPress(
  press: PointerEvent,
  target: Element,
  onLongPress: () => void,
): Stop {
  const view = windowOf(target);
  let allowSelection: Stop | undefined;
  const prevent = (): void => {
    allowSelection ??= preventTextSelection(target);
  };
  // iOS decides as the finger lands.
  if (supportsCss('-webkit-touch-callout: none')) prevent();
  const timers = [
    view.setTimeout(prevent, TAP_TIME),
    view.setTimeout(onLongPress, LONG_PRESS_TIME),
  ];

  const giveUp = (): void => {
    for (const timer of timers) view.clearTimeout(timer);
    stopListening();
    allowSelection?.();
    allowSelection = undefined;
  };
  const stopListening = capture(view, {
    pointermove(event) {
      if (distance(event, press.clientX, press.clientY) > SLOP) giveUp();
    },
    pointerup: giveUp,
    pointercancel: giveUp,
    selectstart: cancel,
  });
  return giveUp;
}
