import { fold } from '../model/fold.js';
import type { Level } from './level.js';

/** After this many milliseconds, typing starts a new word. */
const PAUSE = 500;

/** Finds the label that a person is typing the start of. */
export class Typeahead {
  #typed = '';
  #time = -Infinity;

  /** Whether a key pressed at `time` would go on with a word. */
  isUnderWay(time: number): boolean {
    return time - this.#time < PAUSE;
  }

  /** Takes the next character, and returns the index of the row to go to, or -1. */
  find(level: Level, character: string, time: number): number {
    const letter = fold(character);
    const typed = (this.#typed = (this.isUnderWay(time) ? this.#typed : '') + letter);
    this.#time = time;
    // A first or repeated letter moves on to the next row; a longer word may stay on this one.
    const movesOn = !typed.replaceAll(letter, '');
    const from = movesOn ? level.active : Math.max(level.active, 0) - 1;
    return level.next(from, 1, ({ label = '' }) =>
      fold(label)
        .trimStart()
        .startsWith(movesOn ? letter : typed),
    );
  }
}
