import type { Entry } from '../model/entry.js';

export const rowsOf = (entries: readonly Entry[] = []): Entry[] =>
  entries.filter(({ type }) => type !== 'separator');

export const everyRow = (entries?: readonly Entry[]): Entry[] =>
  rowsOf(entries).flatMap((row) => [row, ...everyRow(row.children)]);

/** The submenus and sections that lead to a row. */
export function trailTo(row: Entry, entries: readonly Entry[]): Entry[] {
  const parent = entries.find(({ children }) => everyRow(children).includes(row));
  return parent ? [parent, ...trailTo(row, parent.children ?? [])] : [];
}

/** Another surface's menu has overrides of its own, and is customised under its own name. */
export function withoutOtherSurfaces(entry: Entry): Entry {
  const { rules, children } = entry;
  if (rules) return { ...entry, rules: undefined, children: [] };
  return children ? { ...entry, children: children.map(withoutOtherSurfaces) } : entry;
}

/** One generation of lazy submenus is listed, since a tree of them may be endless. */
export function lazyKeysIn(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ lazy, children = [], copy }) => {
    if (!lazy) return lazyKeysIn(children);
    return copy?.surface ? [] : lazy;
  });
}
