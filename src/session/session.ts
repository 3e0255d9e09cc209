import type { Part } from '../model/arrange.js';
import { entryKeyOf, isPicker, onlyHoldsControls, type Entry } from '../model/entry.js';
import { refusalOf, type PressedTargets } from '../press/decide.js';
import { Feed } from '../registry/collecting/feed.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import { withSelectionCopied, type Scope } from '../registry/collecting/scope.js';
import { Cascade } from './cascade.js';
import type { Choice, Input } from './choice.js';
import type { CloseReason } from './close-reason.js';
import { Contents, type PickMenu } from './contents.js';
import { refreshAfterChoice } from './keep-open.js';
import type { Direction, End, LevelState } from './level.js';
import { isBack, isItem, isRetry, type Row } from './row.js';
import { isLoading, settledStatusOf, type Status } from './status.js';
import { findAccessKey, Typeahead } from './typeahead.js';

/** Calls providers with the page's text selection in place. */
export type Lend = <T>(call: () => T) => T;

export interface SessionOptions {
  collector: LiveCollector;
  /** Reads a `live` surface's payload and selection again. It returns nothing for any other surface. */
  readLive?(scope: Scope, index: number): Scope | undefined;
  /** The most pixels that a list may be tall. */
  listHeight: number;
  isSheet?: boolean;
  isAltHeld?: boolean;
  /** The row that a menu opened by keyboard starts on. */
  startOn?: End;
  /** Set for a button's menu. If that starts on a radio, it starts on the checked one. */
  startsOnChecked?: boolean;
  pick?: PickMenu;
  /** What the menu is for, as it was at the opening and as it is now. */
  targets?: PressedTargets;
  withSelection?: Lend;
  /** Runs a `keepOpen` item. A promise tells when its handler has settled. */
  onKeptOpen(choice: Choice): Promise<unknown> | undefined;
  /** Called once. If an item closed the menu, the owner runs it, or opens it if it is a picker. */
  onClosed(reason: CloseReason, choice?: Choice): void;
}

/**
 * An open menu as data. It changes only through its methods, each named for what a person did or what
 * arrived, and tells its listener when it has. A row or level that no longer shows is ignored.
 */
export class Session {
  readonly feed: Feed<LiveCollector>;
  readonly #options: SessionOptions;
  readonly #collector: LiveCollector;
  readonly #cascade: Cascade;
  readonly #contents: Contents;
  readonly #typeahead = new Typeahead();
  #listener?: (isLate: boolean) => void;
  #listHeight: number;
  #isOpen = true;
  #isShown = false;
  #isSeen = false;
  #isSlow = false;
  #isAltHeld: boolean;

  constructor(options: SessionOptions) {
    this.#options = options;
    this.#collector = options.collector;
    this.#cascade = new Cascade(this.#collector, !!options.isSheet);
    this.feed = new Feed({
      collector: this.#collector,
      readScopes: (before, isRefresh) =>
        before.map(
          (scope, index) =>
            options.readLive?.(scope, index) ?? (isRefresh ? withSelectionCopied(scope) : scope),
        ),
      onStale: (cause) => this.#listener?.(cause !== 'request'),
    });
    this.#contents = new Contents(this.feed, this.#cascade, options.pick);
    this.#cascade.root.startsOnChecked = !!options.startsOnChecked;
    this.#listHeight = options.listHeight;
    this.#isAltHeld = !!options.isAltHeld;
  }

  // What is open and active.

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** False while there is nothing to show yet. */
  get isShown(): boolean {
    return this.#isShown;
  }

  /** False while answers can still make the first paint. Until then, nobody has aimed at anything. */
  get isSeen(): boolean {
    return this.#isSeen;
  }

  /** Whether `catchUp` would call on the providers. */
  get isStale(): boolean {
    return this.feed.isStale;
  }

  get isWaiting(): boolean {
    return this.#collector.isWaiting;
  }

  get isSheet(): boolean {
    return this.#cascade.isSheet;
  }

  /** The level whose search field gets what is typed, if one on screen has a field. */
  get typedIn(): LevelState | undefined {
    return this.#cascade.typedIn;
  }

  /** Whether focus belongs in that field, not on the active row. */
  get isInField(): boolean {
    return this.#cascade.isInField && !!this.typedIn;
  }

  get isAltHeld(): boolean {
    return this.#isAltHeld;
  }

  /** All that was last collected, before it was arranged. */
  get parts(): readonly Part[] {
    return this.#contents.parts;
  }

  /** The menu and its open submenus. */
  get levels(): readonly LevelState[] {
    return this.#cascade.levels;
  }

  /** The levels on screen: in a sheet, only the deepest. */
  get shownLevels(): readonly LevelState[] {
    return this.#cascade.shown;
  }

  /** The level that keys act on. A submenu that hovering has opened gets the keys only once it is entered. */
  get currentLevel(): LevelState {
    return this.#cascade.current;
  }

  isLoading(level: LevelState): boolean {
    return isLoading(level, this.#collector);
  }

  statusOf(level: LevelState): Status | undefined {
    if (this.isLoading(level)) return this.#isSlow ? 'loading' : undefined;
    return settledStatusOf(level, this.#collector);
  }

  isTypingAhead(time: number): boolean {
    return this.#typeahead.isUnderWay(time);
  }

  /** For each of the menu's surfaces, the item that a key runs. In a menu bar, it may be another root's. */
  findShortcuts(chords: readonly string[]): (Entry | undefined)[] {
    return this.#contents.findShortcuts(chords);
  }

  /** Sets who is told of changes. `isLate` means that it may as well wait for the next frame. */
  watch(listener: (isLate: boolean) => void): void {
    this.#listener = listener;
  }

  // What arrived.

  itemsChanged(isLate = false): void {
    this.feed.itemsChanged(isLate ? 'registry' : 'request');
  }

  /** An item could not be drawn, and is left out from now on. */
  itemFailed(entry: Entry): void {
    this.#cascade.filler.leftOut.add(entry);
    this.itemsChanged();
  }

  /** Calls the providers and computed fields again. */
  refresh(): void {
    this.feed.refresh();
  }

  /** Takes in what has changed among the items. The rows that a person aims at are to stay in place. */
  catchUp(aimed: readonly Row[] = []): void {
    if (!this.#isOpen) return;
    const { root } = this.#cascade;
    if (this.isStale) {
      if (this.#isSeen) for (const row of [root.active, ...aimed]) this.#contents.hold(row);
      this.#contents.catchUp(aimed);
      if (!this.#isSeen && this.#options.startOn) root.startOn(this.#options.startOn);
    }
    this.#frameLevels();
    this.#isSeen ||= !this.isWaiting;
    this.#isSlow &&= this.isWaiting;
    this.#isShown ||=
      root.rows.length > 0 || isPicker(root.parent) || this.#isSlow || !this.isLoading(root);
    if (this.#contents.isEmpty && !this.isWaiting) this.close('empty');
  }

  /** The first frame is on its way to the screen. */
  painted(): void {
    this.#isSeen = true;
  }

  /** The providers have taken long enough for a person to be told. */
  waitedLong(): void {
    this.#isSlow = true;
    this.#listener?.(false);
  }

  resized(listHeight: number): void {
    this.#listHeight = listHeight;
    this.#frameLevels();
    this.#listener?.(false);
  }

  /** The view has measured the drawn rows of a long list. With no `heights`, the guessed heights were right. */
  rowsMeasured(state: LevelState, heights?: readonly number[]): void {
    this.#cascade.find(state)?.slice.measure(heights);
    this.listMoved(state, state.slice.offset);
  }

  /** The view has scrolled a list, to keep a row in place or in sight. */
  listMoved(state: LevelState, offset: number): void {
    const level = this.#cascade.find(state);
    if (!level) return;
    level.slice.offset = offset;
    if (level.frame(this.#listHeight)) this.#listener?.(false);
  }

  // What a person did.

  /** Submenus close, since their rows move away from them. */
  scroll(state: LevelState, offset: number): void {
    this.listMoved(state, offset);
    const level = this.#cascade.find(state);
    if (!level || level === this.#cascade.deepest) return;
    this.#cascade.closeBelow(level);
    this.#acted();
  }

  /** The pointer is on a row of this level. With no `row`, it is between or beside the rows. */
  pointAt(state: LevelState, row: Row | undefined): void {
    const level = this.#cascade.find(state);
    if (!level) return;
    this.#cascade.pointAt(level, isItem(row) && level.has(row) ? row : undefined);
    this.#acted();
  }

  /** The pointer has rested on the active row, which has a submenu. A picker takes no keys from a field that has text. */
  restOn(state: LevelState): void {
    const level = this.#cascade.find(state);
    if (!level) return;
    this.#cascade.open(level, undefined, !this.levels.some(({ query }) => query));
    this.#acted();
  }

  step(direction: Direction): void {
    const { current } = this.#cascade;
    this.#moveTo(current.next(current.active, direction));
  }

  jumpTo(end: End): void {
    this.#moveTo(this.#cascade.current.next(undefined, end === 'first' ? 1 : -1));
  }

  /** Moves by so many rows, and stops at the ends. */
  page(distance: number): void {
    this.#moveTo(this.#cascade.current.itemAway(distance));
  }

  /** Returns false if no label starts with what has been typed. */
  typeAhead(character: string, time: number): boolean {
    const row = this.#typeahead.find(this.#cascade.current, character, time);
    this.#moveTo(row);
    return !!row;
  }

  /** Chooses the row with this access key, or moves to the next if several have it. Returns false if no row has it. */
  pressAccessKey(character: string, input?: Input): boolean {
    const keyed = findAccessKey(this.#cascade.current, character);
    this.#moveTo(keyed?.row);
    if (keyed?.isUnique) this.confirm(input);
    return !!keyed;
  }

  /** Runs the active row, or goes into its submenu. */
  confirm(input?: Input): void {
    const { current } = this.#cascade;
    if (current.active) this.choose(current, current.active, 'first', input);
  }

  /** Runs a row, or opens its submenu, on the row `startOn` if that is given. */
  choose(state: LevelState, row: Row, startOn?: End, input?: Input): void {
    const level = this.#cascade.find(state);
    if (!level?.has(row) || !isItem(row)) return;
    this.#cascade.activate(level, row);
    const { entry } = row;
    if (isBack(row)) this.#cascade.back();
    else if (isRetry(row)) this.#cascade.retry(level);
    else if (entry.children) this.#cascade.open(level, startOn);
    else if (startOn && onlyHoldsControls(entry)) this.#cascade.moveTo(row);
    this.#acted();
    if (entry.copy && !entry.children && !onlyHoldsControls(entry)) {
      this.run({ ...input, entry, isAlt: this.#isAltHeld });
    }
  }

  /** Closes the deepest submenu. Returns false if none is open. */
  back(): boolean {
    const hasClosed = this.#cascade.back();
    if (hasClosed) this.#acted();
    return hasClosed;
  }

  /** Focus has gone to a level's search field. A picker that is open from that level closes. */
  enterField(state?: LevelState): void {
    const level = state && this.#cascade.find(state);
    this.#cascade.isInField = true;
    if (level && level !== this.typedIn) {
      this.#cascade.returnToField(level);
      this.#acted();
    } else this.#listener?.(false);
  }

  /** Focus has gone to a control in a row. */
  enterRow(level: LevelState, row: Row): void {
    this.#cascade.isInField = false;
    this.pointAt(level, row);
  }

  search(text: string): void {
    this.#cascade.search(text);
    this.#acted();
  }

  holdAlt(isHeld: boolean): void {
    if (this.#isAltHeld === isHeld) return;
    this.#isAltHeld = isHeld;
    this.#listener?.(false);
  }

  /** Runs an item that the menu shows, if it may still run. */
  run(shown: Choice): void {
    const { targets } = this.#options;
    if (!this.#isOpen) return;
    const entry = shown.entry.disabled ? shown.entry : this.presentFormOf(shown.entry);
    const refusal = refusalOf(entry, targets?.situation);
    if (refusal === 'target changed') this.close('removed');
    // A provider may have closed the menu just now.
    if (refusal || !entry || !this.#isOpen) return;
    const choice = { ...shown, entry, targets };
    if (isPicker(entry)) {
      if (!this.#goInto(entry)) this.#end('replaced', choice);
    } else if (entry.copy?.keepOpen) {
      const settled = this.#options.onKeptOpen(choice);
      refreshAfterChoice(this.#cascade.levels, settled, () => this.refresh());
    } else {
      this.#end('select', choice);
    }
  }

  close(reason: CloseReason): void {
    if (this.#isOpen) this.#end(reason);
  }

  /** What an item has become, with any change that is waiting for the next frame. */
  presentFormOf(shown: Entry, lend = this.#options.withSelection): Entry | undefined {
    const collector = this.#collector;
    if (!this.#isOpen) return undefined;
    if (!this.isStale || !collector.owns(shown)) return shown;
    const find = (): Entry | undefined => {
      this.feed.updateScopes();
      return collector.findAgain(shown);
    };
    return lend ? lend(find) : find();
  }

  /** Opens a picker for its shortcut. Returns false if no level on screen has its row. */
  #goInto(picker: Entry): boolean {
    const key = entryKeyOf(picker);
    for (const level of this.#cascade.shown) {
      const row = level.rowWith(key);
      if (row) this.choose(level, row, 'first');
      if (row ?? entryKeyOf(level.parent) === key) return true;
    }
    return false;
  }

  #moveTo(row: Row | undefined): void {
    if (!row) return;
    this.#cascade.moveTo(row);
    this.#acted();
  }

  #acted(): void {
    this.#isSeen = true;
    this.#contents.askForWhatIsNeeded();
    this.#frameLevels();
    this.#listener?.(false);
  }

  #frameLevels(): void {
    for (const level of this.#cascade.shown) level.frame(this.#listHeight);
  }

  #end(reason: CloseReason, choice?: Choice): void {
    this.#isOpen = false;
    this.#listener = undefined;
    this.#options.onClosed(reason, choice);
  }
}
