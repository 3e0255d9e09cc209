import type { Entry } from '../model/entry.js';
import { createSearch, type Found } from '../model/search.js';
import { Level } from './level.js';
import { message } from './messages.js';

export const BACK_UID = 'back';

/** The open menu and its open submenus, with the search that may stand in for them. */
export class Levels {
  readonly root = new Level({ type: 'submenu', uid: '' }, 0);
  readonly open = [this.root];
  query = '';
  #search?: (query: string) => Found[];

  /** In a sheet, each submenu takes its parent's place, and begins with a Back row. */
  constructor(readonly isSheet: boolean) {}

  get deepest(): Level {
    return this.open.at(-1) as Level;
  }

  /** The level that keys act on. A submenu opened by hovering is not it, until it is entered. */
  get current(): Level {
    const { deepest } = this;
    const isEntered = this.isSheet || deepest.active >= 0 || deepest.entering;
    return isEntered ? deepest : (this.open.at(-2) ?? deepest);
  }

  /** The levels that are on screen. */
  get shown(): Level[] {
    return this.isSheet ? [this.deepest] : this.open;
  }

  /** Shows a newly arranged menu. A submenu stays open as long as its row is there. */
  show(menu: Entry): void {
    this.#search = undefined;
    let parent: Entry | undefined = menu;
    for (const level of this.open) {
      if (!parent?.children || (level.depth && parent.disabled)) {
        this.open.length = level.depth;
        break;
      }
      level.parent = parent;
      this.#fill(level);
      parent = level.current;
    }
  }

  /** Shows the results of a search in place of the menu, or the menu again for no text. */
  search(text: string): void {
    const { root } = this;
    this.query = text.trim();
    this.activate(root, -1);
    root.window.scroll = 0;
    if (root.aim) root.aim.row = undefined;
    this.#fill(root);
  }

  /** Makes a row active, or none with -1, and closes what was open from another row. */
  activate(level: Level, index: number): void {
    if (level.active !== index || index < 0) this.open.length = level.depth + 1;
    level.active = index;
    level.entering = 0;
  }

  /** Opens the submenu of a level's active row, unless it is open already. */
  expand(level: Level): Level | undefined {
    const row = level.current;
    if (!row?.children || row.disabled) return undefined;
    if (level === this.deepest) {
      this.open.push(new Level(row, level.depth + 1));
      this.#fill(this.deepest);
    }
    return this.open[level.depth + 1];
  }

  /** Closes the deepest submenu. Returns false if none is open. */
  collapse(): boolean {
    if (!this.deepest.depth) return false;
    this.open.pop();
    this.deepest.reveal = true;
    return true;
  }

  #fill(level: Level): void {
    const entries = level.parent.children ?? [];
    if (level.depth || !this.query) {
      const back: Entry[] =
        this.isSheet && level.depth
          ? [{ type: 'action', uid: BACK_UID, label: message('back') }]
          : [];
      return level.show(back.length ? back.concat(entries) : entries);
    }
    level.show((this.#search ??= createSearch(entries))(this.query));
    if (level.active < 0) level.active = level.next(-1, 1, (row) => !row.disabled);
  }
}
