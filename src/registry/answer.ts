import { isList } from '../model/collections.js';
import type { Entry, Origin } from '../model/entry.js';
import { evaluate, isThenable } from '../model/evaluate.js';
import { mustBe } from '../model/expect.js';
import { admit, MAX_ITEMS } from '../model/limits.js';
import type { ErrorPhase, Item, ItemList, MenuContext, Provider } from '../model/types.js';
import { outline } from './outline.js';
import { providerContext } from './provider-context.js';
import { report } from './report.js';
import type { Scope } from './scope.js';
import type { Contribution, LastRun } from './store.js';
import type { InspectedItem } from './types.js';
import { Wait } from './wait.js';

const DEFAULT_TIMEOUT = 10_000;

/** Where in a menu an answer's items go. */
export interface Place {
  scope: Scope;
  /** The key of the lazy submenu that they fill; empty at the top level. */
  lazyKey: string;
  depth: number;
}

/** What the answers for one menu keep account of together. */
export interface Ledger {
  readonly pending: Set<Answer>;
  /** The messages of the faults so far, so that each is reported once. */
  readonly reported: Set<string>;
  itemCount: number;
  onSettled(): void;
}

/** One provider's call, or one reading of standing items, with its time limit and its faults. */
export class Answer implements Origin {
  entries: Entry[] = [];
  lazies: [Entry, number][] = [];
  items: ItemList = [];
  /** The round of collecting that last needed it. */
  round = 0;
  #size = 0;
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
  ) {}

  get plugin(): Origin['plugin'] {
    return this.contribution.plugin;
  }

  get payload(): unknown {
    return this.place.scope.payload;
  }

  get context(): MenuContext {
    return (this.#context ??= providerContext(this.place.scope.context, this));
  }

  /** Whether its provider threw, rejected or timed out. */
  get hasFailed(): boolean {
    return this.#record.outcome === 'error' || this.#record.outcome === 'timeout';
  }

  get isWithdrawn(): boolean {
    return !!this.contribution.removed;
  }

  get signal(): AbortSignal {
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
    if (this.ledger.pending.has(this)) this.#finish('aborted');
    this.#accept([]);
    this.#abort();
  }

  report(cause: unknown, phase: ErrorPhase, item?: unknown): void {
    const { registry, context } = this.place.scope;
    const fault = { cause, phase, item, surface: context.surface, plugin: this.plugin?.id };
    this.#record.error = report(
      registry,
      fault,
      phase === 'handler' ? undefined : this.ledger.reported,
    );
  }

  #await(result: PromiseLike<unknown>, earlier: ItemList = []): void {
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
    this.ledger.pending.add(this);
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
    if (this.ledger.pending.delete(this)) this.#wait?.stop();
    this.#record.outcome = outcome;
    this.#record.duration = performance.now() - this.#startTime;
    this.#accept(result || []);
  }

  #accept(result: unknown): void {
    this.ledger.itemCount -= this.#size;
    this.#size = 0;
    this.items = [];
    this.entries = [];
    this.lazies = [];
    try {
      if (!isList(result)) this.#fail(mustBe('items', 'an array', result), 'provider');
      else if (result.length) this.#evaluate(result as ItemList);
    } catch (cause) {
      // The list itself may be a proxy that throws.
      this.#fail(cause, 'provider');
    }
  }

  #evaluate(result: ItemList): void {
    const { ledger, place, contribution, source } = this;
    const named: InspectedItem[] = [];
    this.#record.items = named;
    const note = (item: Item): void => {
      if (item.id ?? item.shortcut) named.push(outline(item, this.plugin?.id));
    };
    const visit = typeof source === 'function' ? note : undefined;
    const admitted = admit(result, place.depth, MAX_ITEMS - ledger.itemCount, this, visit);
    if (!admitted) return;

    this.#size = admitted.size;
    ledger.itemCount += admitted.size;
    this.items = admitted.items;
    // The options of `register` are defaults for its own answer, not for its lazy submenus.
    const defaults = source === contribution.source ? contribution : undefined;
    const evaluation = { origin: this, lazies: this.lazies };
    this.entries = evaluate(this.items, evaluation, this.uid, place.depth, defaults);
  }

  #abort(): void {
    this.#stopped = true;
    this.#controller?.abort();
  }
}
