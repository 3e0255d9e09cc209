import { holdsWayBack } from '../../model/apply-overrides.js';
import type { Part } from '../../model/arrange.js';
import { lazyKeyOf, type Entry } from '../../model/entry.js';
import type { Answer } from './answer.js';
import { Collector } from './collector.js';

/** How many providers of hidden submenus are called in search of the "Customise" item. A tree of providers may be endless. */
const MAX_PROBES = 10;

/** Collects for a menu that a person is using: a lazy submenu is filled only once it is asked for. */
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

  /** Has the next collecting fill these lazy submenus. Returns false if all were asked for already. */
  askFor(lazyKeys: readonly string[]): boolean {
    const sizeBefore = this.askedKeys.size;
    for (const key of lazyKeys) this.askedKeys.add(key);
    return this.askedKeys.size > sizeBefore;
  }

  /**
   * The same, but of the `{ surface }` submenus that would show the same items, only one is filled.
   * A few surfaces that each hold the next several times make a tree of any size.
   */
  askForEachSurfaceOnce(lazyKeys: readonly string[]): boolean {
    const surfaces = new Map<string, string>();
    for (const { lazies, place, rank } of this.answers.values()) {
      for (const [submenu] of lazies) {
        const surface = submenu.copy?.surface;
        if (surface) surfaces.set(lazyKeyOf(submenu), `${place.scopeIndex} ${rank} ${surface}`);
      }
    }
    const filled = new Set(
      lazyKeys.filter((key) => this.askedKeys.has(key)).map((key) => surfaces.get(key)),
    );
    return this.askFor(
      lazyKeys.filter((key) => {
        const surface = surfaces.get(key);
        const isRepeated = !!surface && filled.has(surface);
        filled.add(surface);
        return !isRepeated;
      }),
    );
  }

  /** Has the next collecting ask again for the answers that pass a test. */
  askAgain(test: (answer: Answer) => boolean): void {
    const answers = [...this.answers.values()].filter(test);
    for (const answer of answers) answer.isStale = true;
    if (answers.length) this.onChange?.('request');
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

  /** Only the host can add the "Customise" item, so plugins' providers need not be searched for it. */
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
