import type { Entry } from './entry.js';
import { chordOf } from './shortcut.js';

/** A row that can be chosen, with the submenus and sections that lead to it. */
export interface Command {
  entry: Entry;
  trail: readonly Entry[];
}

/** Every action, checkbox and radio at any depth, in menu order, but for those behind a disabled row. */
export function commandsIn(
  entries: readonly Entry[],
  trail: readonly Entry[] = [],
  found: Command[] = [],
): Command[] {
  for (const entry of entries) {
    if (entry.children) {
      if (!entry.disabled) commandsIn(entry.children, [...trail, entry], found);
    } else if (entry.type !== 'separator') {
      found.push({ entry, trail });
    }
  }
  return found;
}

/** The first enabled command with one of the `chords`, which are in order of preference. */
export function findByShortcut(
  entries: readonly Entry[],
  chords: readonly string[],
): Entry | undefined {
  const bound = commandsIn(entries).filter(({ entry }) => entry.shortcut && !entry.disabled);
  for (const chord of chords) {
    const match = bound.find(({ entry }) => chordOf(entry.shortcut ?? '') === chord);
    if (match) return match.entry;
  }
  return undefined;
}
