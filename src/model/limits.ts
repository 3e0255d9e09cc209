import { isList } from './collections.js';
import type { Origin } from './entry.js';
import type { Item, ItemList } from './types.js';

const MAX_DEPTH = 32;
export const MAX_ITEMS = 100_000;

/**
 * Walks items as written, calling none of their functions and allocating nothing for each.
 * An item that nests too deeply is left out and reported. Returns nothing if they exceed `room`.
 */
export function admit(
  items: ItemList,
  depth: number,
  room: number,
  origin: Pick<Origin, 'report'> | undefined,
  visit?: (item: Item) => void,
): { items: ItemList; size: number } | undefined {
  let size = items.length;
  let admitted = items;

  const isShallow = (item: ItemList[number], above: number): boolean => {
    if (!item) return true;
    const level = above + (isList(item.path) ? item.path.length : 0);
    if (level > MAX_DEPTH) return false;
    visit?.(item);
    const children = item.items;
    if (!isList(children)) return true;
    size += children.length;
    return size <= room && children.every((child) => isShallow(child, level + 1));
  };

  for (let index = 0; index < items.length && size <= room; index++) {
    const item = items[index];
    const sizeBefore = size;
    try {
      if (isShallow(item, depth) || size > room) continue;
      origin?.report(`nesting is deeper than ${MAX_DEPTH} levels; look for a cycle`, 'item', item);
    } catch (error) {
      origin?.report(error, 'item');
    }
    size = sizeBefore;
    if (admitted === items) admitted = [...items];
    (admitted as unknown[])[index] = undefined;
  }

  if (size <= room) return { items: admitted, size };
  origin?.report('a menu holds at most 100,000 items; use lazy submenus', 'item');
  return undefined;
}
