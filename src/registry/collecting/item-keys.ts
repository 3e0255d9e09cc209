import type { Entry } from '../../model/entry.js';
import { identityOf, pairUp, type Identity } from '../../model/identity.js';
import type { Reading } from '../../model/item-copy.js';
import { copiesIn } from '../../model/read-items.js';
import { serialOf } from '../../model/shared.js';

/** An item that a collector has had, and its key. */
export type KnownItem = Identity & { key: number | undefined };

/** What one provider or list has given: its visible entries, and the copies of all its items. */
interface Given {
  entries: readonly Entry[];
  readings: readonly Reading[];
}

/** How many absent items are remembered. A late provider's items are absent while it answers for another payload. */
const MAX_ABSENT = 1000;

export const knownItemOf = (entry: Entry): KnownItem =>
  Object.assign(identityOf(entry), { key: entry.key });

/** An answer's entries at every depth. The items of a lazy submenu are another answer's. */
function flatten(entries: readonly Entry[], found: Entry[] = []): Entry[] {
  for (const entry of entries) {
    if (!entry.copy) continue;
    found.push(entry);
    if (entry.children && !entry.copy.surface && !entry.copy.items) flatten(entry.children, found);
  }
  return found;
}

const knownItemsIn = (lists: Iterable<readonly Entry[]>): KnownItem[] =>
  [...lists].flatMap((list) => flatten(list)).map(knownItemOf);

/** Hands each item's key on from one answer to the next. So views can tell items apart by comparing keys. */
export class ItemKeys {
  /** Each answer's entries at the last collecting. */
  #lists = new Set<readonly Entry[]>();
  #absent: readonly KnownItem[];

  /** `known` is another collector's items, whose keys are to be kept. */
  constructor(known: readonly KnownItem[] = []) {
    this.#absent = known;
  }

  get known(): KnownItem[] {
    return [...knownItemsIn(this.#lists), ...this.#absent];
  }

  /** Takes all of a collector's answers. Only those that are new are looked into. */
  update(answers: readonly Given[]): void {
    const before = this.#lists;
    this.#lists = new Set(answers.map(({ entries }) => entries));
    const replaced = [...before].filter((list) => !this.#lists.has(list));
    const candidates = [...knownItemsIn(replaced), ...this.#absent];
    if (!candidates.length) return;

    const fresh = answers.filter(({ entries }) => !before.has(entries));
    const items = fresh
      .flatMap(({ entries }) => flatten(entries))
      .map((entry) => Object.assign(identityOf(entry), { entry }));
    let written: Set<number | undefined> | undefined;
    const isStillWritten = ({ object }: Identity): boolean =>
      (written ??= objectsIn(fresh)).has(object);
    const pairs = pairUp(candidates, items, isStillWritten);
    for (const [{ entry }, { key }] of pairs) entry.key = key;
    const taken = new Set(pairs.values());
    this.#absent = candidates.filter((each) => !taken.has(each)).slice(0, MAX_ABSENT);
  }

  clear(): void {
    this.#lists.clear();
  }
}

function objectsIn(answers: readonly Given[]): Set<number> {
  const copies = answers.flatMap(({ readings }) => copiesIn(readings));
  return new Set(copies.map(({ original }) => serialOf(original)));
}
