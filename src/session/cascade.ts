import type { Entry } from '../model/entry.js';
import { createSearch, type Found } from '../model/search.js';
import { Level, type LevelState } from './level.js';
import { message } from './messages.js';
import { BACK_UID, opensSubmenu, type Row } from './row.js';

/** The chain of open levels, each under its parent's active row, and the search that may stand in for it. */
export class Cascade {
  readonly root = new Level({ type: 'submenu', uid: '' }, 0);
  readonly levels = [this.root];
  query = '';
  #search?: (query: string) => Found[];
  /** Until a person moves among the results, the best one is active, whichever that comes to be. */
  #followsBestResult = false;
  /** Set when the active result has gone. No other result takes its place, since Enter may be on its way. */
  #hasLostResult = false;

  /** In a sheet, each submenu takes its parent's place, and begins with a Back row. */
  constructor(readonly isSheet: boolean) {}

  get deepest(): Level {
    return this.levels.at(-1) ?? this.root;
  }

  /** The level that keys act on. */
  get current(): Level {
    const { deepest } = this;
    return this.isSheet || deepest.isEntered ? deepest : (this.levels.at(-2) ?? deepest);
  }

  get shown(): Level[] {
    return this.isSheet ? [this.deepest] : this.levels;
  }

  /** Returns the level behind a read-only state, unless that level has closed or left the screen. */
  find(state: LevelState): Level | undefined {
    return this.shown.find((level) => level === state);
  }

  /** Shows a newly arranged menu. A submenu stays open as long as its row is there. */
  show(menu: Entry, aimed: readonly Row[]): void {
    this.#search = undefined;
    let parent = menu;
    for (const level of this.levels) {
      level.parent = parent;
      const aimedHere = aimed.find((row) => level.has(row));
      this.#fill(level, aimedHere);
      if (!level.active || !opensSubmenu(level.active.entry)) {
        this.closeBelow(level);
        break;
      }
      parent = level.active.entry;
    }
  }

  /** Shows the results of a search in place of the menu, or the menu again for no text. */
  search(text: string): void {
    this.query = text.trim();
    this.activate(this.root, undefined);
    this.#followsBestResult = true;
    this.#hasLostResult = false;
    this.root.slice.offset = 0;
    this.#fill(this.root);
  }

  /** Makes a row active, or none, and closes what was open from another row. */
  activate(level: Level, row: Row | undefined): void {
    if (!row || row !== level.active) this.closeBelow(level);
    level.activate(row);
    this.#followsBestResult = false;
  }

  /** Opens the submenu of a level's active row, unless it is open already, and returns it. */
  expand(level: Level): Level | undefined {
    const entry = level.active?.entry;
    if (!entry || !opensSubmenu(entry)) return undefined;
    if (level === this.deepest) {
      this.levels.push(new Level(entry, level.depth + 1));
      this.#fill(this.deepest);
    }
    return this.levels[level.depth + 1];
  }

  closeBelow(level: Level): void {
    this.levels.length = level.depth + 1;
  }

  #fill(level: Level, aimed?: Row): void {
    const entries = level.parent.children ?? [];
    if (level === this.root && this.query) {
      this.#showResults(entries, aimed);
    } else if (level !== this.root && this.isSheet) {
      level.show([{ type: 'action', uid: BACK_UID, label: message('back') }, ...entries], aimed);
    } else {
      level.show(entries, aimed);
    }
  }

  #showResults(entries: readonly Entry[], aimed?: Row): void {
    const { root } = this;
    this.#search ??= createSearch(entries);
    const { active } = root;
    root.show(this.#search(this.query), this.#followsBestResult ? undefined : aimed);
    if (active && !root.active) {
      this.#hasLostResult = true;
      this.#followsBestResult = false;
    }
    if (this.#followsBestResult || !(root.active ?? this.#hasLostResult)) {
      root.activate(root.next(undefined, 1, ({ disabled }) => !disabled));
    }
  }
}
