import { findPredecessors } from '../model/find-again.js';
import type { Row } from './row.js';

/** Returns `fresh`, but an item that showed before keeps its old row object, which is brought up to date. */
export function keepRows(fresh: Row[], old: readonly Row[], inheritsPosition: boolean): Row[] {
  if (!old.length) return fresh;
  const predecessors = findPredecessors(old, fresh, inheritsPosition);
  return fresh.map((row) => {
    const { entry, index, position, group } = row;
    const kept = predecessors[index];
    return kept ? Object.assign(kept, { entry, index, position, group }) : row;
  });
}
