import { ReactiveElement } from '../../page/lit/reactive-element.js';
import { warn } from '../../model/warn.js';
import { adoptStyles } from '../../page/windows/adopt-styles.js';

/** The properties that take no text. A framework that does not know the element yet writes them as attributes. */
const OBJECT_PROPERTIES = ['items', 'payload', 'selection', 'keyboardTarget', 'registry'];

/** How many milliseconds hydration may take. A router loads a page's code, and with it this element, some time before. */
const HYDRATION_TIME = 3000;

/** An element that wraps the page's own content, and takes no part in layout. */
export abstract class WrapperElement extends ReactiveElement {
  /**
   * Closed, so that the content cannot tell that it is wrapped. An editor that finds an `assignedSlot`
   * takes that slot's root for its own.
   * @internal
   */
  static override shadowRootOptions: ShadowRootInit = { mode: 'closed' };

  /** @internal */
  protected static css = ':host(:not([hidden])) { display: contents }';

  #root?: ShadowRoot;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#warnOfStringifiedBindings();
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
  adoptedCallback(): void {
    this.#style();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | ShadowRoot {
    const { shadowRootOptions } = this.constructor as typeof WrapperElement;
    this.#root = this.attachShadow(shadowRootOptions);
    this.#root.append(document.createElement('slot'));
    this.#style();
    return this.#root;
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

  /**
   * Whether a property has been given no value.
   * @internal
   */
  protected lacks(name: string): boolean {
    return Reflect.get(this, name) === undefined;
  }

  #style(): void {
    if (this.#root) adoptStyles(this.#root, (this.constructor as typeof WrapperElement).css);
  }

  /** A server writes them too, but hydration then sets the properties. */
  #warnOfStringifiedBindings(): void {
    for (const name of OBJECT_PROPERTIES.filter((each) => this.hasAttribute(each))) {
      setTimeout(() => {
        if (!this.isConnected || !this.lacks(name)) return;
        warn(
          this,
          `the attribute ${name}="${this.getAttribute(name)}" is ignored. Set it as a property: import 'cm-menu' before the app renders, or in Vue write :${name}.prop`,
        );
      }, HYDRATION_TIME);
    }
  }
}
