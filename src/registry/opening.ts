import type { Part } from '../model/arrange.js';
import { lazyKeyOf, type Entry } from '../model/entry.js';
import type { BaseContext, ItemList, LayoutOptions, Provider } from '../model/types.js';
import { Run, type Place } from './run.js';
import { contributionsFor, rulesFor, type Contribution } from './store.js';
import type { Registry } from './types.js';

/** One surface's share in an opening. */
export interface Scope {
  registry: Registry;
  /** The names to collect for, `'*'` among them if those contributions are wanted. */
  names: readonly string[];
  payload: unknown;
  context: BaseContext;
  /** Holds items beside the registry's. They are read afresh at each collecting. */
  own?: { items?: ItemList | Provider };
  layout?: LayoutOptions;
  /** Where the events about its items are fired. */
  element?: Element;
  /** The surfaces whose submenus led here. */
  via?: readonly string[];
}

/**
 * Which lazy submenus are filled: those asked for, all of them, or all that need no provider
 * (and then no provider is called at all).
 */
export type Reach = 'opened' | 'all' | 'standing';

/** The runs of the providers for one menu, from its request until it closes. */
export class Opening {
  /** Called when collecting again would give something else. `late` means that a provider has settled. */
  onChange?: (late: boolean) => void;
  readonly pending = new Set<Run>();
  readonly reported = new Set<string>();
  /** Keys of the lazy submenus to fill. */
  readonly opened = new Set<string>();
  /** How many items all the runs hold. */
  size = 0;
  readonly #runs = new Map<string, Run>();
  readonly #changed = (): void => this.onChange?.(false);
  #round = 0;
  #staleUpTo = 0;
  #ended = false;

  constructor(
    readonly scopes: readonly Scope[],
    readonly reach: Reach = 'opened',
  ) {
    for (const { registry } of scopes) registry.addEventListener('change', this.#changed);
  }

  /** Starts the runs that are missing, stops those no longer needed, and returns what is ready. */
  collect(): Part[] {
    const round = ++this.#round;
    const parts = this.scopes.map((scope, index) =>
      this.#collectSurface({ scope, owner: '', depth: 0 }, `${index}`),
    );
    this.#runs.forEach((run, uid) => {
      if (run.round < round || this.#ended) {
        run.stop();
        this.#runs.delete(uid);
      }
    });
    return parts;
  }

  /** Makes the next collecting call every provider and computed field again. */
  refresh(): void {
    this.#staleUpTo = this.#round;
    this.#changed();
  }

  end(): void {
    this.#ended = true;
    this.onChange = undefined;
    for (const { registry } of this.scopes) registry.removeEventListener('change', this.#changed);
    for (const run of this.#runs.values()) run.stop();
    this.#runs.clear();
  }

  #collectSurface(place: Place, uid: string): Part {
    const { registry, names, own, layout } = place.scope;
    const contributions = contributionsFor(registry, names);
    if (own?.items) contributions.unshift({ serial: 0, surfaces: [], source: own.items });

    const entries: Entry[] = [];
    for (const contribution of contributions) {
      const answer = this.#answer(
        place,
        `${uid}~${contribution.serial}`,
        contribution,
        contribution.source,
      );
      for (const entry of answer) entries.push(entry);
    }
    return { entries, rules: rulesFor(registry, names, layout) };
  }

  #answer(
    place: Place,
    uid: string,
    contribution: Contribution,
    source: Provider | ItemList,
  ): Entry[] {
    // An earlier provider may have closed the menu, or removed this one.
    if (this.#ended || contribution.removed) return [];
    if (this.reach === 'standing' && typeof source === 'function') return [];

    let run = this.#runs.get(uid);
    if (run?.source !== source || run.round <= this.#staleUpTo) {
      const earlier = run?.items;
      run?.stop();
      this.#runs.set(uid, (run = new Run(this, place, uid, contribution, source)));
      run.start(earlier);
    }
    run.round = this.#round;
    for (const [entry, depth] of run.lazies) this.#fill(entry, run, depth);
    return run.entries;
  }

  #fill(submenu: Entry, run: Run, depth: number): void {
    const owner = lazyKeyOf(submenu);
    if (this.reach === 'opened' && !this.opened.has(owner)) return;
    // With nothing left to wait for, an empty one can be left out like any other.
    if (this.reach !== 'opened') submenu.lazy = undefined;

    const { scope } = run.place;
    const { surface, items = [] } = submenu.item ?? {};
    const via = [...(scope.via ?? []), scope.context.surface];
    if (!surface) {
      submenu.children = this.#answer({ scope, owner, depth }, owner, run.contribution, items);
    } else if (via.includes(surface)) {
      run.report(
        `the surface "${surface}" would hold itself; remove the cycle`,
        'item',
        submenu.item,
      );
    } else {
      const { registry, payload, element } = scope;
      const linked = {
        registry,
        payload,
        element,
        via,
        names: [surface, '*'],
        context: { ...scope.context, surface },
      };
      const { entries, rules } = this.#collectSurface({ scope: linked, owner, depth }, owner);
      submenu.children = entries;
      submenu.rules = rules;
    }
  }
}
