import { onceAFrame } from '../../page/once-a-frame.js';
import type { Wiring } from './wiring.js';

/** After this many milliseconds of waiting, a level says that more is coming. */
const LOADING_DELAY = 150;

/** Decides when the session's changes are drawn, and tells it when a wait has become long. */
export class PaceController {
  readonly #wiring: Wiring;
  /** So a burst of answers costs one arranging. */
  readonly #drawInNextFrame: () => void;
  #timer?: number;

  constructor(wiring: Wiring) {
    const { host, session, view } = wiring;
    this.#wiring = wiring;
    this.#drawInNextFrame = onceAFrame(view, () => {
      host.requestUpdate();
      // What has come by now is still part of the first paint.
      void host.updateComplete.then(() => session.painted());
    });
    session.watch((isLate) => {
      if (isLate) this.#drawInNextFrame();
      else host.requestUpdate();
    });
  }

  readonly stop = (): void => {
    this.#wiring.view.clearTimeout(this.#timer);
    this.#timer = undefined;
  };

  follow(): void {
    const { session, view } = this.#wiring;
    if (!session.isSeen) this.#drawInNextFrame();
    if (session.isWaiting) {
      this.#timer ??= view.setTimeout(() => session.waitedLong(), LOADING_DELAY);
    } else this.stop();
  }
}
