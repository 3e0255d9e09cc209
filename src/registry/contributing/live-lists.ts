// Standing items that are read from markup. They are kept in maps, where no plugin's own object can pass for one.
import { shared } from '../../model/shared.js';
import type { ItemList, Provider } from '../../model/types.js';

const readers = shared('liveLists', () => new WeakMap<object, () => ItemList>());

/** For each item that was written as an element, that element. Its faults are reported with it. */
export const elementsOfItems = shared('itemElements', () => new WeakMap<object, Element>());

/**
 * A list to add once, which stands for whatever `read` gives when a menu needs it. So a change costs nothing until
 * then, and keeps the list's place. `read` gives the same array for as long as nothing has changed.
 */
export function liveList(read: () => ItemList): ItemList {
  const list: ItemList = [];
  readers.set(list, read);
  return list;
}

/** What a contribution's source now is. */
export const currentSource = (source: Provider | ItemList): Provider | ItemList =>
  readers.get(source)?.() ?? source;
