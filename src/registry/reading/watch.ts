import { arrangeWhole } from '../../model/arrange.js';
import { findByKey } from '../../model/commands.js';
import { isPicker, type EntryKey } from '../../model/entry.js';
import { contestedKeys } from '../../model/keys.js';
import { refusalOf, type Refusal } from '../../press/decide.js';
import { Collector, type ChangeCause } from '../collecting/collector.js';
import { Feed } from '../collecting/feed.js';
import { onceABurst } from '../collecting/pace.js';
import { isForSameThings, plainScope, withSelectionCopied } from '../collecting/scope.js';
import { report } from '../report.js';
import type { Registry, WatchedItem, WatchOptions } from '../types.js';
import { runForCaller, type Written } from './call-handler.js';
import { WatchedItems } from './watched-items.js';

/** How many refreshes of one task are told in microtasks. A listener that keeps refreshing would freeze the page. */
const MAX_QUICK_REFRESHES = 25;

const PROBLEMS: Partial<Record<Refusal, string>> = {
  'no command': 'is no command',
  disabled: 'is disabled',
};

export type Listener = (items: readonly WatchedItem[]) => unknown;

/** What the items of a watch are for. */
export type Things = Pick<WatchOptions<unknown>, 'payload' | 'selection'>;

/** The working part of a watch. `watch-handle.ts` has what a caller holds. */
export interface Watcher {
  /** Calls the providers and computed fields again, in a microtask. */
  refresh(things: Things): void;
  stop(): void;
}

export const watch = (registry: Registry, surface: string, listener: Listener): Watcher =>
  new Watch(registry, surface, listener);

/**
 * A caller may keep items after their watch has ended. They reach the watch only through this, so they hold no payload.
 * It is a class because a minifier would inline a function, into a scope that holds the watch.
 */
class Tie {
  constructor(public watch: Watch | undefined) {}

  readonly runnerFor =
    (key: EntryKey): WatchedItem['run'] =>
    async () => {
      if (!this.watch) throw new Error('cm-menu: the watch of this item has been disposed of');
      return await this.watch.run(key);
    };
}

/** Keeps a listener told of a surface's items. */
class Watch implements Watcher {
  readonly #tie = new Tie(this);
  readonly #feed = new Feed({
    collector: new Collector([], 'buttons'),
    readScopes: () => {
      const { payload, selection } = this.#things;
      return [withSelectionCopied(plainScope(this.registry, this.surface, payload, selection))];
    },
    onStale: (cause) => this.#onStale(cause),
  });
  readonly #pace = onceABurst(() => this.#tell());
  readonly #items = new WatchedItems(this.#tie.runnerFor);
  #things: Things = {};
  #told?: readonly WatchedItem[];
  /** Whether the listener is to be called even with the same items. */
  #isOwed = false;
  #isTelling = false;
  #quickRefreshes = 0;
  readonly #nextTask = onceABurst(() => (this.#quickRefreshes = 0));

  constructor(
    readonly registry: Registry,
    readonly surface: string,
    readonly listener: Listener,
  ) {}

  refresh(things = this.#things): void {
    this.#things = things;
    this.#feed.refresh();
    if (this.#isTelling || this.#quickRefreshes >= MAX_QUICK_REFRESHES) return;
    void Promise.resolve().then(() => {
      if (!this.#feed.needsRenewal || this.#feed.hasStopped) return;
      this.#quickRefreshes++;
      this.#nextTask.ask();
      this.#tell();
    });
  }

  stop(): void {
    this.#tie.watch = undefined;
    this.#pace.stop();
    this.#nextTask.stop();
    this.#feed.stop();
  }

  async run(key: EntryKey): Promise<unknown> {
    const label = findByKey(this.#items.entries, key)?.label;
    // The caller may have changed its selection in place.
    const { scopes } = this.#feed.collector;
    if (!scopes.every((scope) => isForSameThings(scope, withSelectionCopied(scope)))) {
      this.#feed.refresh();
    }
    if (this.#feed.isStale && !this.#isTelling) this.#tell();

    const entry = this.#feed.hasStopped ? undefined : findByKey(this.#items.entries, key);
    // A watch has no menu to open a picker in.
    const refusal = isPicker(entry) ? 'no command' : refusalOf(entry);
    if (refusal) {
      const item = label ? `the item "${label}"` : 'the item';
      const problem = PROBLEMS[refusal] ?? 'is no longer there';
      throw new Error(`cm-menu: surface "${this.surface}": ${item} ${problem}`);
    }
    try {
      return await runForCaller(entry as Written);
    } finally {
      // Not in a microtask, since a framework may pass the handler's change on in a task of its own.
      this.#feed.refresh();
    }
  }

  #onStale(cause: ChangeCause): void {
    this.#isOwed ||= cause === 'answer';
    this.#pace.ask();
  }

  #tell(): void {
    if (this.#feed.hasStopped) return;
    this.#pace.stop();
    this.#isTelling = true;
    try {
      this.#catchUp();
      const { list } = this.#items;
      // A provider may have disposed of the watch.
      if (this.#feed.hasStopped || (list === this.#told && !this.#isOwed)) return;
      this.#told = list;
      this.#isOwed = false;
      const result = this.listener.call(undefined, list);
      if (result instanceof Promise) result.catch((cause) => this.#report(cause));
    } catch (cause) {
      this.#report(cause);
    } finally {
      this.#isTelling = false;
    }
  }

  #catchUp(): void {
    const feed = this.#feed;
    if (feed.needsRenewal) {
      this.#isOwed = true;
      // The caller has asked again, and so hears of each failure again.
      feed.collector.faults.forgetAll();
    }
    const parts = feed.collect();
    this.#items.show(arrangeWhole(parts), contestedKeys(parts.flatMap(({ entries }) => entries)));
  }

  #report(cause: unknown): void {
    report(this.registry, { cause, surface: this.surface, phase: 'handler' });
  }
}
