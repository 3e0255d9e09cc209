import { isHandedBack } from '../../page/events/hand-back.js';
import { all, capture, consume, onPress, type Stop } from '../../page/events/listen.js';
import { keepRestOfClick } from '../../page/events/rest-of-click.js';
import { isOnBackdrop } from '../../page/place/backdrop.js';
import { matches } from '../../page/tree.js';
import { followBackButton } from '../../page/windows/back-button.js';
import { onTraversal } from '../../page/windows/history.js';
import { focusedControl, isByTouch, isInMenu, type Wiring } from './wiring.js';

/** The controls that take focus from the window while they are worked. */
const OPENS_WINDOW = 'iframe,select,input[type=color],input[type=file]';

/** Closes the menu when the person turns to something else. */
export function followDismissal(wiring: Wiring): Stop {
  const { host, view, session, setting } = wiring;
  let blurTimer: number | undefined;

  const { toggle, button } = setting.gesture;
  const isOn = (event: Event, element: Element | undefined): boolean =>
    !!element && event.composedPath().includes(element);

  function onAnyPress(event: MouseEvent): void {
    if (isOn(event, toggle) || isHandedBack(event) || isInMenu(wiring, event)) return;

    // A mouse's click goes on to what it is aimed at. A tap, or a click on a backdrop or on the
    // menu's own button, was only to dismiss.
    const isTap = (event as PointerEvent).pointerType === 'touch';
    const isSpent = isTap || (!event.button && isOn(event, button)) || isOnBackdrop(event, host);
    session.close('outside');
    if (isSpent) {
      event.stopPropagation();
      keepRestOfClick(view, event);
    }
  }

  /** Assistive technology clicks with no press. */
  function click(event: MouseEvent): void {
    if (event.detail || !isOn(event, button) || isInMenu(wiring, event)) return;
    consume(event);
    session.close('outside');
  }

  /** A click in an iframe shows only as this, and Firefox gives it focus only afterwards. */
  function blur(event: Event): void {
    if (event.target !== view) return;
    view.clearTimeout(blurTimer);
    blurTimer = view.setTimeout(() => {
      if (!matches(focusedControl(wiring)?.control, OPENS_WINDOW)) session.close('blur');
    });
  }

  return all(
    capture(view, { ...onPress(onAnyPress), click, blur }),
    // On a phone, Back is how a person escapes.
    onTraversal(view, () => session.close(isByTouch(wiring) ? 'escape' : 'removed')),
    isByTouch(wiring) ? followBackButton(view, () => session.close('escape')) : all(),
    () => view.clearTimeout(blurTimer),
  );
}
