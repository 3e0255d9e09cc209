import { arrange, prepareLevel, type Part } from '../model/arrange.js';
import { findByShortcut } from '../model/commands.js';
import { areTwins, entryKeyOf, isPicker, type Entry } from '../model/entry.js';
import type { Feed } from '../registry/collecting/feed.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Cascade } from './cascade.js';
import { message } from './messages.js';
import { fieldTextsOf } from './open-fields.js';
import { opensSubmenu, type Row } from './row.js';

/** Makes the menu to show out of all that was collected. A menu bar picks one root, and a toolbar picks the items that have no button. */
export type PickMenu = (parts: Part[], isHeld: (entry: Entry) => boolean) => Entry;

/** What a `PickMenu` gives for a submenu or picker that is absent. The menu closes, unless a late answer may still bring it. */
export const emptied = ({ uid, label }: Entry): Entry => ({
  type: 'submenu',
  uid,
  label,
  children: [],
});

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
  /** All that was last collected. */
  parts: Part[] = [];
  /** Entries that a person has aimed at. Late items never push them into the overflow. */
  readonly #held: Entry[] = [];
  #menu?: Entry;

  constructor(
    readonly feed: Feed<LiveCollector>,
    readonly cascade: Cascade,
    readonly pick = wholeMenuNamed(),
  ) {}

  /** Whether the menu has no items, and neither opening a submenu nor typing could bring any. */
  get isEmpty(): boolean {
    const { parent, field } = this.cascade.root;
    if (parent.children?.length || parent.lazy || isPicker(parent)) return false;
    return !field || !this.feed.collector.hasAnswer(({ question }) => !!question);
  }

  /** For each surface, the item that a key runs. Results for an earlier text take no keys. */
  findShortcuts(chords: readonly string[]): (Entry | undefined)[] {
    const results = this.cascade.levels.flatMap(({ field }) => field?.results ?? []);
    return this.parts.map((part, index) => {
      const found = results.flatMap(({ answer, entries, isPending }) =>
        answer.place.scopeIndex === index && !isPending ? entries : [],
      );
      return findByShortcut([...prepareLevel(part), ...found], chords);
    });
  }

  /** Keeps a row of the top level out of the overflow from now on. */
  hold(row: Row | undefined): void {
    const { root } = this.cascade;
    if (root.has(row) && !root.query && !this.#isHeld(row.entry)) this.#held.push(row.entry);
  }

  /** Collects and arranges until every lazy submenu that is needed has been asked. */
  catchUp(aimed: readonly Row[]): void {
    while (this.feed.isStale) {
      const parts = this.feed.collect();
      if (!this.#menu || parts !== this.parts) this.#menu = this.#arrange(parts);
      // A bar's or a toolbar's submenu has no search field, unless it is a picker.
      const hasField = this.#menu.uid ? isPicker(this.#menu) : !!parts[0]?.rules.filter;
      this.cascade.show(this.#menu, hasField, aimed);
      this.askForWhatIsNeeded();
    }
  }

  /** Passes on what is typed. Asks for the items of the open lazy submenus, and of those that a search looks into. */
  askForWhatIsNeeded(): void {
    const { levels } = this.cascade;
    const { collector } = this.feed;
    const keys = levels.flatMap(({ parent, query, field }) => {
      const found = field?.results.flatMap(({ entries, isOwn }) => (isOwn ? [] : entries)) ?? [];
      const searched = query ? firstLazyKeys([...(parent.children ?? []), ...found]) : [];
      return [...(parent.lazy ?? []), ...searched];
    });
    collector.search(fieldTextsOf(levels));
    if (collector.askFor(keys)) this.feed.markStale();
  }

  #arrange(parts: Part[]): Entry {
    this.parts = parts;
    for (const part of parts) part.entries = this.cascade.filler.leftOut.from(part.entries);
    const rules = parts[0]?.rules;
    if (rules) rules.overflowLabel ||= message('more');
    const menu = this.pick(parts, (entry) => this.#isHeld(entry));
    return isPicker(menu) && menu.disabled ? emptied(menu) : menu;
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
function firstLazyKeys(entries: readonly Entry[]): string[] {
  return entries
    .filter((entry) => opensSubmenu(entry) && !isPicker(entry))
    .flatMap(({ lazy, children = [] }) => lazy ?? firstLazyKeys(children));
}
