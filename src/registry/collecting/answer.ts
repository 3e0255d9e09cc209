import { isList } from '../../model/collections.js';
import { HOST, type Entry, type Origin } from '../../model/entry.js';
import { evaluate, isThenable } from '../../model/evaluate.js';
import { mustBe } from '../../model/expect.js';
import type { Named, Reading } from '../../model/item-copy.js';
import { copiesIn, readItems } from '../../model/read-items.js';
import type { ErrorPhase, ItemList, MenuContext, Provider } from '../../model/types.js';
import { report } from '../report.js';
import type { Contribution, LastRun } from '../store.js';
import type { Budget, Claim } from './budget.js';
import { outline } from './outline.js';
import { providerContext } from './provider-context.js';
import { notePurpose, type Purpose } from './purposes.js';
import type { Scope } from './scope.js';
import { Wait } from './wait.js';

const DEFAULT_TIMEOUT = 10_000;
const NO_ITEMS: ItemList = [];

/** Where in a menu an answer's items go. */
export interface Place {
  scope: Scope;
  /** The key of the lazy submenu that they fill; empty at the top level. */
  lazyKey: string;
  depth: number;
  /** The answer that holds that submenu. */
  holder?: Answer;
}

/** What the answers for one menu keep account of together. */
export interface Ledger {
  readonly waiting: Set<Answer>;
  /** The messages of the faults so far, so that each is reported once. */
  readonly reported: Set<string>;
  readonly budget: Budget;
  readonly purpose: Purpose;
  onSettled(): void;
}

/** One provider's call, or one reading of standing items, with its time limit and its faults. */
export class Answer implements Origin, Claim {
  entries: Entry[] = [];
  lazies: [Entry, number][] = [];
  items = NO_ITEMS;
  /** Its items' copies, the invisible ones too. */
  readings: readonly Reading[] = [];
  /** The turn of collecting that last needed it. */
  turn = 0;
  /** Whether the next collecting is to ask anew. */
  isStale = false;
  readonly rank: number;
  #context?: MenuContext;
  #controller?: AbortController;
  #stopped = false;
  #wait?: Wait;
  #startTime = 0;
  readonly #record: LastRun = { items: [] };

  constructor(
    readonly ledger: Ledger,
    readonly place: Place,
    readonly uid: string,
    readonly contribution: Contribution,
    readonly source: Provider | ItemList,
  ) {
    this.rank = Math.max(contribution.plugin?.serial ?? HOST, place.holder?.rank ?? HOST);
  }

  get plugin(): Origin['plugin'] {
    return this.contribution.plugin;
  }

  get payload(): unknown {
    return this.place.scope.payload;
  }

  get context(): MenuContext {
    if (!this.#context) {
      this.#context = providerContext(this.place.scope.context, () => this.#signal);
      notePurpose(this.#context, this.ledger.purpose);
    }
    return this.#context;
  }

  /** Whether its provider threw, rejected or timed out. */
  get hasFailed(): boolean {
    return this.#record.outcome === 'error' || this.#record.outcome === 'timeout';
  }

  /** Whether no provider has had a part in it. */
  get isStanding(): boolean {
    return typeof this.source !== 'function' && (this.place.holder?.isStanding ?? true);
  }

  get isWithdrawn(): boolean {
    return !!this.contribution.removed;
  }

  get #signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#stopped) this.#controller.abort();
    return this.#controller.signal;
  }

  /** While a provider is pending, `earlier` (its answer before a refresh) stands in. */
  start(earlier?: ItemList): void {
    const { source, contribution } = this;
    if (typeof source !== 'function') {
      this.#accept(source);
      return;
    }

    if (source === contribution.source) contribution.last = this.#record;
    this.#startTime = performance.now();
    try {
      const result = source(this.payload, this.context);
      if (isThenable(result)) this.#await(result, earlier);
      else this.#finish('ok', result);
    } catch (cause) {
      this.#fail(cause, 'provider');
    }
  }

  stop(): void {
    if (this.ledger.waiting.has(this)) this.#finish('aborted');
    this.#accept(NO_ITEMS);
    this.#abort();
  }

  report(cause: unknown, phase: ErrorPhase, item?: Named): void {
    const { registry, context } = this.place.scope;
    const fault = { cause, phase, item, surface: context.surface, plugin: this.plugin?.id };
    this.#record.error = report(
      registry,
      fault,
      phase === 'handler' ? undefined : this.ledger.reported,
    );
  }

  refuse(): void {
    this.#accept(NO_ITEMS);
    this.report('a menu holds at most 100,000 items; use lazy submenus', 'item');
  }

  #await(result: PromiseLike<unknown>, earlier = NO_ITEMS): void {
    const timeout = this.contribution.timeout || DEFAULT_TIMEOUT;
    this.#wait = new Wait(result, timeout, (outcome, value) => {
      if (outcome === 'ok') this.#finish(outcome, value);
      else if (outcome === 'error') this.#fail(value, 'provider');
      else {
        this.#fail(
          `the provider timed out after ${timeout} ms; answer sooner or raise its timeout`,
          outcome,
        );
        this.#abort();
      }
      this.ledger.onSettled();
    });
    this.ledger.waiting.add(this);
    this.#record.outcome = 'pending';
    this.#accept(earlier);
    // The provider itself may have closed the menu.
    if (this.#stopped) this.stop();
  }

  #fail(cause: unknown, phase: 'provider' | 'timeout'): void {
    this.#finish(phase === 'timeout' ? phase : 'error');
    this.report(cause, phase);
  }

  #finish(outcome: LastRun['outcome'], result?: unknown): void {
    if (this.ledger.waiting.delete(this)) this.#wait?.stop();
    this.#record.outcome = outcome;
    this.#record.duration = performance.now() - this.#startTime;
    this.#accept(result || NO_ITEMS);
  }

  #accept(result: unknown): void {
    if (this.items !== NO_ITEMS) this.ledger.budget.count(this, 0);
    this.items = NO_ITEMS;
    this.readings = [];
    this.entries = [];
    this.lazies = [];
    try {
      if (!isList(result)) this.#fail(mustBe('items', 'an array', result), 'provider');
      else if (result !== NO_ITEMS) this.#evaluate(result as ItemList);
    } catch (cause) {
      // The list itself may be a proxy that throws.
      this.#fail(cause, 'provider');
    }
  }

  #evaluate(result: ItemList): void {
    const { ledger, place, contribution, source } = this;
    const { readings, size } = readItems(result, place.depth, ledger.budget.roomFor(this.rank));
    this.items = result;
    ledger.budget.count(this, size);
    // The budget may have refused it.
    if (this.items !== result) return;
    this.readings = readings;

    if (source === contribution.source && typeof source === 'function') {
      this.#record.items = copiesIn(readings)
        .filter(({ id, shortcut }) => id ?? shortcut)
        .map((copy) => outline(copy, this.plugin?.id));
    }
    // The options of `register` are defaults for its own answer, not for its lazy submenus.
    const defaults = source === contribution.source ? contribution : undefined;
    const evaluation = { origin: this, lazies: this.lazies };
    this.entries = evaluate(readings, evaluation, this.uid, place.depth, defaults);
  }

  #abort(): void {
    this.#stopped = true;
    this.#controller?.abort();
  }
}
