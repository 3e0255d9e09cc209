import { report } from '../report.js';
import type { Registry } from '../types.js';
import { Cause, type LoopGuard } from './loop-guard.js';
import { followedEffects, Subscription, type Subscriber } from './subscription.js';

export interface StateReaderOptions {
  guard: LoopGuard;
  /** Where an effect's faults are reported. */
  registry: () => Registry | undefined;
  onChange: (cause: Cause) => void;
}

export const isStateFollowed = (): boolean => followedEffects.size > 0;

/** Runs authors' code inside the app's effects, and tells when state that the last run has read changes. */
export class StateReader implements Subscriber {
  readonly #options: StateReaderOptions;
  #subscriptions: Subscription[] = [];

  constructor(options: StateReaderOptions) {
    this.#options = options;
  }

  /** Returns or throws what `work` does. */
  read<T>(work: () => T): T {
    this.stop();
    return this.#options.guard.during(() => (isStateFollowed() ? this.#track(work) : work()));
  }

  checkNow(): void {
    for (const subscription of this.#subscriptions) subscription.checkNow();
  }

  stop(): void {
    for (const subscription of this.#subscriptions.splice(0)) subscription.stop();
  }

  onChange(wasDeferred: boolean): void {
    const { guard, onChange } = this.#options;
    // An effect that always defers its first call would otherwise refresh for ever.
    onChange(wasDeferred ? guard.during(() => new Cause()) : new Cause(true));
  }

  onFault(cause: unknown, reported: Set<string>): void {
    // A view knows its registry only once it has read its scopes.
    void Promise.resolve().then(() => {
      const registry = this.#options.registry();
      if (registry) report(registry, { cause, phase: 'request' }, reported);
    });
  }

  /** With several frameworks in a page, each one's effect runs inside the next one's. */
  #track<T>(work: () => T): T {
    let outcome!: { value: T } | { cause: unknown };
    let read = (): void => {
      try {
        outcome = { value: work() };
      } catch (cause) {
        outcome = { cause };
      }
    };
    for (const followed of followedEffects.values()) {
      const inner = read;
      const subscription = new Subscription(followed, this);
      this.#subscriptions.push(subscription);
      read = () => subscription.start(inner);
    }
    read();
    if ('cause' in outcome) throw outcome.cause;
    return outcome.value;
  }
}
