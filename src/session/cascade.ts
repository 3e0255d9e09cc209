import { isPicker, type Entry } from '../model/entry.js';
import { createSearch, withTrails, type Search } from '../model/search.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import { LeftOut } from './left-out.js';
import { Level, type LevelState } from './level.js';
import { message } from './messages.js';
import { BACK_UID, opensSubmenu, type Row } from './row.js';
import { SearchField } from './search-field.js';

/** Parts a picker's own answer from the items that paths have sent into the picker. */
const SEPARATOR: Entry = { type: 'separator', uid: '-joined' };

/** The chain of open levels, each under its parent's active row. */
export class Cascade {
  readonly root = new Level({ type: 'submenu', uid: '' }, 0);
  readonly levels = [this.root];
  readonly leftOut = new LeftOut();
  /** By the parent whose children they search. */
  readonly #searches = new WeakMap<Entry, Search>();

  /** In a sheet, each submenu takes its parent's place, and begins with a Back row. */
  constructor(
    readonly collector: LiveCollector,
    readonly isSheet: boolean,
  ) {}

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
      const hasChanged = level.field?.update(parent) ?? level.parent !== parent;
      level.parent = parent;
      if (hasChanged) {
        this.#fill(
          level,
          aimed.find((row) => level.has(row)),
        );
      }
      if (!level.active || !opensSubmenu(level.active.entry)) {
        this.closeBelow(level);
        break;
      }
      parent = level.active.entry;
    }
  }

  /** Takes the text of a level's field. The rows follow at the next `show` or `refill`. */
  type(level: Level, text: string): void {
    if (!level.field?.type(text)) return;
    this.closeBelow(level);
    level.activate(undefined);
    level.slice.offset = 0;
  }

  refill(level: Level): void {
    if (level.field?.update(level.parent) ?? true) this.#fill(level);
  }

  /** Makes a row active, or none, and closes what was open from another row. */
  activate(level: Level, row: Row | undefined): void {
    if (!row || row !== level.active) this.closeBelow(level);
    level.activate(row);
    if (level.field) level.field.followsBest = false;
    if (row && isPicker(level.parent)) level.holdsKeys = true;
  }

  /** Opens the submenu of a level's active row, unless it is open already, and returns it. */
  expand(level: Level): Level | undefined {
    const entry = level.active?.entry;
    if (!entry || !opensSubmenu(entry)) return undefined;
    if (level === this.deepest) {
      const submenu = new Level(entry, level.depth + 1);
      if (isPicker(entry)) submenu.field = new SearchField(this.collector);
      this.levels.push(submenu);
      this.refill(submenu);
    }
    return this.levels[level.depth + 1];
  }

  closeBelow(level: Level): void {
    this.levels.length = level.depth + 1;
  }

  #fill(level: Level, aimed?: Row): void {
    const { field, active, query, parent } = level;
    const entries = field ? this.#listOf(parent, field) : (parent.children ?? []);
    const hasBack = level !== this.root && this.isSheet;
    const back: Entry = { type: 'action', uid: BACK_UID, label: message('back') };
    const isSearch = !!field && (!!query || isPicker(parent));
    level.show(
      hasBack ? [back, ...entries] : entries,
      isSearch && field.followsBest ? undefined : aimed,
    );
    if (!isSearch) return;

    if (active && !level.active) {
      field.hasLostActive = true;
      field.followsBest = false;
    }
    const lacksActive = !!query && !level.active && !field.hasLostActive;
    if (field.followsBest || lacksActive) level.activate(level.best);
  }

  #listOf(parent: Entry, field: SearchField): readonly Entry[] {
    const matches = this.#matchesIn(parent, field);
    return field.list(matches, ({ entries, isOwn }) => {
      const kept = this.leftOut.from(entries);
      if (!isOwn) return withTrails(kept);
      return kept.length && matches.length ? [...kept, SEPARATOR] : kept;
    });
  }

  #matchesIn(parent: Entry, { query }: SearchField): readonly Entry[] {
    const { children = [] } = parent;
    if (!query) return children;
    const search = this.#searches.get(parent) ?? createSearch(children);
    this.#searches.set(parent, search);
    return search(query);
  }
}
