import { DEFAULT_FONT } from '../menu/sizes.js';
import type { Untyped } from '../model/types.js';
import { SurfaceElement } from '../surface/elements/surface-element.js';
import { door, type BarDriver } from '../surface/machinery-door.js';

/**
 * Shows a surface's top-level submenus as a menu bar.
 *
 * @tag cm-menubar
 * @fires {CustomEvent<RequestDetail>} contextmenu-request - A menu is about to open. Cancelable.
 * @fires {CustomEvent<SelectDetail>} cm-select - An item was chosen. Cancelable.
 * @fires {CustomEvent<OpenDetail>} cm-open - A menu has opened.
 * @fires {CustomEvent<CloseDetail>} cm-close - A menu has closed.
 * @csspart bar - The bar.
 * @csspart item - A top-level button.
 * @csspart active - The button whose menu is open.
 * @csspart disabled - A disabled button.
 */
export class CmMenubar<P = Untyped> extends SurfaceElement<P> {
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  /**
   * The driver adds the rest of the styles, since it may load late.
   * @internal
   */
  protected static override css = `:host(:not([hidden])) { display: block; font: var(--cm-font, ${DEFAULT_FONT}); min-height: var(--_empty-bar-height, 0) }`;

  #driver?: BarDriver;
  /** The document that the driver was made for. */
  #driven?: Document;

  /** Calls the providers and computed fields of its buttons and its open menu again. */
  override refresh(): void {
    this.sync();
    super.refresh();
  }

  /** @internal */
  override markupChanged(): void {
    super.markupChanged();
    this.#driver?.markupChanged();
  }

  /** @internal */
  protected override checkScopes(): void {
    super.checkScopes();
    this.#driver?.checkScopes();
  }

  /** @internal */
  enterBy(event: KeyboardEvent): boolean {
    return this.#driver?.enterBy(event) ?? false;
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    const owner = this.isConnected ? this.ownerDocument : undefined;
    if (owner !== this.#driven) {
      this.#driver?.stop();
      this.#driver = undefined;
      this.#driven = owner;
    }
    if (owner && this.shadowRoot) this.#driver ??= door.driveBar(this, this.shadowRoot);
    this.#driver?.sync();
  }
}
