import type { MenuContext, SelectContext } from '../../core.js';
import type { Ref } from '../protocol.js';

/** A provider or a handler. */
export type Callback = (payload: unknown, context: MenuContext & SelectContext) => unknown;

/** A frame's own menu, whose payload never leaves the frame. */
export interface OwnMenu {
  payload: unknown;
  /** Called before the handler of the item that closes it. */
  onChosen(item: object): void;
}

export interface Kept {
  callback: Callback;
  menu: OwnMenu | undefined;
}

/** Holds the functions that the host may call, for as long as it may. */
export class Shelf {
  readonly kept = new Map<Ref, Kept>();
  #lastRef = 0;

  nextRef(): Ref {
    return ++this.#lastRef;
  }
}

/** The functions of one answer or registration, which are let go of together. */
export class Lot {
  readonly #refs: Ref[] = [];

  constructor(
    readonly shelf: Shelf,
    readonly menu?: OwnMenu,
  ) {}

  keep(callback: Callback): Ref {
    const ref = this.shelf.nextRef();
    this.shelf.kept.set(ref, { callback, menu: this.menu });
    this.#refs.push(ref);
    return ref;
  }

  release(): void {
    for (const ref of this.#refs) this.shelf.kept.delete(ref);
  }
}
