import { isPicker, OVERFLOW_UID, type Entry } from '../model/entry.js';
import { refuse } from '../model/expect.js';

const MAX_LISTED = 50;

/** A level's rows without its separators. A section's heading is followed by its items. */
export const rowsIn = (entries: readonly Entry[]): Entry[] =>
  entries.flatMap((entry) => {
    if (entry.type !== 'section') return entry.type === 'separator' ? [] : [entry];
    return [...(entry.label ? [entry] : []), ...rowsIn(entry.children ?? [])];
  });

/** The way to each row of a level: the row itself, after the overflow if it is in that. */
function waysIn(entries: readonly Entry[]): Entry[][] {
  return rowsIn(entries).flatMap((row) => {
    const isOverflow = row.type === 'submenu' && row.uid.startsWith(OVERFLOW_UID);
    const inside = isOverflow ? waysIn(row.children ?? []) : [];
    return [[row], ...inside.map((way) => [row, ...way])];
  });
}

const endOf = (way: Entry[]): Entry => way.at(-1) as Entry;

function listOf(ways: Entry[][]): string {
  const names = ways
    .map(endOf)
    .map(({ id, label }) => `\n  "${label}"${id ? ` (id "${id}")` : ''}`);
  const rest = names.length > MAX_LISTED ? `\n  and ${names.length - MAX_LISTED} more` : '';
  return names.slice(0, MAX_LISTED).join('') + rest;
}

export const hasItem = ({ children = [] }: Entry, name: string): boolean =>
  waysIn(children)
    .map(endOf)
    .some(({ id, label }) => id === name || label === name);

/** The way to a level's row with this id, or else this label. `level` names the level in errors. */
export function findWay(parent: Entry, name: string, level: string): Entry[] {
  const ways = waysIn(parent.children ?? []);
  const byId = ways.filter((way) => endOf(way).id === name);
  const found = byId.length ? byId : ways.filter((way) => endOf(way).label === name);
  const advice = isPicker(parent) ? 'choose it first, with the option query' : 'choose it first';
  const unloaded = parent.lazy ? `; if it has not been loaded, ${advice}` : '';
  const there = ways.length ? `It has:${listOf(ways)}` : `It is empty${unloaded}`;
  refuse(!found.length && `${level} has no item "${name}". ${there}`);
  refuse(
    found.length > 1 &&
      `${level} has several items "${name}"; name one by an id or a label of its own:${listOf(found)}`,
  );
  return found[0] ?? [];
}
