import { all, capture, listen, onEach, type Stop } from '../page/events/listen.js';
import { isModal, layersAround } from '../page/place/layers.js';
import { focusedElement, isWithin } from '../page/tree.js';
import { windowOf } from '../page/windows/windows.js';

/** How often in a row focus is taken back from the page. One that insists would make it an endless tug. */
const MAX_RECLAIMS = 3;

/**
 * Keeps focus in the palette's field. A native modal dialog would do that, but it makes the page inert: that restyles
 * all of it, and Orca in Firefox then does not speak the field.
 */
export class FocusController {
  readonly stop: Stop;
  #reclaims = 0;
  #hasHadFocus = false;

  constructor(
    readonly host: HTMLElement & { requestUpdate(): void },
    readonly field: HTMLInputElement,
    readonly onLost: () => void,
  ) {
    const view = windowOf(host);
    this.stop = all(
      listen(field, { focusout: () => host.requestUpdate() }),
      capture(
        view,
        onEach(['keydown', 'pointerdown'], () => (this.#reclaims = 0)),
      ),
      // The field's caret would fall into the page's text, and Orca would follow it there in place of speaking the new focus.
      () => focusedElement(host) === field && view.getSelection()?.removeAllRanges(),
    );
  }

  take(): void {
    const { host, field } = this;
    const focused = focusedElement(host);
    if (focused === field) return;
    // The page may have opened a modal dialog over it.
    const isCovered =
      this.#hasHadFocus &&
      !!focused &&
      layersAround(focused).some((layer) => isModal(layer) && !isWithin(host, layer));
    if (!isCovered) field.focus({ preventScroll: true });
    this.#hasHadFocus = true;
    if (focusedElement(host) !== field || this.#reclaims++ > MAX_RECLAIMS) this.onLost();
  }
}
