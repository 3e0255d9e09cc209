import type { Stop } from '../events/listen.js';

type CloseWatcher = EventTarget & { destroy(): void };

/** Calls back for Android's Back button, and whatever else asks to close the topmost thing. */
export function followBackButton(view: Window, close: () => void): Stop {
  const Watcher = (view as { CloseWatcher?: new () => CloseWatcher }).CloseWatcher;
  const watcher = Watcher && new Watcher();
  watcher?.addEventListener('close', close);
  return () => watcher?.destroy();
}
