// The forgiving part of searching: `WORDWRAP`, `WORD-WRAP` and `WOWR` all find `WORD WRAP`. All text here is folded.

/** A stretch of text, up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Spaces, hyphens, brackets and every kind of apostrophe. */
const IGNORED = /[\s\p{Pd}\p{Ps}\p{Pe}<>'‘’ʼ`′]/gu;

/** Unicode counts the apostrophe `ʼ` as a letter. */
export const IN_WORD = /(?!ʼ)[\p{L}\p{N}\p{M}]/u;

/** Fewer letters than this would run from the end of one word into the next by chance. */
const MIN_LETTERS_INSIDE_WORDS = 4;

/** Text without the characters that searching ignores. */
export const squeeze = (text: string): string => text.replace(IGNORED, '');

/** Where a text has the squeezed `letters`: as the starts of its words, or else with only ignored characters between them. */
export function findLoosely(text: string, letters: string): Span[] | undefined {
  if (!letters || !hasInOrder(text, letters)) return undefined;
  return findWordStarts(text, letters) ?? findInsideWords(text, letters);
}

/** Every kind of match needs this, and it rules out most texts quickly. */
export function hasInOrder(text: string, letters: string): boolean {
  let next = 0;
  for (let index = 0; index < letters.length; index++) {
    next = text.indexOf(letters.charAt(index), next) + 1;
    if (!next) return false;
  }
  return true;
}

/** A sign counts as a word. A word also ends at an apostrophe, so `L'IMAGE` has the word `IMAGE`. */
const startsWord = (text: string, index: number): boolean =>
  !IN_WORD.test(text.charAt(index - 1)) || !IN_WORD.test(text.charAt(index));

/** Words may be skipped, so `OPRE` finds `OPEN A RECENT FILE`. */
function findWordStarts(text: string, letters: string): Span[] | undefined {
  /** For each count of letters, the index from which the rest is known not to be there. Without it, `AAAB` would take ages in `A A A A…`. */
  const hopelessFrom: number[] = [];

  function findRest(done: number, from: number): Span[] | undefined {
    if (done === letters.length) return [];
    const letter = letters.charAt(done);
    const limit = hopelessFrom[done] ?? text.length;
    let start = text.indexOf(letter, from);
    for (; start >= 0 && start < limit; start = text.indexOf(letter, start + 1)) {
      for (let taken = startsWord(text, start) ? sharedLength(start, done) : 0; taken; taken--) {
        const rest = findRest(done + taken, start + taken);
        if (rest) return [{ start, end: start + taken }, ...rest];
      }
    }
    hopelessFrom[done] = Math.min(from, limit);
    return undefined;
  }

  function sharedLength(start: number, done: number): number {
    let length = 1;
    while (done + length < letters.length && text[start + length] === letters[done + length]) {
      length++;
    }
    return length;
  }

  return findRest(0, 0);
}

function findInsideWords(text: string, letters: string): Span[] | undefined {
  const first = letters.length < MIN_LETTERS_INSIDE_WORDS ? -1 : squeeze(text).indexOf(letters);
  if (first < 0) return undefined;
  const kept = text.split('').flatMap((character, index) => (squeeze(character) ? index : []));
  return [{ start: kept[first] ?? 0, end: (kept[first + letters.length - 1] ?? 0) + 1 }];
}
