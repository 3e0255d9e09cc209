import { splitAnchored } from './anchors.js';
import { groupBy } from './collections.js';
import { pluginOf, type Entry } from './entry.js';

/** This group stands after all others, whatever the host's list is. */
export const LAST_GROUP = 'cm-last';

export const orderOf = (entry: Entry): number => entry.order ?? 0;
export const groupOf = (entry: Entry): string => entry.group || '';

/** Sorting is stable, so ties stay as given: the host's, then each plugin's, as registered. */
export const byOrder = (a: Entry, b: Entry): number => orderOf(a) - orderOf(b) || 0;

/** Sorts one level by group, then by order, and puts anchored entries beside their anchors. */
export function order(entries: Entry[], groups: readonly string[] = []): Entry[] {
  // A long generated list usually has one group and one order, and needs no sorting.
  const [first] = entries;
  const isInPlace = (entry: Entry): boolean =>
    entry.group === first?.group && entry.order === first?.order && !entry.before && !entry.after;
  if (entries.every(isInPlace)) return entries;

  const [free, attach] = splitAnchored(inheritPlaces(entries), byOrder);
  // A group that is listed twice has its first place.
  const slots = new Map(groups.map((name, slot) => [name, slot] as const).reverse());
  const others = slots.get('*') ?? groups.length;
  const sorted = [...groupBy(free, groupOf)]
    .map(([name, list]) => ({
      name,
      list: list.sort(byOrder),
      lowest: orderOf(list[0] as Entry),
      slot: slots.get(name) ?? (name === LAST_GROUP ? Infinity : others),
    }))
    .sort((a, b) => a.slot - b.slot || a.lowest - b.lowest || compareNames(a.name, b.name));

  const result: Entry[] = [];
  for (const { list } of sorted) for (const entry of list) result.push(entry);
  return attach(result);
}

/** No name first, then numbers by value, then text alphabetically. */
function compareNames(a: string, b: string): number {
  const rank = (name: string): number => (name ? (isNaN(+name) ? 2 : 1) : 0);
  return rank(a) - rank(b) || +a - +b || a.localeCompare(b, 'en');
}

/** Gives a separator the group and order of the same author's entry before it. */
function inheritPlaces(entries: Entry[]): Entry[] {
  let previous: Entry | undefined;
  return entries.map((entry) => {
    if (entry.type !== 'separator' || !previous || pluginOf(previous) !== pluginOf(entry)) {
      return (previous = entry);
    }
    return { ...entry, group: entry.group ?? previous.group, order: entry.order ?? previous.order };
  });
}
