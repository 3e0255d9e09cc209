import { subscribe } from '../subscribe.js';
import type { Collector } from './collector.js';
import { onceABurst } from './pace.js';

/**
 * Calls `attempt` at once, and again as answers come and registries change, until it has a result or throws.
 * Then the collector ends.
 */
export function collectUntil<T>(
  collector: Collector,
  signal: AbortSignal | undefined,
  attempt: () => { result: T | PromiseLike<T> } | undefined,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const pace = onceABurst(step);
    let isDue = false;
    let hasEnded = false;

    function step(): void {
      if (hasEnded) return;
      isDue = false;
      pace.stop();
      try {
        signal?.throwIfAborted();
        const outcome = attempt();
        if (!outcome) return;
        resolve(outcome.result);
      } catch (cause) {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is a handler's, or a signal's
        reject(cause);
      }
      hasEnded = true;
      pace.stop();
      stopListening?.();
      collector.end();
    }

    function stepSoon(): void {
      if (!isDue) void Promise.resolve().then(step);
      isDue = true;
    }

    // The end needs no timer, which a test may have stopped.
    collector.onChange = () =>
      collector.waitsOn(({ isWithdrawn }) => !isWithdrawn) ? pace.ask() : stepSoon();
    const stopListening = signal && subscribe(signal, 'abort', stepSoon);
    step();
  });
}
