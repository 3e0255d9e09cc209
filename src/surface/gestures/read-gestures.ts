import { pointOf } from '../../page/events/gesture.js';
import { triggerOf } from '../../page/events/trigger.js';
import { lacksPointerDown, type Handlers, type Stop } from '../../page/events/listen.js';
import { isMenuKey } from '../../page/keys/chords.js';
import { focusedElement, originOf, pathOf, rootOf } from '../../page/tree.js';
import { elementAtPoint } from '../../page/windows/simulated-dom.js';
import { windowOf } from '../../page/windows/windows.js';
import { contextHitsOn, warnOfUnnamedEditor, type Hit } from '../finding/hits.js';
import { keyboardHits } from '../finding/keyboard-hits.js';
import { door } from '../machinery-door.js';
import { currentMenu } from '../opening/current-menu.js';
import { answerGesture } from '../opening/open-for.js';
import { firstStrokeBefore, forgetStrokes } from '../shortcuts/strokes.js';
import { claimKey } from '../shortcuts/whose-key.js';
import { afterHost, stopWaiting } from './after-host.js';
import { onApproach } from './approach.js';
import { barAnswerTo } from './bar-keys.js';
import { isBrowsersTurn } from './browsers-turn.js';
import { watchLongPress } from './long-press.js';
import { RightPress } from './right-press.js';
import { onTriggerClick, onTriggerPress, triggerAnswerTo } from './triggers.js';

/** The gesture that is under way. Any new press or key replaces it. */
interface Progress {
  /** Set for the inputs that some browsers send no `contextmenu` for, or an odd one. */
  input?: 'touch' | 'menuKey';
  /** Whether we have answered that input ourselves, so that a `contextmenu` is only its echo. */
  isAnswered?: boolean;
  rightPress?: RightPress;
  endLongPress?: Stop;
}

let progress: Progress = {};

export function forgetGesture(): void {
  stopWaiting();
  progress.endLongPress?.();
  progress = {};
}

/** A widget may redraw what was pressed before the menu opens. Then it is for what is there now. */
function openAtPointer(hits: Hit[], trigger: 'pointer' | 'touch', event: MouseEvent): boolean {
  const { x, y } = pointOf(event);
  const gesture = { trigger, event, x, y };
  const [first] = hits;
  if (!first || first.target.isConnected) return answerGesture(hits, gesture);
  const under = first.surface.isConnected && elementAtPoint(rootOf(first.surface), x, y);
  return answerGesture(under ? contextHitsOn(pathOf(under)) : [], gesture);
}

/** Once the page has had its say, hands on the hits that are left. A cancelled `contextmenu` leaves those from the first `always` on. */
function afterHostFor(hits: Hit[], event: Event, handler: (hits: Hit[]) => void): void {
  if (hits[0] && isBrowsersTurn(windowOf(hits[0].target))) return;
  const first = event.type === 'contextmenu' ? hits.findIndex(({ surface }) => surface.always) : -1;
  const menuBefore = currentMenu();
  const answer = (): void => {
    const menu = currentMenu();
    if (!event.defaultPrevented) handler(hits);
    // `showMenu` cancels the event that it answers.
    else if (!menu || menu === menuBefore) handler(hits.slice(first));
  };
  afterHost(event, answer, first >= 0);
}

function openAfterHostForKey(event: Event, focused: HTMLElement): void {
  const { element, hits } = keyboardHits(focused, contextHitsOn);
  if (!hits.length) {
    warnOfUnnamedEditor(pathOf(focused));
    return;
  }
  afterHostFor(hits, event, (left) => {
    progress.isAnswered = true;
    answerGesture(left, door.gestureOfKey(element, event));
  });
}

function onContextMenu(event: MouseEvent): void {
  const { input, isAnswered, rightPress } = progress;
  const isOfInput = !!input && event.button !== 2;
  if (isOfInput && isAnswered) {
    if (currentMenu()) event.preventDefault();
    return;
  }
  const trigger = isOfInput && input === 'touch' ? input : triggerOf(event);
  const origin = originOf(event);
  if (trigger === 'keyboard' && origin) {
    openAfterHostForKey(event, origin);
    return;
  }

  if (trigger === 'touch') progress.endLongPress?.();
  progress.rightPress = undefined;
  if (trigger === 'pointer' && event.shiftKey) return;
  const hits = contextHitsOn(event.composedPath());
  if (!hits.length) {
    warnOfUnnamedEditor(event.composedPath());
    return;
  }
  afterHostFor(hits, event, (left) => {
    const show = (): void =>
      void openAtPointer(left, trigger === 'touch' ? trigger : 'pointer', event);
    const verdict = rightPress?.decide(event, show) ?? 'click';
    if (verdict === 'click') show();
    else event.preventDefault();
    if (verdict === 'wait') progress.rightPress = rightPress;
  });
}

/** Answers a `contextmenu` that came, and that the page let pass, before the elements were defined. */
export function answerHeldEvent(event: MouseEvent, origin: HTMLElement): void {
  const trigger = triggerOf(event);
  if (trigger === 'keyboard') {
    const { element, hits } = keyboardHits(origin, contextHitsOn);
    answerGesture(hits, door.gestureOfKey(element, event));
  } else {
    openAtPointer(contextHitsOn(pathOf(origin)), trigger === 'touch' ? trigger : 'pointer', event);
  }
}

function onPointerDown(event: PointerEvent): void {
  const isTouch = /touch|pen/.test(event.pointerType) && event.button === 0;
  const isSecondFinger = !!progress.endLongPress && !event.isPrimary;
  forgetGesture();
  forgetStrokes();
  if (isTouch) progress.input = 'touch';
  onTriggerPress(event);
  if (isSecondFinger || !(isTouch || event.button === 2)) return;

  const hits = contextHitsOn(event.composedPath());
  if (!hits[0] || isBrowsersTurn(windowOf(hits[0].target))) return;
  if (!isTouch) {
    progress.rightPress = new RightPress(event);
    return;
  }
  const giveUp = watchLongPress(event, hits[0].target, () => {
    progress.isAnswered = true;
    // With no menu of ours, the press is the browser's again, to select text with.
    if (!openAtPointer(hits, 'touch', event)) giveUp();
  });
  progress.endLongPress = giveUp;
}

function onPointerUp(event: MouseEvent): void {
  progress.endLongPress = undefined;
  if (progress.rightPress?.release(event)) progress.rightPress = undefined;
}

function onKeyDown(event: KeyboardEvent): void {
  const asksForMenu = isMenuKey(event);
  // Any key ends the wait for a second stroke, whoever gets it.
  firstStrokeBefore(event);
  // The key that has opened the menu may repeat before its echo comes.
  if (asksForMenu && currentMenu()) return;
  forgetGesture();
  const origin = originOf(event);
  if (currentMenu() || !origin) return;
  if (asksForMenu) {
    progress.input = 'menuKey';
    openAfterHostForKey(event, focusedElement(origin) ?? origin);
  } else {
    offerKey(event, origin);
  }
}

/** A shortcut has the first claim to a key, and then a menu button and a bar. */
function offerKey(event: KeyboardEvent, focused: HTMLElement): void {
  const claim = claimKey(event, focused);
  const answers = [
    claim?.hits.length ? (): boolean => door.runShortcut(claim) : undefined,
    triggerAnswerTo(event, focused),
    barAnswerTo(event, focused),
  ].filter((answer) => !!answer);
  if (answers.length) afterHost(event, () => answers.some((answer) => answer()));
}

/** Turns the page's input into requests for menus. */
export const GESTURE_HANDLERS: Handlers = {
  pointerover: onApproach,
  focusin: onApproach,
  contextmenu: onContextMenu,
  pointerdown: onPointerDown,
  // After a right click, WebKit sends the next press no `pointerdown`.
  mousedown(event) {
    forgetStrokes();
    if (lacksPointerDown(event)) onTriggerPress(event);
  },
  pointermove: (event) => progress.rightPress?.move(event),
  pointerup: onPointerUp,
  pointercancel: () => (progress.endLongPress = undefined),
  keydown: onKeyDown,
  click: onTriggerClick,
};
