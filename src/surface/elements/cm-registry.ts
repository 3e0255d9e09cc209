import { ContextProvider } from '@lit/context';
import type { PropertyDeclarations } from '@lit/reactive-element';
import { refuse } from '../../model/expect.js';
import { setParents } from '../../registry/parents.js';
import { checkRegistry, storeOf } from '../../registry/store.js';
import type { Registry } from '../../registry/types.js';
import { door } from '../machinery-door.js';
import { FLAG } from './flags.js';
import { registryAt, registryContext } from './registry-context.js';
import { WrapperElement } from './wrapper-element.js';

/**
 * Gives the surfaces inside it a registry of their own, which adds to the enclosing or global one.
 *
 * @tag cm-registry
 * @slot - The content that it serves.
 */
export class CmRegistry extends WrapperElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    isolated: FLAG,
    registry: { attribute: false, noAccessor: true },
  };

  /**
   * Leaves out the items of the enclosing and global registries.
   * @attr
   */
  isolated = false;

  /** What the surfaces see. It never changes, so they need not subscribe; its parents do. */
  readonly #provided = door.createRegistry();
  #given?: Registry;
  #unlink?: () => void;

  constructor() {
    super();
    new ContextProvider(this, { context: registryContext, initialValue: this.#provided });
  }

  /** Its registry. It has one from the start, and takes one from `createRegistry` instead. */
  get registry(): Registry {
    return this.#given ?? this.#provided;
  }

  set registry(value: Registry | undefined) {
    refuse(value && checkRegistry('registry', value));
    this.#given = value === this.#provided ? undefined : value;
    storeOf(this.#provided).assigned = this.#given;
    this.sync();
  }

  /** @internal */
  protected override lacks(): boolean {
    return !this.#given;
  }

  /** @internal */
  protected override sync(): void {
    const enclosing = this.isConnected && !this.isolated ? registryAt(this) : undefined;
    this.#unlink?.();
    const parents = [enclosing, this.#given].filter((parent) => !!parent);
    this.#unlink = setParents(this.#provided, parents);
  }
}
