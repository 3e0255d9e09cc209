import { adopt } from '../../model/evaluate.js';

/** A longer delay makes `setTimeout` fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

type OnSettled = (outcome: 'ok' | 'error' | 'timeout', value?: unknown) => void;

/**
 * Calls back once: when a promise settles, or when the time is up. A promise that never settles
 * holds this object for ever, so stopping lets go of the callback. It is a class because a minifier
 * would inline a function, and the promise would then hold the caller's whole scope.
 */
export class Wait {
  #onSettled?: OnSettled;
  readonly #timer: ReturnType<typeof setTimeout>;

  constructor(promise: PromiseLike<unknown>, timeout: number, onSettled: OnSettled) {
    this.#onSettled = onSettled;
    adopt(promise).then(
      (value) => this.#settle('ok', value),
      (cause) => this.#settle('error', cause),
    );
    this.#timer = setTimeout(() => this.#settle('timeout'), Math.min(timeout, MAX_DELAY));
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#onSettled = undefined;
  }

  #settle(...result: Parameters<OnSettled>): void {
    const onSettled = this.#onSettled;
    this.stop();
    onSettled?.(...result);
  }
}
