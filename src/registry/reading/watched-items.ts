import { entryKeyOf, type Entry, type EntryKey } from '../../model/entry.js';
import { findPredecessors } from '../../model/find-again.js';
import { areSameLists, haveSameFields } from '../../model/same-thing.js';
import type { WatchedItem } from '../types.js';
import { resolvedFields } from './resolve.js';

interface Slot {
  entry: Entry;
  item: WatchedItem;
  inside: Slot[];
}

const NO_ITEMS: readonly WatchedItem[] = [];

/** Turns entries into a watch's items, and keeps each object and array for as long as nothing in it changes. */
export class WatchedItems {
  list = NO_ITEMS;
  entries: readonly Entry[] = [];
  #slots: Slot[] = [];

  /** `runnerFor` makes the `run` of the item with a key. */
  constructor(readonly runnerFor: (key: EntryKey) => WatchedItem['run']) {}

  show(entries: readonly Entry[], contested: Set<string>): void {
    this.entries = entries;
    this.#slots = this.#fill(entries, this.#slots, contested);
    this.list = listOf(this.#slots, this.list);
  }

  #fill(entries: readonly Entry[], before: Slot[], contested: Set<string>): Slot[] {
    const predecessors = findPredecessors(
      before,
      entries.map((entry) => ({ entry })),
    );
    return entries.map((entry, index) => {
      const old = predecessors[index];
      const inside = entry.children ? this.#fill(entry.children, old?.inside ?? [], contested) : [];
      const fresh: WatchedItem = Object.assign(resolvedFields(entry, contested), {
        items: entry.children && listOf(inside, old?.item.items),
        icon: entry.icon,
        tooltip: entry.tooltip,
        description: entry.description,
        group: entry.group,
        href: entry.link?.href,
        run: old?.item.run ?? this.runnerFor(entryKeyOf(entry)),
      });
      return { entry, inside, item: old && haveSameFields(old.item, fresh) ? old.item : fresh };
    });
  }
}

function listOf(slots: Slot[], old = NO_ITEMS): readonly WatchedItem[] {
  const items = slots.map(({ item }) => item);
  return areSameLists(items, old) ? old : items;
}
