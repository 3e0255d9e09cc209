import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Untyped } from '../model/types.js';
import { FLAG } from '../surface/elements/flags.js';
import { SurfaceElement } from '../surface/elements/surface-element.js';
import { pageCopy } from '../surface/page-copy.js';
import { Presence } from './presence.js';

/**
 * Shows a surface's items as buttons, and the rest behind a "⋯". With no `name`, it shows the surface around it.
 *
 * @tag cm-toolbar
 * @fires {CustomEvent<RequestDetail>} contextmenu-request - A button was pressed. Cancelable.
 * @fires {CustomEvent<SelectDetail>} cm-select - An item was chosen. Cancelable.
 * @fires {CustomEvent<OpenDetail>} cm-open - A button's menu has opened.
 * @fires {CustomEvent<CloseDetail>} cm-close - A button's menu has closed.
 * @csspart bar - The row of buttons.
 * @csspart item - A button.
 * @csspart active - The button whose menu is open.
 * @csspart checked - A toggle button that is on.
 * @csspart disabled - A disabled button.
 * @csspart icon - A button's icon.
 * @csspart label - A button's label.
 * @csspart button-tooltip - The tooltip of a button that shows only an icon.
 * @csspart separator - The line between two groups.
 */
export class CmToolbar<P = Untyped> extends SurfaceElement<P> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    label: {},
    buttonGroups: { attribute: 'button-groups' },
    showLabels: { ...FLAG, attribute: 'show-labels' },
    reveal: FLAG,
  };

  /**
   * The surface's name, or several with spaces between. Its `id` is never its name.
   * @attr
   */
  declare name: string | undefined;

  /**
   * Its accessible name. Defaults to the `label` of the surface's layout.
   * @attr
   */
  declare label: string | undefined;

  /**
   * The groups whose items become buttons, with spaces between. By default all do.
   * @attr button-groups
   */
  declare buttonGroups: string | undefined;

  /**
   * Shows each button's label beside its icon.
   * @attr show-labels
   */
  showLabels = false;

  /**
   * Shows it only while its row is hovered, holds focus or has its menu open, and always where there is no hover.
   * @attr
   */
  reveal = false;

  readonly #presence = new Presence(this);

  /** Closes the menu of one of its buttons, if that is open. */
  override close(): void {
    this.#presence.driver?.menu.session?.close('api');
  }

  /** Calls the providers and computed fields of its buttons and its open menu again. */
  override refresh(): void {
    const { feed, menu } = this.#presence.driver ?? {};
    feed?.refresh();
    menu?.session?.refresh();
  }

  /** @internal */
  override markupChanged(): void {
    const { feed, menu } = this.#presence.driver ?? {};
    feed?.itemsChanged();
    menu?.session?.itemsChanged(true);
  }

  /** @internal */
  protected override checkScopes(): void {
    const { feed, menu } = this.#presence.driver ?? {};
    feed?.checkScopes();
    menu?.session?.feed?.checkScopes();
  }

  /**
   * A page may have thousands of toolbars that never show. So there is no shadow root until `Presence` needs one.
   * @internal
   */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** @internal */
  protected override sync(): void {
    pageCopy.track?.(this);
    if (this.disabled) this.close();
    this.#presence.sync();
  }
}
