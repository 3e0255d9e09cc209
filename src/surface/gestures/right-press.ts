import { distance, isDrag } from '../../page/events/drag.js';
import { isElement } from '../../page/tree.js';
import { hasPointerCapture } from '../../page/windows/simulated-dom.js';

/** One press of the right button, followed in order to tell a click from a pan. */
export class RightPress {
  #travel = 0;
  #released = false;
  #onClick?: () => void;
  readonly #press: PointerEvent;
  readonly #path: EventTarget[];

  constructor(press: PointerEvent) {
    this.#press = press;
    this.#path = press.composedPath();
  }

  move(event: PointerEvent): void {
    if (this.#released) return;
    this.#travel = Math.max(
      this.#travel,
      distance(event, this.#press.clientX, this.#press.clientY),
    );
  }

  /** Returns true if the press is over and done with: no `contextmenu` is still to come. */
  release(event: MouseEvent): boolean {
    this.#released = true;
    if (this.#onClick && !this.#isPan(event)) this.#onClick();
    return !!this.#onClick;
  }

  /**
   * Answers the `contextmenu` of this press. Windows sends it on release, when a pan is plain to see.
   * Elsewhere it comes at once, so if the host has claimed the press or the event, `onClick` waits for the release.
   */
  decide(event: MouseEvent, onClick: () => void): 'click' | 'pan' | 'wait' {
    if (this.#released) return this.#isPan(event) ? 'pan' : 'click';
    const { pointerId, defaultPrevented } = this.#press;
    const captured = this.#path.some(
      (node) => isElement(node) && hasPointerCapture(node, pointerId),
    );
    if (!defaultPrevented && !captured && !event.defaultPrevented) return 'click';
    this.#onClick = onClick;
    return 'wait';
  }

  #isPan(event: Event): boolean {
    return isDrag(this.#travel, event.timeStamp - this.#press.timeStamp);
  }
}
