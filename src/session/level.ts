import { entryKeyOf, isPicker, type Entry, type EntryKey } from '../model/entry.js';
import { keepRows } from './keep-rows.js';
import { makeRows } from './make-rows.js';
import { isBack, isItem, isRetry, type Row } from './row.js';
import type { FieldState, SearchField } from './search-field.js';
import { Slice, type SliceState } from './slice.js';

export type End = 'first' | 'last';
/** 1 is towards the last row, and -1 towards the first. */
export type Direction = 1 | -1;

/** A read-only view of the open menu, or of one open submenu or picker. Only the session may change it. */
export interface LevelState {
  /** 0 for the menu itself. */
  readonly depth: number;
  /** The entry whose children it shows. */
  readonly parent: Entry;
  readonly rows: readonly Row[];
  readonly active: Row | undefined;
  readonly itemCount: number;
  /** The same without the rows that go back or try again. */
  readonly foundCount: number;
  /** Set for a picker, the palette, and a menu with `filter`. */
  readonly field: FieldState | undefined;
  /** What is searched for in this level. */
  readonly query: string;
  readonly slice: SliceState;
  /** Grows whenever the rows have changed. */
  readonly revision: number;
  /** Grows whenever the active row is to be scrolled into view. */
  readonly reveals: number;
  /** Whether the level still has this row. */
  has(row: Row | undefined): boolean;
  /** The row that shows the entry with this key. */
  rowWith(key: EntryKey): Row | undefined;
  /** The nearest item beyond `from` that passes `test`, wrapping around. With no `from`, it starts at an end. */
  next(
    from: Row | undefined,
    direction: Direction,
    test?: (entry: Entry) => boolean,
  ): Row | undefined;
}

export class Level implements LevelState {
  rows: readonly Row[] = [];
  active: Row | undefined;
  itemCount = 0;
  revision = 0;
  reveals = 0;
  readonly slice = new Slice();
  /** Set after a `keepOpen` choice, which may change labels. An item then keeps the row of the item that had its position. */
  inheritsPositions = false;
  startsOnChecked = false;
  field: SearchField | undefined;
  /** Set once a person has gone into a picker. Its field then keeps the keys, with or without an active row. */
  holdsKeys = false;
  /** Set while the level has no item to start on. */
  #awaitedEnd?: End;
  #revealsFramed = 0;

  constructor(
    public parent: Entry,
    readonly depth: number,
  ) {}

  /** Whether a person has gone into this level. Hovering over a submenu's row only opens it. */
  get isEntered(): boolean {
    return this.holdsKeys || !!(this.active ?? this.#awaitedEnd);
  }

  get query(): string {
    return this.field?.query ?? '';
  }

  get foundCount(): number {
    const [first, last] = [this.rows[0], this.rows.at(-1)];
    return this.itemCount - +(!!first && isBack(first)) - +(!!last && isRetry(last));
  }

  /** The row that Enter is to run after a search. */
  get best(): Row | undefined {
    const key = this.field?.bestKey;
    return key === undefined ? undefined : this.rowWith(key);
  }

  has(row: Row | undefined): row is Row {
    return !!row && this.rows[row.index] === row;
  }

  rowWith(key: EntryKey): Row | undefined {
    return this.rows.find(({ entry }) => entryKeyOf(entry) === key);
  }

  /** Shows other entries. The same row stays active, and in a long list the `aimed` row stays where it is on screen. */
  show(entries: readonly Entry[], aimed?: Row): void {
    const { slice } = this;
    const topOf = (row: Row): number => (slice.isPartial ? slice.heightAbove(row.index) : 0);
    const topBefore = this.has(aimed) ? topOf(aimed) : 0;

    this.rows = keepRows(makeRows(entries), this.rows, this.inheritsPositions);
    this.itemCount = this.rows.findLast(isItem)?.position ?? 0;
    this.revision++;
    slice.reset(this.rows);
    if (this.has(aimed)) slice.offset += topOf(aimed) - topBefore;
    if (!this.has(this.active)) this.active = undefined;
    if (this.#awaitedEnd) this.startOn(this.#awaitedEnd);
  }

  activate(row: Row | undefined): void {
    if (row !== this.active) this.inheritsPositions = false;
    this.active = row;
    this.#awaitedEnd = undefined;
  }

  /** Makes the item at that end active, as soon as there is one. A picker starts on its best row. */
  startOn(end: End): void {
    if (this.field && isPicker(this.parent)) {
      this.field.followsBest = true;
      this.activate(this.best);
      return;
    }
    const direction = end === 'first' ? 1 : -1;
    const row = this.next(undefined, direction);
    const isChosen = ({ type, checked }: Entry): boolean => type === 'radio' && !!checked;
    const isOnRadios = this.startsOnChecked && row?.entry.type === 'radio';
    this.activate((isOnRadios ? this.next(undefined, direction, isChosen) : undefined) ?? row);
    if (this.active) this.reveal();
    else this.#awaitedEnd = end;
  }

  reveal(): void {
    this.reveals++;
  }

  /** Chooses the rows to draw in a list of this height. Returns true if they have changed. */
  frame(viewport: number): boolean {
    if (this.active && this.reveals > this.#revealsFramed) {
      this.slice.scrollTo(this.active.index, viewport);
    }
    this.#revealsFramed = this.reveals;
    return this.slice.fill(viewport);
  }

  /** The item that is so many rows from the active one, or else the one at that end. */
  itemAway(distance: number): Row | undefined {
    const index = Math.max(0, (this.active?.index ?? -1) + distance);
    const row = this.rows[index] ?? this.rows.at(-1);
    // The last row is always an item, so looking downwards never wraps.
    return isItem(row) ? row : this.next(row, 1);
  }

  next(
    from: Row | undefined,
    direction: Direction,
    test?: (entry: Entry) => boolean,
  ): Row | undefined {
    const count = this.rows.length;
    const start = from?.index ?? (direction > 0 ? -1 : 0);
    for (let step = 1; step <= count; step++) {
      const row = this.rows[(start + step * direction + count) % count];
      if (isItem(row) && (!test || test(row.entry))) return row;
    }
    return undefined;
  }
}
