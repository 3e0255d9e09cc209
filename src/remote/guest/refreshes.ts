import { isThenable } from '../../model/evaluate.js';
import { Cause, LoopGuard } from '../../registry/following/loop-guard.js';
import type { HostLine } from './host-line.js';

/** Sends a guest's refreshes. The host cannot tell which of them a provider has caused, so a loop is stopped here. */
export class Refreshes {
  readonly #guard = new LoopGuard('a provider of this guest', this);
  /** The surfaces whose refresh is about to be sent. */
  readonly #waiting = new Set<string | undefined>();
  #lastCause?: Cause;

  constructor(readonly line: HostLine) {}

  /** Many calls at once make one message, which the host cannot take for a flood. */
  async send(surface: string | undefined): Promise<void> {
    if (!this.line.hearsRefreshes || this.#waiting.has(surface)) return;
    const cause = new Cause();
    this.#waiting.add(surface);
    await cause.whenKnown;
    this.#waiting.delete(surface);
    this.#lastCause = cause.isEndless() ? undefined : cause;
    if (this.#lastCause) this.line.send({ kind: 'refresh', surface });
  }

  async callProvider(call: () => unknown): Promise<unknown> {
    this.#guard.begin(this.#lastCause);
    const answer = this.#guard.during(call);
    try {
      return await answer;
    } finally {
      if (isThenable(answer)) this.#guard.settled();
    }
  }
}
