import type { Wiring } from './wiring.js';

/** After this many milliseconds of waiting, a level says that more is coming. */
const LOADING_DELAY = 150;

/** Decides when the session's changes are drawn, and tells it when a wait has become long. */
export class PaceController {
  readonly #wiring: Wiring;
  #frame = 0;
  #timer?: number;

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
    wiring.session.watch((isLate) => {
      if (isLate) this.#drawInNextFrame();
      else wiring.host.requestUpdate();
    });
  }

  readonly stop = (): void => {
    if (this.#frame) this.#wiring.view.cancelAnimationFrame(this.#frame);
    this.#stopTimer();
  };

  follow(): void {
    const { session, view } = this.#wiring;
    if (!session.isSeen) this.#drawInNextFrame();
    if (session.isWaiting) {
      this.#timer ??= view.setTimeout(() => session.waitedLong(), LOADING_DELAY);
    } else this.#stopTimer();
  }

  /** So a burst of answers costs one arranging. */
  #drawInNextFrame(): void {
    const { host, session, view } = this.#wiring;
    this.#frame ||= view.requestAnimationFrame(() => {
      host.requestUpdate();
      // What has come by now is still part of the first paint.
      void host.updateComplete.then(() => session.painted());
      this.#frame = 0;
    });
  }

  #stopTimer(): void {
    if (this.#timer !== undefined) this.#wiring.view.clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
