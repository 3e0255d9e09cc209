import type { TargetState } from '../../press/target-state.js';
import type { Hit } from '../finding/hits.js';

/** A key press that shortcuts may have. */
export interface Claim {
  event: KeyboardEvent;
  /** The chords that the key may stand for, the most exact first. After a first stroke, each chord has both strokes. */
  chords: readonly string[];
  /** The surfaces in reach whose items or overrides mention the key, the innermost first. */
  hits: Hit[];
  /** The shortcuts that those surfaces mention, as chords. */
  mentioned: string[];
  /** What the key was pressed on: the row that has the keyboard, or the open menu. */
  place: object;
  /** All surfaces in reach and their rows, as they were when the key went down. */
  targets: readonly TargetState[];
}
