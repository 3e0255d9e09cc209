import type { Adapter } from '../../model/adapter.js';
import { isList } from '../../model/collections.js';
import { HOST, type Entry, type Home, type Origin, type Rules } from '../../model/entry.js';
import { evaluate, isThenable, type ListPosition } from '../../model/evaluate.js';
import { mustBe } from '../../model/expect.js';
import type { Named, Reading } from '../../model/item-copy.js';
import { copiesIn, readItems } from '../../model/read-items.js';
import type { ErrorPhase, ItemList, MenuContext, Provider } from '../../model/types.js';
import { adapterOf, currentSource } from '../contributing/live-lists.js';
import { Cause } from '../following/loop-guard.js';
import { report } from '../report.js';
import type { Contribution, LastRun } from '../store.js';
import type { Budget, BudgetShare } from './budget.js';
import type { FaultLog } from './fault-log.js';
import type { KnownItem } from './item-keys.js';
import { warnOfMisspeltFields } from './mistakes.js';
import { outline } from './outline.js';
import { providerContext } from './provider-context.js';
import { noteEnding, notePurpose, type Purpose } from './purposes.js';
import type { Question } from './question.js';
import { Renewal, type Need } from './renewal.js';
import type { Scope } from './scope.js';
import { Wait } from './wait.js';

const DEFAULT_TIMEOUT = 10_000;
const NO_ITEMS: ItemList = [];

/** Where in a menu an answer's items go. */
export interface Destination {
  scope: Scope;
  /** Which of the collector's scopes they are under. */
  scopeIndex: number;
  home: Home;
  /** The key of the lazy submenu that they fill; empty at the top level. */
  lazyKey: string;
  depth: number;
  /** The answer that holds that submenu. */
  holder?: Answer;
  /** The key of the search field whose text reaches `search` providers here. Inside results, none does. */
  field: string | undefined;
}

/** The collector that keeps an answer, as far as the answer's own entries need it. */
export interface Keeper {
  readonly scopes: readonly Scope[];
  readonly faults: FaultLog;
  readonly knownItems: KnownItem[];
  readonly hasEnded: boolean;
  readonly followsState: boolean;
  answerWith(uid: string): Answer | undefined;
  rulesOf(scope: Scope): Rules;
}

/** The bookkeeping that all answers of one menu share. */
export interface Ledger {
  readonly collector: Keeper;
  readonly waiting: Set<Answer>;
  readonly budget: Budget;
  readonly purpose: Purpose;
  onSettled(answer: Answer): void;
  onOutdated: () => void;
}

/** One provider's call, or one reading of standing items, with its time limit and its faults. */
export class Answer implements Origin, BudgetShare {
  entries: Entry[] = [];
  lazies: [Entry, ListPosition][] = [];
  items = NO_ITEMS;
  /** Its items' copies, the invisible ones too. */
  readings: readonly Reading[] = [];
  /** The number of the last collecting that needed this answer. */
  turn = 0;
  /** Whether the next collecting should call the provider again. */
  isStale = false;
  /** Whether the provider has returned a promise. */
  isLate = false;
  readonly rank: number;
  /** Set where a framework's component has written the items. */
  readonly adapter: Adapter | undefined;
  readonly adaptedIcons: Map<string, Node>;
  /** Absent where the items are read only once. */
  readonly #renewal: Renewal | undefined;
  /** False for a lazy submenu's or a picker's provider. */
  readonly isRegistered: boolean;
  #context?: MenuContext;
  #standInContext?: MenuContext;
  #controller?: AbortController;
  #stopped = false;
  #isRefused = false;
  #wait?: Wait;
  #startTime = 0;
  readonly #record: LastRun = { items: [] };

  constructor(
    readonly ledger: Ledger,
    /** The collector replaces it when the scope has been read again. */
    public place: Destination,
    readonly uid: string,
    readonly contribution: Contribution,
    public source: Provider | ItemList,
    predecessor?: Answer,
    /** Set for a provider that is told what is typed. */
    readonly question?: Question,
  ) {
    this.adapter = adapterOf(contribution.source);
    this.adaptedIcons = predecessor?.adaptedIcons ?? new Map<string, Node>();
    this.isRegistered = source === currentSource(contribution.source);
    if (predecessor) this.#renewal = predecessor.#renewal;
    else if (ledger.collector.followsState) {
      this.#renewal = new Renewal(place.scope.registry, contribution.plugin, ledger.onOutdated);
    }
    this.rank = Math.max(contribution.plugin?.serial ?? HOST, place.holder?.rank ?? HOST);
  }

  get plugin(): Origin['plugin'] {
    return this.contribution.plugin;
  }

  get owner(): object {
    return this.plugin ?? this.place.scope.registry;
  }

  get payload(): unknown {
    return this.place.scope.payload;
  }

  get context(): MenuContext {
    // Rows that stand in are evaluated for their own text, so that their labels match their handlers.
    const { shown, asked = '' } = this.question ?? {};
    if (shown === undefined || shown === asked) return this.#callContext;
    return (this.#standInContext ??= this.#newContext(shown));
  }

  /** Whether its provider threw, rejected, timed out or gave too many items. */
  get hasFailed(): boolean {
    const { outcome } = this.#record;
    return outcome === 'error' || outcome === 'timeout' || this.#isRefused;
  }

  get isPending(): boolean {
    return this.ledger.waiting.has(this);
  }

  /** Whether its items are the results of a search or a picker, or are inside one of those. */
  get isInResults(): boolean {
    return !!(this.question?.givesResults || this.place.holder?.isInResults);
  }

  /** Whether these are standing items, with no provider above them either. */
  get isStanding(): boolean {
    return typeof this.source !== 'function' && (this.place.holder?.isStanding ?? true);
  }

  get isWithdrawn(): boolean {
    return !!this.contribution.removed;
  }

  get isOutdated(): boolean {
    return !!this.#renewal?.isWanted;
  }

  get #callContext(): MenuContext {
    return (this.#context ??= this.#newContext(this.question?.asked ?? ''));
  }

  get #signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#stopped) this.#controller.abort();
    return this.#controller.signal;
  }

  /** A component writes its provider anew at each render. That is no reason to wait for a late one again. */
  standsFor(source: Provider | ItemList): boolean {
    return (
      source === this.source || (this.isLate && !!this.adapter && typeof source === 'function')
    );
  }

  /** Returns false if a new answer is to take this one's place. */
  goesOnWith(source: Provider | ItemList): boolean {
    if (this.isStale) return false;
    if (!this.standsFor(source)) {
      // A provider that is asked again makes new functions for its lazy submenus, which must not starve those.
      const isLateSubmenu = this.isLate && !this.isRegistered && typeof source === 'function';
      if (!isLateSubmenu || !this.#renewal) return false;
      this.want('call', new Cause());
    }
    this.source = source;
    return !this.#renewal?.isCallDue();
  }

  want(need: Need, cause: Cause): void {
    this.#renewal?.want(need, cause);
  }

  evaluateIfDue(): void {
    if (this.#renewal?.beginEvaluation()) this.#accept(this.items);
  }

  /** While a provider is pending, `earlier` (its answer before a refresh) stands in. */
  start(earlier?: ItemList, cause?: Cause): void {
    const { source, contribution } = this;
    this.#renewal?.beginCall(cause);
    if (typeof source !== 'function') {
      this.#accept(source);
      return;
    }

    if (this.isRegistered) contribution.last = this.#record;
    this.#startTime = performance.now();
    try {
      const result = this.#read('call', () => source(this.payload, this.#callContext));
      if (isThenable(result)) this.#await(result, earlier);
      else this.#finish('ok', result);
    } catch (cause) {
      this.#fail(cause, 'provider');
    }
  }

  stop(): void {
    if (this.isPending) this.#finish('aborted');
    this.#accept(NO_ITEMS);
    this.#renewal?.stop();
    this.#abort();
    this.question?.ending.abort();
  }

  /** Gives up a pending call, and waits for a new answer to take this one's place. The rows stay until then. */
  postpone(question: Question): void {
    if (question.isPostponed) return;
    question.isPostponed = true;
    this.#wait?.stop();
    if (this.isPending) this.#abort();
    this.ledger.waiting.add(this);
  }

  report(cause: unknown, phase: ErrorPhase, item?: Named): void {
    const { registry, context } = this.place.scope;
    const fault = { cause, phase, item, surface: context.surface, plugin: this.plugin?.id };
    const { faults } = this.ledger.collector;
    const message = report(registry, fault, phase === 'handler' ? undefined : faults.reported);
    faults.note(message);
    // `inspect` keeps this, and the message may quote what was typed.
    if (!this.isInResults) this.#record.error = message;
  }

  refuse(): void {
    this.#accept(NO_ITEMS);
    this.#isRefused = true;
    this.report('a menu holds at most 100,000 items; use lazy submenus', 'item');
  }

  #newContext(query: string): MenuContext {
    const context = providerContext(this.place.scope, query, () => this.#signal);
    notePurpose(context, this.ledger.purpose);
    if (this.question) noteEnding(context, this.question.ending.signal);
    return context;
  }

  #read<T>(need: Need, work: () => T): T {
    // The provider may have closed the menu, and then no effect must begin.
    const isOver = this.#stopped || !this.#renewal;
    return isOver ? work() : this.#renewal.read(need, work);
  }

  #await(result: PromiseLike<unknown>, earlier = NO_ITEMS): void {
    const timeout = this.contribution.timeout || DEFAULT_TIMEOUT;
    this.#wait = new Wait(result, timeout, (outcome, value) => {
      this.#renewal?.settled();
      if (outcome === 'ok') this.#finish(outcome, value);
      else if (outcome === 'error') this.#fail(value, 'provider');
      else {
        this.#fail(
          `the provider timed out after ${timeout} ms; answer sooner or raise its timeout`,
          outcome,
        );
        this.#abort();
      }
      this.ledger.onSettled(this);
    });
    this.ledger.waiting.add(this);
    this.isLate = true;
    if (this.question) this.question.hasBeenLate = true;
    if (this.#renewal) this.#renewal.isPending = true;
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
    if (this.#renewal) this.#renewal.isPending = false;
    if (this.question && outcome !== 'aborted') this.question.shown = this.question.asked;
    this.#record.outcome = outcome;
    this.#record.duration = performance.now() - this.#startTime;
    this.#accept(result || NO_ITEMS);
  }

  #accept(result: unknown): void {
    if (this.items !== NO_ITEMS) this.ledger.budget.count(this, 0);
    this.#isRefused = false;
    this.items = NO_ITEMS;
    this.readings = [];
    this.entries = [];
    this.lazies = [];
    try {
      if (!isList(result)) this.#fail(mustBe('items', 'an array', result), 'provider');
      else if (result !== NO_ITEMS) {
        this.#read('evaluation', () => this.#evaluate(result as ItemList));
      }
    } catch (cause) {
      // The list itself may be a proxy that throws.
      this.#fail(cause, 'provider');
    }
  }

  #evaluate(result: ItemList): void {
    const { ledger, place, contribution, source } = this;
    const { readings, size } = readItems(
      result,
      place.depth,
      ledger.budget.roomFor(this.rank),
      this.adapter,
    );
    this.items = result;
    ledger.budget.count(this, size);
    // The budget may have refused the items.
    if (this.items !== result) return;
    this.readings = readings;
    const copies = copiesIn(readings);
    warnOfMisspeltFields(copies, this);

    if (this.isRegistered && typeof source === 'function' && !this.isInResults) {
      this.#record.items = copies
        .filter(({ id, shortcut }) => id ?? shortcut)
        .map((copy) => outline(copy, this.plugin?.id));
    }
    // The options of `register` are defaults for its own answer, not for its lazy submenus.
    const defaults = this.isRegistered ? contribution : undefined;
    const evaluation = { origin: this, lazies: this.lazies };
    const position = { uid: this.uid, depth: place.depth, home: place.home };
    this.entries = evaluate(readings, evaluation, position, defaults);
  }

  #abort(): void {
    this.#stopped = true;
    this.#controller?.abort();
  }
}
