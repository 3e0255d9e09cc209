import type { Entry } from '../model/entry.js';

/** Calls the host's or a plugin's code, whose fault must cost no more than what it was to give. */
export function attempt<T>(entry: Entry, produce: () => T): T | undefined {
  try {
    return produce();
  } catch (cause) {
    entry.origin?.report(cause, 'item', entry.copy);
    return undefined;
  }
}
