// A provider may cause its own refresh: it writes state that it has read, or calls `refresh()`.
// Each refresh therefore remembers whose code was running, and what had made that code run.
import { warn } from '../../model/warn.js';

/** How many refreshes in a row may each be caused by the one before. */
const MAX_ROUNDS = 10;

/**
 * No API tells which async function is running. But a write after the last `await` comes only a few microtasks
 * before the provider's promise settles, and timers and input can never come between microtasks.
 */
const MOMENT_LENGTH = 30;

/** One run of an author's code, and the refresh that led to it. */
interface Run {
  guard: LoopGuard;
  round: number;
  /** The runs that may have caused that refresh. */
  after: readonly Run[];
}

/** What has happened within a few microtasks. */
interface Moment {
  returned: Run[];
  settled: Run[];
  microtasksLeft: number;
  ended?: Promise<void>;
}

let running: Run | undefined;
let moment: Moment | undefined;

function thisMoment(): Moment {
  moment ??= { returned: [], settled: [], microtasksLeft: 0 };
  moment.microtasksLeft = MOMENT_LENGTH;
  moment.ended ??= countDown(moment);
  return moment;
}

async function countDown(counted: Moment): Promise<void> {
  while (--counted.microtasksLeft) await Promise.resolve();
  moment = undefined;
}

const lastOf = (runs: readonly Run[]): Run | undefined =>
  runs.reduce<Run | undefined>(
    (last, run) => (last && last.round >= run.round ? last : run),
    undefined,
  );

const involves = (runs: readonly Run[], guard: LoopGuard): boolean =>
  runs.length > 0 &&
  (runs.some((run) => run.guard === guard) || involves(lastOf(runs)?.after ?? [], guard));

/** Why a view is to refresh. It is made at the moment when the refresh is asked for. */
export class Cause {
  readonly #running = running;
  readonly #moment = thisMoment();
  readonly #returnedBefore: number;

  /** Svelte and Vue tell of a change of state a microtask after the write, when a synchronous provider has returned. */
  constructor(isChangeOfState = false) {
    this.#returnedBefore = isChangeOfState ? this.#moment.returned.length : 0;
  }

  /** The runs that may have asked for the refresh. There are none if the app or a person has. */
  get suspects(): readonly Run[] {
    const { settled, returned } = this.#moment;
    if (this.#running) return [this.#running];
    return settled.length ? [...settled] : returned.slice(0, this.#returnedBefore);
  }

  /** Resolves when the suspects are known for good. */
  get whenKnown(): Promise<void> | undefined {
    return this.#moment.ended;
  }

  /** Of two requests for one refresh, that which came from outside counts. */
  or(later: Cause): Cause {
    return this.#moment !== moment && !this.suspects.length ? this : later;
  }

  /** Whether the refresh is one too many in a loop, and then warns. With a `guard`, the loop must go through its code. */
  isEndless(guard?: LoopGuard): boolean {
    const { suspects } = this;
    const last = lastOf(suspects);
    if (!last || last.round < MAX_ROUNDS || (guard && !involves(suspects, guard))) return false;
    const names = new Set(suspects.map((run) => run.guard.name));
    warn(
      last.guard.owner,
      `${[...names].join(' or ')} keeps causing its own refresh, and has been stopped. It must not call refresh(), or write state that it reads`,
    );
    return true;
  }
}

/** Notes when one provider, list or `payload` function of one view runs. */
export class LoopGuard {
  #run: Run = { guard: this, round: 0, after: [] };

  /** A warning calls the code by its `name`, and is given once for its `owner`. */
  constructor(
    readonly name: string,
    readonly owner: object,
  ) {}

  /** The code is about to run again. */
  begin(cause: Cause | undefined): void {
    const after = cause?.suspects ?? [];
    this.#run = { guard: this, round: (lastOf(after)?.round ?? -1) + 1, after };
  }

  during<T>(work: () => T): T {
    const outer = running;
    running = this.#run;
    try {
      return work();
    } finally {
      running = outer;
      thisMoment().returned.push(this.#run);
    }
  }

  /** The provider's promise has settled. */
  settled(): void {
    thisMoment().settled.push(this.#run);
  }
}
