import type { Part } from '../model/arrange.js';
import { lazyKeyOf, type Entry } from '../model/entry.js';
import type { ItemList, Provider } from '../model/types.js';
import { Answer, type Ledger, type Place } from './answer.js';
import { scopeChain, type Scope } from './scope.js';
import { contributionsFor, rulesFor, type Contribution } from './store.js';

/**
 * Which lazy submenus are filled: those asked for, all of them, or all that need no provider
 * (and then no provider is called at all).
 */
export type Reach = 'asked' | 'all' | 'standing';

/** Gathers and keeps the answers for one menu, from its request until it closes. */
export class Collector {
  /** Called when collecting again would give something else. `isLate` means that a provider has settled. */
  onChange?: (isLate: boolean) => void;

  readonly #answers = new Map<string, Answer>();
  readonly #askedKeys = new Set<string>();
  readonly #ledger: Ledger = {
    pending: new Set(),
    reported: new Set(),
    itemCount: 0,
    onSettled: () => this.onChange?.(true),
  };
  readonly #announceChange = (): void => this.onChange?.(false);
  #round = 0;
  #staleUpTo = 0;
  #hasEnded = false;

  constructor(
    readonly scopes: readonly Scope[],
    readonly reach: Reach = 'asked',
  ) {
    for (const { registry } of scopes) registry.addEventListener('change', this.#announceChange);
  }

  /** Whether any provider is pending. */
  get isWaiting(): boolean {
    return this.#ledger.pending.size > 0;
  }

  /** Whether a provider is pending for one of these lazy submenus. The top level has the key `''`. */
  isWaitingFor(lazyKeys: readonly string[]): boolean {
    for (const { place } of this.#ledger.pending) {
      if (lazyKeys.includes(place.lazyKey)) return true;
    }
    return false;
  }

  hasFailedFor(lazyKeys: readonly string[]): boolean {
    return this.#failuresFor(lazyKeys).length > 0;
  }

  /** Has the next collecting fill these lazy submenus. Returns false if it would have anyway. */
  askFor(lazyKeys: readonly string[]): boolean {
    const sizeBefore = this.#askedKeys.size;
    for (const key of lazyKeys) this.#askedKeys.add(key);
    return this.#askedKeys.size > sizeBefore;
  }

  /** Has the next collecting call again those providers of these lazy submenus that have failed. */
  retry(lazyKeys: readonly string[]): void {
    const failures = this.#failuresFor(lazyKeys);
    for (const answer of failures) this.#drop(answer);
    if (failures.length) this.#announceChange();
  }

  /** Starts the answers that are missing, stops those no longer needed, and returns what is ready. */
  collect(): Part[] {
    const round = ++this.#round;
    const parts = this.scopes.map((scope, index) =>
      this.#collectSurface({ scope, lazyKey: '', depth: 0 }, `${index}`),
    );
    for (const answer of this.#answers.values()) {
      if (answer.round < round || this.#hasEnded) this.#drop(answer);
    }
    return parts;
  }

  /** Has the next collecting call every provider and computed field again. */
  refresh(): void {
    this.#staleUpTo = this.#round;
    this.#announceChange();
  }

  end(): void {
    this.#hasEnded = true;
    this.onChange = undefined;
    for (const { registry } of this.scopes) {
      registry.removeEventListener('change', this.#announceChange);
    }
    for (const answer of this.#answers.values()) answer.stop();
    this.#answers.clear();
  }

  #failuresFor(lazyKeys: readonly string[]): Answer[] {
    if (!lazyKeys.length) return [];
    return [...this.#answers.values()].filter(
      (answer) => answer.hasFailed && lazyKeys.includes(answer.place.lazyKey),
    );
  }

  #drop(answer: Answer): void {
    answer.stop();
    this.#answers.delete(answer.uid);
  }

  #collectSurface(place: Place, uid: string): Part {
    const { registry, names, own, layout } = place.scope;
    const contributions = contributionsFor(registry, names);
    if (own?.items) contributions.unshift({ serial: 0, surfaces: [], source: own.items });

    const entries: Entry[] = [];
    for (const contribution of contributions) {
      const { serial, source } = contribution;
      for (const entry of this.#entriesOf(place, `${uid}~${serial}`, contribution, source)) {
        entries.push(entry);
      }
    }
    return { entries, rules: rulesFor(registry, names, layout) };
  }

  #entriesOf(
    place: Place,
    uid: string,
    contribution: Contribution,
    source: Provider | ItemList,
  ): Entry[] {
    // An earlier provider may have closed the menu, or removed this one.
    if (this.#hasEnded || contribution.removed) return [];
    if (this.reach === 'standing' && typeof source === 'function') return [];

    let answer = this.#answers.get(uid);
    if (answer?.source !== source || answer.round <= this.#staleUpTo) {
      const earlier = answer?.items;
      answer?.stop();
      answer = new Answer(this.#ledger, place, uid, contribution, source);
      this.#answers.set(uid, answer);
      answer.start(earlier);
    }
    answer.round = this.#round;
    for (const [submenu, depth] of answer.lazies) this.#fill(submenu, answer, depth);
    return answer.entries;
  }

  #fill(submenu: Entry, answer: Answer, depth: number): void {
    const lazyKey = lazyKeyOf(submenu);
    if (this.reach === 'asked' && !this.#askedKeys.has(lazyKey)) return;
    // With nothing left to wait for, an empty one can be left out like any other.
    if (this.reach !== 'asked') submenu.lazy = undefined;

    const { scope } = answer.place;
    const { surface, items = [] } = submenu.item ?? {};
    if (!surface) {
      const place = { scope, lazyKey, depth };
      submenu.children = this.#entriesOf(place, lazyKey, answer.contribution, items);
    } else if (scopeChain(scope).some(({ context }) => context.surface === surface)) {
      const problem = `the surface "${surface}" would hold itself; remove the cycle`;
      answer.report(problem, 'item', submenu.item);
    } else {
      const linked: Scope = {
        registry: scope.registry,
        payload: scope.payload,
        names: [surface, '*'],
        context: { ...scope.context, surface },
        outer: scope,
      };
      const { entries, rules } = this.#collectSurface({ scope: linked, lazyKey, depth }, lazyKey);
      submenu.children = entries;
      submenu.rules = rules;
    }
  }
}
