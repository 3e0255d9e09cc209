import { TOP_FIELD } from '../../model/entry.js';

/** After this many milliseconds with no keystroke, a late provider is asked. */
const TYPING_PAUSE = 200;

/** The text of each open search field, by its key. */
export type FieldTexts = ReadonlyMap<string, string>;

/** What is typed in a view's search fields, and whether the person is still typing. */
export class Queries {
  #texts: FieldTexts = new Map();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly onPause: () => void) {}

  get isTyping(): boolean {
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

  /** Starts the wait for a pause anew. */
  keyTyped(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.pause(), TYPING_PAUSE);
  }

  pause(): void {
    if (!this.isTyping) return;
    this.stop();
    this.onPause();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
