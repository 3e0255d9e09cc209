import { fieldKeyOf, isAskingPicker, isPicker } from '../model/entry.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import type { LevelState } from './level.js';

/** What a level says below its rows. */
export type Status = 'loading' | 'failed' | 'empty' | 'noResults' | 'results';

/** Whether a provider is pending for a level. `isFlat` means that the level lists the items of its submenus too. */
export function isLoading(
  { depth, parent, query }: LevelState,
  collector: LiveCollector,
  isFlat = !!query,
): boolean {
  const keys = parent.lazy ?? [];
  // A plugin that is slow with the menu around a picker must not hide what the picker has to say.
  if (isPicker(parent)) {
    return isFlat ? collector.isWaitingUnder(fieldKeyOf(parent)) : collector.isWaitingFor(keys);
  }
  return isFlat ? collector.isWaiting : collector.isWaitingFor(depth ? keys : ['', ...keys]);
}

/** The status of a menu's level once its providers have answered. */
export function settledStatusOf(level: LevelState, collector: LiveCollector): Status | undefined {
  const { children, lazy = [] } = level.parent;
  if (level.query || isPicker(level.parent)) return statusOfSearch(level);
  if (children?.length) return undefined;
  return collector.failuresFor(lazy).length ? 'failed' : 'empty';
}

/** The same for a picker, a search or the palette. */
export function statusOfSearch(level: LevelState): Status | undefined {
  if (level.field?.hasFailed) return 'failed';
  if (level.foundCount) return 'results';
  if (level.query) return 'noResults';
  // "Go to line…" has no rows until there is text, and its placeholder says so.
  return isAskingPicker(level.parent) ? undefined : 'empty';
}
