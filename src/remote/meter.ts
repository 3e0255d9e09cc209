import { MAX_MESSAGE_LENGTH } from './protocol.js';

/** A message counts as this many characters more than it has, so at most 5,000 fit in a second. */
const COST_OF_A_MESSAGE = 1000;
const MAX_COST_A_SECOND = 5_000_000;

/** Tells a flood from a lively guest. */
export class Meter {
  #since = 0;
  #cost = 0;

  /** Counts a message, and says whether it is too long or one too many. */
  isFloodedBy(data: unknown): boolean {
    const length = typeof data === 'string' ? data.length : 0;
    if (performance.now() - this.#since > 1000) {
      this.#since = performance.now();
      this.#cost = 0;
    }
    this.#cost += length + COST_OF_A_MESSAGE;
    return length > MAX_MESSAGE_LENGTH || this.#cost > MAX_COST_A_SECOND;
  }
}
