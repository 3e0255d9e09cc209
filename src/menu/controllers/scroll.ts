import { all, capture, listen, type Stop } from '../../page/listen.js';
import { isControl, isElement } from '../../page/tree.js';
import type { Panel } from '../panel.js';
import type { Wiring } from './wiring.js';

/** The list's own padding, which stays in sight beyond a row that is scrolled into view. */
const PADDING = 4;

/** Keeps each list's scroll position and the session's slice in step, and keeps scrolling inside the menu. */
export class ScrollController {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  readonly #revealsDone = new WeakMap<Panel, number>();

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
    this.stop = all(
      capture(wiring.root, { scroll: (event) => this.#onScroll(event) }),
      listen(wiring.root, {
        wheel: (event) => {
          const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
          // With Ctrl it is the browser's zoom.
          if (!event.ctrlKey) this.#contain(event, isSideways);
        },
        touchmove: (event) => {
          if (event.touches.length === 1) this.#contain(event, false);
        },
      }),
    );
  }

  /** Tells the session how tall the rows of each long list have turned out, and scrolls to where it says. */
  measure(): void {
    const { session, panels } = this.#wiring;
    for (const { level, rows, list } of panels.shown) {
      const { slice } = level;
      if (!slice.isPartial) continue;
      const wereGuessesRight = Math.abs(rows.element.offsetHeight - slice.height) < 1;
      const heights = wereGuessesRight
        ? undefined
        : level.rows
            .slice(slice.start, slice.end)
            .map((row) => rows.elementOf(row)?.getBoundingClientRect().height ?? 0);
      const { start, end } = slice;
      session.rowsMeasured(level, heights);
      if (heights && start === slice.start && end === slice.end) rows.pad();
      if (Math.abs(list.scrollTop - slice.offset) >= 1) list.scrollTop = slice.offset;
    }
  }

  /** Scrolls to the rows that keys have moved to, and returns their panels. */
  revealActiveRows(): Panel[] {
    const asking = this.#wiring.panels.shown.filter(
      (panel) => panel.level.reveals > (this.#revealsDone.get(panel) ?? 0),
    );
    for (const panel of asking) this.#revealsDone.set(panel, panel.level.reveals);
    this.reveal(asking);
    return asking;
  }

  /** Scrolls the lists alone: `scrollIntoView` would scroll the page too. */
  reveal(panels: readonly Panel[]): void {
    for (const { level, rows, list } of panels) {
      const row = rows.elementOf(level.active)?.getBoundingClientRect();
      if (!row) continue;
      const { top, bottom } = list.getBoundingClientRect();
      const needed = Math.min(row.top - top - PADDING, Math.max(0, row.bottom - bottom + PADDING));
      // The first item brings its heading along.
      list.scrollTop = level.active?.position === 1 ? 0 : list.scrollTop + needed;
      this.#wiring.session.listMoved(level, list.scrollTop);
    }
  }

  #onScroll({ target }: Event): void {
    const { session, panels } = this.#wiring;
    const panel = panels.shown.find(({ list }) => list === target);
    // The session knows where we have scrolled to ourselves, so a difference is a person's doing.
    if (panel && Math.abs(panel.list.scrollTop - panel.level.slice.offset) >= 1) {
      session.scroll(panel.level, panel.list.scrollTop);
    }
  }

  /** Where nothing in the menu can scroll, the browser would scroll the page. */
  #contain(event: Event, isSideways: boolean): void {
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(this.#wiring.host)).filter(isElement);
    const canScroll = (element: Element): boolean => {
      const { overflowX, overflowY } = getComputedStyle(element);
      const excess = isSideways
        ? element.scrollWidth - element.clientWidth
        : element.scrollHeight - element.clientHeight;
      return excess > 0 && /auto|scroll/.test(isSideways ? overflowX : overflowY);
    };
    const isDraggingControl = event.type === 'touchmove' && inside.some(isControl);
    if (event.cancelable && !isDraggingControl && !inside.some(canScroll)) event.preventDefault();
  }
}
