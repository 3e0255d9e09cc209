// What providers have answered to the text in a search field. These rows stay out of the arranged menu, so that a
// keystroke need not arrange that again.
import { arrangeAsGiven } from '../../model/arrange.js';
import {
  fieldKeyOf,
  HOST,
  isPicker,
  TOP_FIELD,
  type Entry,
  type Rules,
} from '../../model/entry.js';
import { isSearching } from '../contributing/searching.js';
import type { Answer } from './answer.js';
import type { Scope } from './scope.js';

/** One provider's rows. */
export interface Results {
  answer: Answer;
  entries: readonly Entry[];
  /** Whether they come from the picker's own provider. */
  isOwn: boolean;
  /** Whether the answer to the present text has yet to come. The `entries` are then for an earlier text. */
  isPending: boolean;
}

/** Whether an entry comes from a `search` provider, at any depth. Such an entry may hold what was typed. */
export function isFromSearch({ origin }: Entry): boolean {
  for (let answer = origin as Answer | undefined; answer; answer = answer.place.holder) {
    if (isSearching(answer.contribution.source)) return true;
  }
  return false;
}

/** Arranges each provider's results once. */
export class ResultLists {
  #arranged = new WeakMap<readonly Entry[], readonly Entry[]>();

  constructor(readonly rulesOf: (scope: Scope) => Rules) {}

  /** Called when the overrides, or a lazy submenu among the results, may have changed. */
  forget(): void {
    this.#arranged = new WeakMap();
  }

  /** The results for the field above a menu or a picker: the picker's own, then the host's, then each plugin's. */
  listFor(parent: Entry, answers: Iterable<Answer>): Results[] {
    const field = fieldKeyOf(parent);
    let lazyKeys: Set<string> | undefined;
    // A `{ surface }` submenu may have been hidden or disabled since its providers were first asked.
    const isInReach = ({ place: { lazyKey } }: Answer): boolean =>
      lazyKey === field ||
      lazyKey === TOP_FIELD ||
      (lazyKeys ??= enabledLazyKeysIn(parent)).has(lazyKey);

    return [...answers]
      .filter(({ question }) => question?.field === field && question.givesResults)
      .filter(isInReach)
      .sort(compareAnswers)
      .map((answer) => ({
        answer,
        entries: this.#arrange(answer),
        isOwn: !!answer.question?.isOfPicker,
        isPending: lacksAnswer(answer),
      }));
  }

  #arrange(answer: Answer): readonly Entry[] {
    const { entries, place, question, uid } = answer;
    let arranged = this.#arranged.get(entries);
    if (!arranged) {
      const rules = this.rulesOf(place.scope);
      // A picker's rows are data. Hiding the command "Open" must not hide a folder of that name.
      const layers = question?.isOfPicker ? [] : rules.layers;
      arranged = arrangeAsGiven({ entries, rules: { ...rules, layers }, isWhole: true }, uid);
      this.#arranged.set(entries, arranged);
    }
    return arranged;
  }
}

/** During a refresh, the rows that stand in are for the present text too. */
const lacksAnswer = ({ isPending, question, entries }: Answer): boolean =>
  isPending && (question?.shown !== question?.typed || !entries.length);

const compareAnswers = (a: Answer, b: Answer): number =>
  +a.isRegistered - +b.isRegistered ||
  a.place.scopeIndex - b.place.scopeIndex ||
  (a.plugin?.serial ?? HOST) - (b.plugin?.serial ?? HOST) ||
  a.contribution.serial - b.contribution.serial;

function enabledLazyKeysIn({ children = [] }: Entry, keys = new Set<string>()): Set<string> {
  for (const child of children) {
    if (!child.children || child.disabled || isPicker(child)) continue;
    for (const key of child.lazy ?? []) keys.add(key);
    enabledLazyKeysIn(child, keys);
  }
  return keys;
}
