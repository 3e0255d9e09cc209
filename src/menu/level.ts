import { areTwins, pluginOf, type Entry } from '../model/entry.js';
import { fold } from '../model/fold.js';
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
  /** For each row, its place among the rows, from 1. */
  positions: number[] = [];
  hasIcons = false;
  hasChecks = false;
  rowCount = 0;
  longestText = '';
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

  /** Shows other entries, keeping the same row active, and at its height in a long list. */
  show(entries: readonly Entry[]): void {
    const { current, window } = this;
    const aimed = this.aim?.row;
    const offsetOfAimed = (): number =>
      window.isOn ? window.above(findAgain(this.lines, aimed)) : 0;
    const offset = offsetOfAimed();

    this.lines = [];
    this.sections = [];
    this.positions = [];
    this.hasIcons = this.hasChecks = false;
    this.rowCount = 0;
    this.longestText = '';
    this.#add(entries);
    window.reset(this.lines);
    window.scroll += offsetOfAimed() - offset;
    this.active = findAgain(this.lines, current);
    this.changed = true;
    if (this.entering) this.enter(this.entering);
  }

  /** Chooses the lines to render, with the active one among them if it is to be revealed. */
  frame(viewport: number): void {
    if (this.window.isOn && this.reveal && this.active >= 0) {
      this.window.include(this.active, viewport);
    }
    this.window.update(viewport);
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

  /** The next row that has this access key, or -1, and whether no other row has it. */
  withAccessKey(character: string): [index: number, isUnique: boolean] {
    const hasKey = ({ item }: Entry): boolean =>
      !!item?.accessKey && fold(item.accessKey) === fold(character);
    const index = this.next(this.active, 1, hasKey);
    return [index, index >= 0 && this.next(index, 1, hasKey) === index];
  }

  #add(entries: readonly Entry[], section?: Entry): void {
    const { lines, sections, positions } = this;
    for (const entry of entries) {
      const isSection = entry.type === 'section';
      if (!isSection || entry.label || entry.item?.render) {
        lines.push(entry);
        sections.push(isSection ? entry : section);
        positions.push(isRow(entry) ? ++this.rowCount : 0);
        if (entry.icon ?? entry.alt?.icon) this.hasIcons = true;
        if (entry.checked !== undefined) this.hasChecks = true;
        const text = entry.shortcut ? `${entry.label} ${entry.shortcut}` : entry.label;
        if (text && text.length > this.longestText.length) this.longestText = text;
      }
      if (isSection) this.#add(entry.children ?? [], entry);
    }
  }
}
