// The override keys that tell an item from its namesakes, and those that record a move. A release that knows
// neither form takes them for keys of absent items, and keeps them.
import { pluginOf, type Entry, type Home } from './entry.js';

/** An item as its author has written it. A submenu that only paths make has `false` for its author. */
export type WrittenPlace = [
  pluginId: string | null | false,
  name: string,
  path: string[],
  group: string,
  twin: number,
];

function pathTo(home: Home | undefined): string[] {
  return home?.outer && !home.isSurface ? [...pathTo(home.outer), home.name] : [];
}

export function writtenPlaceOf(entry: Entry): WrittenPlace {
  const { isImplied, name = '', home, impliedIn, type, copy, twin = 0 } = entry;
  // Submenus merge whatever their groups are.
  const group = type === 'submenu' || type === 'section' ? '' : (copy?.group ?? '');
  return [!isImplied && (pluginOf(entry) ?? null), name, pathTo(home ?? impliedIn), group, twin];
}

export const placeKeyOf = (entry: Entry): string => JSON.stringify(writtenPlaceOf(entry));

/** Numbers the commands that nothing else tells apart. */
export function numberTwins(entries: readonly Entry[], counts = new Map<string, number>()): void {
  for (const entry of entries) {
    // Another surface's items are numbered with that surface.
    if (entry.children) numberTwins(entry.rules ? [] : entry.children, counts);
    else {
      entry.twin = 0;
      const key = placeKeyOf(entry);
      entry.twin = counts.get(key) ?? 0;
      counts.set(key, entry.twin + 1);
    }
  }
}

/** The key of a move is the moved item's place key, with that of the item that it stands next to as a sixth element. */
export const moveKeyOf = (moved: string, anchor: string): string =>
  `${moved.slice(0, -1)},${anchor}]`;

/** The elements of an exact key. A plain key has none. */
export function elementsOfKey(key: string): unknown[] {
  try {
    return key.startsWith('[') ? (JSON.parse(key) as unknown[]) : [];
  } catch {
    return [];
  }
}

/** The two place keys in the key of a move. */
export function readMoveKey(key: string): { moved: string; anchor: string } | undefined {
  const elements = elementsOfKey(key);
  if (elements.length !== 6) return undefined;
  return { moved: JSON.stringify(elements.slice(0, 5)), anchor: JSON.stringify(elements[5]) };
}
