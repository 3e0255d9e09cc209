import { groupBy } from './collections.js';
import { shortcutRankOf, strongestOf, withShortcuts } from './commands.js';
import { authorOf, type Entry } from './entry.js';
import { order } from './order.js';
import { chordOf, firstStrokeOf } from './shortcut.js';

/**
 * Leaves each shortcut to one enabled item, at any depth of a finished level. `bound` is the same level before
 * authors were mixed. It decides between one author's items, so that no other author can change which is first.
 */
export function awardShortcuts(
  level: Entry[],
  bound: Entry[],
  groups?: readonly string[],
): Entry[] {
  const claimants = withShortcuts(level);
  const rivalries = groupBy(claimants, ({ shortcut = '' }) => chordOf(shortcut));
  const outstroked = losersOfFirstStrokes(rivalries);
  if (rivalries.size === claimants.length && !outstroked.length) return level;

  const places = new Map(inOwnOrder(bound, groups).map(({ uid }, place) => [uid, place]));
  const placeOf = ({ uid }: Entry): number => places.get(uid) ?? 0;
  const outranked = [...rivalries.values()].flatMap((rivals) =>
    rivals
      .sort(
        (a, b) =>
          shortcutRankOf(a) - shortcutRankOf(b) ||
          +isOtherKey(a) - +isOtherKey(b) ||
          placeOf(a) - placeOf(b),
      )
      .slice(1),
  );
  const losses = groupBy([...outranked, ...outstroked], ({ uid }) => uid);
  const strip = (entry: Entry): Entry => {
    const stripped = entry.children ? { ...entry, children: entry.children.map(strip) } : entry;
    const lost = losses.get(entry.uid);
    if (!lost) return stripped;
    return {
      ...stripped,
      shortcut: lost.includes(entry) ? undefined : entry.shortcut,
      otherShortcuts: entry.otherShortcuts?.filter(
        (key) => !lost.some(({ shortcut }) => shortcut === key),
      ),
    };
  };
  return level.map(strip);
}

const isOtherKey = ({ shortcut = '', otherShortcuts }: Entry): boolean =>
  !!otherShortcuts?.includes(shortcut);

/** A key is either a whole shortcut or the first stroke of others, and never both. */
function losersOfFirstStrokes(rivalries: Map<string, Entry[]>): Entry[] {
  return [...groupBy(rivalries.keys(), firstStrokeOf)].flatMap(([stroke, chords]) => {
    const whole = stroke && rivalries.get(stroke);
    if (!whole) return [];
    const begun = chords.flatMap((chord) => rivalries.get(chord) ?? []);
    const winner = strongestOf([...whole, ...begun]);
    return whole.some((entry) => entry === winner) ? begun : whole;
  });
}

function inOwnOrder(entries: Entry[], groups: readonly string[] | undefined): Entry[] {
  return [...groupBy(entries, authorOf).values()]
    .flatMap((own) => order(own, groups))
    .flatMap((entry) =>
      entry.children
        ? [entry, ...inOwnOrder(entry.children, entry.rules?.groups ?? groups)]
        : entry,
    );
}
