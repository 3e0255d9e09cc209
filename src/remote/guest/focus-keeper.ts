/**
 * The host's menu takes focus, and can give it back only to the frame as a whole. By then the browser
 * has forgotten which of the frame's elements had it.
 */
export class FocusKeeper {
  #element?: HTMLElement;

  /** Notes what has focus, and brings focus to the frame if the click has not. */
  note(): void {
    let element = document.activeElement;
    while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
    if (!document.hasFocus()) window.focus();
    this.#element = element as HTMLElement;
    addEventListener('focus', this.restore);
  }

  readonly restore = (): void => {
    const element = this.#element;
    this.forget();
    if (document.activeElement === document.body) element?.focus({ preventScroll: true });
  };

  forget(): void {
    if (this.#element) removeEventListener('focus', this.restore);
    this.#element = undefined;
  }
}
