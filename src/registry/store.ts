import { HOST, type Rules } from '../model/entry.js';
import { mustBe } from '../model/expect.js';
import type { ItemList, LayoutOptions, Override, Provider } from '../model/types.js';
import type { InspectedContribution, Plugin, RegisterOptions, Registry } from './types.js';

export interface PluginRecord {
  id: string;
  label: string;
  serial: number;
}

export type LastRun = Pick<InspectedContribution, 'items' | 'outcome' | 'duration' | 'error'>;

/** One call of `register` or `add`. */
export interface Contribution extends Omit<RegisterOptions, 'signal' | 'search'> {
  serial: number;
  surfaces: readonly string[];
  source: Provider | ItemList;
  plugin?: PluginRecord;
  removed?: boolean;
  /** How its provider last ran. Only text and numbers are kept, since an answer's closures would keep the payload alive. */
  last?: LastRun;
}

export type Index<T> = Map<string, Set<T>>;

export type Layout = [surface: string, options: LayoutOptions];

/** A registry's data. Other copies of the library read it, so its shape may grow but never change. */
export interface Store {
  parents: Registry[];
  plugins: Map<string, [PluginRecord, Plugin]>;
  contributions: Set<Contribution>;
  layouts: Set<Layout>;
  overrides: Map<string, Override[]>;
  /** The same contributions and layouts, by surface. A registry made by an older copy has neither. */
  contributionIndex?: Index<Contribution>;
  layoutIndex?: Index<Layout>;
  /** The revision of the newest library copy that has given this registry its reading methods. */
  revision?: number;
  /** Whether its `run` and `watch` have to import their code first. */
  isLate?: boolean;
  /** The palette's recent commands where it has no storage: by its `key`, the text that would be stored. */
  recent?: Map<string, string>;
  /** Set while `persistOverrides` cannot read or write its storage. */
  isUnsaved?: boolean;
  /** In the registry that a `<cm-registry>` provides: the one that the app has assigned to that element. */
  assigned?: Registry;
  /** Undoes what the host has registered and added, for tests. */
  undoHost?: () => void;
}

export const STORE = Symbol.for('cm-menu.store');

export const storeOf = (registry: Registry): Store =>
  (registry as Registry & { [STORE]: Store })[STORE];

/** An event target with an empty store, and none of a registry's methods yet. */
export function createBareRegistry(): Registry {
  const store: Store = {
    parents: [],
    plugins: new Map(),
    contributions: new Set(),
    layouts: new Set(),
    overrides: new Map(),
    contributionIndex: new Map(),
    layoutIndex: new Map(),
  };
  return Object.assign(new EventTarget(), { [STORE]: store }) as unknown as Registry;
}

export function checkRegistry(name: string, value: unknown): string | undefined {
  return STORE in Object(value) ? undefined : mustBe(name, 'a registry', value);
}

/** Adds a value to an index under these names. Returns a function that takes it out. */
export function addToIndex<T>(
  index: Index<T> | undefined,
  names: readonly string[],
  value: T,
): () => void {
  if (!index) return () => undefined;
  for (const name of names) index.set(name, (index.get(name) ?? new Set()).add(value));
  return () => {
    for (const name of names) {
      index.get(name)?.delete(value);
      if (!index.get(name)?.size) index.delete(name);
    }
  };
}

/** A registry and all its ancestors, the outermost first. Parents may form a circle. */
export function lineage(registry: Registry, seen = new Set<Registry>()): Registry[] {
  if (seen.has(registry)) return [];
  seen.add(registry);
  return [...storeOf(registry).parents.flatMap((parent) => lineage(parent, seen)), registry];
}

function contributionsIn(store: Store, names: readonly string[] | undefined): Contribution[] {
  const { contributions, contributionIndex: index } = store;
  if (names && index) {
    const found = new Set(names.flatMap((name) => [...(index.get(name) ?? [])]));
    return [...found].sort((a, b) => a.serial - b.serial);
  }
  return [...contributions].filter(
    ({ surfaces }) => !names || surfaces.some((name) => names.includes(name)),
  );
}

/** What is registered for any of `names` (or for anything): the host's, then each plugin's. */
export function contributionsFor(registry: Registry, names?: readonly string[]): Contribution[] {
  return lineage(registry)
    .flatMap((each) => contributionsIn(storeOf(each), names))
    .sort((a, b) => (a.plugin?.serial ?? HOST) - (b.plugin?.serial ?? HOST));
}

/** The first name's layout, with `extra` on top, and the overrides of all the names. */
export function rulesFor(
  registry: Registry,
  names: readonly string[],
  extra: LayoutOptions = {},
): Rules {
  const stores = lineage(registry).map(storeOf);
  const [first = ''] = names;
  const defined = stores
    .flatMap(({ layouts, layoutIndex }) => [
      ...(layoutIndex ? (layoutIndex.get(first) ?? []) : layouts),
    ])
    .filter(([name]) => name === first);
  const layout: LayoutOptions = Object.fromEntries(
    [...defined.map(([, options]) => options), extra]
      .flatMap((options) => Object.entries(options))
      .filter(([, value]) => value !== undefined),
  );
  const personal = stores.flatMap(({ overrides }) =>
    names.map((name) => overrides.get(name) ?? []).reverse(),
  );
  return { ...layout, layers: [layout.overrides ?? [], ...personal] };
}
