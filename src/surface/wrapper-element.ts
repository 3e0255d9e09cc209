import { css, ReactiveElement, type CSSResultGroup } from 'lit';

/** An element that wraps the page's own content, and takes no part in layout. */
export abstract class WrapperElement extends ReactiveElement {
  /** @internal */
  static override styles: CSSResultGroup = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // At once, since properties set before the element was defined come back only in an update.
    if (this.isUpdatePending) this.performUpdate();
    else this.sync();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sync();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }

  /** @internal */
  protected override updated(): void {
    this.sync();
  }

  /**
   * Called when the element is connected or removed, and when its properties have changed.
   * @internal
   */
  protected abstract sync(): void;
}
