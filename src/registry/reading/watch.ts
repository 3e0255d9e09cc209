import { arrangeWhole } from '../../model/arrange.js';
import { onlyHoldsControls } from '../../model/entry.js';
import { contestedKeys } from '../../model/keys.js';
import { Collector } from '../collecting/collector.js';
import { onceABurst } from '../collecting/pace.js';
import { report } from '../report.js';
import type { Registry, WatchedItem, WatchOptions } from '../types.js';
import { isWritten, runForCaller } from './call-handler.js';
import { plainScope } from './resolve.js';
import { WatchedItems } from './watched-items.js';

export type Listener = (items: readonly WatchedItem[]) => unknown;

/** What the items of a watch are for. */
export type Things = Pick<WatchOptions<unknown>, 'payload' | 'selection'>;

/** The working part of a watch. `watch-handle.ts` has what a caller holds. */
export interface Watcher {
  /** Asks everyone anew, in a microtask. */
  refresh(things: Things): void;
  stop(): void;
}

export const watch = (registry: Registry, surface: string, listener: Listener): Watcher =>
  new Watch(registry, surface, listener);

/**
 * The items that a caller may keep reach their watch only through this, so that they hold no payload after it.
 * It is a class because a minifier would inline a function, into a scope that holds the watch.
 */
class Tie {
  constructor(public watch: Watch | undefined) {}

  readonly runnerAt =
    (place: string): WatchedItem['run'] =>
    async () => {
      if (!this.watch) throw new Error('cm-menu: the watch of this item has been disposed of');
      return await this.watch.run(place);
    };
}

/** Keeps a listener told of a surface's items. */
class Watch implements Watcher {
  readonly #tie = new Tie(this);
  readonly #collector = new Collector([], 'buttons');
  readonly #pace = onceABurst(() => this.#tell());
  readonly #items = new WatchedItems(this.#tie.runnerAt);
  #things: Things = {};
  #told?: readonly WatchedItem[];
  #needsRenewal = false;
  /** Whether the listener is to be called even with the same items. */
  #isOwed = false;
  #isTelling = false;

  constructor(
    readonly registry: Registry,
    readonly surface: string,
    readonly listener: Listener,
  ) {
    this.#collector.onChange = (cause) => {
      this.#isOwed ||= cause === 'answer';
      this.#pace.ask();
    };
  }

  refresh(things = this.#things): void {
    this.#things = things;
    this.#needsRenewal = true;
    // A listener that refreshes must not keep the page from ever drawing.
    if (this.#isTelling) this.#pace.ask();
    else void Promise.resolve().then(() => this.#needsRenewal && this.#tell());
  }

  stop(): void {
    this.#tie.watch = undefined;
    this.#pace.stop();
    this.#collector.end();
  }

  async run(place: string): Promise<unknown> {
    const label = this.#items.slots.get(place)?.entry.label;
    if (this.#needsRenewal && !this.#isTelling) this.#tell();
    const { entry, isDisabled } = this.#items.slots.get(place) ?? {};
    const refusal = (problem: string): Error =>
      new Error(
        `cm-menu: surface "${this.surface}": the item ${label ? `"${label}" ` : ''}${problem}`,
      );
    if (!entry || entry.origin?.isWithdrawn) throw refusal('is no longer there');
    if (entry.children || !isWritten(entry) || onlyHoldsControls(entry)) {
      throw refusal('is no command');
    }
    if (isDisabled) throw refusal('is disabled');
    try {
      return await runForCaller(entry);
    } finally {
      // Not sooner, since a framework may pass the handler's change on in a task of its own.
      this.#needsRenewal = true;
      this.#pace.ask();
    }
  }

  #tell(): void {
    if (!this.#tie.watch) return;
    this.#pace.stop();
    this.#isTelling = true;
    try {
      this.#catchUp();
      const { list } = this.#items;
      // A provider may have disposed of the watch.
      if (!this.#tie.watch || (list === this.#told && !this.#isOwed)) return;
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
    if (this.#needsRenewal) {
      const { payload, selection } = this.#things;
      this.#needsRenewal = false;
      this.#isOwed = true;
      // A copy, so that a change to the caller's own list is seen as one.
      const selected = selection && [...selection];
      this.#collector.renew([plainScope(this.registry, this.surface, payload, selected)]);
    }
    const parts = this.#collector.collect();
    this.#items.show(arrangeWhole(parts), contestedKeys(parts.flatMap(({ entries }) => entries)));
  }

  #report(cause: unknown): void {
    report(this.registry, { cause, surface: this.surface, phase: 'handler' });
  }
}
