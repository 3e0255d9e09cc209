import type { Part } from '../../model/arrange.js';
import { lazyKeyOf, type Entry, type Rules } from '../../model/entry.js';
import type { ItemList, Provider } from '../../model/types.js';
import { currentSource } from '../contributing/live-lists.js';
import { contributionsFor, rulesFor, type Contribution } from '../store.js';
import { subscribe } from '../subscribe.js';
import { Answer, type Ledger, type Place } from './answer.js';
import { Budget } from './budget.js';
import type { Purpose } from './purposes.js';
import { areForSameThings, ownContributions, type Scope } from './scope.js';

/** A provider has settled, a registry has changed, or the collector's owner has asked for something. */
export type ChangeCause = 'answer' | 'registry' | 'request';

/** Gathers and keeps the answers for one menu, with those of all its lazy submenus. */
export class Collector {
  /** Called when collecting again would give something else. */
  onChange?: (cause: ChangeCause) => void;

  /** While it is set, only standing items are collected, and no provider is called. */
  skipsProviders: boolean;

  protected readonly answers = new Map<string, Answer>();
  protected readonly ledger: Ledger;
  /** The keys of the only lazy submenus to fill, if not all are. */
  protected askedKeys?: Set<string>;
  #scopes: readonly Scope[] = [];
  #stops: (() => void)[] = [];
  #turn = 0;
  #hasEnded = false;

  constructor(scopes: readonly Scope[], purpose: Purpose = 'menu') {
    this.skipsProviders = purpose === 'key';
    this.ledger = {
      waiting: new Set(),
      reported: new Set(),
      budget: new Budget(),
      purpose,
      onSettled: () => this.onChange?.('answer'),
    };
    this.#follow(scopes);
  }

  get scopes(): readonly Scope[] {
    return this.#scopes;
  }

  /** Whether any provider is pending. */
  get isWaiting(): boolean {
    return this.ledger.waiting.size > 0;
  }

  /** Whether a provider that passes a test is pending. */
  waitsOn(test: (answer: Answer) => boolean): boolean {
    for (const answer of this.ledger.waiting) if (test(answer)) return true;
    return false;
  }

  /**
   * Has the next collecting ask everyone anew, for these scopes. While a provider is pending, its last items stand in,
   * unless they were for something else.
   */
  renew(scopes: readonly Scope[], keepsItems = areForSameThings(scopes, this.#scopes)): void {
    for (const answer of this.answers.values()) {
      if (keepsItems) answer.isStale = true;
      else this.#drop(answer);
    }
    this.#follow(scopes);
  }

  /** Starts the answers that are missing, stops those no longer needed, and returns what is ready. */
  collect(): Part[] {
    const turn = ++this.#turn;
    const { budget } = this.ledger;
    const { evictions } = budget;
    const parts = this.scopes.map((scope, index) =>
      this.#collectSurface({ scope, lazyKey: '', depth: 0 }, `${index}`),
    );
    for (const answer of this.answers.values()) {
      if (answer.turn < turn || this.#hasEnded) this.#drop(answer);
    }
    // What has had to make room may be among the parts already.
    return budget.evictions > evictions ? this.collect() : parts;
  }

  end(): void {
    this.#hasEnded = true;
    this.onChange = undefined;
    for (const stop of this.#stops) stop();
    for (const answer of this.answers.values()) this.#drop(answer);
  }

  protected rulesOf({ registry, names, layout }: Scope): Rules {
    return rulesFor(registry, names, layout);
  }

  #follow(scopes: readonly Scope[]): void {
    for (const stop of this.#stops) stop();
    this.#scopes = scopes;
    this.#stops = scopes.map(({ registry }) =>
      subscribe(registry, 'change', () => this.onChange?.('registry')),
    );
  }

  #drop(answer: Answer): void {
    answer.stop();
    this.answers.delete(answer.uid);
  }

  #collectSurface(place: Place, uid: string): Part {
    const { registry, names } = place.scope;
    const contributions = [...ownContributions(place.scope), ...contributionsFor(registry, names)];

    const entries: Entry[] = [];
    for (const contribution of contributions) {
      const { serial } = contribution;
      const source = currentSource(contribution.source);
      for (const entry of this.#entriesOf(place, `${uid}~${serial}`, contribution, source)) {
        entries.push(entry);
      }
    }
    return { entries, rules: this.rulesOf(place.scope) };
  }

  #entriesOf(
    place: Place,
    uid: string,
    contribution: Contribution,
    source: Provider | ItemList,
  ): Entry[] {
    // An earlier provider may have closed the menu, or removed this one.
    if (this.#hasEnded || contribution.removed) return [];
    if (this.skipsProviders && typeof source === 'function') return [];

    let answer = this.answers.get(uid);
    if (answer?.source !== source || answer.isStale) {
      const earlier = answer?.items;
      answer?.stop();
      answer = new Answer(this.ledger, place, uid, contribution, source);
      this.answers.set(uid, answer);
      answer.start(earlier);
    }
    answer.turn = this.#turn;
    for (const [submenu, depth] of answer.lazies) this.#fill(submenu, answer, depth);
    return answer.entries;
  }

  #fill(submenu: Entry, holder: Answer, depth: number): void {
    const lazyKey = lazyKeyOf(submenu);
    const { scope } = holder.place;
    const { surface, items } = submenu.copy ?? {};
    const circle = surface ? circleThrough(holder, surface) : undefined;
    // What is added to every surface is in its own submenu too, though nobody wrote that.
    const isUnwritten = circle?.some(({ contribution }) => contribution.surfaces.includes('*'));
    // With nothing left to wait for, an empty one can be left out like any other.
    if (isUnwritten || !this.askedKeys) submenu.lazy = undefined;
    if (isUnwritten || this.askedKeys?.has(lazyKey) === false) return;

    const place = { scope, lazyKey, depth, holder };
    if (!surface) {
      submenu.children = this.#entriesOf(place, lazyKey, holder.contribution, items as Provider);
    } else if (circle) {
      const problem = `the surface "${surface}" would hold itself; remove the cycle`;
      holder.report(problem, 'item', submenu.copy);
    } else {
      place.scope = {
        registry: scope.registry,
        payload: scope.payload,
        names: [surface, '*'],
        context: { ...scope.context, surface },
        outer: scope,
      };
      const { entries, rules } = this.#collectSurface(place, lazyKey);
      submenu.children = entries;
      submenu.rules = rules;
    }
  }
}

/** The answers that lead from a surface's menu to this one, if that menu is around it. */
function circleThrough(answer: Answer | undefined, surface: string): Answer[] | undefined {
  if (!answer) return undefined;
  const { scope, holder } = answer.place;
  const before = scope.context.surface === surface ? [] : circleThrough(holder, surface);
  return before && [...before, answer];
}
