import { areTwins, pluginOf, type Entry } from '../model/entry.js';
import { RowWindow } from './row-window.js';

/** Whether a line can be active. Separators and headings cannot. */
export const isRow = (line: Entry | undefined): line is Entry =>
  !!line && line.type !== 'separator' && line.type !== 'section';

/** Finds an entry again after the menu was evaluated or arranged anew. */
export function findAgain(lines: readonly Entry[], old: Entry | undefined): number {
  if (!old) return -1;
  const isNamesake = (line: Entry): boolean =>
    old.children
      ? areTwins(line, old)
      : line.name === old.name && pluginOf(line) === pluginOf(old) && line.type === old.type;
  const inPlace = lines.findIndex((line) => line.uid === old.uid && line.type === old.type);
  if (inPlace >= 0 && isNamesake(lines[inPlace] as Entry)) return inPlace;
  // Either rows have come or gone before it, or its label has changed.
  const moved = lines.findIndex(isNamesake);
  return moved < 0 ? inPlace : moved;
}

/** What a panel must hold still while its content changes. */
export interface Aim {
  panel: DOMRect;
  row?: Entry;
  rowTop: number;
}

/** One open menu or submenu: its lines, and which is active. The DOM only mirrors it. */
export class Level {
  /** Rows, separators and headings, from top to bottom. */
  lines: Entry[] = [];
  /** For each line, the section that it is in. */
  sections: (Entry | undefined)[] = [];
  /** For each line, how many rows there are up to and with it. */
  positions: number[] = [];
  hasIcons = false;
  hasChecks = false;
  /** The line with the most text. */
  longest?: Entry;
  active = -1;
  /** Set while the level waits for a row to start on: 1 for its first, -1 for its last. */
  entering = 0;
  /** Whether to scroll the active row into view. */
  reveal = false;
  /** Whether the lines have changed since they were last placed. */
  changed = true;
  aim?: Aim;
  /** The side of its parent or point that it has opened on. */
  side?: string;
  readonly window = new RowWindow();

  constructor(
    public parent: Entry,
    readonly depth: number,
  ) {}

  get current(): Entry | undefined {
    return this.lines[this.active];
  }

  get rowCount(): number {
    return this.positions.at(-1) ?? 0;
  }

  /** Shows other entries, keeping the same row active, and at its height in a long list. */
  show(entries: readonly Entry[]): void {
    const { current, window } = this;
    const aimed = this.aim?.row;
    const offsetOfAimed = (): number =>
      window.isOn ? window.span(0, findAgain(this.lines, aimed)) : 0;
    const offset = offsetOfAimed();

    this.lines = [];
    this.sections = [];
    this.positions = [];
    this.hasIcons = this.hasChecks = false;
    this.longest = undefined;
    this.#add(entries);
    window.reset(this.lines);
    window.scroll += offsetOfAimed() - offset;
    this.active = findAgain(this.lines, current);
    this.changed = true;
    if (this.entering) this.enter(this.entering);
  }

  /** Starts on the first row (1) or the last (-1), as soon as there is one. */
  enter(direction: number): void {
    this.active = this.next(direction > 0 ? -1 : 0, direction);
    this.entering = this.active < 0 ? direction : 0;
    this.reveal = true;
  }

  /** The nearest row after or before `from` that passes `test`, wrapping around; -1 if there is none. */
  next(from: number, direction: number, test?: (row: Entry) => boolean): number {
    const count = this.lines.length;
    for (let step = 1; step <= count; step++) {
      const index = (from + step * direction + count) % count;
      const line = this.lines[index];
      if (isRow(line) && (!test || test(line))) return index;
    }
    return -1;
  }

  #add(entries: readonly Entry[], section?: Entry): void {
    const lengthOf = (line?: Entry): number =>
      (line?.label?.length ?? 0) + (line?.shortcut?.length ?? 0);
    for (const entry of entries) {
      const isSection = entry.type === 'section';
      if (!isSection || entry.label || entry.item?.render) {
        this.lines.push(entry);
        this.sections.push(isSection ? entry : section);
        this.positions.push(this.rowCount + +isRow(entry));
        this.hasIcons ||= !!(entry.icon ?? entry.alt?.icon);
        this.hasChecks ||= entry.checked !== undefined;
        if (lengthOf(entry) > lengthOf(this.longest)) this.longest = entry;
      }
      if (isSection) this.#add(entry.children ?? [], entry);
    }
  }
}
