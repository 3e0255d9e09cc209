import type { LevelState } from '../session/level.js';
import { faceOf, type Row } from '../session/row.js';
import type { Session } from '../session/session.js';
import { create } from '../view/patch.js';

/**
 * Speaks the active row where Orca would not: when only its label changes, and when it becomes the best
 * result as the one before it goes.
 */
export class Announcer {
  readonly element = create('div', { class: 'spoken', 'aria-live': 'polite' });
  #row?: Row;
  #label?: string;

  follow({ isAltHeld, isInField }: Session, level: LevelState): void {
    const { active } = level;
    const before = this.#row;
    const label = active && faceOf(active, isAltHeld).label;
    const isRelabelled = active === before && label !== this.#label;
    const isNewBest = isInField && !!before && !level.has(before);
    if (isRelabelled || isNewBest) this.element.textContent = label ?? '';
    else if (active !== before && this.element.firstChild) this.element.textContent = '';
    this.#row = active;
    this.#label = label;
  }
}
