import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { checkName, copyOptions, refuse } from '../model/expect.js';
import { areSameLists, isSameThing } from '../model/same-thing.js';
import type { PayloadOf } from '../model/types.js';
import { globalRegistry } from '../registry/contributing/global-registry.js';
import type { Things } from '../registry/reading/watch.js';
import { checkRegistry } from '../registry/store.js';
import type { Registry, SurfaceName, Watch, WatchedItem, WatchOptions } from '../registry/types.js';
import { watchCode } from './load.js';
import { useAfterRender } from './use-after-render.js';

const NO_ITEMS: readonly WatchedItem[] = [];

const areSameThings = (a: Things, b: Things): boolean =>
  isSameThing(a.payload, b.payload) &&
  areSameLists(a.selection ?? [a.payload], b.selection ?? [b.payload], isSameThing);

/** A watch as one of React's external stores. */
class WatchStore {
  #items = NO_ITEMS;
  #things: Things = {};
  #watch?: Watch;
  #onChange?: () => void;

  constructor(
    readonly registry: Registry,
    readonly surface: string,
  ) {}

  readonly read = (): readonly WatchedItem[] => this.#items;

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.#onChange = onChange;
    if ('watch' in this.registry) this.#start();
    else void watchCode.loaded.then(() => this.#start());
    return () => {
      this.#watch?.dispose();
      this.#watch = this.#onChange = undefined;
    };
  };

  rendered(things: Things): void {
    if (!areSameThings(things, this.#things)) this.#watch?.refresh(things);
    this.#things = things;
  }

  #start(): void {
    if (!this.#onChange || this.#watch) return;
    const listener = (items: readonly WatchedItem[]): void => {
      this.#items = items;
      this.#onChange?.();
    };
    this.#watch = this.registry.watch(this.surface, listener, this.#things);
  }
}

/** The items of `registry.watch`, for drawing them yourself. There are none on a server, and in the first render. */
export function useWatch<S extends SurfaceName>(
  surface: S,
  options: Pick<WatchOptions<PayloadOf<S>>, 'payload' | 'selection'> & { registry?: Registry } = {},
): readonly WatchedItem[] {
  const given = copyOptions(options, { selection: 'array', registry: 'object' });
  const registry = given.registry || globalRegistry();
  refuse(checkName('surface', surface) ?? checkRegistry('options.registry', registry));

  const store = useMemo(() => new WatchStore(registry, surface), [registry, surface]);
  useAfterRender(() =>
    store.rendered({ payload: options.payload, selection: given.selection || undefined }),
  );
  useEffect(() => {
    if (!('watch' in registry)) void watchCode.start();
  }, [registry]);
  return useSyncExternalStore(store.subscribe, store.read, () => NO_ITEMS);
}
