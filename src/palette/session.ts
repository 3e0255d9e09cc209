import { entryKeyOf, type Entry } from '../model/entry.js';
import { searchAmong, type Search } from '../model/search.js';
import { mayRun, type PressedTargets } from '../press/decide.js';
import { Feed, type FeedOptions } from '../registry/collecting/feed.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Choice, Input } from '../session/choice.js';
import { Level, type Direction, type LevelState } from '../session/level.js';
import type { Row } from '../session/row.js';
import type { Status } from '../session/session.js';
import { listCommands, type PaletteCommand } from './commands.js';

export interface PaletteSessionOptions extends Pick<
  FeedOptions<LiveCollector>,
  'collector' | 'readScopes'
> {
  /** What a command's surface is for, as it was at the opening and as it is now. */
  targetsOf: (command: Entry) => PressedTargets | undefined;
  /** The most pixels that the list may be tall. */
  listHeight: number;
  /** The order of the commands when there is no text, and of equally good matches. */
  sort: (commands: PaletteCommand[]) => PaletteCommand[];
  /** Called once. If a command closed the palette, the owner runs it. */
  onClosed: (choice?: Choice) => void;
}

/** The open palette as data. It has one level of rows, where a menu's session has several. */
export class PaletteSession {
  readonly levels: readonly [LevelState];
  readonly isAltHeld = false;
  query = '';
  isOpen = true;
  /** False while answers can still make the first paint. Until then, nobody has aimed at anything. */
  isSeen = false;
  /** False while a screen reader has yet to hear of the field. It would speak an active row in the field's place. */
  isIntroduced = false;
  readonly feed: Feed<LiveCollector>;
  readonly #options: PaletteSessionOptions;
  readonly #level = new Level({ type: 'submenu', uid: '' }, 0);
  #commands: PaletteCommand[] = [];
  #search?: Search;
  #listener?: (isLate: boolean) => void;
  #isSlow = false;
  /** Set when the active command has gone. No other command takes its place, since Enter may be on its way. */
  #hasLostActive = false;

  constructor(options: PaletteSessionOptions) {
    this.#options = options;
    this.levels = [this.#level];
    this.feed = new Feed({ ...options, onStale: () => this.#listener?.(true) });
  }

  get isWaiting(): boolean {
    return this.#options.collector.isWaiting;
  }

  get status(): Status | undefined {
    if (this.isWaiting && this.#isSlow) return 'loading';
    if (this.#level.itemCount) return 'results';
    if (this.isWaiting) return undefined;
    return this.query ? 'noResults' : 'empty';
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

  /** Takes in what has changed among the items. */
  catchUp(): void {
    const { feed } = this;
    if (!feed.isStale || !this.isOpen) return;
    let listing;
    do listing = listCommands(feed.collect());
    while (feed.collector.askForEachSurfaceOnce(listing.lazyKeys));
    this.#commands = this.#options.sort(listing.commands);
    this.#search = undefined;
    if (this.isSeen && (this.#level.itemCount || this.#hasLostActive)) this.#join();
    else this.#showFromTop();
    this.#isSlow &&= this.isWaiting;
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

  rowsMeasured(_: LevelState, heights?: readonly number[]): void {
    this.#level.slice.measure(heights);
    this.listMoved(this.#level, this.#level.slice.offset);
  }

  listMoved(_: LevelState, offset: number): void {
    this.#level.slice.offset = offset;
    if (this.#frame()) this.#listener?.(false);
  }

  // What a person did.

  scroll(level: LevelState, offset: number): void {
    this.listMoved(level, offset);
  }

  search(text: string): void {
    if (text.trim() === this.query) return;
    this.query = text.trim();
    this.#showFromTop();
    this.#acted();
  }

  pointAt(row: Row | undefined): void {
    if (!this.#level.has(row) || row === this.#level.active) return;
    this.#level.activate(row);
    this.#acted();
  }

  step(direction: Direction): void {
    this.#moveTo(this.#level.next(this.#level.active, direction));
  }

  page(distance: number): void {
    this.#moveTo(this.#level.itemAway(distance));
  }

  /** Runs a row's command, if it may still run. */
  choose(row: Row | undefined, input: Input): void {
    if (!this.isOpen || !this.#level.has(row)) return;
    const key = entryKeyOf(row.entry);
    const targets = this.#options.targetsOf(row.entry);
    const isShownEnabled = !row.entry.disabled;
    // A change may be waiting for the next frame.
    this.catchUp();
    const entry = this.#level.rowWith(key)?.entry;
    if (this.isOpen && isShownEnabled && mayRun(entry, targets?.situation)) {
      this.#end({ ...input, entry, isAlt: false, targets });
    } else this.#listener?.(false);
  }

  close(): void {
    if (this.isOpen) this.#end();
  }

  #ranked(): Entry[] {
    const { query } = this;
    if (query) this.#search ??= searchAmong(this.#commands, { byInitials: true });
    const matches = (query && this.#search?.(query)) || this.#commands;
    return [
      ...matches.filter(({ disabled }) => !disabled),
      ...matches.filter(({ disabled }) => disabled),
    ];
  }

  /** No row is kept, since finding each again among thousands would cost more than drawing a dozen. */
  #showFromTop(): void {
    const level = this.#level;
    this.#hasLostActive = false;
    level.show([]);
    level.show(this.#ranked());
    level.slice.offset = 0;
    level.activate(level.rows[0]);
    level.reveal();
    this.#frame();
  }

  /** Late commands rank among the rows after the active one, so that the rows up to the active one stay where they are. */
  #join(): void {
    const level = this.#level;
    const { rows, active } = level;
    const held = rows.slice(0, (active?.index ?? -1) + 1);
    level.show(this.#ranked());
    this.#hasLostActive ||= !!active && !level.active;
    const staying = new Set(held.filter((row) => level.has(row)));
    if ([...staying].some(({ index }, place) => index !== place)) {
      const rest = level.rows.filter((row) => !staying.has(row));
      level.show([...staying, ...rest].map(({ entry }) => entry));
    }
    this.#frame();
  }

  #moveTo(row: Row | undefined): void {
    this.#level.activate(row);
    this.#level.reveal();
    this.#acted();
  }

  #acted(): void {
    this.isSeen = this.isIntroduced = true;
    this.#frame();
    this.#listener?.(false);
  }

  #frame(): boolean {
    return this.#level.frame(this.#options.listHeight);
  }

  #end(choice?: Choice): void {
    this.isOpen = false;
    this.#listener = undefined;
    this.#options.onClosed(choice);
  }
}
