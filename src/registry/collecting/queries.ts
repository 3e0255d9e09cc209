import { TOP_FIELD } from '../../model/entry.js';
import type { ItemList, Provider } from '../../model/types.js';
import { currentSource } from '../contributing/live-lists.js';
import { isSearching } from '../contributing/searching.js';
import type { Contribution } from '../store.js';
import type { Answer, Destination } from './answer.js';
import { Question } from './question.js';

/** After this many milliseconds with no keystroke, a late provider is asked. */
const TYPING_PAUSE = 200;

/** The text of each open search field, by its key. */
export type FieldTexts = ReadonlyMap<string, string>;

/** The key of the field whose text a source is told, if any. The lazy submenus of a `search` provider are told none. */
export function fieldHeardBy(
  place: Destination,
  { source: registered }: Contribution,
  source: Provider | ItemList,
  isOfPicker: boolean,
): string | undefined {
  const listens = isOfPicker || (isSearching(registered) && source === currentSource(registered));
  return listens && typeof source === 'function' ? place.field : undefined;
}

/** What is typed in a view's search fields, and when the providers that listen to them are asked. */
export class Queries {
  #texts: FieldTexts = new Map();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly onPause: () => void) {}

  get #isTyping(): boolean {
    return this.#timer !== undefined;
  }

  isOpen(field: string): boolean {
    return this.#texts.has(field);
  }

  textOf(field: string): string {
    return this.#texts.get(field) ?? '';
  }

  /** Takes the fields as they are now. Returns true if a picker has opened or closed. */
  update(texts: FieldTexts): boolean {
    const before = this.#texts;
    this.#texts = texts;
    return [...before.keys(), ...texts.keys()].some(
      (field) => field !== TOP_FIELD && before.has(field) !== texts.has(field),
    );
  }

  questionFor(
    field: string | undefined,
    isOfPicker: boolean,
    earlier?: Question,
  ): Question | undefined {
    return field === undefined
      ? undefined
      : new Question(field, this.textOf(field), isOfPicker, earlier);
  }

  /** Whether an answer stays. A late provider's answer to an earlier text stays for as long as the person goes on typing. */
  keeps(answer: Answer, source: Provider | ItemList): boolean {
    const { question } = answer;
    if (question) question.typed = this.textOf(question.field);
    if (!question?.isOvertaken) return answer.goesOnWith(source);
    if (!question.hasBeenLate || !question.givesResults || !this.#isTyping) return false;
    answer.source = source;
    answer.postpone(question);
    return true;
  }

  /** Starts the wait for a pause anew. */
  keyTyped(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.pause(), TYPING_PAUSE);
  }

  pause(): void {
    if (!this.#isTyping) return;
    this.stop();
    this.onPause();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
