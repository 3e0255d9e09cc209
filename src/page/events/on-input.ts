import { capture, onEach, type Stop } from './listen.js';

/** What a person does. A shadow root keeps `selectionchange` in, so the releases count too. */
export const ACTIONS = ['click', 'pointerup', 'keydown', 'keyup', 'input', 'change', 'drop'];
const TYPES = [...ACTIONS, 'focusin', 'focusout', 'selectionchange'];

const listenersByWindow = new WeakMap<Window, { listeners: Set<() => void>; stop: Stop }>();

function listenTo(view: Window): { listeners: Set<() => void>; stop: Stop } {
  const listeners = new Set<() => void>();
  const tell = (): void => listeners.forEach((listener) => listener());
  return { listeners, stop: capture(view, onEach(TYPES, tell)) };
}

/** Tells of input, and of moves of focus and the selection, before the page's handlers have run. All callers share one set of listeners. */
export function onInput(view: Window, listener: () => void): Stop {
  const hub = listenersByWindow.get(view) ?? listenTo(view);
  listenersByWindow.set(view, hub);
  hub.listeners.add(listener);
  return () => {
    if (!hub.listeners.delete(listener) || hub.listeners.size) return;
    hub.stop();
    listenersByWindow.delete(view);
  };
}
