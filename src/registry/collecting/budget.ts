import { HOST } from '../../model/entry.js';
import { MAX_ITEMS } from '../../model/read-items.js';

/** An answer, as it counts against a menu's limit. */
export interface BudgetShare {
  /** Whose account it goes on. */
  readonly rank: number;
  /** Drops its items, and has them counted as none. */
  refuse(): void;
}

/** Keeps a menu within its limit of items, at the cost of the plugin that has brought the most. */
export class Budget {
  /** Grows whenever items that were admitted have had to make room. */
  evictions = 0;
  #total = 0;
  readonly #sizes = new Map<BudgetShare, number>();
  readonly #totalsByRank = new Map<number, number>();

  /** How many more items an author could bring, were it alone. */
  roomFor(rank: number): number {
    return MAX_ITEMS - (this.#totalsByRank.get(rank) ?? 0);
  }

  /** Counts a claim's items, in place of its earlier ones. It or others may be refused for that. */
  count(claim: BudgetShare, size: number): void {
    const { rank } = claim;
    const growth = size - (this.#sizes.get(claim) ?? 0);
    if (size) this.#sizes.set(claim, size);
    else this.#sizes.delete(claim);
    this.#totalsByRank.set(rank, (this.#totalsByRank.get(rank) ?? 0) + growth);
    this.#total += growth;

    while (growth > 0 && this.#total > MAX_ITEMS) {
      const culprit = this.roomFor(rank) < 0 ? rank : this.#largestPlugin(rank);
      if (culprit === rank) claim.refuse();
      else this.#evict(culprit);
    }
  }

  #largestPlugin(onATie: number): number {
    let largest = onATie;
    for (const rank of this.#totalsByRank.keys()) {
      const isLarger = largest === HOST || this.roomFor(rank) < this.roomFor(largest);
      if (rank !== HOST && isLarger) largest = rank;
    }
    return largest;
  }

  /** Refuses a plugin's largest claims, until the rest fit. */
  #evict(rank: number): void {
    this.evictions++;
    const own = [...this.#sizes].filter(([claim]) => claim.rank === rank);
    for (const [claim] of own.sort((a, b) => b[1] - a[1])) {
      if (this.#total > MAX_ITEMS) claim.refuse();
    }
  }
}
