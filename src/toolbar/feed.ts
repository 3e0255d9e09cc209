import { all, type Stop } from '../page/events/listen.js';
import { isElement, pathOf } from '../page/tree.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Scope } from '../registry/collecting/scope.js';
import { StripFeed, type StripFeedOptions } from '../strip/strip-feed.js';
import { onCommand, onSurfaceChange } from '../surface/feeding/changes.js';
import { RowChanges } from '../surface/feeding/row-changes.js';
import { NO_GESTURE, UNASKED } from '../surface/opening/request.js';
import { hitsAround, hitsOf, requestsOf } from './source.js';
import { isNamed, type Toolbar } from './toolbar.js';

/** A toolbar's feed refreshes after any command, and when its surface or its row changes. */
export function feedToolbar(
  toolbar: Toolbar,
  onCollected: StripFeedOptions['onCollected'],
): { feed: StripFeed; stop: Stop } {
  const collector = new LiveCollector([], 'buttons');
  const feed: StripFeed = new StripFeed(toolbar, {
    collector,
    readScopes,
    onCollected(parts, isLate) {
      rowChanges.collected();
      onCollected(parts, isLate);
    },
  });
  const rowChanges = new RowChanges(feed);
  const refresh = (): void => feed.refresh();
  let stopListening = all();

  function readScopes(_: unknown, isRefresh: boolean): Scope[] {
    if (isRefresh) listenAround();
    return requestsOf(toolbar, NO_GESTURE, UNASKED).map(({ scope }) => scope);
  }

  function listenAround(): void {
    // Any ancestor may come to be served by a surface. A surface with `for` is no ancestor, and may leave.
    const elements = isNamed(toolbar)
      ? []
      : [
          ...pathOf(toolbar).filter(isElement),
          ...hitsAround(toolbar).map(({ surface }) => surface),
        ];
    stopListening();
    stopListening = onSurfaceChange(elements, (change) =>
      change === 'render' ? feed.checkScopes() : refresh(),
    );
    rowChanges.watch(hitsOf(toolbar));
  }

  const stop = all(
    () => feed.stop(),
    () => stopListening(),
    () => rowChanges.stop(),
    onCommand(refresh),
  );
  return { feed, stop };
}
