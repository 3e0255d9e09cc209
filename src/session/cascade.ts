import { isAskingPicker, isPicker, type Entry } from '../model/entry.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import { LevelFiller } from './level-filler.js';
import { Level, type End, type LevelState } from './level.js';
import { opensSubmenu, type Row } from './row.js';
import { SearchField } from './search-field.js';

/** The chain of open levels, each under its parent's active row, and where in it the keys go. */
export class Cascade {
  readonly root = new Level({ type: 'submenu', uid: '' }, 0);
  readonly levels = [this.root];
  readonly filler: LevelFiller;
  /** Whether focus belongs in a search field, if there is one, and not on the active row. */
  isInField = false;

  /** In a sheet, each submenu takes its parent's place. */
  constructor(
    readonly collector: LiveCollector,
    readonly isSheet: boolean,
  ) {
    this.filler = new LevelFiller(isSheet);
  }

  get deepest(): Level {
    return this.levels.at(-1) ?? this.root;
  }

  /** The level that keys act on. */
  get current(): Level {
    const { deepest } = this;
    return this.isSheet || deepest.isEntered ? deepest : (this.levels.at(-2) ?? deepest);
  }

  /** The level whose search field gets what is typed: the current level, or the nearest before it that has a field. */
  get typedIn(): Level | undefined {
    const { depth } = this.current;
    return this.shown.findLast((level) => level.field && level.depth <= depth);
  }

  get shown(): Level[] {
    return this.isSheet ? [this.deepest] : this.levels;
  }

  /** Returns the level behind a read-only state, unless that level has closed or left the screen. */
  find(state: LevelState): Level | undefined {
    return this.shown.find((level) => level === state);
  }

  /** Shows a menu, with its newest results. A submenu stays open as long as its row is there. */
  show(menu: Entry, hasField: boolean, aimed: readonly Row[]): void {
    const { root } = this;
    root.field = hasField ? (root.field ?? new SearchField(this.collector)) : undefined;
    let parent = menu;
    for (const level of this.levels) {
      const aimedHere = aimed.find((row) => level.has(row));
      this.filler.update(level, parent, aimedHere);
      if (!level.active || !opensSubmenu(level.active.entry)) {
        this.closeBelow(level);
        break;
      }
      parent = level.active.entry;
    }
  }

  /** Takes the text of the field that is typed in. */
  search(text: string): void {
    const level = this.typedIn;
    this.isInField = true;
    if (!level?.field?.type(text)) return;
    this.closeBelow(level);
    level.activate(undefined);
    level.slice.offset = 0;
    // A list with providers' results is filled at the next `show`, once they have been asked.
    if (!level.field.results.length) this.filler.update(level, level.parent);
  }

  /** Makes a row active, or none, and closes what was open from another row. */
  activate(level: Level, row: Row | undefined): void {
    if (!row || row !== level.active) this.closeBelow(level);
    level.activate(row);
    if (level.field) level.field.followsBest = false;
    if (row && isPicker(level.parent)) level.holdsKeys = true;
  }

  /** Makes a row of the current level active as a key does: in view, and holding focus. */
  moveTo(row: Row): void {
    const { current } = this;
    this.activate(current, row);
    current.reveal();
    this.isInField = false;
  }

  /**
   * When the pointer comes back to a submenu's own row, the submenu stays open with no active row.
   * A picker keeps its best row, since the pointer often rests there while the person types.
   */
  pointAt(level: Level, row: Row | undefined): void {
    const submenu = this.levels[level.depth + 1];
    if (!submenu || row !== level.active) this.activate(level, row);
    else if (!submenu.field) this.activate(submenu, undefined);
  }

  /** Opens the submenu or picker of a level's active row, and asks its failed providers again. */
  open(level: Level, startOn: End | undefined, entersPicker = true): void {
    const submenu = this.#expand(level);
    if (!submenu) return;
    const failures = this.collector.failuresFor(submenu.parent.lazy ?? []);
    this.collector.askAgain((answer) => failures.includes(answer));
    if (startOn) {
      this.closeBelow(submenu);
      submenu.startOn(startOn);
    }
    if (submenu.field && entersPicker) {
      submenu.holdsKeys = true;
      // A phone's keyboard would cover a list that needs no typing.
      this.isInField = !this.isSheet || !!startOn || isAskingPicker(submenu.parent);
    } else if (startOn ?? this.isSheet) {
      // A sheet's submenu takes the field's place.
      this.isInField = false;
    }
  }

  /** Closes the deepest level. Returns false if that is the menu itself. */
  back(): boolean {
    const parent = this.levels.at(-2);
    if (!parent) return false;
    if (this.deepest.holdsKeys) this.isInField = false;
    this.closeBelow(parent);
    parent.reveal();
    return true;
  }

  /** The row that was chosen is about to go, so focus returns to the field. */
  retry(level: Level): void {
    level.activate(undefined);
    level.field?.retry();
    this.isInField ||= !this.isSheet;
  }

  /** Has a level's own field get what is typed. */
  returnToField(level: Level): void {
    this.closeBelow(level);
    level.holdsKeys = true;
  }

  closeBelow(level: Level): void {
    this.levels.length = level.depth + 1;
  }

  #expand(level: Level): Level | undefined {
    const entry = level.active?.entry;
    if (!entry || !opensSubmenu(entry)) return undefined;
    if (level === this.deepest) {
      const submenu = new Level(entry, level.depth + 1);
      if (isPicker(entry)) submenu.field = new SearchField(this.collector);
      this.levels.push(submenu);
      this.filler.update(submenu, entry);
    }
    return this.levels[level.depth + 1];
  }
}
