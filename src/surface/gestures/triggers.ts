// The elements that have `data-cm-trigger`, and so are menu buttons.
import { withRoles } from '../../page/controls.js';
import { checkPlacement, type Placement } from '../../page/events/anchor.js';
import { gestureBelow, type Gesture } from '../../page/events/gesture.js';
import { triggerOf } from '../../page/events/trigger.js';
import { onPressAndDrag } from '../../page/events/press-and-drag.js';
import { hasModifier } from '../../page/keys/chords.js';
import { keepsKey } from '../../page/keys/kept-keys.js';
import { firstMatch, focusedElement, pathOf, rootOf } from '../../page/tree.js';
import { warn } from '../../model/warn.js';
import { contextHitsOn, type Hit } from '../finding/hits.js';
import { currentMenu } from '../opening/current-menu.js';
import { answerGesture, openFor } from '../opening/open-for.js';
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

function triggerOn(event: Event): { button?: HTMLElement; hits: Hit[] } {
  const path = event.composedPath();
  const button = firstMatch(path, TRIGGER);
  return { button, hits: button ? contextHitsOn(path.slice(path.indexOf(button))) : [] };
}

export function onTriggerPress(event: MouseEvent): void {
  const { button, hits } = triggerOn(event);
  const isDisabled = button?.matches(':disabled, [aria-disabled=true]');
  if (!button || !hits.length || isDisabled || currentMenu()?.toggle === button) return;
  onPressAndDrag(
    event,
    button,
    () => event.defaultPrevented || openFor(hits, gestureOn(button, event)),
  );
}

export function onTriggerClick(event: MouseEvent): void {
  const { button, hits } = triggerOn(event);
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
