import { isSpent, spendKey } from '../dom/chords.js';
import { consume, listen, type Handlers } from '../dom/listen.js';
import { focusedElement, matches, pathOf, rootOf } from '../dom/tree.js';
import { currentSession } from '../menu/session.js';
import type { Trigger } from '../model/types.js';
import { afterHost, stopWaiting } from './after-host.js';
import { gestureBelow, triggerOf, type Gesture } from './gesture.js';
import { contextHitsOn, remoteSurfaces, surfaces, type Hit, type Surface } from './hits.js';
import { watchLongPress } from './long-press.js';
import { openFor } from './request.js';
import { RightPress } from './right-press.js';
import { dispatchShortcut } from './shortcuts.js';

let stopListening: (() => void) | undefined;
let rightPress: RightPress | undefined;
let endLongPress: (() => void) | undefined;
/** The input in use, where it is one for which some browsers send no `contextmenu`, or an odd one. */
let input: Trigger | undefined;
/** Whether we have answered that input ourselves, so that a `contextmenu` is only its echo. */
let answered = false;

function begin(trigger?: Trigger): void {
  stopWaiting();
  endLongPress?.();
  rightPress = endLongPress = undefined;
  input = trigger;
  answered = false;
}

function open(hits: Hit[], gesture: Gesture): void {
  if (openFor(hits, gesture)) gesture.event?.preventDefault();
}

function onContextMenu(event: MouseEvent): void {
  const trigger = input === 'touch' && event.button !== 2 ? input : triggerOf(event);
  if (answered && trigger === input) {
    if (currentSession()) event.preventDefault();
    return;
  }
  if (trigger === 'touch') endLongPress?.();
  const press = rightPress;
  rightPress = undefined;
  const path = event.composedPath();
  const hits = contextHitsOn(path);
  if (!hits.length || (trigger === 'pointer' && event.shiftKey)) return;

  afterHost(event, () => {
    const atPointer = { trigger, event, x: event.clientX, y: event.clientY };
    const show = (): void =>
      open(
        hits,
        trigger === 'keyboard' ? gestureBelow(path[0] as Element, trigger, event) : atPointer,
      );
    const verdict = press?.decide(event, show) ?? 'click';
    if (verdict === 'click') return show();
    event.preventDefault();
    if (verdict === 'wait') rightPress = press;
  });
}

function onPointerDown(event: PointerEvent): void {
  const isTouch = /touch|pen/.test(event.pointerType) && !event.button;
  const isSecondFinger = endLongPress && !event.isPrimary;
  begin(isTouch ? 'touch' : undefined);
  if (isSecondFinger || !(isTouch || event.button === 2)) return;
  const hits = contextHitsOn(event.composedPath());
  if (!hits[0]) return;
  if (!isTouch) {
    rightPress = new RightPress(event);
    return;
  }
  const { target } = hits[0];
  endLongPress = watchLongPress(event, target, () => {
    answered = true;
    const gesture: Gesture = { trigger: 'touch', event, x: event.clientX, y: event.clientY };
    // With no menu of ours, the press is the browser's again, to select text with.
    if (!target.isConnected || !openFor(hits, gesture)) endLongPress?.();
  });
}

function onPointerUp(event: MouseEvent): void {
  endLongPress = undefined;
  if (rightPress?.release(event)) rightPress = undefined;
}

function onKeyDown(event: KeyboardEvent): void {
  spendKey(undefined);
  const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
  const asksForMenu =
    (key === 'ContextMenu' || (key === 'F10' && shiftKey)) && !(ctrlKey || altKey || metaKey);
  // The key that opened the menu may repeat before its echo comes.
  if (!asksForMenu || !currentSession()) begin('keyboard');
  if (currentSession()) return;
  if (!asksForMenu) return dispatchShortcut(event);

  const focused = focusedElement(event.composedPath()[0] as Node);
  const hits = focused ? contextHitsOn(pathOf(focused)) : [];
  if (!focused || !hits.length) return;
  afterHost(event, () => {
    answered = true;
    open(hits, gestureBelow(focused, 'keyboard', event));
  });
}

function onClick(event: MouseEvent): void {
  const path = event.composedPath();
  const index = path.findIndex((node) => matches(node, '[data-cm-trigger]'));
  const button = path[index] as Element | undefined;
  const hits = button ? contextHitsOn(path.slice(index)) : [];
  if (!button || !hits.length) return;
  afterHost(event, () => {
    const session = currentSession();
    if (session?.toggle === button) {
      event.preventDefault();
      session.close('outside');
    } else {
      open(hits, { ...gestureBelow(button, triggerOf(event), event), toggle: button });
    }
  });
}

const HANDLERS: Handlers = {
  contextmenu: onContextMenu,
  pointerdown: onPointerDown,
  pointermove: (event) => rightPress?.move(event),
  pointerup: onPointerUp,
  pointercancel: () => (endLongPress = undefined),
  keydown: onKeyDown,
  keyup: (event) => isSpent(event) && consume(event),
  click: onClick,
};

/** Notes a surface's coming, going or change. All surfaces share one set of listeners. */
export function track(surface: Surface): void {
  remoteSurfaces.delete(surface);
  if (surface.isConnected) {
    surfaces.add(surface);
    if (surface.for || surface.shortcuts === 'global') remoteSurfaces.add(surface);
    stopListening ??= listen(window, HANDLERS, true);
    // The window cannot see into a closed root. Its listeners are added once, and go with it.
    const root = rootOf(surface);
    if ((root as ShadowRoot).mode === 'closed') listen(root, HANDLERS, true);
  } else if (surfaces.delete(surface) && !surfaces.size) {
    stopListening?.();
    stopListening = undefined;
    begin();
  }
}
