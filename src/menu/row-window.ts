import type { Entry } from '../model/entry.js';

/** A list of more lines than this renders only those near the viewport. */
const WINDOW_FROM = 60;
/** How many pixels are rendered beyond each edge of the viewport, once the list has scrolled. */
const OVERSCAN = 200;

const kindOf = ({ type, description }: Entry): number =>
  type === 'separator' ? 0 : description ? 1 : type === 'section' ? 2 : 3;

/** Decides which lines of a list to render, from measured heights and guesses for the rest. */
export class RowWindow {
  isOn = false;
  /** The list's scroll offset. */
  scroll = 0;
  /** The rendered lines are those from `start` up to `end`. */
  start = 0;
  end = 0;
  /** The line to hold still: the first in the viewport that has been seen, or else the first there. */
  anchor = 0;
  #lines: readonly Entry[] = [];
  #heights: number[] = [];
  #total = 0;
  readonly #seen = new Set<number>();
  /** The height of each kind of line in the default theme, until one has been measured. */
  readonly #guesses = [9, 41, 28, 28];
  readonly #isLearnt: boolean[] = [];

  reset(lines: readonly Entry[]): void {
    this.#lines = lines;
    this.isOn = lines.length > WINDOW_FROM;
    this.start = this.end = 0;
    this.#seen.clear();
    if (this.isOn) this.#guess();
  }

  /** The height of the lines before this one. */
  above(index: number): number {
    const heights = this.#heights;
    let height = 0;
    for (let line = 0; line < index; line++) height += heights[line] as number;
    return height;
  }

  /** The height of this line and those after it. */
  below(index: number): number {
    return Math.max(0, this.#total - this.above(index));
  }

  /** The `padding-block` that stands in for the lines that are not rendered. */
  get padding(): string {
    return this.isOn ? `${this.above(this.start)}px ${this.below(this.end)}px` : '';
  }

  /** Notes a rendered line's real height, or with none that the guess was right. */
  measure(index: number, height = this.#heights[index] as number): void {
    const kind = kindOf(this.#lines[index] as Entry);
    if (!this.#isLearnt[kind] && height !== this.#guesses[kind]) {
      this.#guesses[kind] = height;
      this.#guess();
    }
    this.#isLearnt[kind] = true;
    this.#total += height - (this.#heights[index] as number);
    this.#heights[index] = height;
    this.#seen.add(index);
  }

  /** Scrolls just far enough to have a line in the viewport. */
  include(index: number, viewport: number): void {
    this.scroll = Math.min(
      this.above(index),
      Math.max(this.scroll, this.above(index + 1) - viewport),
    );
  }

  /** Chooses other lines to render, unless the rendered ones still fill the viewport. Returns true if it does. */
  update(viewport: number): boolean {
    const count = this.#lines.length;
    if (!this.isOn) {
      this.end = count;
      return false;
    }
    const top = Math.max(0, Math.min(this.scroll, this.#total - viewport));
    const [first, last] = [this.#lineAt(top), this.#lineAt(top + viewport)];
    const isCovered = this.start <= first && last < this.end;
    if (!isCovered) {
      const overscan = top && OVERSCAN;
      this.start = this.#lineAt(top - overscan);
      this.end = this.#lineAt(top + viewport + overscan) + 1;
    }
    this.anchor = first;
    for (let index = last; index >= first; index--) if (this.#seen.has(index)) this.anchor = index;
    return !isCovered;
  }

  #lineAt(offset: number): number {
    const heights = this.#heights;
    let index = 0;
    for (let bottom = 0; index < heights.length - 1; index++) {
      if ((bottom += heights[index] as number) > offset) break;
    }
    return index;
  }

  #guess(): void {
    const known = this.#heights;
    this.#heights = this.#lines.map((line) => this.#guesses[kindOf(line)] as number);
    for (const index of this.#seen) this.#heights[index] = known[index] as number;
    this.#total = this.above(this.#lines.length);
  }
}
