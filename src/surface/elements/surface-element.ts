import type { PropertyDeclarations } from '@lit/reactive-element';
import type { ItemList, Provider, Untyped } from '../../model/types.js';
import type { Contribution } from '../../registry/store.js';
import { announceSurfaceChange } from '../feeding/changes.js';
import { sessionOf, type Controls } from '../opening/current-menu.js';
import { pageCopy } from '../page-copy.js';
import { FLAG } from './flags.js';
import { markupOf } from './own-markup.js';
import { WrapperElement } from './wrapper-element.js';

/** A value, or a function that gives it for the element that the menu is for. */
export type ForTarget<T> = T | ((target: HTMLElement | SVGElement, event: Event | undefined) => T);

/** What `<cm-surface>`, `<cm-menubar>` and `<cm-toolbar>` share. */
export abstract class SurfaceElement<P = Untyped> extends WrapperElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    name: {},
    shortcuts: {
      converter: { fromAttribute: (text: string | null) => (text === 'false' ? false : text) },
    },
    disabled: FLAG,
    payload: { attribute: false },
    selection: { attribute: false },
    items: { attribute: false },
  };

  /**
   * The surface's name, or several with spaces between. Defaults to its `id`.
   * @attr
   */
  declare name: string | undefined;

  /**
   * Makes its standing items' shortcuts work with the menu closed: while focus is inside, or
   * anywhere if `global`.
   * @attr
   */
  declare shortcuts: boolean | '' | 'global' | undefined;

  /**
   * No menu, and no shortcuts.
   * @attr
   */
  disabled = false;

  /** The thing that the menu is for. Defaults to a copy of the target's `dataset`. */
  declare payload: ForTarget<P> | undefined;

  /** All that is selected. Defaults to `[payload]`. */
  declare selection: ForTarget<readonly P[]> | undefined;

  /** Items or a provider for this element alone, merged with the registry's. */
  declare items: ItemList<P> | Provider<P> | undefined;

  #isRendering = false;

  /** Closes its menu, if that is open. */
  close(): void {
    this.session?.close('api');
  }

  /** Calls the providers and computed fields of its open menu again. */
  refresh(): void {
    this.session?.refresh();
    announceSurfaceChange(this, 'refresh');
  }

  /**
   * Takes the values of a component's latest render. They are new objects each time, so assigning them
   * would ask every provider again.
   * @internal
   */
  rendered(values: object): void {
    this.#isRendering = true;
    Object.assign(this, values);
    this.#isRendering = false;
    this.checkScopes();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<WrapperElement['requestUpdate']>): void {
    // The base class's constructor calls this before the private fields exist.
    if (!(#isRendering in this && this.#isRendering)) super.requestUpdate(...change);
  }

  /** @internal */
  get markup(): Contribution[] {
    return markupOf(this);
  }

  /** @internal */
  markupChanged(): void {
    this.session?.itemsChanged(true);
    announceSurfaceChange(this, 'properties');
  }

  /** @internal */
  protected get session(): Controls | undefined {
    return sessionOf(this);
  }

  /** @internal */
  protected checkScopes(): void {
    this.session?.feed?.checkScopes();
    announceSurfaceChange(this, 'render');
  }

  /** @internal */
  protected override sync(): void {
    pageCopy.track?.(this);
    announceSurfaceChange(this, 'properties');
    if (this.disabled) this.close();
    else {
      this.session?.feed?.checkScopes();
      this.session?.itemsChanged();
    }
  }
}
