import {
  fieldKeyOf,
  HOST,
  isPicker,
  TOP_FIELD,
  type Entry,
  type Rules,
} from '../../model/entry.js';
import { disable } from '../../model/families.js';
import { queryAtDepth, type QueryOption } from '../../model/query.js';
import { refusalOf } from '../../press/decide.js';
import { LiveCollector } from '../collecting/live-collector.js';
import type { Scope } from '../collecting/scope.js';
import { isWrittenAs, leadsTo, mayPassThrough, type Address } from './address.js';
import { isWritten, type Written } from './call-handler.js';
import { ranksWrittenAt } from './written-at.js';

/** Why an item cannot run. Of one author's items at an address, the one nearest to running counts. */
const OBSTACLES = ['disabled', 'no command', 'invisible'] as const;
export type Obstacle = (typeof OBSTACLES)[number];

/** An item at the address. */
export type Finding = {
  /** Its author's number. */
  rank: number;
  /** Whether it is there only by a label that a person has given. */
  isRenamed?: boolean;
} & ({ entry: Written; obstacle?: undefined } | { obstacle: Obstacle });

const distanceOf = ({ obstacle }: Finding): number => (obstacle ? OBSTACLES.indexOf(obstacle) : -1);

/** An author's first item wins. That need not be the first in the menu, whose order others can change. */
const compareTurns = (a: Finding, b: Finding): number =>
  a.obstacle || b.obstacle ? 0 : a.entry.uid.localeCompare(b.entry.uid, 'en', { numeric: true });

const compareFindings = (a: Finding, b: Finding): number =>
  +!!a.isRenamed - +!!b.isRenamed ||
  a.rank - b.rank ||
  distanceOf(a) - distanceOf(b) ||
  compareTurns(a, b);

/** Collects no more of a surface than it takes to know which item an address names. */
export class Finder extends LiveCollector {
  /** The top level, as it was last arranged. */
  entries: Entry[] = [];
  /** What stands for typing in each search field on the way to the item. */
  readonly #texts = new Map<string, string>();

  constructor(
    readonly scope: Scope,
    readonly address: Address,
    readonly query?: QueryOption,
  ) {
    super([scope], 'call');
    if (typeof query === 'string') this.#texts.set(TOP_FIELD, query);
    this.search(new Map(this.#texts));
  }

  /**
   * The strongest author's item at the address, as far as the answers have come. It need not be able to run:
   * a plugin must not get the call because the host's item is invisible or disabled.
   */
  find(): Finding | undefined {
    const { address } = this;
    for (;;) {
      this.entries = [...this.contentsOf(this.collectWhole())];
      const fieldCount = this.#texts.size;
      const findings = this.#findWritten();
      const lazyKeys: string[] = [];
      this.#lookAtShown(this.entries, [], findings, lazyKeys);
      const [best] = findings.sort(compareFindings);
      if (best?.rank === HOST && !best.obstacle && !best.isRenamed) return best;
      const hasAskedMore =
        typeof address === 'string' ? this.askForEachSurfaceOnce(lazyKeys) : this.askFor(lazyKeys);
      if (!hasAskedMore && this.#texts.size === fieldCount) return best;
      this.search(new Map(this.#texts));
    }
  }

  /** A person's hiding an item does not stop a program. */
  override rulesOf(scope: Scope): Rules {
    const rules = super.rulesOf(scope);
    const layers = rules.layers.map((layer) =>
      layer.filter(({ property }) => property !== 'visible'),
    );
    return { ...rules, layers };
  }

  /** An item that shows is found again among the entries, and that finding wins. */
  #findWritten(): Finding[] {
    // Where a lazy submenu stands is known only once it is arranged.
    const answers = [...this.answers.values()].filter(
      ({ place }) => typeof this.address === 'string' || !place.holder,
    );
    return ranksWrittenAt(this.address, answers, this.scope.registry).map((rank) => ({
      rank,
      obstacle: 'invisible',
    }));
  }

  #lookAtShown(
    entries: readonly Entry[],
    trail: Entry[],
    findings: Finding[],
    lazyKeys: string[],
  ): void {
    const { address } = this;
    for (const entry of entries) {
      const steps = [...trail, entry];
      const isDisabled = steps.some(({ disabled }) => disabled);
      if (entry.origin && leadsTo(address, steps)) {
        const isRenamed = !leadsTo(address, steps, isWrittenAs);
        findings.push({ ...findingOf(isDisabled ? disable(entry) : entry), isRenamed });
      }
      if (!entry.children || !mayPassThrough(address, entry)) continue;
      // An author may count on `disabled` to spare a submenu's provider a payload. A surface is for any payload.
      if (!isDisabled || entry.copy?.surface) lazyKeys.push(...(entry.lazy ?? []));
      if (!isDisabled && isPicker(entry)) this.#typeIn(entry, trail.filter(isPicker).length);
      this.#lookAtShown(this.contentsOf(entry), steps, findings, lazyKeys);
    }
  }

  /** An id could be in any picker, and pickers may nest without end. So for an id, only as many are asked as there are texts. */
  #typeIn(picker: Entry, depth: number): void {
    const { address, query } = this;
    const textCount = query === undefined ? 0 : [query].flat().length;
    if (typeof address === 'string' && depth >= textCount) return;
    this.#texts.set(fieldKeyOf(picker), queryAtDepth(query, depth));
  }
}

function findingOf(entry: Entry): Finding {
  if (entry.children || !isWritten(entry)) return { rank: Infinity, obstacle: 'no command' };
  const { rank } = entry.origin;
  const refusal = refusalOf(entry);
  if (!refusal) return { rank, entry };
  return { rank, obstacle: OBSTACLES.find((each) => each === refusal) ?? 'invisible' };
}
