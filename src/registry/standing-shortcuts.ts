import { arrange } from '../model/arrange.js';
import { isList } from '../model/collections.js';
import { findByShortcut } from '../model/commands.js';
import type { Entry } from '../model/entry.js';
import { chordOf } from '../model/shortcut.js';
import type { ItemList } from '../model/types.js';
import { Collector } from './collector.js';
import { visitWritten } from './inspect.js';
import type { Scope } from './scope.js';
import { contributionsFor, rulesFor } from './store.js';

/** Looks only at what is written, so that ordinary typing calls none of the host's or plugins' code. */
export function mentionsShortcut(
  { registry, names, own, layout }: Pick<Scope, 'registry' | 'names' | 'own' | 'layout'>,
  chords: readonly string[],
): boolean {
  const reached = new Set(names);
  const shortcuts: unknown[] = [];
  const scan = (source: unknown): void => {
    if (!isList(source)) return;
    visitWritten(source as ItemList, (item) => {
      shortcuts.push(item.shortcut);
      if (item.surface) reached.add(item.surface);
    });
  };

  scan(own?.items);
  // The set grows as submenus lead to other surfaces.
  for (const name of reached) {
    for (const { source } of contributionsFor(registry, [name])) scan(source);
    for (const { property, value } of rulesFor(registry, [name], layout).layers.flat()) {
      if (property === 'shortcut') shortcuts.push(value);
    }
  }
  return shortcuts.some(
    (shortcut) => typeof shortcut === 'string' && chords.includes(chordOf(shortcut)),
  );
}

/** The first enabled standing item that has one of the chords. No provider is called. */
export function findStandingShortcut(scope: Scope, chords: readonly string[]): Entry | undefined {
  const collector = new Collector([scope], 'standing');
  const parts = collector.collect();
  collector.end();
  for (const { rules } of parts) rules.maxItems = Infinity;
  return findByShortcut(arrange(parts), chords);
}
