// Looks for an address among items as they are written, so that the invisible ones count too.
import { isList } from '../../model/collections.js';
import { HOST } from '../../model/entry.js';
import { isCopy, type Reading } from '../../model/item-copy.js';
import { readItems } from '../../model/read-items.js';
import { currentSource } from '../contributing/live-lists.js';
import { contributionsFor } from '../store.js';
import type { Registry } from '../types.js';
import { leadsTo, mayPassThrough, type Address, type Step } from './address.js';

/** One author's list of items. */
interface WrittenList {
  readings: readonly Reading[];
  rank: number;
}

/** The ranks of the authors who have written an item at the address, in these lists or in the surfaces that they show. */
export function ranksWrittenAt(
  address: Address,
  lists: readonly WrittenList[],
  registry: Registry,
): number[] {
  const ranks = new Set<number>();
  /** Surfaces may hold each other, or hold one many times. */
  const visited = new Set<string>();

  function lookThrough({ readings, rank }: WrittenList, trail: Step[]): void {
    for (const reading of readings) {
      if (!reading) continue;
      // A malformed item does not show either.
      const copy = isCopy(reading) ? reading : undefined;
      const steps = [...trail, ...(copy?.path ?? []).map((label) => ({ label })), reading];
      if (copy?.surface) {
        if (mayPassThrough(address, copy)) lookInSurface(copy.surface, rank, steps);
      } else if (copy?.children) {
        lookThrough({ readings: copy.children, rank }, steps);
      } else if (
        !/submenu|section|picker|separator/.test(copy?.type ?? '') &&
        leadsTo(address, steps)
      ) {
        ranks.add(rank);
      }
    }
  }

  function lookInSurface(surface: string, holderRank: number, trail: Step[]): void {
    const visit = `${holderRank} ${surface}`;
    if (visited.has(visit)) return;
    visited.add(visit);
    for (const { source, plugin } of contributionsFor(registry, [surface])) {
      const rank = Math.max(holderRank, plugin?.serial ?? HOST);
      lookThrough({ readings: readingsOf(currentSource(source)), rank }, trail);
    }
  }

  for (const list of lists) lookThrough(list, []);
  return [...ranks];
}

/** A list that cannot be read is left for a menu to report. */
function readingsOf(source: unknown): Reading[] {
  try {
    return isList(source) ? readItems(source).readings : [];
  } catch {
    return [];
  }
}
