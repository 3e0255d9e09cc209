import type { Level } from './level.js';

/** Has the items collected again after a `keepOpen` choice: at once, and when its handler has `settled`. */
export function refreshAfterChoice(
  levels: readonly Level[],
  settled: Promise<unknown> | undefined,
  refresh: () => void,
): void {
  for (const level of levels) level.inheritsPositions = true;
  void settled?.then(refresh);
  // Frameworks pass a handler's change on to the provider in a microtask, which is to come first.
  void Promise.resolve().then(refresh);
}
