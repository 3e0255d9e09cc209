// Authors' items enter the library only here. All later steps see copies, and call authors' functions inside `try`.
import type { Adapter } from './adapter.js';
import { isList } from './collections.js';
import {
  copyItem,
  isCopy,
  lengthOf,
  type ItemCopy,
  type Named,
  type Reading,
} from './item-copy.js';
import { MAX_DEPTH } from './max-depth.js';

export const MAX_ITEMS = 100_000;

const TOO_DEEP = `nesting is deeper than ${MAX_DEPTH} levels; look for a cycle`;

export interface ReadList {
  readings: Reading[];
  /** How many items it holds, at every depth. */
  size: number;
  depth: number;
}

/**
 * Copies items at every depth, and calls none of their functions. It gives up once their number exceeds
 * `room`, and throws only if the list itself cannot be read.
 */
export function readItems(
  items: readonly unknown[],
  topDepth = 0,
  room = MAX_ITEMS,
  adapter?: Adapter,
): ReadList {
  /** Each list is read once, since a few lists that hold each other many times can make a tree of any size. */
  let known: Map<unknown, ReadList> | undefined;
  let size = 0;
  let isTooDeep = false;

  function readList(list: readonly unknown[], depth: number): ReadList {
    const again = known?.get(list);
    if (again?.depth === depth) {
      size += again.size;
      return again;
    }

    const sizeBefore = size;
    const length = lengthOf(list);
    const readings: Reading[] = [];
    size += length;
    for (let index = 0; index < length && size <= room && !isTooDeep; index++) {
      readings.push(readItem(list, index, depth));
    }
    const result = { readings, size: size - sizeBefore, depth };
    if (!isTooDeep && depth > topDepth) (known ??= new Map()).set(list, result);
    return result;
  }

  function readItem(list: readonly unknown[], index: number, above: number): Reading {
    const names: Named = { label: undefined, id: undefined, original: undefined };
    let cause: unknown = TOO_DEEP;
    try {
      const item = list[index];
      if (!item) return undefined;
      const copy = copyItem(item, names, adapter);
      const depth = above + (copy.path?.length ?? 0);
      isTooDeep = depth > MAX_DEPTH;
      if (!isTooDeep && isList(copy.items)) {
        copy.children = readList(copy.items, depth + 1).readings;
        copy.items = undefined;
      }
      if (!isTooDeep) return copy;
    } catch (thrown) {
      cause = thrown;
    }
    // If the nesting is too deep, only the top-level item that holds it is left out.
    if (above === topDepth) isTooDeep = false;
    return { ...names, cause };
  }

  return readList(items, topDepth);
}

/** The items that could be read, at every depth. */
export function copiesIn(readings: readonly Reading[], found: ItemCopy[] = []): ItemCopy[] {
  for (const reading of readings) {
    if (!isCopy(reading)) continue;
    found.push(reading);
    if (reading.children) copiesIn(reading.children, found);
  }
  return found;
}

/** Reads and lists standing items while no menu is opening. Their faults are reported when a menu opens. */
export function copiesOf(source: unknown, adapter?: Adapter): ItemCopy[] {
  try {
    const list = isList(source) ? readItems(source, 0, MAX_ITEMS, adapter) : undefined;
    return list && list.size <= MAX_ITEMS ? copiesIn(list.readings) : [];
  } catch {
    return [];
  }
}
