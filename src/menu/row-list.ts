import type { LevelState } from '../session/level.js';
import type { Group, Row } from '../session/row.js';
import type { Session } from '../session/session.js';
import { create, patchAttributes, patchChildren } from '../view/patch.js';
import { RowView, type RowSurroundings } from './row-view.js';

/** Keeps the elements of a level's drawn rows, and the groups around them, in step with the level. */
export class RowList {
  readonly element = create('div');
  hasChecks = false;
  #hasIcons = false;
  #revision = 0;
  #reveals = 0;
  #views = new Map<Row, RowView>();
  #groups = new Map<string, HTMLElement>();
  #active?: Row;
  /** The row that a key has left. A screen reader says nothing of the new one if this goes at once. */
  #left?: Row;

  constructor(
    readonly session: Pick<Session, 'isAltHeld' | 'levels'>,
    readonly level: LevelState,
    readonly hasOptions = false,
  ) {}

  get views(): RowView[] {
    return [...this.#views.values()];
  }

  elementOf(row: Row | undefined): HTMLElement | undefined {
    return row && this.#views.get(row)?.element;
  }

  rowOn(path: readonly EventTarget[]): Row | undefined {
    for (const [row, { element }] of this.#views) if (path.includes(element)) return row;
    return undefined;
  }

  draw(): void {
    const { session, level } = this;
    if (this.#revision !== level.revision) this.#survey();
    const isByKey = this.#reveals !== level.reveals;
    if (this.#active !== level.active) this.#left = isByKey ? this.#active : undefined;
    this.#reveals = level.reveals;
    this.#active = level.active;

    const surroundings: RowSurroundings = {
      level,
      query: level.query,
      isAltHeld: session.isAltHeld,
      hasIcons: this.#hasIcons,
      hasChecks: this.hasChecks,
      isOption: this.hasOptions,
      hasOpenSubmenu: level !== session.levels.at(-1),
    };
    const views = new Map<Row, RowView>();
    for (const row of this.#rowsToDraw()) {
      const old = this.#views.get(row);
      const view = old?.fitsRow ? old : new RowView(row);
      view.draw(surroundings);
      views.set(row, view);
    }
    this.#views = views;
    this.#arrange();
    this.pad();
  }

  /** Whether the list has nothing to offer but to try again. "Could not load" then reads better above it. */
  get isFailure(): boolean {
    return !!this.level.field?.hasFailed && !this.level.foundCount;
  }

  /** Makes room for the rows of a long list that are not drawn. */
  pad(): void {
    const { slice } = this.level;
    const above = slice.isPartial ? slice.heightAbove(slice.start) : 0;
    const below = slice.isPartial ? Math.max(0, slice.height - slice.heightAbove(slice.end)) : 0;
    this.element.style.paddingBlock = slice.isPartial ? `${above}px ${below}px` : '';
  }

  addTooltips(): void {
    for (const [row, view] of this.#views) view.addTooltip(row === this.level.active);
  }

  #rowsToDraw(): Row[] {
    const { rows, slice, active } = this.level;
    const drawn = rows.slice(slice.start, slice.end);
    // The active row's own content may hold focus, or text that has been typed.
    const holding = active?.entry.copy?.mount ? active : undefined;
    const apart = [this.#left, holding].filter(
      (row): row is Row =>
        !!row && this.#views.has(row) && this.level.has(row) && !slice.includes(row),
    );
    return apart.length ? [...drawn, ...apart].sort((a, b) => a.index - b.index) : drawn;
  }

  /** Looks through all the rows, since columns and width must not change as a long list scrolls. */
  #survey(): void {
    const { rows, revision, slice } = this.level;
    let hasIcons = false;
    let hasChecks = false;
    let longest = '';
    for (const { entry } of rows) {
      if (entry.icon ?? entry.alt?.icon) hasIcons = true;
      if (entry.checked !== undefined) hasChecks = true;
      const text = entry.shortcut ? `${entry.label} ${entry.shortcut}` : entry.label;
      if (text && text.length > longest.length) longest = text;
    }
    this.#revision = revision;
    this.#hasIcons = hasIcons;
    this.hasChecks = hasChecks;
    patchAttributes(this.element, { 'data-sizer': slice.isPartial ? longest : undefined });
  }

  #arrange(): void {
    const top: Element[] = [];
    const members = new Map<Group, Element[]>();
    const groups = new Map<string, HTMLElement>();
    for (const [{ group }, { element }] of this.#views) {
      if (!group) {
        top.push(element);
      } else if (members.has(group)) {
        members.get(group)?.push(element);
      } else {
        const holder = this.#groups.get(group.key) ?? create('div', { role: 'group' });
        patchAttributes(holder, { 'aria-label': group.label });
        groups.set(group.key, holder);
        members.set(group, [element]);
        top.push(holder);
      }
    }
    this.#groups = groups;
    patchChildren(this.element, top);
    for (const [{ key }, elements] of members) {
      const holder = groups.get(key);
      if (holder) patchChildren(holder, elements);
    }
  }
}
