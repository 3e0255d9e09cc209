import type { Part } from '../model/arrange.js';
import { entryKeyOf, fieldKeyOf, isPicker, type Entry } from '../model/entry.js';
import { mayRun, type PressedTargets } from '../press/decide.js';
import { Feed, type FeedOptions } from '../registry/collecting/feed.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Choice, Input } from '../session/choice.js';
import { refreshAfterChoice } from '../session/keep-open.js';
import type { Direction, LevelState } from '../session/level.js';
import { fieldTextsOf } from '../session/open-fields.js';
import { isRetry, opensSubmenu, type Row } from '../session/row.js';
import { isLoading, statusOfSearch, type Status } from '../session/status.js';
import { menuOf } from './commands.js';
import { PalettePage, type SortCommands } from './palette-page.js';

export interface PaletteSessionOptions extends Pick<
  FeedOptions<LiveCollector>,
  'collector' | 'readScopes'
> {
  /** What a command's surface is for, as it was at the opening and as it is now. */
  targetsOf: (command: Entry) => PressedTargets | undefined;
  /** The most pixels that the list may be tall. */
  listHeight: number;
  sort: SortCommands;
  /** Runs a `keepOpen` row of a picker. A promise tells when its handler has settled. */
  onKeptOpen: (choice: Choice) => Promise<unknown> | undefined;
  /** Called once. If a command closed the palette, the owner runs it. */
  onClosed: (choice?: Choice) => void;
}

/** The open palette as data. It shows one page at a time: all commands, or a picker that was chosen from the page before. */
export class PaletteSession {
  readonly isAltHeld = false;
  isOpen = true;
  /** False while answers can still make the first paint. Until then, nobody has aimed at anything. */
  isSeen = false;
  /** False while a screen reader has yet to hear of the field. It would speak an active row in the field's place. */
  isIntroduced = false;
  readonly feed: Feed<LiveCollector>;
  readonly #options: PaletteSessionOptions;
  readonly #pages: [PalettePage, ...PalettePage[]];
  #collected?: { parts: Part[]; menu: Entry };
  #listener?: (isLate: boolean) => void;
  #isSlow = false;

  constructor(options: PaletteSessionOptions) {
    this.#options = options;
    this.#pages = [new PalettePage(menuOf([]), 0, options.collector, options.sort)];
    this.feed = new Feed({ ...options, onStale: () => this.#listener?.(true) });
  }

  /** The page that shows. */
  get level(): LevelState {
    return this.#page;
  }

  get levels(): readonly LevelState[] {
    return [this.#page];
  }

  /** The picker that the person has chosen among all commands, if they are in one. */
  get outermostPicker(): Entry | undefined {
    return this.#pages[1]?.parent;
  }

  get isWaiting(): boolean {
    return this.#options.collector.isWaiting;
  }

  get status(): Status | undefined {
    const page = this.#page;
    if (!isLoading(page, this.feed.collector, true)) return statusOfSearch(page);
    if (this.#isSlow) return 'loading';
    return page.foundCount && !page.field.isPending ? 'results' : undefined;
  }

  get #page(): PalettePage {
    return this.#pages.at(-1) ?? this.#pages[0];
  }

  watch(listener: (isLate: boolean) => void): void {
    this.#listener = listener;
  }

  // What arrived.

  itemsChanged(): void {
    this.feed.itemsChanged();
  }

  refresh(): void {
    this.feed.collector.outdate('call', () => true);
  }

  /** Takes in what has changed among the items, and what has been typed. */
  catchUp(): void {
    const { feed } = this;
    if (!this.isOpen) return;
    do {
      feed.collector.search(fieldTextsOf(this.#pages));
      if (feed.isStale) this.#collect();
    } while (this.isOpen && !this.#fillPages());
    this.#isSlow &&= this.isWaiting;
    this.#frame();
  }

  painted(): void {
    this.isSeen = true;
  }

  introduced(): void {
    this.isIntroduced = true;
    this.#listener?.(false);
  }

  waitedLong(): void {
    this.#isSlow = true;
    this.#listener?.(false);
  }

  rowsMeasured(level: LevelState, heights?: readonly number[]): void {
    if (level !== this.#page) return;
    this.#page.slice.measure(heights);
    this.listMoved(level, level.slice.offset);
  }

  listMoved(level: LevelState, offset: number): void {
    if (level !== this.#page) return;
    this.#page.slice.offset = offset;
    if (this.#frame()) this.#listener?.(false);
  }

  // What a person did.

  scroll(level: LevelState, offset: number): void {
    this.listMoved(level, offset);
  }

  search(text: string): void {
    this.#page.type(text);
    this.catchUp();
    this.#acted();
  }

  pointAt(row: Row | undefined): void {
    if (!this.#page.has(row) || row === this.#page.active) return;
    this.#page.activate(row);
    this.#acted();
  }

  step(direction: Direction): void {
    this.#moveTo(this.#page.next(this.#page.active, direction));
  }

  page(distance: number): void {
    this.#moveTo(this.#page.itemAway(distance));
  }

  /** Runs a row's command or opens its picker, if it may still run. */
  choose(row: Row | undefined, input: Input): void {
    const page = this.#page;
    if (!this.isOpen || !page.has(row)) return;
    if (isRetry(row)) {
      page.activate(undefined);
      page.field.retry();
      this.#acted();
      return;
    }

    const key = entryKeyOf(row.entry);
    const targets = this.#options.targetsOf(row.entry);
    const isShownEnabled = !row.entry.disabled;
    // A change may be waiting for the next frame.
    this.catchUp();
    const present = this.#page.rowWith(key);
    if (this.isOpen && isShownEnabled && present && mayRun(present.entry, targets?.situation)) {
      this.#page.activate(present);
      this.#run({ ...input, entry: present.entry, isAlt: false, targets });
    }
    this.#acted();
  }

  /** Returns to the page before, with its text and its active row. Returns false on the first page. */
  back(): boolean {
    if (this.#pages.length === 1) return false;
    this.#pages.pop();
    this.#page.reveal();
    this.#acted();
    return true;
  }

  close(): void {
    if (this.isOpen) this.#end();
  }

  #run(choice: Choice): void {
    const { entry } = choice;
    const pages = this.#pages;
    if (isPicker(entry)) {
      // From now on, late commands must leave the picker's row active, or its page would close.
      this.isSeen = true;
      pages.push(new PalettePage(entry, pages.length, this.feed.collector));
      this.catchUp();
    } else if (entry.copy?.keepOpen && pages.length > 1) {
      refreshAfterChoice(pages, this.#options.onKeptOpen(choice), () => this.refresh());
    } else this.#end(choice);
  }

  #collect(): void {
    const parts = this.feed.collect();
    if (parts !== this.#collected?.parts) this.#collected = { parts, menu: menuOf(parts) };
  }

  /** Fills each page, and closes those whose picker has gone. Returns false if more has to be collected first. */
  #fillPages(): boolean {
    const { feed } = this;
    const pages = this.#pages;
    let parent = this.#collected?.menu;
    for (const page of pages) {
      if (!parent) {
        pages.length = page.depth;
        return false;
      }
      const hasOtherKey = fieldKeyOf(parent) !== fieldKeyOf(page.parent);
      page.parent = parent;
      if (feed.collector.askForEachSurfaceOnce(page.lazyKeys) || hasOtherKey) {
        feed.markStale();
        return false;
      }
      page.fill(this.isSeen);
      parent = opensSubmenu(page.active?.entry) ? page.active?.entry : undefined;
    }
    return true;
  }

  #moveTo(row: Row | undefined): void {
    this.#page.activate(row);
    this.#page.reveal();
    this.#acted();
  }

  #acted(): void {
    this.isSeen = this.isIntroduced = true;
    this.#frame();
    this.#listener?.(false);
  }

  #frame(): boolean {
    return this.#page.frame(this.#options.listHeight);
  }

  #end(choice?: Choice): void {
    this.isOpen = false;
    this.#listener = undefined;
    this.#options.onClosed(choice);
  }
}
