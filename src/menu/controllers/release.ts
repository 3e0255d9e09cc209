import { distance, HOLD_TIME, isDrag } from '../../page/events/drag.js';
import { handBack, isHandedBack } from '../../page/events/hand-back.js';
import { all, capture, consume, onPress, type Stop } from '../../page/events/listen.js';
import { originOf } from '../../page/tree.js';
import { menuButtonOf } from '../../page/events/menu-button.js';
import { isInMenu, locateAt, type Wiring } from './wiring.js';

/**
 * Deals with the rest of the gesture that opened the menu, up to the next press: the button or finger
 * is often still down. Its release runs nothing, unless it ends a deliberate hold and drag.
 */
export function followRelease(wiring: Wiring): Stop {
  const { view, session, setting } = wiring;
  const { trigger, x, y, anchor, area, event: opening } = setting.gesture;
  // A menu button opens its menu only some time after the press.
  const isFromPress = opening?.type === 'pointerdown' || opening?.type === 'mousedown';
  const startTime = anchor && isFromPress ? opening.timeStamp : view.performance.now();
  /** The page's element that has heard the press. */
  const pressed = opening && (originOf(opening) ?? opening.target);
  const isTouch = trigger === 'touch';
  let isDown = isTouch || trigger === 'pointer';

  /** From a menu button, a quick drag counts too, if it is longer than a click would skid. */
  function isLongDrag(release: MouseEvent): boolean {
    if (!menuButtonOf(setting.gesture, setting.bar) || !isFromPress) return false;
    const { clientX, clientY } = opening as MouseEvent;
    return isDrag(distance(release, clientX, clientY), 0);
  }

  function onRelease(event: MouseEvent): void {
    if (isHandedBack(event)) return;
    if (isInMenu(wiring, event)) {
      event.stopPropagation();
      handBack(event, pressed);
    }
    if (!isDown) return;
    isDown = false;
    // A script's event with no coordinates has not travelled.
    if (!event.isTrusted && !event.clientX && !event.clientY) return;
    const duration = event.timeStamp - startTime;
    if (!isDrag(distance(event, x, y), duration) && !isLongDrag(event)) return;

    // The host may have captured the pointer, so the event's target says nothing.
    const under = locateAt(wiring, event.clientX, event.clientY);
    if (!under && !anchor && !area) session.close('outside');
    if (under?.row && (duration > HOLD_TIME || isLongDrag(event))) {
      session.choose(under.level, under.row, undefined, { event });
    }
  }

  const stop = all(
    capture(
      view,
      onPress(() => stop()),
    ),
    capture(view, {
      // The browser's own event for a gesture that has been answered already.
      contextmenu(echo) {
        if (!echo.isTrusted) return;
        if (echo.button === 2 || isTouch) echo.preventDefault();
        else consume(echo);
      },
      // WebKit sends neither `pointerup` after `contextmenu`, nor the next `pointerdown`.
      mousedown() {
        if (!isDown) stop();
      },
    }),
    trigger === 'pointer'
      ? capture(view, { pointerup: onRelease, mouseup: onRelease, click: keepClick })
      : all(),
    // A lifted finger is followed by mouse events.
    isTouch ? capture(view, { mousedown: consume, mouseup: consume, click: keepClick }) : all(),
  );
  return stop;
}

/** Safari follows Ctrl+click with a click. One with no press is a program's or a key's. */
function keepClick(event: MouseEvent): void {
  if (event.detail || event.ctrlKey) consume(event);
}
