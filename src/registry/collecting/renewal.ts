import { LoopGuard, type Cause } from '../following/loop-guard.js';
import { StateReader } from '../following/state-reader.js';
import type { PluginRecord } from '../store.js';
import type { Registry } from '../types.js';

/** What an answer needs to be current again: its fields computed anew, or its provider called. */
export type Need = 'evaluation' | 'call';

/** Follows the state that one provider or list in one view has read, and decides when it is read again. It passes from each answer to the next. */
export class Renewal {
  /** Set while the provider has yet to answer. */
  isPending = false;
  readonly #guard: LoopGuard;
  readonly #readers: Record<Need, StateReader>;
  readonly #causes: Partial<Record<Need, Cause>> = {};
  /** Whether a call has been asked for while the provider was pending: during this call, and during the one before. */
  #isOvertaken = false;
  #wasOvertaken = false;

  constructor(registry: Registry, plugin: PluginRecord | undefined, onOutdated: () => void) {
    const author = plugin ? `the plugin "${plugin.id}"` : 'the host';
    const guard = new LoopGuard(`a provider or computed field of ${author}`, plugin ?? registry);
    const readerFor = (need: Need): StateReader =>
      new StateReader({
        guard,
        registry: () => registry,
        onChange: (cause) => {
          this.want(need, cause);
          onOutdated();
        },
      });
    this.#guard = guard;
    this.#readers = { call: readerFor('call'), evaluation: readerFor('evaluation') };
  }

  get isWanted(): boolean {
    return !!(this.#causes.call ?? this.#causes.evaluation);
  }

  /** Runs the author's code. A change of the state that it reads brings about this `need`. */
  read<T>(need: Need, work: () => T): T {
    return this.#readers[need].read(work);
  }

  settled(): void {
    this.#guard.settled();
    this.#readers.call.checkNow();
  }

  stop(): void {
    this.#readers.call.stop();
    this.#readers.evaluation.stop();
  }

  want(need: Need, cause: Cause): void {
    this.#causes[need] = this.#causes[need]?.or(cause) ?? cause;
    this.#isOvertaken ||= need === 'call' && this.isPending;
  }

  /**
   * Whether the provider is to be called now. One change aborts a pending call. But while changes keep coming,
   * each call is left to finish, or a late provider would never get to answer.
   */
  isCallDue(): boolean {
    return !(this.isPending && this.#wasOvertaken) && this.#isDue('call');
  }

  /** Returns false if no evaluation is due. */
  beginEvaluation(): boolean {
    if (!this.#isDue('evaluation')) return false;
    // A loop through the provider's call must go on being counted.
    if (!this.#causes.call) this.#guard.begin(this.#causes.evaluation);
    this.#causes.evaluation = undefined;
    return true;
  }

  /** `cause` is that of the whole view's refresh, if there is one. */
  beginCall(cause: Cause | undefined): void {
    this.#guard.begin(cause ?? this.#causes.call);
    this.#causes.call = this.#causes.evaluation = undefined;
    this.#wasOvertaken = this.#isOvertaken;
    this.#isOvertaken = false;
  }

  #isDue(need: Need): boolean {
    if (this.#causes[need]?.isEndless(this.#guard)) this.#causes[need] = undefined;
    return !!this.#causes[need];
  }
}
