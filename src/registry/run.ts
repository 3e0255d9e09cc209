import { typeOf } from '../model/check.js';
import { isList } from '../model/collections.js';
import { keyOf, type Entry, type Origin } from '../model/entry.js';
import { evaluate, isThenable } from '../model/evaluate.js';
import { mustBe } from '../model/expect.js';
import { admit, MAX_ITEMS } from '../model/limits.js';
import type { ErrorPhase, Item, ItemList, MenuContext, Provider } from '../model/types.js';
import type { Opening, Scope } from './opening.js';
import { providerContext } from './provider-context.js';
import { report } from './report.js';
import type { Contribution, LastRun } from './store.js';
import type { InspectedItem } from './types.js';
import { Wait } from './wait.js';

const DEFAULT_TIMEOUT = 10_000;

/** Where in an opening a run's items go. */
export interface Place {
  scope: Scope;
  /** The key of the lazy submenu that they fill; empty at the top level. */
  owner: string;
  depth: number;
}

export function outline(item: Item, pluginId: string | undefined): InspectedItem {
  const [id, label, shortcut] = [item.id, item.label, item.shortcut].map((text) =>
    typeof text === 'string' ? text : undefined,
  );
  return { type: typeOf(item), key: keyOf(pluginId, id ?? label), id, label, shortcut };
}

/** One provider's call, or one reading of standing items, with its time limit and its faults. */
export class Run implements Origin {
  entries: Entry[] = [];
  lazies: [Entry, number][] = [];
  items: ItemList = [];
  /** The round of collecting that last needed this run. */
  round = 0;
  #size = 0;
  #context?: MenuContext;
  #controller?: AbortController;
  #stopped = false;
  #wait?: Wait;
  #startTime = 0;
  readonly #record: LastRun = { items: [] };

  constructor(
    readonly opening: Opening,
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

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#stopped) this.#controller.abort();
    return this.#controller.signal;
  }

  /** While a provider is pending, `earlier` (its answer before a refresh) stands in. */
  start(earlier?: ItemList): void {
    const { source, contribution } = this;
    if (typeof source !== 'function') return this.#accept(source);

    if (source === contribution.source) contribution.last = this.#record;
    this.#startTime = performance.now();
    try {
      const answer = source(this.payload, this.context);
      if (isThenable(answer)) this.#await(answer, earlier);
      else this.#finish('ok', answer);
    } catch (cause) {
      this.#fail(cause, 'provider');
    }
  }

  stop(): void {
    if (this.opening.pending.has(this)) this.#finish('aborted');
    this.#accept([]);
    this.#abort();
  }

  report(cause: unknown, phase: ErrorPhase, item?: unknown): void {
    const { registry, context } = this.place.scope;
    const fault = { cause, phase, item, surface: context.surface, plugin: this.plugin?.id };
    this.#record.error = report(
      registry,
      fault,
      phase === 'handler' ? undefined : this.opening.reported,
    );
  }

  #await(answer: PromiseLike<unknown>, earlier: ItemList = []): void {
    const timeout = this.contribution.timeout || DEFAULT_TIMEOUT;
    this.#wait = new Wait(answer, timeout, (outcome, value) => {
      if (outcome === 'ok') this.#finish(outcome, value);
      else if (outcome === 'error') this.#fail(value, 'provider');
      else {
        this.#fail(
          `the provider timed out after ${timeout} ms; answer sooner or raise its timeout`,
          outcome,
        );
        this.#abort();
      }
      this.opening.onChange?.(true);
    });
    this.opening.pending.add(this);
    this.#record.outcome = 'pending';
    this.#accept(earlier);
    // The provider itself may have closed the menu.
    if (this.#stopped) this.stop();
  }

  #fail(cause: unknown, phase: 'provider' | 'timeout'): void {
    this.#finish(phase === 'timeout' ? phase : 'error');
    this.report(cause, phase);
  }

  #finish(outcome: LastRun['outcome'], answer?: unknown): void {
    if (this.opening.pending.delete(this)) this.#wait?.stop();
    this.#record.outcome = outcome;
    this.#record.duration = performance.now() - this.#startTime;
    this.#accept(answer || []);
  }

  #accept(answer: unknown): void {
    this.opening.size -= this.#size;
    this.#size = 0;
    this.items = this.entries = [];
    this.lazies = [];
    try {
      if (!isList(answer)) this.#fail(mustBe('items', 'an array', answer), 'provider');
      else if (answer.length) this.#evaluate(answer as ItemList);
    } catch (cause) {
      // The list itself may be a proxy that throws.
      this.#fail(cause, 'provider');
    }
  }

  #evaluate(answer: ItemList): void {
    const { opening, place, contribution, source } = this;
    const named: InspectedItem[] = (this.#record.items = []);
    const note = (item: Item): void => {
      if (item.id ?? item.shortcut) named.push(outline(item, this.plugin?.id));
    };
    const visit = typeof source === 'function' ? note : undefined;
    const admitted = admit(answer, place.depth, MAX_ITEMS - opening.size, this, visit);
    if (!admitted) return;

    opening.size += this.#size = admitted.size;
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
