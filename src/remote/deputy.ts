import { checkNames } from '../model/expect.js';
import { fail } from '../model/item-copy.js';
import type { Calls } from './calls.js';
import { MALFORMED } from './line.js';
import { MAX_GUEST_ITEMS, type Addition, type Ref, type Registration } from './protocol.js';
import { rebuildItems, remoteProvider } from './rebuild-items.js';
import { isGranted, notGranted } from './terms.js';

const MAX_REGISTRATIONS = 1000;
const DEFAULT_PROVIDER_TIMEOUT = 10_000;
const MAX_PROVIDER_TIMEOUT = 60_000;

/** Registers and adds in a guest's name, as far as the host has allowed. */
export class Deputy {
  /** Takes the items out of the frame's own menu, which closes it. */
  emptyMenu?: () => void;
  readonly #undos = new Map<Ref, () => void>();
  #standingItems = 0;

  constructor(readonly calls: Calls) {}

  /** Takes it for the surfaces that are granted, and then throws if it names any other. */
  contribute(contribution: Registration | Addition): void {
    const { terms } = this.calls;
    const { ref, surfaces } = contribution;
    fail((!Array.isArray(surfaces) || this.#undos.has(ref)) && MALFORMED);
    fail(checkNames('surface', surfaces));
    fail(
      Math.max(this.#undos.size + 1, surfaces.length) > MAX_REGISTRATIONS &&
        'has over 1,000 registrations',
    );
    const isForAll = surfaces.includes('*');
    const granted = isForAll ? terms.surfaces : surfaces.filter((name) => isGranted(terms, name));
    if (granted.length) {
      this.#undos.set(
        ref,
        contribution.kind === 'add'
          ? this.#add(granted, contribution)
          : this.#register(granted, contribution),
      );
    }
    const refused = surfaces.find((name) => name !== '*' && !isGranted(terms, name));
    fail(refused && notGranted(refused));
  }

  undo(ref: Ref): void {
    this.#undos.get(ref)?.();
    this.#undos.delete(ref);
  }

  undoAll(): void {
    this.emptyMenu?.();
    for (const ref of this.#undos.keys()) this.undo(ref);
  }

  #register(surfaces: readonly string[], { ref, options }: Registration): () => void {
    const { plugin, timeout: hangTimeout } = this.calls.terms;
    // By default a hang is noticed first, and so reported only as that.
    const timeout = options.timeout
      ? Math.min(options.timeout, MAX_PROVIDER_TIMEOUT)
      : Math.max(DEFAULT_PROVIDER_TIMEOUT, 2 * hangTimeout);
    return plugin.register(surfaces, remoteProvider(this.calls, ref), { ...options, timeout });
  }

  #add(surfaces: readonly string[], addition: Addition): () => void {
    const room = MAX_GUEST_ITEMS - this.#standingItems;
    const { items, size } = rebuildItems(this.calls, addition.items, room);
    const undo = this.calls.terms.plugin.add(surfaces, items);
    this.#standingItems += size;
    return () => {
      this.#standingItems -= size;
      undo();
    };
  }
}
