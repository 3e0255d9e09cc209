import { onceAFrame, type Pacer } from '../../page/windows/once-a-frame.js';
import type { Session } from '../../session/session.js';
import type { Wiring as MenuWiring } from './wiring.js';

/** After this many milliseconds of waiting, a level says that more is coming. */
const LOADING_DELAY = 150;

/** What it needs of a menu, or of the palette. */
interface Wiring extends Pick<MenuWiring, 'host' | 'view'> {
  session: Pick<Session, 'watch' | 'painted' | 'waitedLong' | 'isSeen' | 'isWaiting'>;
}

/** Decides when the session's changes are drawn, and tells it when a wait has become long. */
export class PaceController {
  readonly #wiring: Wiring;
  /** So a burst of answers costs one arranging. */
  readonly #redraw: Pacer;
  #timer?: number;

  constructor(wiring: Wiring) {
    const { host, session, view } = wiring;
    this.#wiring = wiring;
    this.#redraw = onceAFrame(view, () => {
      host.requestUpdate();
      // What has come by now is still part of the first paint.
      void host.updateComplete.then(() => session.painted());
    });
    session.watch((isLate) => {
      if (isLate) this.#redraw.ask();
      else host.requestUpdate();
    });
  }

  readonly stop = (): void => {
    this.#redraw.stop();
    this.#stopTimer();
  };

  follow(): void {
    const { session, view } = this.#wiring;
    if (!session.isSeen) this.#redraw.ask();
    if (session.isWaiting) {
      this.#timer ??= view.setTimeout(() => session.waitedLong(), LOADING_DELAY);
    } else this.#stopTimer();
  }

  #stopTimer(): void {
    this.#wiring.view.clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
