import { copyOptions } from '../../model/expect.js';
import { undoOnAbort } from '../signals.js';
import type { Watch } from '../types.js';
import type { Things, Watcher } from './watch.js';

/** Reads what a watch is for. What is not named stays as it was, but a selection goes with its payload. */
export function readThings(options: Things, before: Things = {}): Things {
  const { selection } = copyOptions(options, { selection: 'array' });
  const base = 'payload' in options ? { payload: options.payload } : before;
  return 'selection' in options ? { ...base, selection: selection || undefined } : base;
}

/** What the caller of `watch` holds. Once it is disposed of, it holds nothing. */
export class WatchHandle implements Watch {
  readonly dispose: () => void;
  #watcher?: Watcher;
  #things?: Things;

  constructor(watcher: Watcher, things: Things, signal?: AbortSignal) {
    this.#watcher = watcher;
    this.#things = things;
    watcher.refresh(things);
    this.dispose = undoOnAbort(signal, () => {
      this.#watcher?.stop();
      this.#watcher = this.#things = undefined;
    });
  }

  readonly refresh = (options: Things = {}): void => {
    const things = readThings(options, this.#things);
    if (!this.#watcher) return;
    this.#things = things;
    this.#watcher.refresh(things);
  };
}
