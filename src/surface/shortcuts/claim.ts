import type { Hit } from '../finding/hits.js';

/** A key press that shortcuts may have. */
export interface Claim {
  event: KeyboardEvent;
  /** What it may stand for, the most exact first. After a first stroke, each has both. */
  chords: readonly string[];
  /** The surfaces in reach whose items or overrides mention it, the innermost first. */
  hits: Hit[];
  /** The shortcuts that those mention, as chords. */
  mentioned: string[];
  /** What it was pressed on: the row that has the keyboard, or the open menu. */
  place: object;
}
