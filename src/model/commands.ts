import { entryKeyOf, HOST, isCommand, isPicker, type Entry, type EntryKey } from './entry.js';
import { isBrowsersKey } from './item-copy.js';
import { chordOf, startsWithStroke, strokesOf, withoutPlusForEquals } from './shortcut.js';

/** A row that can be chosen, with the submenus and sections that lead to it. */
export interface Command {
  entry: Entry;
  trail: readonly Entry[];
}

/** The items at every depth in menu order, without submenus and separators. It does not look into disabled submenus, or pickers. */
export function commandsIn(
  entries: readonly Entry[],
  trail: readonly Entry[] = [],
  found: Command[] = [],
): Command[] {
  for (const entry of entries) {
    if (entry.children && !isPicker(entry)) {
      if (!entry.disabled) commandsIn(entry.children, [...trail, entry], found);
    } else if (entry.type !== 'separator') {
      found.push({ entry, trail });
    }
  }
  return found;
}

/** The entry with this key, at any depth. It counts as disabled if a submenu around it is. */
export function findByKey(
  entries: readonly Entry[],
  key: EntryKey,
  contentsOf = (parent: Entry): readonly Entry[] => parent.children ?? [],
): Entry | undefined {
  for (const entry of entries) {
    if (entryKeyOf(entry) === key) return entry;
    const found = entry.children && findByKey(contentsOf(entry), key, contentsOf);
    if (found) return entry.disabled ? { ...found, disabled: true } : found;
  }
  return undefined;
}

/** Whether an enabled command shows this key as the browser's own way to do the same. */
export const showsBrowsersKey = (entries: readonly Entry[], chords: readonly string[]): boolean =>
  commandsIn(entries).some(
    ({ entry: { shortcut = '', disabled, copy } }) =>
      !disabled && isBrowsersKey(shortcut, copy) && chords.includes(chordOf(shortcut)),
  );

/**
 * The enabled commands at any depth that have a shortcut. A command is listed again for each of its other keys,
 * with that key as its `shortcut`. Those come last, and so lose a tie.
 */
export function withShortcuts(entries: readonly Entry[]): Entry[] {
  const [shown, others]: [Entry[], Entry[]] = [[], []];
  const visit = (entry: Entry): void => {
    if (entry.disabled) return;
    entry.children?.forEach(visit);
    if (!(entry.shortcut || entry.otherShortcuts) || !isCommand(entry)) return;
    if (entry.shortcut && !isBrowsersKey(entry.shortcut, entry.copy)) shown.push(entry);
    for (const shortcut of entry.otherShortcuts ?? []) others.push({ ...entry, shortcut });
  };
  entries.forEach(visit);
  return [...shown, ...others];
}

/** When items want the same key, the lowest rank wins: an override, then the host, then the earliest plugin. */
export const shortcutRankOf = (entry: Entry): number =>
  entry.shortcutRank ?? entry.origin?.rank ?? HOST;

/** The command that gets a key. The stronger author wins, and for equal authors a whole shortcut beats a first stroke. */
export function strongestOf(rivals: readonly Entry[]): Entry | undefined {
  const strokeCount = ({ shortcut = '' }: Entry): number => strokesOf(shortcut).length;
  return rivals.toSorted(
    (a, b) => shortcutRankOf(a) - shortcutRankOf(b) || strokeCount(a) - strokeCount(b),
  )[0];
}

/**
 * The enabled command that a key runs, or is the first stroke of. The `chords` are what the key may
 * stand for, the most exact first.
 */
export function findByShortcut(
  entries: readonly Entry[],
  chords: readonly string[],
): Entry | undefined {
  const commands = withShortcuts(entries);
  const strongestFor = (wanted: readonly string[]): Entry | undefined =>
    strongestOf(
      wanted.flatMap((pressed) =>
        commands.filter(({ shortcut = '' }) => startsWithStroke(chordOf(shortcut), pressed)),
      ),
    );
  const exact = withoutPlusForEquals(chords);
  return strongestFor(exact) ?? (exact.length < chords.length ? strongestFor(chords) : undefined);
}
