// Lists that the library's own elements, components and manifests add. What is special about such a list is kept
// in maps, where no plugin's own object can pass for one.
import type { Adapter } from '../../model/adapter.js';
import { shared } from '../../model/shared.js';
import type { ItemList, Provider } from '../../model/types.js';

type Source = Provider | ItemList;

const readers = shared('liveLists', () => new WeakMap<object, () => Source>());
const adapters = shared('adapters', () => new WeakMap<object, Adapter>());
const links = shared('listLinks', () => new WeakMap<object, object>());

/** For each item that was written as an element, that element. Its faults are reported with it. */
export const elementsOfItems = shared('itemElements', () => new WeakMap<object, Element>());

/**
 * A list to add once, which stands for whatever `read` gives when a menu needs it. So a change costs nothing until
 * then, and keeps the list's place. `read` gives the same array or provider for as long as nothing has changed.
 */
export function liveList(read: () => Source, adapter?: Adapter): ItemList {
  const list: ItemList = [];
  readers.set(list, read);
  if (adapter) adapters.set(list, adapter);
  return list;
}

/** What a contribution's source now is. */
export const currentSource = (source: Source): Source => readers.get(source)?.() ?? source;

export const adapterOf = (source: Source): Adapter | undefined => adapters.get(source);

/** Lists with the same `link` are evaluated again together or not at all, since the first fills the others. */
export function linkList<List extends ItemList>(list: List, link: object): List {
  links.set(list, link);
  return list;
}

export const linkOf = (source: Source): object | undefined => links.get(source);
