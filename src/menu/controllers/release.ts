import { distance, HOLD_TIME, isDrag } from '../../page/drag.js';
import { handBack, isHandedBack } from '../../page/hand-back.js';
import { all, capture, consume, onPress, type Stop } from '../../page/listen.js';
import { originOf } from '../../page/tree.js';
import { isInMenu, locateAt, type Wiring } from './wiring.js';

/**
 * Deals with the rest of the gesture that opened the menu, up to the next press: the button or finger
 * is often still down. Its release runs nothing, unless it ends a deliberate hold and drag.
 */
export class ReleaseController {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  readonly #startTime: number;
  /** The page's element that has heard the press. */
  readonly #pressed: EventTarget | null | undefined;
  #isReleased: boolean;

  constructor(wiring: Wiring) {
    const { view, setting } = wiring;
    const { event } = setting.gesture;
    this.#wiring = wiring;
    this.#startTime = view.performance.now();
    this.#isReleased = !/pointer|touch/.test(setting.gesture.trigger);
    this.#pressed = event && (originOf(event) ?? event.target);
    this.stop = all(
      capture(
        view,
        onPress(() => this.stop()),
      ),
      capture(view, {
        contextmenu: (echo) => this.#onEcho(echo),
        // WebKit may send no `pointerdown` for the next press either.
        mousedown: () => {
          if (this.#isReleased) this.stop();
        },
      }),
      this.#followPointer(),
    );
  }

  #followPointer(): Stop {
    const { view, setting } = this.#wiring;
    const { trigger } = setting.gesture;
    if (this.#isReleased) return all();
    return capture(view, {
      pointerup: (event) => this.#onRelease(event),
      // WebKit sends no `pointerup` after `contextmenu`.
      mouseup: (event) => this.#onRelease(event),
      // A lifted finger is followed by mouse events, and Safari's Ctrl+click by a click.
      mousedown(event) {
        if (trigger === 'touch') consume(event);
      },
      click(event) {
        if (event.detail || event.ctrlKey) consume(event);
      },
    });
  }

  /** The browser's own `contextmenu` for a gesture that has been answered already. */
  #onEcho(event: MouseEvent): void {
    if (!event.isTrusted) return;
    if (event.button === 2 || this.#wiring.setting.gesture.trigger === 'touch') {
      event.preventDefault();
    } else consume(event);
  }

  #onRelease(event: MouseEvent): void {
    const { session, setting } = this.#wiring;
    const { trigger, x, y, anchor } = setting.gesture;
    if (trigger === 'touch') {
      if (event.type === 'mouseup') consume(event);
      return;
    }
    if (isHandedBack(event)) return;
    if (isInMenu(this.#wiring, event)) {
      event.stopPropagation();
      handBack(event, this.#pressed);
    }
    if (this.#isReleased) return;
    this.#isReleased = true;
    const duration = event.timeStamp - this.#startTime;
    if (!isDrag(distance(event, x, y), duration)) return;

    // The host may have captured the pointer, so the event's target says nothing.
    const under = locateAt(this.#wiring, event.clientX, event.clientY);
    if (!under && !anchor) session.close('outside');
    if (under?.row && duration > HOLD_TIME) session.choose(under.level, under.row);
  }
}
