import { indexOverrides } from '../model/apply-overrides.js';
import { append } from '../model/collections.js';
import { admit, MAX_ITEMS } from '../model/limits.js';
import { chordOf } from '../model/shortcut.js';
import type { Item, ItemList } from '../model/types.js';
import { outline } from './outline.js';
import { contributionsFor, lineage, rulesFor, storeOf, type Contribution } from './store.js';
import type { Clash, InspectedContribution, Inspection, Registry } from './types.js';

/** Visits items at every depth as they are written. Faults are left for an opening to report. */
export function visitWritten(items: ItemList, visit: (item: Item) => void): void {
  admit(items, 0, MAX_ITEMS, undefined, visit);
}

export function inspect(registry: Registry, surface?: string): Inspection {
  const contributions = contributionsFor(registry, surface ? [surface, '*'] : undefined).map(
    summarize,
  );
  const surfaces = surface
    ? [surface]
    : [...new Set(contributions.flatMap((each) => each.surfaces))];
  return {
    plugins: lineage(registry).flatMap((each) =>
      Array.from(storeOf(each).plugins.values(), ([{ id, label }]) => ({ id, label })),
    ),
    contributions,
    clashes: surfaces.flatMap((name) => findClashes(registry, name, contributions)),
  };
}

function summarize({ source, surfaces, plugin, last }: Contribution): InspectedContribution {
  const items = last?.items.map((item) => ({ ...item })) ?? [];
  const isProvider = typeof source === 'function';
  if (!isProvider) visitWritten(source, (item) => items.push(outline(item, plugin?.id)));
  return {
    kind: isProvider ? 'provider' : 'items',
    surfaces: [...surfaces],
    plugin: plugin?.id,
    ...last,
    items,
  };
}

function findClashes(
  registry: Registry,
  surface: string,
  contributions: InspectedContribution[],
): Clash[] {
  const lookup = indexOverrides(rulesFor(registry, [surface]).layers);
  const claims = new Map<string, [Clash['kind'], string, string][]>();
  for (const { surfaces, plugin, items } of contributions) {
    if (!surfaces.includes(surface) && !surfaces.includes('*')) continue;
    for (const { type, key, id, label, shortcut: written } of items) {
      const shortcut = lookup(plugin, id ?? label)?.shortcut ?? written;
      if (shortcut) append(claims, `+${chordOf(shortcut)}`, ['shortcut', shortcut, key]);
      // Submenus and sections share an id on purpose, to merge.
      if (id && type !== 'submenu' && type !== 'section') append(claims, `#${id}`, ['id', id, key]);
    }
  }
  return [...claims.values()].flatMap((rivals) => {
    const [first, second] = rivals;
    return first && second
      ? { kind: first[0], surface, value: first[1], keys: rivals.map(([, , key]) => key) }
      : [];
  });
}
