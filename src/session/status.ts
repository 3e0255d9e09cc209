import { isAskingPicker } from '../model/entry.js';
import type { LevelState } from './level.js';

/** What a level says below its rows. */
export type Status = 'loading' | 'failed' | 'empty' | 'noResults' | 'results';

/** The status of a level that has a search field, once every provider has answered. */
export function statusOfSearch({
  field,
  query,
  foundCount,
  parent,
}: LevelState): Status | undefined {
  if (field?.hasFailed) return 'failed';
  if (foundCount) return 'results';
  if (query) return 'noResults';
  // "Go to line…" has no rows until there is text, and its placeholder says so.
  return isAskingPicker(parent) ? undefined : 'empty';
}
