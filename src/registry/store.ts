import type { Rules } from '../model/entry.js';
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
export interface Contribution extends RegisterOptions {
  serial: number;
  surfaces: readonly string[];
  source: Provider | ItemList;
  plugin?: PluginRecord;
  removed?: boolean;
  /** Only text and numbers: an answer's closures would keep the payload alive. */
  last?: LastRun;
}

/** A registry's data. Other copies of the library read it, so its shape may grow but never change. */
export interface Store {
  parents: Registry[];
  plugins: Map<string, [PluginRecord, Plugin]>;
  contributions: Set<Contribution>;
  layouts: Set<[surface: string, options: LayoutOptions]>;
  overrides: Map<string, Override[]>;
}

export const STORE = Symbol.for('cm-menu.store');

export const storeOf = (registry: Registry): Store =>
  (registry as Registry & { [STORE]: Store })[STORE];

export function checkRegistry(name: string, value: unknown): string | undefined {
  return STORE in Object(value) ? undefined : mustBe(name, 'a registry', value);
}

/** A registry and all that it adds to, the outermost first. */
export const lineage = (registry: Registry): Registry[] => [
  ...new Set([...storeOf(registry).parents.flatMap(lineage), registry]),
];

/** What is registered for any of `names` (or for anything): the host's, then each plugin's. */
export function contributionsFor(registry: Registry, names?: readonly string[]): Contribution[] {
  const isWanted = (name: string): boolean => !names || names.includes(name);
  return lineage(registry)
    .flatMap((each) => [...storeOf(each).contributions])
    .filter(({ surfaces }) => surfaces.some(isWanted))
    .sort((a, b) => (a.plugin?.serial ?? 0) - (b.plugin?.serial ?? 0));
}

/** The first name's layout, with `extra` on top, and the overrides of all the names. */
export function rulesFor(
  registry: Registry,
  names: readonly string[],
  extra: LayoutOptions = {},
): Rules {
  const stores = lineage(registry).map(storeOf);
  const defined = stores.flatMap(({ layouts }) =>
    [...layouts].filter(([name]) => name === names[0]),
  );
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
