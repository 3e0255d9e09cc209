import { arrange, type Part } from '../model/arrange.js';
import { areTwins, entryKeyOf, type Entry, type EntryKey } from '../model/entry.js';
import type { Feed } from '../registry/collecting/feed.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Cascade } from './cascade.js';
import { message } from './messages.js';
import { opensSubmenu, type Row } from './row.js';

/** Makes the menu to show out of all that was collected. A menu bar picks one root, and a toolbar picks the items that have no button. */
export type PickMenu = (parts: Part[], isHeld: (entry: Entry) => boolean) => Entry;

/** The host's `label` wins over `name`. */
export const wholeMenuNamed =
  (name?: string): PickMenu =>
  (parts, isHeld) => ({
    type: 'submenu',
    uid: '',
    label: parts[0]?.rules.label || name || message('menu'),
    children: arrange(parts, isHeld),
  });

/** Keeps a cascade filled with what the providers have answered. */
export class Contents {
  hasFilter = false;
  /** All that was last collected. */
  parts: Part[] = [];
  /** Entries that a person has aimed at. Late items never push them into the overflow. */
  readonly #held: Entry[] = [];
  readonly #leftOut = new Set<EntryKey>();

  constructor(
    readonly feed: Feed<LiveCollector>,
    readonly cascade: Cascade,
    readonly pick = wholeMenuNamed(),
  ) {}

  /** Keeps a row of the top level out of the overflow from now on. */
  hold(row: Row | undefined): void {
    const { root, query } = this.cascade;
    if (root.has(row) && !query && !this.#isHeld(row.entry)) this.#held.push(row.entry);
  }

  leaveOut(entry: Entry): void {
    this.#leftOut.add(entryKeyOf(entry));
  }

  /** Collects and arranges until every lazy submenu that is needed has been asked. */
  catchUp(aimed: readonly Row[]): void {
    while (this.feed.isStale) {
      this.parts = this.feed.collect();
      if (this.#leftOut.size) {
        for (const part of this.parts) part.entries = this.#keep(part.entries);
      }
      this.cascade.show(this.#arrange(), aimed);
      this.askForWhatIsNeeded();
    }
  }

  /** Asks for the items of the open lazy submenus, and during a search for those that it looks into. */
  askForWhatIsNeeded(): void {
    const { levels, root, query } = this.cascade;
    const keys = levels.flatMap(({ parent }) => parent.lazy ?? []);
    const searched = query ? firstLazyKeys(root.parent) : [];
    if (this.feed.collector.askFor([...keys, ...searched])) this.feed.isStale = true;
  }

  #arrange(): Entry {
    const rules = this.parts[0]?.rules;
    if (rules) rules.overflowLabel ||= message('more');
    const menu = this.pick(this.parts, (entry) => this.#isHeld(entry));
    // A submenu has no search field.
    this.hasFilter = !!rules?.filter && !menu.uid;
    return menu;
  }

  #keep(entries: readonly Entry[]): Entry[] {
    return entries
      .filter((entry) => !this.#leftOut.has(entryKeyOf(entry)))
      .map((entry) =>
        entry.children ? { ...entry, children: this.#keep(entry.children) } : entry,
      );
  }

  #isHeld(entry: Entry): boolean {
    return this.#held.some(
      (held) =>
        entryKeyOf(held) === entryKeyOf(entry) ||
        held.uid === entry.uid ||
        (!!held.children && areTwins(held, entry)),
    );
  }
}

/** One generation of lazy submenus is searched: an endless tree must not be walked. */
function firstLazyKeys({ lazy, children = [] }: Entry): string[] {
  return lazy ?? children.filter(opensSubmenu).flatMap(firstLazyKeys);
}
