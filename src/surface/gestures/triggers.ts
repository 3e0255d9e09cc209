// The elements that have `data-cm-trigger`, and so are menu buttons.
import { withRoles } from '../../page/controls.js';
import { checkPlacement, type Placement } from '../../page/events/anchor.js';
import { gestureBelow, triggerOf, type Gesture } from '../../page/events/gesture.js';
import { hasModifier } from '../../page/keys/chords.js';
import { keepsKey } from '../../page/keys/kept-keys.js';
import { firstMatch, focusedElement, pathOf, rootOf } from '../../page/tree.js';
import { warn } from '../../page/warn.js';
import { contextHitsOn } from '../finding/hits.js';
import { currentMenu } from '../opening/current-menu.js';
import { answerGesture } from '../opening/open-for.js';
import { afterHost } from './after-host.js';

const TRIGGER = '[data-cm-trigger]';
/** In these, Down and Up go to another row. */
const WALKED_BY_ARROWS = withRoles('grid', 'treegrid', 'tree', 'listbox');

function gestureOn(button: HTMLElement, event: Event): Gesture {
  const written = button.getAttribute('data-cm-placement');
  const problem = checkPlacement('data-cm-placement', written);
  if (problem) warn(button, problem);
  const placement = written && !problem ? (written as Placement) : undefined;
  return { ...gestureBelow(button, triggerOf(event), event), toggle: button, placement };
}

export function onTriggerClick(event: MouseEvent): void {
  const path = event.composedPath();
  const button = firstMatch(path, TRIGGER);
  const hits = button ? contextHitsOn(path.slice(path.indexOf(button))) : [];
  if (!button || !hits.length) return;
  afterHost(event, () => {
    const menu = currentMenu();
    if (menu?.toggle === button) {
      event.preventDefault();
      menu.session.close('outside');
    } else {
      answerGesture(hits, gestureOn(button, event));
    }
  });
}

/** For Down or Up on a trigger, returns the function that opens its menu on the first or the last row. */
export function triggerAnswerTo(
  event: KeyboardEvent,
  focused: HTMLElement,
): (() => boolean) | undefined {
  if (!/^Arrow(Down|Up)$/.test(event.key) || hasModifier(event) || event.repeat) return undefined;
  const path = pathOf(focused);
  const button = firstMatch(path, TRIGGER);
  // A component may be the trigger, and have the focusable part in its shadow root.
  const isOnIt = button === focused || (!!button && rootOf(button) !== rootOf(focused));
  if (!button || !isOnIt || keepsKey(focused, event) || firstMatch(path, WALKED_BY_ARROWS)) {
    return undefined;
  }
  const startOn = event.key === 'ArrowUp' ? 'last' : 'first';
  // A page that has moved focus has taken the key, though it has not cancelled it.
  return () =>
    focusedElement(focused) === focused &&
    answerGesture(contextHitsOn(pathOf(button)), { ...gestureOn(button, event), startOn });
}
