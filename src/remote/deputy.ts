import { checkKind, checkNames, copyOptions, refuse } from '../model/expect.js';
import { fail } from '../model/item-copy.js';
import { checkPositive } from '../registry/contributing/check-layout.js';
import type { Calls } from './calls.js';
import { MALFORMED } from './line.js';
import {
  MAX_GUEST_ITEMS,
  MAX_REGISTRATIONS,
  type Addition,
  type Ref,
  type Registration,
} from './protocol.js';
import { rebuildItems, remoteProvider } from './rebuild-items.js';
import { isGranted, notGranted } from './terms.js';

const DEFAULT_PROVIDER_TIMEOUT = 10_000;
const MAX_PROVIDER_TIMEOUT = 60_000;
const SEARCH_NOT_GRANTED =
  'its search provider is not told what people type; pass search: true to connectPlugin to allow that';

/** One of a guest's contributions, which can be put into the registry again after it has been withheld. */
interface Held {
  put: () => () => void;
  /** How many standing items it has. */
  size: number;
  takeOut?: () => void;
}

/** Registers and adds in a guest's name, as far as the host has allowed. */
export class Deputy {
  /** Takes the items out of the frame's own menu, which closes it. */
  emptyMenu?: () => void;
  readonly #held = new Map<Ref, Held>();
  #standingItems = 0;
  #isWithheld = false;

  constructor(readonly calls: Calls) {}

  /** Takes it for the surfaces that are granted, and then throws if it asks for anything else. */
  contribute(contribution: Registration | Addition): void {
    const { terms } = this.calls;
    const { ref, surfaces } = contribution;
    fail((!Array.isArray(surfaces) || this.#held.has(ref)) && MALFORMED);
    fail(checkNames('surface', surfaces));
    fail(
      Math.max(this.#held.size + 1, surfaces.length) > MAX_REGISTRATIONS &&
        'has over 1,000 registrations',
    );
    const isForAll = surfaces.includes('*');
    const granted = isForAll ? terms.surfaces : surfaces.filter((name) => isGranted(terms, name));
    if (granted.length) {
      const held =
        contribution.kind === 'add'
          ? this.#add(granted, contribution)
          : this.#register(granted, contribution);
      if (!this.#isWithheld) held.takeOut = held.put();
      this.#held.set(ref, held);
      this.#standingItems += held.size;
    }
    const refused = surfaces.find((name) => name !== '*' && !isGranted(terms, name));
    fail(refused && notGranted(refused));
    const wantsSearch = contribution.kind === 'register' && !!contribution.options.search;
    fail(wantsSearch && !terms.search && SEARCH_NOT_GRANTED);
  }

  undo(ref: Ref): void {
    const held = this.#held.get(ref);
    this.#held.delete(ref);
    this.#standingItems -= held?.size ?? 0;
    held?.takeOut?.();
  }

  undoAll(): void {
    this.emptyMenu?.();
    for (const ref of this.#held.keys()) this.undo(ref);
  }

  /** While a guest cannot answer, menus do not wait for it, and nobody chooses what would run minutes later. */
  withhold(isWithheld: boolean): void {
    this.#isWithheld = isWithheld;
    if (isWithheld) this.emptyMenu?.();
    for (const held of this.#held.values()) {
      held.takeOut?.();
      held.takeOut = isWithheld ? undefined : held.put();
    }
  }

  #register(surfaces: readonly string[], { ref, options }: Registration): Held {
    const { plugin, search, timeout: hangTimeout } = this.calls.terms;
    // By default a hang is noticed first, and so reported only as that.
    const timeout = options.timeout
      ? Math.min(options.timeout, MAX_PROVIDER_TIMEOUT)
      : Math.max(DEFAULT_PROVIDER_TIMEOUT, 2 * hangTimeout);
    // Checked now, since it may be put into the registry only later.
    const sent = {
      ...copyOptions(options, { group: 'string', order: 'number' }),
      timeout,
      search: search && options.search === true,
    };
    refuse(checkKind('options.timeout', timeout, 'number') ?? checkPositive('timeout', timeout));
    const provider = remoteProvider(this.calls, ref);
    return { put: () => plugin.register(surfaces, provider, sent), size: 0 };
  }

  #add(surfaces: readonly string[], addition: Addition): Held {
    const room = MAX_GUEST_ITEMS - this.#standingItems;
    const { items, size } = rebuildItems(this.calls, addition.items, room);
    return { put: () => this.calls.terms.plugin.add(surfaces, items), size };
  }
}
