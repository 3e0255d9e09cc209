import { entryKeyOf, type Entry } from './entry.js';
import { groupOf, orderOf } from './order.js';

/**
 * An entry, and the number of its block: a run of rows with no separator in it. Whichever rows the overflow
 * takes or leaves, a separator belongs exactly where the number changes.
 */
export interface Placed {
  entry: Entry;
  block: number;
  /** The separator that an author has written before it. */
  written?: Entry;
}

/** Replaces written separators, group changes and gaps in the order by block numbers. */
export function toBlocks(entries: Entry[], gap: number | undefined, block = 0): Placed[] {
  const placed: Placed[] = [];
  let previous: Entry | undefined;
  let written: Entry | undefined;
  for (const entry of entries) {
    if (entry.type === 'separator') {
      block++;
      written = entry;
      continue;
    }
    const place = entry.standsWith ?? entry;
    const rise = previous ? orderOf(place) - orderOf(previous) : 0;
    if ((previous && groupOf(previous) !== groupOf(place)) || (gap && rise >= gap)) block++;
    placed.push({ entry, block, written });
    previous = place;
    written = undefined;
  }
  return placed;
}

/** Puts one separator between blocks and around sections, so none is first, last or doubled. */
export function withSeparators(placed: Placed[]): Entry[] {
  const entries: Entry[] = [];
  let previous: Placed | undefined;
  for (const current of placed) {
    const { entry, block, written } = current;
    const bySection = entry.type === 'section' || previous?.entry.type === 'section';
    if (previous && (bySection || previous.block !== block)) {
      entries.push({ type: 'separator', uid: `-${entryKeyOf(entry)}`, copy: written?.copy });
    }
    entries.push(entry);
    previous = current;
  }
  return entries;
}
