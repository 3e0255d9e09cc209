import type { Entry } from '../model/entry.js';

/** A list of more lines than this renders only those near the viewport. */
const WINDOW_FROM = 60;
/** How many pixels are rendered beyond each edge of the viewport. */
const OVERSCAN = 80;

const kindOf = ({ type, description }: Entry): number =>
  type === 'separator' ? 0 : description ? 1 : type === 'section' ? 2 : 3;

/** Decides which lines of a list to render, from measured heights and estimates for the rest. */
export class RowWindow {
  isOn = false;
  /** The list's scroll offset. */
  scroll = 0;
  /** The rendered lines are those from `start` up to `end`. */
  start = 0;
  end = 0;
  /** The line to hold still: the first in the viewport, or rather the first there that has been seen. */
  anchor = 0;
  #lines: readonly Entry[] = [];
  #measured = new Float32Array();
  /** A first guess for each kind of line, until one has been measured. */
  readonly #usual = [9, 44, 26, 28];
  readonly #known: boolean[] = [];

  reset(lines: readonly Entry[]): void {
    this.#lines = lines;
    this.isOn = lines.length > WINDOW_FROM;
    if (this.isOn) this.#measured = new Float32Array(lines.length);
  }

  heightOf(index: number): number {
    return this.#measured[index] || (this.#usual[kindOf(this.#lines[index] as Entry)] as number);
  }

  /** The height of the lines from `from` up to `to`. */
  span(from: number, to = this.#lines.length): number {
    let height = 0;
    for (let index = from; index < to; index++) height += this.heightOf(index);
    return height;
  }

  measure(index: number, height: number): void {
    const kind = kindOf(this.#lines[index] as Entry);
    if (!this.#known[kind]) this.#usual[kind] = height;
    this.#known[kind] = true;
    this.#measured[index] = height;
  }

  /** Scrolls just far enough to have a line in the viewport. */
  include(index: number, viewport: number): void {
    const top = this.span(0, index);
    this.scroll = Math.min(top, Math.max(this.scroll, top + this.heightOf(index) - viewport));
  }

  /** Chooses the lines to render. Returns true if they are others than before. */
  update(viewport: number): boolean {
    const { start, end } = this;
    const count = this.#lines.length;
    this.start = this.anchor = 0;
    this.end = count;
    if (this.isOn) {
      const scroll = Math.min(this.scroll, this.span(0) - viewport);
      let index = 0;
      for (let top = 0; index < count && top < Math.max(scroll, 0) + viewport + OVERSCAN; index++) {
        if (top <= scroll - OVERSCAN) this.start = index;
        if (top <= scroll || (this.#measured[index] && !this.#measured[this.anchor]))
          this.anchor = index;
        top += this.heightOf(index);
      }
      this.end = index;
    }
    return start !== this.start || end !== this.end;
  }
}
