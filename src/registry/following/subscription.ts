import { mustBe } from '../../model/expect.js';
import { shared } from '../../model/shared.js';

/** Calls `run` at once, and again when anything that it has read changes. Returns a function that stops it. */
export type Effect = (run: () => void) => () => void;

/** Under this key, an effect's stop function may have a function that looks for a change now. Angular would tell of it only in a later task. */
export const CHECK_NOW = Symbol.for('cm-menu.check-now');

/** One function given to `followState`. */
export interface FollowedEffect {
  readonly effect: Effect;
  /** How many calls of `followState` have given it, and have not been undone. */
  calls: number;
  readonly subscriptions: Set<{ stop(): void }>;
  /** The messages of its faults, so that each is reported once. */
  readonly reported: Set<string>;
}

export const followedEffects = shared('effects', () => new Map<Effect, FollowedEffect>());

export interface Subscriber {
  /** `wasDeferred` means that nothing was tracked, since the effect has put off its first call until now. */
  onChange(wasDeferred: boolean): void;
  onFault(cause: unknown, reported: Set<string>): void;
}

/**
 * One effect around one reading. Its later calls read nothing, so it tells of one change only.
 * A framework may keep the effect for ever, so stopping lets go of the subscriber.
 */
export class Subscription {
  readonly #followed: FollowedEffect;
  #subscriber?: Subscriber;
  #read?: () => void;
  #wasDeferred = false;
  #stopEffect?: (() => void) & { [CHECK_NOW]?: () => void };

  constructor(followed: FollowedEffect, subscriber: Subscriber) {
    this.#followed = followed;
    this.#subscriber = subscriber;
    followed.subscriptions.add(this);
  }

  /** Calls `read` exactly once before it returns, whatever the effect does. `read` must not throw. */
  start(read: () => void): void {
    const subscriber = this.#subscriber;
    const { effect, reported } = this.#followed;
    this.#read = read;
    try {
      const stop: unknown = effect(this.#run.bind(this));
      if (typeof stop === 'function') this.#stopEffect = stop as () => void;
      else {
        const wanted = 'a function that stops the effect';
        subscriber?.onFault(mustBe('what followState’s effect returns', wanted, stop), reported);
      }
    } catch (cause) {
      subscriber?.onFault(cause, reported);
    }
    this.#wasDeferred = this.#readOnce();
    // The reading may have closed the menu.
    if (!this.#subscriber) this.stop();
  }

  checkNow(): void {
    this.#stopEffect?.[CHECK_NOW]?.();
  }

  stop(): void {
    const subscriber = this.#subscriber;
    const stopEffect = this.#stopEffect;
    this.#subscriber = this.#stopEffect = undefined;
    this.#followed.subscriptions.delete(this);
    try {
      stopEffect?.();
    } catch (cause) {
      subscriber?.onFault(cause, this.#followed.reported);
    }
  }

  #run(): void {
    if (!this.#readOnce()) this.#subscriber?.onChange(this.#wasDeferred);
  }

  /** Returns false if the reading has been done already. */
  #readOnce(): boolean {
    const read = this.#read;
    this.#read = undefined;
    read?.();
    return !!read;
  }
}
