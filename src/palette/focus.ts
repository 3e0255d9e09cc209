import { all, capture, type Stop } from '../page/events/listen.js';
import { focusedElement } from '../page/tree.js';

/** How often in a row focus is taken back from the page. One that insists would make it an endless tug. */
const MAX_RECLAIMS = 3;

/**
 * Keeps focus in the palette's field. A native modal dialog would do that, but it makes the page inert: that restyles
 * all of it, and Orca in Firefox then does not speak the field.
 */
export class FocusController {
  readonly stop: Stop;
  #reclaims = 0;

  constructor(
    readonly host: HTMLElement & { requestUpdate(): void },
    readonly field: HTMLInputElement,
    readonly onLost: () => void,
  ) {
    this.stop = all(
      capture(window, {
        focusout: () => host.requestUpdate(),
        keydown: () => (this.#reclaims = 0),
      }),
      // The field's caret would fall into the page's text, and Orca would follow it there in place of speaking the new focus.
      () => focusedElement(host) === field && getSelection()?.removeAllRanges(),
    );
  }

  take(): void {
    const { host, field } = this;
    if (focusedElement(host) === field) return;
    if (this.#reclaims++ > MAX_RECLAIMS) this.onLost();
    else field.focus({ preventScroll: true });
  }
}
