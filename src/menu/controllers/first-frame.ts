import { all, capture, onEach, type Stop } from '../../page/events/listen.js';
import { afterFrame } from '../../page/windows/after-frame.js';
import type { Wiring } from './wiring.js';

const RIGHT_BUTTON = 2;

/**
 * Puts off until after the first frame what does not show in it. That is safe only while the button that has opened
 * the menu is still down: its release, or a key, ends the wait before any element hears it.
 */
export class FirstFrameController {
  #stopWaiting?: Stop;
  #work?: () => void;

  constructor({ view, setting }: Wiring) {
    const { type, isTrusted, buttons } = (setting.gesture.event ?? {}) as Partial<MouseEvent>;
    if (type !== 'contextmenu' || !isTrusted || buttons !== RIGHT_BUTTON) return;
    const end = (): void => {
      const work = this.#work;
      this.stop();
      work?.();
    };
    this.#stopWaiting = all(
      capture(view, onEach(['pointerup', 'mouseup', 'keydown'], end)),
      afterFrame(view, end),
    );
  }

  readonly stop = (): void => {
    this.#stopWaiting?.();
    this.#stopWaiting = this.#work = undefined;
  };

  after(work: () => void): void {
    if (this.#stopWaiting) this.#work = work;
    else work();
  }
}
