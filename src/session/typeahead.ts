import type { Entry } from '../model/entry.js';
import { fold, fromFirstLetter } from '../model/fold.js';
import type { LevelState } from './level.js';
import type { Row } from './row.js';

/** After this many milliseconds, typing starts a new word. */
const PAUSE = 500;

/** The rows that typing goes through: a menu's level, or a bar's roots. */
export type TypedRows = Pick<LevelState, 'active' | 'next'>;

/** Finds the label that a person is typing the start of. */
export class Typeahead {
  #word = '';
  #time = -Infinity;

  /** Whether a key pressed at `time` would go on with a word. */
  isUnderWay(time: number): boolean {
    return time - this.#time < PAUSE;
  }

  /** Takes the next character, and returns the row to go to. */
  find(level: TypedRows, character: string, time: number): Row | undefined {
    const letter = fold(character);
    this.#word = this.isUnderWay(time) ? this.#word + letter : letter;
    this.#time = time;

    // A first or repeated letter moves on to the next row; a longer word may stay on this one.
    const isOneLetter = !this.#word.replaceAll(letter, '');
    const start = isOneLetter ? letter : this.#word;
    const fits = ({ label = '' }: Entry): boolean =>
      [label.trimStart(), fromFirstLetter(label)].some((text) => fold(text).startsWith(start));
    const { active } = level;
    if (!isOneLetter && active && fits(active.entry)) return active;
    return level.next(active, 1, fits);
  }
}

export const hasAccessKey = ({ copy }: Entry, character: string): boolean =>
  !!copy?.accessKey && fold(copy.accessKey) === fold(character);

/** The next row that has this access key, and whether no other row has it. */
export function findAccessKey(
  level: TypedRows,
  character: string,
): { row: Row; isUnique: boolean } | undefined {
  const hasKey = (entry: Entry): boolean => hasAccessKey(entry, character);
  const row = level.next(level.active, 1, hasKey);
  return row && { row, isUnique: level.next(row, 1, hasKey) === row };
}
