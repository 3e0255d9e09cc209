import { drawStatus } from '../menu/draw-status.js';
import type { Stop } from '../page/events/listen.js';
import { afterFrame } from '../page/windows/after-frame.js';
import type { LevelState } from '../session/level.js';
import type { Status } from '../session/status.js';
import { create } from '../view/patch.js';

/** After this many milliseconds, a screen reader has begun on the best result. Doing so cuts off whatever it was saying. */
const COUNT_DELAY = 300;

/** The live region below the palette's list. What people see is drawn at once, and the spoken count when typing pauses. */
export class StatusRegion {
  readonly element = create('div', { role: 'status' });
  /** The rows whose count is shown, or on its way. */
  #counted?: LevelState['rows'];
  #stopWaiting?: Stop;

  constructor(readonly view: Window) {}

  readonly stop = (): void => this.#stopWaiting?.();

  draw(status: Status | undefined, level: LevelState): void {
    const { element, view } = this;
    const counted = status === 'results' ? level.rows : undefined;
    if (counted === undefined) {
      this.stop();
      drawStatus(element, status, level);
    } else if (counted !== this.#counted) {
      this.stop();
      if (this.#counted === undefined) drawStatus(element, undefined, level);
      this.#stopWaiting = afterFrame(view, () => drawStatus(element, status, level), COUNT_DELAY);
    }
    this.#counted = counted;
  }
}
