import { areSameLists, haveSameFields } from '../../model/same-thing.js';
import { isSameTarget, type TargetState } from '../../press/target-state.js';
import type { Feed } from '../../registry/collecting/feed.js';
import type { Hit } from '../finding/hits.js';
import { readTarget } from '../running/read-target.js';

/** An echo is a change that comes while a provider is at work. This many in a row are followed at once. */
const QUICK_ECHOES = 2;
/** The next echo is followed after this many milliseconds of quiet, and each later one waits twice as long. */
const FIRST_DELAY = 250;

const isUnchanged = (then: TargetState, now: TargetState): boolean =>
  then.identity === now.identity && haveSameFields(then.dataset, now.dataset);

/**
 * Refreshes a feed when its rows' `data-` attributes change, which is all that a list changes when it reuses a row.
 * A provider may write such an attribute itself, such as `data-loading`. That must not have it called in every frame.
 */
export class RowChanges {
  readonly #observer = new MutationObserver(() => this.#onChange());
  #hits: readonly Hit[] = [];
  /** The rows as they were before the providers were called, and just after. */
  #known: TargetState[][] = [];
  #echoes = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly feed: Feed) {}

  /** Called before the providers are. */
  watch(hits: readonly Hit[]): void {
    this.stop();
    this.#hits = hits;
    this.#known = [hits.map(readTarget)];
    for (const { target } of hits) this.#observer.observe(target, { attributes: true });
  }

  /** What the rows have become while the feed collected is the providers' own doing. */
  collected(): void {
    if (this.#observer.takeRecords().length) this.#known.push(this.#hits.map(readTarget));
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#observer.disconnect();
  }

  #onChange(): void {
    const { feed } = this;
    const now = this.#hits.map(readTarget);
    clearTimeout(this.#timer);
    if (feed.needsRenewal || this.#known.some((then) => areSameLists(then, now, isUnchanged))) {
      return;
    }

    const isOtherRow = !areSameLists(this.#known[0] ?? [], now, isSameTarget);
    const isEcho = !isOtherRow && (feed.isStale || feed.collector.isWaiting);
    if (!isEcho) this.#echoes = 0;
    const follow = (): void => {
      if (isEcho) this.#echoes++;
      feed.refresh();
    };
    if (this.#echoes < QUICK_ECHOES) follow();
    else this.#timer = setTimeout(follow, FIRST_DELAY * 2 ** (this.#echoes - QUICK_ECHOES));
  }
}
