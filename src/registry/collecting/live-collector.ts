import { holdsWayBack } from '../../model/apply-overrides.js';
import { arrangeWhole, type Part } from '../../model/arrange.js';
import { findByKey } from '../../model/commands.js';
import { entryKeyOf, isPicker, lazyKeyOf, type Entry } from '../../model/entry.js';
import type { Answer } from './answer.js';
import { Collector } from './collector.js';
import type { FieldTexts } from './queries.js';
import { ResultLists, type Results } from './results.js';

/** How many providers of hidden submenus are called in search of the "Customise" item. A tree of providers may be endless. */
const MAX_PROBES = 10;

/** Collects for a menu that a person is using: a lazy submenu is filled only once it is asked for, and providers hear what is typed. */
export class LiveCollector extends Collector {
  protected override askedKeys = new Set<string>();
  readonly #results = new ResultLists((scope) => this.rulesOf(scope));
  #probes = 0;

  /** Whether a provider is pending for one of these lazy submenus. The top level has the key `''`. */
  isWaitingFor(lazyKeys: readonly string[]): boolean {
    return answersFor(lazyKeys, this.ledger.waiting).length > 0;
  }

  /** Whether a provider is pending anywhere in the picker that has this field. */
  isWaitingUnder(field: string): boolean {
    const fieldAbove = ({ place }: Answer): string | undefined =>
      place.field ?? (place.holder && fieldAbove(place.holder));
    return this.waitsOn((answer) => fieldAbove(answer) === field);
  }

  /** The answers for these lazy submenus whose providers have failed. */
  failuresFor(lazyKeys: readonly string[]): Answer[] {
    return answersFor(lazyKeys, this.answers.values()).filter(({ hasFailed }) => hasFailed);
  }

  /** Has the next collecting fill these lazy submenus. Returns false if all were asked for already. */
  askFor(lazyKeys: readonly string[]): boolean {
    const sizeBefore = this.askedKeys.size;
    for (const key of lazyKeys) this.askedKeys.add(key);
    return this.askedKeys.size > sizeBefore;
  }

  /** Has the next collecting fill the lazy submenus that another collector's answer is inside. */
  askForWayTo(origin: Answer): void {
    for (let answer: Answer | undefined = origin; answer; answer = answer.place.holder) {
      this.askFor([answer.place.lazyKey]);
    }
  }

  /**
   * Like `askFor`, but of the `{ surface }` submenus that would show the same items, only one is filled.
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

  /** Takes the text of each open search field. The next collecting asks the providers that listen to a changed one. */
  search(texts: FieldTexts): void {
    const { queries } = this;
    const changed = [...this.answers.values()].filter(
      ({ question }) =>
        question && queries.textOf(question.field) !== (texts.get(question.field) ?? ''),
    );
    const hasOtherPickers = queries.update(texts);
    if (changed.some(({ question }) => question?.hasBeenLate)) queries.keyTyped();
    // The answer of a `search` provider leaves the menu at the first character, and returns when the field is emptied.
    const changesMenu = changed.some(({ question, entries }) =>
      question?.givesResults
        ? !question.isOfPicker && !queries.textOf(question.field)
        : entries.length,
    );
    if (hasOtherPickers || changesMenu) this.onChange?.('request');
    else if (changed.length) this.onChange?.('results');
  }

  /** Asks the late providers now, without waiting for a pause in the typing. */
  endTyping(): void {
    this.queries.pause();
  }

  /** What providers have answered to the search field of an arranged menu or picker. */
  resultsFor(parent: Entry): Results[] {
    return this.#results.listFor(parent, this.answers.values());
  }

  /** A submenu's children. For a picker or the whole menu, its results come first. */
  contentsOf(parent: Entry): readonly Entry[] {
    const { children = [], uid } = parent;
    if (uid && !isPicker(parent)) return children;
    return [...this.resultsFor(parent).flatMap(({ entries }) => entries), ...children];
  }

  /** Collects, and returns the whole menu with no overflow. */
  collectWhole(): Entry {
    return { type: 'submenu', uid: '', children: arrangeWhole(this.collect()) };
  }

  /** Collects, and returns what has become of an entry. There is none if it has been removed or hidden. */
  findAgain(entry: Entry): Entry | undefined {
    return findByKey([this.collectWhole()], entryKeyOf(entry), (parent) => this.contentsOf(parent));
  }

  override collect(): Part[] {
    this.#results.forget();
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
  #probe(submenu: Entry): void {
    const { lazy = [], children = [], origin, copy } = submenu;
    if (isPicker(submenu)) return;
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
