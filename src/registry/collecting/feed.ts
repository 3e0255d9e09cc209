import type { Part } from '../../model/arrange.js';
import { Cause, LoopGuard } from '../following/loop-guard.js';
import { listenForNews, type News, type NewsListener } from '../following/news.js';
import { isStateFollowed, StateReader } from '../following/state-reader.js';
import { lineage } from '../store.js';
import type { ChangeCause, Collector } from './collector.js';
import type { Scope } from './scope.js';

export interface FeedOptions<C extends Collector> {
  /** If it has scopes already, the first collecting uses them as they are. */
  collector: C;
  /**
   * Reads the payloads and selections afresh. At a refresh, a scope that it returns unchanged is not asked again.
   * At a check, only a scope for another payload or selection is.
   */
  readScopes: (before: readonly Scope[], isRefresh: boolean) => readonly Scope[];
  /** Called when `collect` would give something else. The view decides when to call `collect`. */
  onStale: (cause: ChangeCause) => void;
  /** Whether a pending provider's last items stand in even for another payload. That is safe only if they run nothing. */
  alwaysKeepsItems?: boolean;
}

/** The owner of the one warning about `payload` and `selection` functions that loop. */
const SURFACES = {};

/** Keeps the items of a view current: an open menu, a bar, a toolbar, the palette or a watch. */
export class Feed<C extends Collector = Collector> implements NewsListener {
  readonly collector: C;
  /** Whether `collect` would give something else. */
  isStale = true;
  hasStopped = false;
  readonly #options: FeedOptions<C>;
  readonly #guard = new LoopGuard('a surface’s payload or selection function', SURFACES);
  readonly #scopeReader = new StateReader({
    guard: this.#guard,
    registry: () => this.collector.scopes[0]?.registry,
    onChange: (cause) => this.checkScopes(cause),
  });
  readonly #stopListening = listenForNews(this);
  /** The parts of the last collecting, for as long as only results have changed since. */
  #unchangedParts?: Part[];
  #lastParts?: Part[];
  /** Why the next collecting will refresh, or will check the scopes, if it will. */
  #refreshCause?: Cause;
  #checkCause?: Cause;

  constructor(options: FeedOptions<C>) {
    const { collector } = options;
    this.#options = options;
    this.collector = collector;
    collector.followsState = true;
    collector.onChange = (cause) =>
      cause === 'state' ? this.checkScopes() : this.itemsChanged(cause);
    if (!collector.scopes.length) this.#refreshCause = new Cause();
    // The scopes were read outside the app's effects.
    else if (isStateFollowed()) this.#checkCause = new Cause();
  }

  /** Whether `collect` will refresh. */
  get needsRenewal(): boolean {
    return !!this.#refreshCause;
  }

  /** The next collecting will read the scopes, and call the providers and computed fields again. */
  refresh(): void {
    const cause = new Cause();
    this.#refreshCause = this.#refreshCause?.or(cause) ?? cause;
    this.itemsChanged();
  }

  /** The next collecting will read the scopes, and ask again only where the payload or the selection has changed. */
  checkScopes(cause = new Cause()): void {
    this.#checkCause = this.#checkCause?.or(cause) ?? cause;
    this.itemsChanged('state');
  }

  /** The same, and it will evaluate the computed fields again. */
  checkFields(): void {
    this.collector.outdate('evaluation', () => true);
    this.checkScopes();
  }

  /** The next collecting will take in new answers and contributions, and keep the others. */
  itemsChanged(cause: ChangeCause = 'request'): void {
    if (cause !== 'results') this.#unchangedParts = undefined;
    else if (!this.isStale) this.#unchangedParts = this.#lastParts;
    this.isStale = true;
    if (!this.hasStopped) this.#options.onStale(cause);
  }

  /** The same for a view that is about to collect, and need not be told. */
  markStale(): void {
    this.#unchangedParts = undefined;
    this.isStale = true;
  }

  onNews({ kind, registry, surfaces, plugin }: News): void {
    const { collector } = this;
    const concerns = (scope: Scope): boolean =>
      (!surfaces || surfaces.some((name) => scope.names.includes(name))) &&
      (!registry || lineage(scope.registry).includes(registry));
    if (kind === 'render') {
      if (collector.hasAnswer(({ place }) => concerns(place.scope))) this.itemsChanged('registry');
      return;
    }
    collector.outdate(
      'call',
      (answer) => (!plugin || answer.plugin === plugin) && concerns(answer.place.scope),
    );
    if (!plugin && collector.scopes.some(concerns)) this.checkScopes();
  }

  /** Returns the same array as last time if only the results of a search have changed. */
  collect(): Part[] {
    const unchanged = this.#unchangedParts;
    this.#unchangedParts = undefined;
    this.isStale = false;
    if (unchanged && this.collector.collectResults()) return unchanged;
    this.updateScopes();
    return (this.#lastParts = this.collector.collect());
  }

  /** Carries out a refresh or a check that is waiting, as far as the scopes go. */
  updateScopes(): void {
    const { collector } = this;
    const { readScopes, alwaysKeepsItems } = this.#options;
    const refresh = this.#refreshCause?.isEndless() ? undefined : this.#refreshCause;
    const check = this.#checkCause?.isEndless(this.#guard) ? undefined : this.#checkCause;
    const cause = refresh ?? check;
    this.#refreshCause = this.#checkCause = undefined;
    if (!cause || this.hasStopped) return;

    this.#guard.begin(cause);
    const scopes = this.#scopeReader.read(() => readScopes(collector.scopes, !!refresh));
    // The host's `payload` function may have stopped the feed.
    if (this.hasStopped) return;
    if (refresh) collector.faults.forgetMended();
    collector.renew(scopes, { cause, isRefresh: !!refresh, alwaysKeepsItems });
  }

  stop(): void {
    this.hasStopped = true;
    this.#lastParts = this.#unchangedParts = undefined;
    this.#stopListening();
    this.#scopeReader.stop();
    this.collector.end();
  }
}
