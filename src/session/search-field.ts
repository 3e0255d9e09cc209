import { entryKeyOf, type Entry, type EntryKey } from '../model/entry.js';
import { queryOf } from '../model/query.js';
import { areSameLists } from '../model/same-thing.js';
import type { Answer } from '../registry/collecting/answer.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Results } from '../registry/collecting/results.js';
import { message } from './messages.js';
import { RETRY_UID } from './row.js';

/** A read-only view of a level's search field. */
export interface FieldState {
  /** What the field holds. */
  readonly text: string;
  /** What is searched for. */
  readonly query: string;
  readonly hasFailed: boolean;
  /** What each provider that listens to the field has answered. */
  readonly results: readonly Results[];
}

/** A run of rows in a list: one provider's results, or the library's own matches. */
type Share = Pick<Results, 'entries' | 'isPending'>;

const RETRY: Entry = { type: 'action', uid: RETRY_UID };

/** The search field of a menu, a picker or the palette. It decides what the list below it shows, and which row Enter runs. */
export class SearchField implements FieldState {
  text = '';
  query = '';
  results: readonly Results[] = [];
  /** Until a person moves among the rows, the best row is active, whichever that comes to be. */
  followsBest = false;
  /** Set when the active row has gone. No other row takes its place, since Enter may be on its way. */
  hasLostActive = false;
  #failures: readonly Answer[] = [];
  #listed?: { parent: Entry; query: string };
  #best?: Entry;

  constructor(readonly collector: LiveCollector) {}

  get hasFailed(): boolean {
    return this.#failures.length > 0;
  }

  /** Whether some provider has yet to answer the present text. */
  get isPending(): boolean {
    return this.results.some(({ isPending }) => isPending);
  }

  /** The key of the row that Enter is to run. There is none while an answer that would stand above that row is pending. */
  get bestKey(): EntryKey | undefined {
    return this.#best && entryKeyOf(this.#best);
  }

  /** Returns false if the query is the same as before. */
  type(text: string): boolean {
    const before = this.query;
    this.text = text;
    this.query = queryOf(text);
    if (this.query === before) return false;
    this.#startOver();
    return true;
  }

  /** Has the providers that have failed asked again. */
  retry(): void {
    this.#startOver();
    this.collector.askAgain((answer) => this.#failures.includes(answer));
  }

  /** Takes in the providers' answers for the level of `parent`. Returns false if the list would be the same as before. */
  update(parent: Entry): boolean {
    const { collector, query } = this;
    const results = collector.resultsFor(parent);
    const answers = [
      ...results.map(({ answer }) => answer),
      ...collector.failuresFor(parent.lazy ?? []),
    ];
    const failures = answers.filter((answer) => answer.hasFailed && !answer.isPending);
    const isSame =
      this.#listed?.parent === parent &&
      this.#listed.query === query &&
      areSameLists(results, this.results, isSameShare) &&
      areSameLists(failures, this.#failures);
    this.#listed = { parent, query };
    this.results = results;
    this.#failures = failures;
    return !isSame;
  }

  /**
   * The whole list: the picker's own answer, the library's `matches`, the answers of `search` providers, and a row to
   * try again. `rowsOf` gives one provider's rows in the form that the view shows.
   */
  list(
    matches: readonly Entry[],
    rowsOf: (results: Results) => readonly Entry[],
  ): readonly Entry[] {
    const sharesOf = (isOwn: boolean): Share[] =>
      this.results
        .filter((results) => results.isOwn === isOwn)
        .map((results) => ({ entries: rowsOf(results), isPending: results.isPending }));
    const retry = this.hasFailed ? [{ ...RETRY, label: message('retry') }] : [];
    const shares = [
      ...sharesOf(true),
      { entries: matches, isPending: false },
      ...sharesOf(false),
      { entries: retry, isPending: false },
    ];
    this.#best = bestOf(shares);
    return ([] as Entry[]).concat(...shares.map(({ entries }) => entries));
  }

  #startOver(): void {
    this.followsBest = true;
    this.hasLostActive = false;
  }
}

const isSameShare = (a: Share, b: Share): boolean =>
  a.entries === b.entries && a.isPending === b.isPending;

function bestOf(shares: readonly Share[]): Entry | undefined {
  for (const { entries, isPending } of shares) {
    if (isPending) return undefined;
    const best = firstEnabledIn(entries);
    if (best) return best;
  }
  return undefined;
}

function firstEnabledIn(entries: readonly Entry[]): Entry | undefined {
  for (const entry of entries) {
    if (entry.disabled || entry.type === 'separator') continue;
    const first = entry.type === 'section' ? firstEnabledIn(entry.children ?? []) : entry;
    if (first) return first;
  }
  return undefined;
}
