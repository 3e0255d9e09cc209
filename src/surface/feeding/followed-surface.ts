import { all, type Stop } from '../../page/events/listen.js';
import { watchSubject } from '../../page/place/watch-subject.js';
import type { Feed } from '../../registry/collecting/feed.js';
import {
  isForSameThings,
  withSelectionCopied,
  type Scope,
} from '../../registry/collecting/scope.js';
import type { Hit } from '../finding/hits.js';
import type { Surface } from '../finding/surfaces.js';
import { subjectOf } from '../opening/open-for.js';
import { readLive } from '../opening/read-live.js';
import { rowOf } from '../running/read-target.js';
import { Targets } from '../running/targets.js';
import { onSurfaceChange } from './changes.js';

/** One surface in a view that lists several, as the palette does. Its commands go when its row does, and while the surface is disabled. */
export class FollowedSurface {
  /** Where its events are fired. A name that no element has fires none. */
  readonly surface?: Surface;
  readonly targets?: Targets;
  #hit?: Hit;
  #isGone = false;
  #isListed = true;
  #needsRefresh = false;

  constructor(
    readonly scope: Scope,
    hit?: Hit,
  ) {
    if (!hit) return;
    const { surface } = hit;
    // A global surface's commands apply wherever focus is, and the focused element may be drawn anew at any time.
    const isIncidental =
      hit.isIncidental ||
      (surface.shortcuts === 'global' && !surface.selector && !surface.identity);
    this.surface = surface;
    this.#hit = { ...hit, isIncidental };
    this.targets = new Targets(() => (this.#hit ? [this.#hit] : []));
  }

  /** Tells the feed of this surface's changes, until the function that it returns is called. */
  follow(feed: Feed): Stop {
    const hit = this.#hit;
    if (!hit) return all();
    const { surface } = hit;
    return all(
      onSurfaceChange([surface], (change) => {
        this.#needsRefresh ||= change === 'refresh';
        if (change === 'render') feed.checkScopes();
        else feed.refresh();
      }),
      watchSubject(subjectOf({ surface, target: rowOf(hit) }), {
        onScrolled: () => undefined,
        onReplaced: (target) => {
          feed.collector.retarget((this.#hit ?? hit).target, target);
          this.#hit = { ...hit, target };
        },
        onGone: () => {
          if (this.#isGone) return;
          this.#isGone = true;
          feed.refresh();
        },
      }),
    );
  }

  /** The scope to collect for next. It is `before` itself, unless the providers are to be asked again. */
  renew(before = this.scope, isRefresh = true): Scope {
    const isListed = !this.#isGone && !this.surface?.disabled;
    const live = readLive(before, this.surface) ?? before;
    if (!isRefresh) return live;
    if (isListed === this.#isListed && !this.#needsRefresh) {
      return isForSameThings(live, before) ? before : live;
    }
    this.#isListed = isListed;
    this.#needsRefresh = false;
    const { names = [], own } = isListed ? this.scope : {};
    return withSelectionCopied({ ...live, names, own });
  }
}
