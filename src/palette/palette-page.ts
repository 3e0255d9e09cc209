import { isAskingPicker, type Entry } from '../model/entry.js';
import { searchAmong, type Search } from '../model/search.js';
import type { Answer } from '../registry/collecting/answer.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Results } from '../registry/collecting/results.js';
import { Level } from '../session/level.js';
import { SearchField } from '../session/search-field.js';
import { lazyKeysIn, listCommands, type PaletteCommand } from './commands.js';

export type SortCommands = (commands: PaletteCommand[]) => PaletteCommand[];

/** What is worked out once for each arranging of a page's items. */
interface Listing {
  parent: Entry;
  commands: PaletteCommand[];
  search?: Search;
}

/** One level of the palette: all commands, or the rows of one picker, as a flat list. */
export class PalettePage extends Level {
  override readonly field: SearchField;
  #listing?: Listing;
  /** How many of the rows are providers' results. */
  #resultCount = 0;
  #lazyKeys?: { parent: Entry; keys: string[] };

  /** `sort` gives the order of the commands when there is no text, and of equally good matches. */
  constructor(
    parent: Entry,
    depth: number,
    readonly collector: LiveCollector,
    readonly sort: SortCommands = (commands) => commands,
  ) {
    super(parent, depth);
    this.field = new SearchField(collector);
  }

  /** The lazy submenus whose items belong in this page. */
  get lazyKeys(): string[] {
    const { parent } = this;
    if (this.#lazyKeys?.parent !== parent) {
      this.#lazyKeys = { parent, keys: lazyKeysIn(parent.children ?? []) };
    }
    const found = this.collector.resultsFor(parent).flatMap(({ entries }) => lazyKeysIn(entries));
    return [...(parent.lazy ?? []), ...this.#lazyKeys.keys, ...found];
  }

  /** Takes the text of the field, and empties the list if that calls for another. */
  type(text: string): void {
    if (this.field.type(text)) this.show([]);
  }

  /** Shows what has changed. `isSeen` tells whether a person may have aimed at a row. */
  fill(isSeen: boolean): void {
    if (!this.field.update(this.parent)) return;
    if (isSeen && (this.itemCount || this.field.hasLostActive)) this.#join();
    else this.#showFromTop();
  }

  /** No row is kept, since finding each again among thousands would cost more than drawing a dozen. */
  #showFromTop(): void {
    this.field.hasLostActive = false;
    this.show([]);
    this.show(this.#list());
    this.slice.offset = 0;
    this.#activateBest();
  }

  /** Late commands rank among the rows after the active one, so that the rows up to the active one stay where they are. */
  #join(): void {
    const { rows, active, field } = this;
    const held = rows.slice(0, (active?.index ?? -1) + 1);
    this.show(this.#list());
    field.hasLostActive ||= !!active && !this.active;
    if (!this.active && !field.hasLostActive) this.#activateBest();
    // A provider's results keep the order that it has given them.
    if (isAskingPicker(this.parent)) return;
    const commandCount = this.foundCount - this.#resultCount;
    const staying = new Set(held.filter((row) => this.has(row) && row.index < commandCount));
    if ([...staying].some(({ index }, place) => index !== place)) {
      const rest = this.rows.filter((row) => !staying.has(row));
      this.show([...staying, ...rest].map(({ entry }) => entry));
    }
  }

  #activateBest(): void {
    this.activate(this.best ?? (this.field.isPending ? undefined : this.rows[0]));
    this.reveal();
  }

  #list(): readonly Entry[] {
    const { results } = this.field;
    // One provider may answer for several surfaces, and each of its rows is to show once.
    const found = listCommands(results.flatMap(({ entries }) => entries));
    const rowsOf = ({ answer }: Results): Entry[] =>
      found.filter(({ origin }) => isInside(origin, answer));
    this.#resultCount = found.length;
    return this.field.list(this.#matches(), rowsOf);
  }

  #matches(): Entry[] {
    const { parent, query } = this;
    if (this.#listing?.parent !== parent) {
      this.#listing = { parent, commands: this.sort(listCommands(parent.children ?? [])) };
    }
    const listing = this.#listing;
    if (query) listing.search ??= searchAmong(listing.commands, { byInitials: true });
    const matches = (query && listing.search?.(query)) || listing.commands;
    return [
      ...matches.filter(({ disabled }) => !disabled),
      ...matches.filter(({ disabled }) => disabled),
    ];
  }
}

const isInside = (inner: Answer | undefined, outer: Answer): boolean =>
  !!inner && (inner === outer || isInside(inner.place.holder, outer));
