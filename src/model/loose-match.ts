// The forgiving part of searching: `WORDWRAP`, `WORD-WRAP` and `WOWR` all find `WORD WRAP`. All text here is folded.

/** A stretch of text, up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Spaces, hyphens, brackets and every kind of apostrophe. */
const IGNORED = /[\s\p{Pd}\p{Ps}\p{Pe}<>'‘’ʼ`′]/gu;

/** A word, or a single sign. A word also ends at an apostrophe, so `L'IMAGE` has the word `IMAGE`. */
const WORD = /(?:(?!ʼ)[\p{L}\p{N}\p{M}])+|\S/gu;

/** Fewer letters than this would run from the end of one word into the next by chance. */
const MIN_LETTERS_INSIDE_WORDS = 4;

/** Text without the characters that searching ignores. */
export const squeeze = (text: string): string => text.replace(IGNORED, '');

/** Where a text has the squeezed `letters`: as the starts of its words, or else with only ignored characters between them. */
export function findLoosely(text: string, letters: string): Span[] | undefined {
  if (!letters || !hasInOrder(text, letters)) return undefined;
  return findWordStarts(text, letters) ?? findInsideWords(text, letters);
}

/** This rules out most texts quickly. */
function hasInOrder(text: string, letters: string): boolean {
  let next = 0;
  for (let index = 0; index < letters.length; index++) {
    next = text.indexOf(letters.charAt(index), next) + 1;
    if (!next) return false;
  }
  return true;
}

/** Words may be skipped, so `OPRE` finds `OPEN A RECENT FILE`. */
function findWordStarts(text: string, letters: string): Span[] | undefined {
  /** At each index, the first way found to spell that many of the letters. */
  const ways: Span[][] = [[]];
  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    for (let done = ways.length - 1; done >= 0; done--) {
      for (let taken = 1; taken <= word.length; taken++) {
        if (word[taken - 1] !== letters[done + taken - 1]) break;
        ways[done + taken] ??= [...(ways[done] ?? []), { start, end: start + taken }];
      }
    }
    if (ways.length > letters.length) return ways.at(-1);
  }
  return undefined;
}

function findInsideWords(text: string, letters: string): Span[] | undefined {
  const first = letters.length < MIN_LETTERS_INSIDE_WORDS ? -1 : squeeze(text).indexOf(letters);
  if (first < 0) return undefined;
  const kept = text.split('').flatMap((character, index) => (squeeze(character) ? index : []));
  return [{ start: kept[first] ?? 0, end: (kept[first + letters.length - 1] ?? 0) + 1 }];
}
