import { pluginOf, type Entry } from '../../model/entry.js';
import { areSameLists, haveSameFields } from '../../model/same-thing.js';
import type { WatchedItem } from '../types.js';
import { resolvedFields } from './resolve.js';

interface Slot {
  item: WatchedItem;
  entry: Entry;
  /** Whether it, or a submenu around it, is disabled. */
  isDisabled: boolean;
}

type Run = WatchedItem['run'];

const NO_ITEMS: readonly WatchedItem[] = [];

/** Turns entries into a watch's items, and keeps each object and array for as long as nothing in it changes. */
export class WatchedItems {
  list = NO_ITEMS;
  /** By their places, which are made of names, so that an item keeps its own while others come and go. */
  slots = new Map<string, Slot>();

  /** `runnerAt` makes the `run` of the item in a place. */
  constructor(readonly runnerAt: (place: string) => Run) {}

  show(entries: readonly Entry[], contested: Set<string>): void {
    const before = this.slots;
    const slots = new Map<string, Slot>();

    const listOf = (
      level: readonly Entry[],
      parent: string,
      isShut: boolean,
      old = NO_ITEMS,
    ): readonly WatchedItem[] => {
      const namesakes = new Map<string, number>();
      const items = level.map((entry) => {
        const name = JSON.stringify([entry.type, pluginOf(entry), entry.name, entry.group]);
        const count = namesakes.get(name) ?? 0;
        namesakes.set(name, count + 1);
        return itemOf(entry, `${parent}${name}${count}`, isShut || !!entry.disabled);
      });
      return areSameLists(items, old) ? old : items;
    };

    const itemOf = (entry: Entry, place: string, isDisabled: boolean): WatchedItem => {
      const old = before.get(place)?.item;
      const fresh: WatchedItem = {
        ...resolvedFields(entry, contested),
        items: entry.children && listOf(entry.children, place, isDisabled, old?.items),
        icon: entry.icon,
        tooltip: entry.tooltip,
        description: entry.description,
        group: entry.group,
        href: entry.link?.href,
        run: old?.run ?? this.runnerAt(place),
      };
      const item = old && haveSameFields(old, fresh) ? old : fresh;
      slots.set(place, { item, entry, isDisabled });
      return item;
    };

    this.list = listOf(entries, '', false, this.list);
    this.slots = slots;
  }
}
