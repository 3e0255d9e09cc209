import type { Part } from '../../model/arrange.js';
import {
  isAskingPicker,
  isPicker,
  lazyKeyOf,
  TOP_FIELD,
  type Entry,
  type Rules,
} from '../../model/entry.js';
import type { ListPosition } from '../../model/evaluate.js';
import { numberTwins } from '../../model/place-keys.js';
import type { ItemList, Provider } from '../../model/types.js';
import { currentSource, linkOf } from '../contributing/live-lists.js';
import { Cause } from '../following/loop-guard.js';
import { mutesCharacters } from '../mutes-characters.js';
import { contributionsFor, rulesFor, type Contribution } from '../store.js';
import { subscribe } from '../subscribe.js';
import { Answer, type Destination, type Ledger } from './answer.js';
import { Budget } from './budget.js';
import { FaultLog } from './fault-log.js';
import { ItemKeys, type KnownItem } from './item-keys.js';
import type { Purpose } from './purposes.js';
import { fieldHeardBy, Queries } from './queries.js';
import type { Need } from './renewal.js';
import { isForSameThings, ownContributions, type Scope } from './scope.js';

/**
 * A provider has settled, a registry or the app's state has changed, or the collector's owner has asked for something.
 * With `results`, only the answers to a search field's text have changed.
 */
export type ChangeCause = 'answer' | 'registry' | 'state' | 'request' | 'results';

interface RenewOptions {
  cause: Cause;
  /** Whether to ask again in each scope that is a new object, and not only where the payload or selection has changed. */
  isRefresh: boolean;
  alwaysKeepsItems?: boolean;
}

/** What a collector takes over from another: the same items get the same keys, and no fault is reported twice. */
interface Inheritance {
  knownItems?: readonly KnownItem[];
  faults?: FaultLog;
}

/** Gathers and keeps the answers for one menu, with those of all its lazy submenus. */
export class Collector {
  /** Called when collecting again would give something else. */
  onChange?: (cause: ChangeCause) => void;

  /** While it is set, only standing items are collected, and no provider is called. */
  skipsProviders: boolean;

  /** Set for a view that stays current. Its answers then notice changes of the state that they have read. */
  followsState = false;

  readonly faults: FaultLog;

  protected readonly answers = new Map<string, Answer>();
  protected readonly ledger: Ledger;
  /** The keys of the lazy submenus to fill. Without it, all are filled. */
  protected askedKeys?: Set<string>;
  protected readonly queries = new Queries(() => this.onChange?.('results'));
  readonly #keys: ItemKeys;
  #scopes: readonly Scope[] = [];
  #stops: (() => void)[] = [];
  #turn = 0;
  /** Why the scopes have been renewed since the last collecting. */
  #cause?: Cause;
  #hasEnded = false;

  constructor(scopes: readonly Scope[], purpose: Purpose = 'menu', inherited: Inheritance = {}) {
    this.#keys = new ItemKeys(inherited.knownItems);
    this.faults = inherited.faults ?? new FaultLog();
    this.skipsProviders = purpose === 'key';
    this.ledger = {
      collector: this,
      waiting: new Set(),
      budget: new Budget(),
      purpose,
      onSettled: ({ question }) => this.onChange?.(question?.givesResults ? 'results' : 'answer'),
      onOutdated: () => this.onChange?.('state'),
    };
    this.#useScopes(scopes);
  }

  get scopes(): readonly Scope[] {
    return this.#scopes;
  }

  get knownItems(): KnownItem[] {
    return this.#keys.known;
  }

  get hasEnded(): boolean {
    return this.#hasEnded;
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

  hasAnswer(test: (answer: Answer) => boolean): boolean {
    return [...this.answers.values()].some(test);
  }

  /** Has a coming collecting bring the answers that pass a test up to date. */
  outdate(need: Need, test: (answer: Answer) => boolean): void {
    const cause = new Cause();
    const answers = [...this.answers.values()].filter(test);
    for (const answer of answers) answer.want(need, cause);
    if (answers.length) this.onChange?.('state');
  }

  /** The page has drawn a target anew, and `next` stands for the same thing. */
  retarget(old: Element, next: Element): void {
    const move = (scope: Scope): Scope =>
      scope.context.target === old
        ? { ...scope, context: { ...scope.context, target: next } }
        : scope;
    this.#useScopes(this.#scopes.map(move));
    this.onChange?.('request');
  }

  /**
   * Takes other scopes, and has the next collecting ask again where they call for it. While a provider is pending its
   * last items stand in, unless they were for another payload or selection.
   */
  renew(scopes: readonly Scope[], { cause, isRefresh, alwaysKeepsItems }: RenewOptions): void {
    const fates = this.#scopes.map((old, index) => {
      const scope = scopes[index];
      if (scope && isForSameThings(scope, old)) return isRefresh && scope !== old ? 'ask' : 'keep';
      return scope && alwaysKeepsItems ? 'ask' : 'drop';
    });
    for (const answer of this.answers.values()) {
      const fate = fates[answer.place.scopeIndex] ?? 'drop';
      if (fate === 'drop') this.#drop(answer);
      else if (fate === 'ask') answer.isStale = true;
    }
    if (isRefresh || fates.some((fate) => fate !== 'keep')) this.#cause = cause;
    this.#useScopes(scopes);
  }

  /** Starts the answers that are missing, stops those no longer needed, and returns what is ready. */
  collect(): Part[] {
    const { evictions } = this.ledger.budget;
    this.#turn++;
    this.#outdateLinkedLists();
    const parts = this.scopes.map((scope, scopeIndex) => {
      const home = { name: `${scopeIndex} ${scope.context.surface}` };
      const place = { scope, scopeIndex, home, lazyKey: '', depth: 0, field: TOP_FIELD };
      return this.#collectSurface(place, `${scopeIndex}`);
    });
    this.#cause = undefined;
    return this.#conclude(evictions, () => true) ? parts : this.collect();
  }

  /** The same for results alone. Returns false if the parts have changed after all, and must be collected too. */
  collectResults(): boolean {
    const { evictions } = this.ledger.budget;
    const outermost = [...this.answers.values()].filter(
      ({ question, place }) =>
        question &&
        (question.isOfPicker || this.queries.textOf(question.field)) &&
        !place.holder?.isInResults,
    );
    this.#turn++;
    for (const { place, uid, contribution, source, isRegistered, question } of outermost) {
      const present = isRegistered ? currentSource(contribution.source) : source;
      this.#entriesOf(place, uid, contribution, present, question?.isOfPicker);
    }
    return this.#conclude(evictions, ({ isInResults }) => isInResults);
  }

  /** Whether an entry came from this collector. */
  owns({ origin }: Entry): boolean {
    return origin instanceof Answer && origin.ledger === this.ledger;
  }

  answerWith(uid: string): Answer | undefined {
    return this.answers.get(uid);
  }

  rulesOf({ registry, names, layout }: Scope): Rules {
    return { ...rulesFor(registry, names, layout), mutesCharacters: mutesCharacters(registry) };
  }

  end(): void {
    this.#hasEnded = true;
    this.onChange = undefined;
    this.queries.stop();
    for (const stop of this.#stops.splice(0)) stop();
    for (const answer of this.answers.values()) this.#drop(answer);
    this.#keys.clear();
  }

  /** Lets a subclass put something else in a provider's place. */
  protected sourceFor?(uid: string, source: Provider | ItemList, scope: Scope): Provider | ItemList;

  /** The answers get the new scopes at the next collecting. */
  #useScopes(scopes: readonly Scope[]): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#scopes = scopes;
    if (this.#hasEnded) return;
    this.#stops = scopes.map(({ registry }) =>
      subscribe(registry, 'change', () => this.onChange?.('registry')),
    );
  }

  #outdateLinkedLists(): void {
    const linked = [...this.answers.values()].filter(({ source }) => linkOf(source));
    const links = new Set(
      linked.filter(({ isOutdated }) => isOutdated).map(({ source }) => linkOf(source)),
    );
    for (const answer of linked) {
      if (links.has(linkOf(answer.source)) && !answer.isOutdated) {
        answer.want('evaluation', new Cause());
      }
    }
  }

  /** Drops the answers that a collecting has covered and not needed. Returns false if the budget has evicted items that it has given out. */
  #conclude(evictionsBefore: number, isCovered: (answer: Answer) => boolean): boolean {
    for (const answer of this.answers.values()) {
      if ((answer.turn < this.#turn && isCovered(answer)) || this.#hasEnded) this.#drop(answer);
    }
    if (this.ledger.budget.evictions > evictionsBefore) return false;
    this.#keys.update([...this.answers.values()]);
    return true;
  }

  #drop(answer: Answer): void {
    answer.stop();
    this.answers.delete(answer.uid);
  }

  #collectSurface(place: Destination, uid: string): Part {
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
    const rules = this.rulesOf(place.scope);
    if (rules.layers.some(({ length }) => length)) numberTwins(entries);
    return { entries, rules };
  }

  /** An answer's entries, as far as they belong in the arranged menu. */
  #entriesOf(
    place: Destination,
    uid: string,
    contribution: Contribution,
    given: Provider | ItemList,
    isOfPicker = false,
  ): Entry[] {
    // An earlier provider may have closed the menu, or removed this one.
    if (this.#hasEnded || contribution.removed) return [];
    const source = this.sourceFor?.(uid, given, place.scope) ?? given;
    if (this.skipsProviders && typeof source === 'function') return [];

    const field = fieldHeardBy(place, contribution, source, isOfPicker);
    let answer = this.answers.get(uid);
    if (answer && answer.question?.field === field && this.queries.keeps(answer, source)) {
      answer.place = place;
      if (!answer.question?.isPostponed) answer.evaluateIfDue();
    } else {
      const question = this.queries.questionFor(field, isOfPicker, answer?.question);
      const earlier = question?.takesStandIns === false ? undefined : answer?.items;
      answer?.stop();
      answer = new Answer(this.ledger, place, uid, contribution, source, answer, question);
      this.answers.set(uid, answer);
      answer.start(earlier, this.#cause);
    }
    answer.turn = this.#turn;
    for (const [submenu, inside] of answer.lazies) this.#fill(submenu, answer, inside);
    return answer.question?.givesResults ? [] : answer.entries;
  }

  #fill(submenu: Entry, holder: Answer, position: ListPosition): void {
    const { depth, home, field = holder.isInResults ? undefined : holder.place.field } = position;
    const lazyKey = lazyKeyOf(submenu);
    const { scope, scopeIndex } = holder.place;
    const { surface, items } = submenu.copy ?? {};
    const circle = surface ? circleThrough(holder, surface) : undefined;
    // A submenu that is added to `'*'` is also in the surface that it shows. That cycle is nobody's mistake.
    const isUnwritten = circle?.some(({ contribution }) => contribution.surfaces.includes('*'));
    // With nothing left to wait for, the submenu is left out if it is empty.
    if (isUnwritten || !this.askedKeys) submenu.lazy = undefined;
    if (isUnwritten || !this.#isAskedFor(submenu, lazyKey)) return;

    const place = { scope, scopeIndex, home, lazyKey, depth, holder, field };
    if (!surface) {
      const { contribution } = holder;
      submenu.children = this.#entriesOf(
        place,
        lazyKey,
        contribution,
        items as Provider,
        isPicker(submenu),
      );
    } else if (circle) {
      const problem = `the surface "${surface}" would hold itself; remove the cycle`;
      holder.report(problem, 'item', submenu.copy);
    } else {
      const inner = {
        registry: scope.registry,
        payload: scope.payload,
        names: [surface, '*'],
        context: { ...scope.context, surface },
        outer: scope,
      };
      const { entries, rules } = this.#collectSurface({ ...place, scope: inner }, lazyKey);
      submenu.children = entries;
      submenu.rules = rules;
    }
  }

  #isAskedFor(submenu: Entry, lazyKey: string): boolean {
    if (isAskingPicker(submenu)) return this.queries.isOpen(lazyKey);
    // `resolve` and `watch` show a picker unopened. A key may still be for a standing item in its surface.
    return this.askedKeys?.has(lazyKey) ?? (!isPicker(submenu) || this.skipsProviders);
  }
}

/** If an answer is somewhere inside a surface's menu, the answers that lead from that menu to it. */
function circleThrough(answer: Answer | undefined, surface: string): Answer[] | undefined {
  if (!answer) return undefined;
  const { scope, holder } = answer.place;
  const before = scope.context.surface === surface ? [] : circleThrough(holder, surface);
  return before && [...before, answer];
}
