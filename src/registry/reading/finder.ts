import { arrangeWhole } from '../../model/arrange.js';
import { HOST, onlyHoldsControls, type Entry, type Rules } from '../../model/entry.js';
import { isCopy, type Reading } from '../../model/item-copy.js';
import { LiveCollector } from '../collecting/live-collector.js';
import type { Scope } from '../collecting/scope.js';
import { isNamed, leadsTo, type Address, type Step } from './address.js';
import { isWritten, type Written } from './call-handler.js';

/** Why an item cannot run. Of one author's items at an address, the one nearest to running counts. */
const OBSTACLES = ['disabled', 'no command', 'invisible'] as const;
export type Obstacle = (typeof OBSTACLES)[number];

/** An item at the address, with its author's number. */
export type Finding = { rank: number } & (
  { entry: Written; obstacle?: undefined } | { obstacle: Obstacle }
);

const distanceOf = ({ obstacle }: Finding): number => (obstacle ? OBSTACLES.indexOf(obstacle) : -1);

/** An author's first item wins. Not the first in the menu, whose order others can change. */
const compareTurns = (a: Finding, b: Finding): number =>
  a.obstacle || b.obstacle ? 0 : a.entry.uid.localeCompare(b.entry.uid, 'en', { numeric: true });

/** Collects no more of a surface than it takes to know which item an address names. */
export class Finder extends LiveCollector {
  /** The top level, as it was last arranged. */
  entries: Entry[] = [];

  constructor(
    scope: Scope,
    readonly address: Address,
  ) {
    super([scope], 'call');
  }

  /**
   * The strongest author's item at the address, as far as the answers have come. It need not be able to run:
   * a plugin must not get the call because the host's item is invisible.
   */
  find(): Finding | undefined {
    for (;;) {
      this.entries = arrangeWhole(this.collect());
      const findings: Finding[] = [];
      const lazyKeys: string[] = [];
      this.#lookAtShown(this.entries, [], findings, lazyKeys);
      for (const { readings, rank, place } of this.answers.values()) {
        // Where a lazy submenu stands is known only once it is arranged.
        const isPlaced = typeof this.address === 'string' || !place.holder;
        if (isPlaced && this.#isWrittenIn(readings, [])) {
          findings.push({ rank, obstacle: 'invisible' });
        }
      }
      const [best] = findings.sort(
        (a, b) => a.rank - b.rank || distanceOf(a) - distanceOf(b) || compareTurns(a, b),
      );
      const isUnbeatable = best?.rank === HOST && !best.obstacle;
      if (isUnbeatable || !this.askFor(lazyKeys)) return best;
    }
  }

  /** A person's hiding an item does not stop a program. */
  protected override rulesOf(scope: Scope): Rules {
    const rules = super.rulesOf(scope);
    const layers = rules.layers.map((layer) =>
      layer.filter(({ property }) => property !== 'visible'),
    );
    return { ...rules, layers };
  }

  #lookAtShown(entries: Entry[], trail: Entry[], findings: Finding[], lazyKeys: string[]): void {
    const { address } = this;
    for (const entry of entries) {
      const steps = [...trail, entry];
      const isDisabled = steps.some(({ disabled }) => disabled);
      if (entry.origin && leadsTo(address, steps)) findings.push(findingOf(entry, isDisabled));
      const isOnTheWay =
        typeof address === 'string' ||
        entry.type === 'section' ||
        address.slice(0, -1).some((name) => isNamed(entry, name));
      if (!entry.children || !isOnTheWay) continue;
      if (!isDisabled) lazyKeys.push(...(entry.lazy ?? []));
      this.#lookAtShown(entry.children, steps, findings, lazyKeys);
    }
  }

  #isWrittenIn(readings: readonly Reading[], trail: Step[]): boolean {
    return readings.some((reading) => {
      if (!reading) return false;
      // One that is malformed does not show either.
      if (!isCopy(reading)) return leadsTo(this.address, [...trail, reading]);
      const steps = [...trail, ...(reading.path ?? []).map((label) => ({ label })), reading];
      if (reading.children) return this.#isWrittenIn(reading.children, steps);
      return !/submenu|section|separator/.test(reading.type) && leadsTo(this.address, steps);
    });
  }
}

function findingOf(entry: Entry, isDisabled: boolean): Finding {
  const rank = entry.origin?.rank ?? HOST;
  if (entry.children || !isWritten(entry)) return { rank: Infinity, obstacle: 'no command' };
  if (onlyHoldsControls(entry)) return { rank, obstacle: 'no command' };
  return isDisabled ? { rank, obstacle: 'disabled' } : { rank, entry };
}
