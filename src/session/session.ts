import { prepareLevel, type Part } from '../model/arrange.js';
import { findByShortcut } from '../model/commands.js';
import {
  entryKeyOf,
  isAskingPicker,
  isPicker,
  onlyHoldsControls,
  type Entry,
} from '../model/entry.js';
import { refusalOf, type PressedTargets } from '../press/decide.js';
import { Feed } from '../registry/collecting/feed.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import { withSelectionCopied, type Scope } from '../registry/collecting/scope.js';
import { Cascade } from './cascade.js';
import type { Choice, Input } from './choice.js';
import type { CloseReason } from './close-reason.js';
import { Contents, type PickMenu } from './contents.js';
import { refreshAfterChoice } from './keep-open.js';
import type { Direction, End, Level, LevelState } from './level.js';
import { isBack, isItem, isRetry, type Row } from './row.js';
import { statusOfSearch, type Status } from './status.js';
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
  #isInField = false;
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
    return this.#isInField && !!this.typedIn;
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

  isLoading({ depth, parent, query }: LevelState): boolean {
    if (query) return this.isWaiting;
    const keys = parent.lazy ?? [];
    return this.#collector.isWaitingFor(depth === 0 ? ['', ...keys] : keys);
  }

  statusOf(level: LevelState): Status | undefined {
    const { children, lazy = [] } = level.parent;
    if (this.isLoading(level)) return this.#isSlow ? 'loading' : undefined;
    if (level.query || isPicker(level.parent)) return statusOfSearch(level);
    if (children?.length) return undefined;
    return this.#collector.failuresFor(lazy).length ? 'failed' : 'empty';
  }

  isTypingAhead(time: number): boolean {
    return this.#typeahead.isUnderWay(time);
  }

  /** For each of the menu's surfaces, the item that a key runs. In a menu bar, it may be another root's. */
  findShortcuts(chords: readonly string[]): (Entry | undefined)[] {
    const results = this.#cascade.levels.flatMap(({ field }) => field?.results ?? []);
    return this.#contents.parts.map((part, index) => {
      const found = results.flatMap(({ answer, entries, isPending }) =>
        answer.place.scopeIndex === index && !isPending ? entries : [],
      );
      return findByShortcut([...prepareLevel(part), ...found], chords);
    });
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
    this.#cascade.leftOut.add(entry);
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
    const item = isItem(row) && level.has(row) ? row : undefined;
    const submenu = this.#cascade.levels[level.depth + 1];
    // When the pointer comes back to a submenu's own row, the submenu stays open with no active row.
    // A picker keeps its best row, since the pointer often rests there while the person types.
    if (!submenu || item !== level.active) this.#cascade.activate(level, item);
    else if (!submenu.field) this.#cascade.activate(submenu, undefined);
    this.#acted();
  }

  /** The pointer has rested on the active row, which has a submenu. A picker takes no keys from a field that has text. */
  restOn(state: LevelState): void {
    const level = this.#cascade.find(state);
    if (!level) return;
    this.#open(level, undefined, !this.#cascade.levels.some(({ query }) => query));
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
    if (isBack(row)) {
      this.back();
      return;
    }

    if (isRetry(row)) {
      level.activate(undefined);
      level.field?.retry();
      this.#isInField ||= !this.isSheet;
      this.#acted();
      return;
    }

    if (onlyHoldsControls(row.entry)) {
      if (startOn) this.#moveTo(row);
      else this.#acted();
      return;
    }

    this.#open(level, startOn);
    this.#acted();
    if (!row.entry.children) this.run({ ...input, entry: row.entry, isAlt: this.#isAltHeld });
  }

  /** Closes the deepest submenu. Returns false if none is open. */
  back(): boolean {
    const parent = this.#cascade.levels.at(-2);
    if (!parent) return false;
    if (this.#cascade.deepest.holdsKeys) this.#isInField = false;
    this.#cascade.closeBelow(parent);
    parent.reveal();
    this.#acted();
    return true;
  }

  /** Focus has gone to a level's search field. A picker that is open from that level closes. */
  enterField(state?: LevelState): void {
    const level = state && this.#cascade.find(state);
    this.#isInField = true;
    if (level && level !== this.typedIn) {
      this.#cascade.closeBelow(level);
      level.holdsKeys = true;
      this.#acted();
    } else this.#listener?.(false);
  }

  /** Focus has gone to a control in a row. */
  enterRow(level: LevelState, row: Row): void {
    this.#isInField = false;
    this.pointAt(level, row);
  }

  search(text: string): void {
    const level = this.#cascade.typedIn;
    if (!level) return;
    this.#isInField = true;
    this.#cascade.type(level, text);
    // A list with providers' results is filled at the next `catchUp`, once they have been asked.
    if (!level.field?.results.length) this.#cascade.refill(level);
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

  /** Opens the submenu or picker of a level's active row, if it has one. */
  #open(level: Level, startOn: End | undefined, entersPicker = true): void {
    const submenu = this.#cascade.expand(level);
    if (!submenu) return;
    const failures = this.#collector.failuresFor(submenu.parent.lazy ?? []);
    this.#collector.askAgain((answer) => failures.includes(answer));
    if (startOn) {
      this.#cascade.closeBelow(submenu);
      submenu.startOn(startOn);
    }
    if (submenu.field && entersPicker) {
      submenu.holdsKeys = true;
      // A phone's keyboard would cover a list that a person can do without typing in.
      this.#isInField = !this.isSheet || !!startOn || isAskingPicker(submenu.parent);
    } else if (startOn ?? this.isSheet) {
      // A sheet's submenu takes the field's place.
      this.#isInField = false;
    }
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

  /** Makes a row active as a key does: in view, and holding focus. */
  #moveTo(row: Row | undefined): void {
    if (!row) return;
    const { current } = this.#cascade;
    this.#cascade.activate(current, row);
    current.reveal();
    this.#isInField = false;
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
