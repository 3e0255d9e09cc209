import { copyOptions } from '../model/expect.js';
import { undoOnAbort } from './signals.js';
import type { Watch } from './types.js';
import type { Things, Watcher } from './watch.js';

/** Reads what a watch is for. What is not named stays as it was, but a selection goes with its payload. */
export function readThings(options: Things, before: Things = {}): Things {
  const { selection } = copyOptions(options, { selection: 'array' });
  const base = 'payload' in options ? { payload: options.payload } : before;
  return 'selection' in options ? { ...base, selection: selection || undefined } : base;
}

/** Starts a watcher, and returns what its caller holds. Once it is disposed of, that holds nothing. */
export function handleOf(watcher: Watcher, things: Things, signal?: AbortSignal): Watch {
  const state: { live?: { watcher: Watcher; things: Things } } = { live: { watcher, things } };
  watcher.refresh(things);
  return {
    refresh(options = {}) {
      const { live } = state;
      const next = readThings(options, live?.things);
      if (live) live.watcher.refresh((live.things = next));
    },
    dispose: undoOnAbort(signal, () => {
      state.live?.watcher.stop();
      state.live = undefined;
    }),
  };
}
