import { entryKeyOf, type Entry, type EntryKey } from '../model/entry.js';

/** The items that could not be drawn, which an open menu leaves out from then on. */
export class LeftOut {
  readonly #keys = new Set<EntryKey>();

  add(entry: Entry): void {
    this.#keys.add(entryKeyOf(entry));
  }

  /** The entries without those items, at every depth. */
  from<List extends readonly Entry[]>(entries: List): List | Entry[] {
    if (!this.#keys.size) return entries;
    return entries
      .filter((entry) => !this.#keys.has(entryKeyOf(entry)))
      .map((entry) => (entry.children ? { ...entry, children: this.from(entry.children) } : entry));
  }
}
