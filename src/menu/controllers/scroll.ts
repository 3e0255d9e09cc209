import { capture, type Stop } from '../../page/events/listen.js';
import type { Row } from '../../session/row.js';
import type { Session } from '../../session/session.js';
import type { Panel } from '../panel.js';

/** The list's own padding, which stays in sight beyond a row that is scrolled into view. */
const PADDING = 4;

type Scroller = Pick<Panel, 'level' | 'list' | 'rows'>;

/** What it needs of a menu, or of the palette. */
interface Wiring {
  root: ShadowRoot;
  panels: { shown: readonly Scroller[] };
  session: Pick<Session, 'rowsMeasured' | 'listMoved' | 'scroll'>;
}

/** Keeps each list's scroll position and the session's slice in step. */
export class ScrollController {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  /** The offset of each list when it and the session last agreed. */
  readonly #offsets = new WeakMap<Scroller, number>();
  readonly #revealsDone = new WeakMap<Scroller, number>();

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
    this.stop = capture(wiring.root, { scroll: (event) => this.#onScroll(event) });
  }

  /** Scrolls each list to where the session says, having told it how tall the rows of a long one are. */
  follow(): void {
    for (const panel of this.#wiring.panels.shown) {
      const { level, list } = panel;
      if (level.slice.isPartial) this.#measure(panel);
      const { offset } = level.slice;
      // Otherwise a person may have scrolled on since the last event. A list that has left the page is at its top.
      const isBehind =
        offset !== (this.#offsets.get(panel) ?? 0) || (offset > 0 && !list.scrollTop);
      if (isBehind) list.scrollTop = offset;
      this.#offsets.set(panel, offset);
    }
  }

  /** Scrolls to the rows that keys have moved to, and returns their panels. */
  revealActiveRows(): Scroller[] {
    const asking = this.#wiring.panels.shown.filter(
      (panel) => panel.level.reveals > (this.#revealsDone.get(panel) ?? 0),
    );
    for (const panel of asking) this.#revealsDone.set(panel, panel.level.reveals);
    this.reveal(asking);
    return asking;
  }

  /** Scrolls the lists alone: `scrollIntoView` would scroll the page too. */
  reveal(panels: readonly Scroller[]): void {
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

  #measure({ level, rows }: Scroller): void {
    const { slice } = level;
    const { start, end } = slice;
    const wereGuessesRight = Math.abs(rows.element.offsetHeight - slice.height) < 1;
    const heightOf = (row: Row): number => rows.elementOf(row)?.getBoundingClientRect().height ?? 0;
    const heights = wereGuessesRight ? undefined : level.rows.slice(start, end).map(heightOf);
    this.#wiring.session.rowsMeasured(level, heights);
    if (heights && start === slice.start && end === slice.end) rows.pad();
  }

  #onScroll({ target }: Event): void {
    const { session, panels } = this.#wiring;
    const panel = panels.shown.find(({ list }) => list === target);
    // The session knows where we have scrolled to ourselves, so a difference is a person's doing.
    if (panel && Math.abs(panel.list.scrollTop - panel.level.slice.offset) >= 1) {
      this.#offsets.set(panel, panel.list.scrollTop);
      session.scroll(panel.level, panel.list.scrollTop);
    }
  }
}
