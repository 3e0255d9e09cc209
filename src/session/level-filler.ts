import { isPicker, type Entry } from '../model/entry.js';
import { createSearch, withTrails, type Search } from '../model/search.js';
import { LeftOut } from './left-out.js';
import type { Level } from './level.js';
import { message } from './messages.js';
import { BACK_UID, type Row } from './row.js';
import type { SearchField } from './search-field.js';

/** Parts a picker's own answer from the items that paths have sent into the picker. */
const SEPARATOR: Entry = { type: 'separator', uid: '-joined' };

/** Gives each level of a menu its rows: its parent's children, or what its search field has found. */
export class LevelFiller {
  readonly leftOut = new LeftOut();
  /** By the parent whose children they search. */
  readonly #searches = new WeakMap<Entry, Search>();

  /** In a sheet, each submenu begins with a Back row. */
  constructor(readonly isSheet: boolean) {}

  /** Does nothing if the level would show the same as before. The `aimed` row is to stay where it is on screen. */
  update(level: Level, parent: Entry, aimed?: Row): void {
    const hasChanged = level.field?.update(parent) ?? (level.parent !== parent || !level.revision);
    level.parent = parent;
    if (hasChanged) this.#fill(level, aimed);
  }

  #fill(level: Level, aimed?: Row): void {
    const { field, active, query, parent } = level;
    const entries = field ? this.#listOf(parent, field) : (parent.children ?? []);
    const hasBack = level.depth > 0 && this.isSheet;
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
