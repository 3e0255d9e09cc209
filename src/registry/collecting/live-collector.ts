import { holdsWayBack } from '../../model/apply-overrides.js';
import type { Part } from '../../model/arrange.js';
import type { Entry } from '../../model/entry.js';
import type { Answer } from './answer.js';
import { Collector } from './collector.js';

/** How many providers of hidden submenus are called in search of the way back. A tree of them may be endless. */
const MAX_PROBES = 10;

/** Collects for a menu that a person is using: lazy submenus when they are asked for, and all of it again on demand. */
export class LiveCollector extends Collector {
  protected override askedKeys = new Set<string>();
  #probes = 0;

  /** Whether a provider is pending for one of these lazy submenus. The top level has the key `''`. */
  isWaitingFor(lazyKeys: readonly string[]): boolean {
    return answersFor(lazyKeys, this.ledger.waiting).length > 0;
  }

  /** The answers for these lazy submenus whose providers have thrown, rejected or timed out. */
  failuresFor(lazyKeys: readonly string[]): Answer[] {
    return answersFor(lazyKeys, this.answers.values()).filter(({ hasFailed }) => hasFailed);
  }

  /** Has the next collecting fill these lazy submenus. Returns false if it would have anyway. */
  askFor(lazyKeys: readonly string[]): boolean {
    const sizeBefore = this.askedKeys.size;
    for (const key of lazyKeys) this.askedKeys.add(key);
    return this.askedKeys.size > sizeBefore;
  }

  /** Has the next collecting call the providers and computed fields again: all, or those of some answers. */
  refresh(answers?: readonly Answer[]): void {
    for (const answer of answers ?? this.answers.values()) answer.isStale = true;
    if (answers?.length !== 0) this.onChange?.('request');
  }

  override collect(): Part[] {
    return super.collect().map((part) => {
      let showsWayBack: boolean | undefined;
      const onHidden = (submenu: Entry): void => {
        showsWayBack ??= part.entries.some(holdsWayBack);
        if (!showsWayBack) this.#probe(submenu);
      };
      return { ...part, onHidden };
    });
  }

  /** The way back is the host's, so a plugin's provider cannot hold it. */
  #probe({ lazy = [], children = [], origin, copy }: Entry): void {
    const isSurface = !!copy?.surface;
    const mayHoldIt = isSurface || (!origin?.plugin && this.#probes < MAX_PROBES);
    if (mayHoldIt && this.askFor(lazy)) {
      if (!isSurface) this.#probes++;
      this.onChange?.('request');
    }
    for (const child of children) this.#probe(child);
  }
}

function answersFor(lazyKeys: readonly string[], answers: Iterable<Answer>): Answer[] {
  const wanted = new Set(lazyKeys);
  return wanted.size ? [...answers].filter(({ place }) => wanted.has(place.lazyKey)) : [];
}
