import type { Part } from '../../model/arrange.js';
import type { ChangeCause, Collector } from './collector.js';
import type { Scope } from './scope.js';

export interface FeedOptions<C extends Collector> {
  collector: C;
  /** Reads the payloads and selections afresh. A scope that it returns unchanged is not asked again. */
  readScopes: (before: readonly Scope[]) => readonly Scope[];
  /** Called when `collect` would give something else. The view decides when to call `collect`. */
  onStale: (cause: ChangeCause) => void;
  /** Whether a pending provider's last items stand in even for another payload. That is safe only if they run nothing. */
  alwaysKeepsItems?: boolean;
}

/** Keeps the items of a view that stays on screen current: a bar, a toolbar, the palette or a watch. */
export class Feed<C extends Collector = Collector> {
  readonly collector: C;
  /** Whether `collect` would give something else. */
  isStale = true;
  /** Whether `collect` will read the scopes again. */
  needsRenewal = true;
  hasStopped = false;
  readonly #options: FeedOptions<C>;

  constructor(options: FeedOptions<C>) {
    this.#options = options;
    this.collector = options.collector;
    this.collector.onChange = (cause) => this.itemsChanged(cause);
  }

  /** The next collecting will read the scopes, and call the providers and computed fields again. */
  refresh(): void {
    this.needsRenewal = true;
    this.itemsChanged();
  }

  /** The next collecting will take in new answers and contributions, and keep the others. */
  itemsChanged(cause: ChangeCause = 'request'): void {
    this.isStale = true;
    if (!this.hasStopped) this.#options.onStale(cause);
  }

  collect(): Part[] {
    const { collector, needsRenewal } = this;
    const { readScopes, alwaysKeepsItems } = this.#options;
    this.isStale = this.needsRenewal = false;
    const scopes = needsRenewal && !this.hasStopped ? readScopes(collector.scopes) : undefined;
    // The host's `payload` function may have stopped the feed.
    if (scopes && !this.hasStopped) {
      collector.faults.forgetMended();
      collector.renew(scopes, alwaysKeepsItems);
    }
    return collector.collect();
  }

  stop(): void {
    this.hasStopped = true;
    this.collector.end();
  }
}
