import type { Item } from '../core.js';

/** Far below any order that an author writes. */
const FIRST_ORDER = -(2 ** 40);
const TIER_SIZE = 2 ** 24;

/** `navigation` comes first, and no group last. */
const tierOf = (group: string): number => (group === 'navigation' ? 0 : group ? 1 : 2);

export const compareGroups = (a: string, b: string): number =>
  a === b ? 0 : tierOf(a) - tierOf(b) || a.localeCompare(b);

/**
 * Groups that the host has not listed go by their lowest order, and then by name. A separator at the head of
 * each, which never shows twice, makes that VS Code's order and leaves the items' own orders alone.
 */
export function groupHeads(groups: Iterable<string>): Item[] {
  const sorted = [...groups].sort(compareGroups);
  // Left to go by name, the groups of a surface's several names interleave. But numbers would go by value.
  const hasNumbers = sorted.some((group) => group && !isNaN(+group));
  return sorted.map((group, place) => ({
    type: 'separator',
    group,
    order: FIRST_ORDER + tierOf(group) * TIER_SIZE + (hasNumbers ? place : 0),
  }));
}
