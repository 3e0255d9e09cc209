import { commandsIn } from './commands.js';
import type { Entry } from './entry.js';
import { fold, foldCase, fromFirstLetter, losesByFolding } from './fold.js';

/** A search result: an entry, with the labels that lead to it. */
export interface Found extends Entry {
  trail?: readonly Entry[];
}

/** How a query matches: as the whole label, at its start, at a word's start, and so on. */
type Fit = 'whole' | 'start' | 'word' | 'middle' | 'words' | 'path';

/** The rank of each fit, lowest first, where all but the case is as typed. */
const EXACT_RANKS: Record<Fit, number> = {
  whole: 0,
  start: 1,
  word: 4,
  middle: 6,
  words: 8,
  path: 10,
};
/** The same where the match needs folding. */
const FOLDED_RANKS: Record<Fit, number> = {
  whole: 2,
  start: 3,
  word: 5,
  middle: 7,
  words: 9,
  path: 11,
};
/** Whoever types an accent means it, so labels without it come after all that have it. */
const WRONG_ACCENT_PENALTY = 12;

/** The texts of one command, in one way of folding. */
interface Texts {
  label: string;
  /** The label from its first letter on. */
  bare: string;
  path: string;
}

/** A Japanese input method shows the Latin letters of the syllable that is being typed. */
const UNFINISHED_KANA = /(?<=[ぁ-ー])[a-zａ-ｚ]{1,3}$/;

const split = (text: string): string[] => text.split(/\s+/).filter(Boolean);

export const wordsOf = (query: string): string[] => split(fold(query));

/** Prepares a menu for searching, and returns the function that searches it, best match first. */
export function createSearch(entries: readonly Entry[]): (query: string) => Found[] {
  const index = commandsIn(entries).map(({ entry, trail }) => {
    const label = entry.label ?? '';
    const bare = fromFirstLetter(label);
    // The overflow and its headings have no origin. Their words would match far too much.
    const path = trail.map((parent) => parent.origin && parent.label).join(' ');
    const textsBy = (folder: typeof fold): Texts => ({
      label: folder(label),
      bare: folder(bare),
      path: folder(path),
    });
    return { found: { ...entry, trail }, exact: textsBy(foldCase), folded: textsBy(fold) };
  });

  const search = (query: string): Found[] => {
    const fitExactly = fitterFor(split(foldCase(query)));
    const fitFolded = fitterFor(wordsOf(query));
    const penalty = losesByFolding(query) ? WRONG_ACCENT_PENALTY : 0;
    const ranks: Found[][] = [];
    for (const { found, exact, folded } of index) {
      const foldedFit = fitFolded(folded);
      if (!foldedFit) continue;
      const exactFit = fitExactly(exact);
      const rank = Math.min(
        exactFit ? EXACT_RANKS[exactFit] : Infinity,
        FOLDED_RANKS[foldedFit] + penalty,
      );
      (ranks[rank] ??= []).push(found);
    }
    return ([] as Found[]).concat(...ranks.filter(Boolean));
  };

  return (query) => {
    const results = search(query);
    const isUnfinished = !results.length && UNFINISHED_KANA.test(query);
    return isUnfinished ? search(query.replace(UNFINISHED_KANA, '')) : results;
  };
}

function fitterFor(words: readonly string[]): (texts: Texts) => Fit | undefined {
  const phrase = words.join(' ');
  return ({ label, bare, path }) => {
    if (label === phrase || bare === phrase) return 'whole';
    if (label.startsWith(phrase) || bare.startsWith(phrase)) return 'start';
    if (label.includes(phrase)) return indexAtWordStart(label, phrase) < 0 ? 'middle' : 'word';
    if (words.every((word) => label.includes(word))) return 'words';
    return words.every((word) => label.includes(word) || path.includes(word)) ? 'path' : undefined;
  };
}

/** Where `part` first stands at the start of a word, or -1. */
function indexAtWordStart(text: string, part: string): number {
  let index = text.indexOf(part);
  while (index > 0 && /[\p{L}\p{N}\p{M}]/u.test(text.charAt(index - 1))) {
    index = text.indexOf(part, index + 1);
  }
  return index;
}

/** Cuts a label where the folded `words` match it. The pieces at odd indexes are the matches. */
export function splitAtMatches(label: string, words: readonly string[]): string[] {
  const characters = label.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const folded = characters.map(fold);
  const text = folded.join('');
  const spans = words.flatMap((word) => {
    const atWord = indexAtWordStart(text, word);
    const start = atWord < 0 ? text.indexOf(word) : atWord;
    return start < 0 ? [] : { start, end: start + word.length };
  });

  const pieces = [''];
  let offset = 0;
  characters.forEach((character, index) => {
    const from = offset;
    offset += folded[index]?.length ?? 0;
    const isMatch = spans.some(({ start, end }) => from < end && offset > start);
    const isLastPieceMatch = pieces.length % 2 === 0;
    if (isMatch === isLastPieceMatch) pieces[pieces.length - 1] += character;
    else pieces.push(character);
  });
  return pieces;
}
