import { lookUpChanges } from '../../model/apply-overrides.js';
import { append } from '../../model/collections.js';
import { chordOf, firstStrokeOf } from '../../model/shortcut.js';
import { outline } from '../collecting/outline.js';
import { currentSource } from '../contributing/live-lists.js';
import { standingItemsOf } from './standing-items.js';
import { contributionsFor, lineage, rulesFor, storeOf, type Contribution } from '../store.js';
import type { Clash, InspectedContribution, Inspection, Registry } from '../types.js';

export function inspect(registry: Registry, surface?: string): Inspection {
  const found = contributionsFor(registry, surface ? [surface, '*'] : undefined);
  const summaries = new Map(found.map((each) => [each, summarize(each)]));
  const surfaces = new Set(surface ? [surface] : found.flatMap((each) => each.surfaces));
  return {
    plugins: lineage(registry).flatMap((each) =>
      [...storeOf(each).plugins.values()]
        .sort(([a], [b]) => a.serial - b.serial)
        .map(([{ id, label }]) => ({ id, label })),
    ),
    contributions: [...summaries.values()],
    clashes: [...surfaces].flatMap((name) => {
      const own = contributionsFor(registry, [name, '*']).flatMap(
        (each) => summaries.get(each) ?? [],
      );
      return findClashes(registry, name, own);
    }),
  };
}

function summarize({ source, surfaces, plugin, last }: Contribution): InspectedContribution {
  return {
    kind: typeof currentSource(source) === 'function' ? 'provider' : 'items',
    surfaces: [...surfaces],
    plugin: plugin?.id,
    ...last,
    items:
      last?.items.map((item) => ({ ...item })) ??
      standingItemsOf(source).map((copy) => outline(copy, plugin?.id)),
  };
}

function findClashes(
  registry: Registry,
  surface: string,
  contributions: InspectedContribution[],
): Clash[] {
  const { layers } = rulesFor(registry, [surface]);
  const claims = new Map<string, [Clash['kind'], string, string][]>();
  for (const { plugin: pluginId, items } of contributions) {
    for (const { type, key, id, label, shortcut: written } of items) {
      const shortcut =
        lookUpChanges({ pluginId, name: id ?? label ?? '' }, layers)?.shortcut ?? written;
      if (shortcut) append(claims, `+${chordOf(shortcut)}`, ['shortcut', shortcut, key]);
      // Submenus and sections share an id on purpose, to merge.
      if (id && type !== 'submenu' && type !== 'section') append(claims, `#${id}`, ['id', id, key]);
    }
  }
  // A whole shortcut clashes with those that begin with it, too.
  for (const [name, rivals] of claims) {
    const stroke = name.startsWith('+') && firstStrokeOf(name);
    if (stroke) for (const rival of rivals) claims.get(stroke)?.push(rival);
  }
  return [...claims.values()].flatMap((rivals) => {
    const [first, second] = rivals;
    return first && second
      ? { kind: first[0], surface, value: first[1], keys: rivals.map(([, , key]) => key) }
      : [];
  });
}
