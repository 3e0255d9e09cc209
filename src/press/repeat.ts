import { isSameItem } from '../model/identity.js';
import { areSameLists, haveSameFields } from '../model/same-thing.js';
import type { Press } from './press.js';
import { isSameTarget, type TargetState } from './target-state.js';

/** With no `identity` value, only the dataset can tell that a list has reused an element for the next row. */
const isSameRow = (then: TargetState, now: TargetState): boolean =>
  isSameTarget(then, now) && (then.identity !== null || haveSameFields(then.dataset, now.dataset));

/** The command may have had its toolbar drawn anew. A toolbar for something else has only slid under the pointer. */
const isSameToolbar = (then: TargetState, now: TargetState): boolean =>
  then.element === now.element ||
  (then.payload === now.payload && haveSameFields(then.dataset, now.dataset));

/**
 * Whether a later click of a double click, or a key's repeat, may run: only as the same command on the same row.
 * Within one view, keys tell even two items of one name apart.
 */
export function mayRepeat(first: Press, next: Press, isSameView: boolean): boolean {
  const isSameCommand = isSameView
    ? first.key === next.key
    : isSameItem(first.command, next.command);
  return (
    isSameCommand &&
    areSameLists(first.targets, next.targets, first.isOnRow ? isSameRow : isSameToolbar)
  );
}
