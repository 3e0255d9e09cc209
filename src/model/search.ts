import { commandsIn } from './commands.js';
import type { Entry } from './entry.js';
import { fold, foldCase, fromFirstLetter, isAscii, losesByFolding } from './fold.js';
import { initialsOf } from './initials.js';
import { findLoosely, hasInOrder, IN_WORD, squeeze, type Span } from './loose-match.js';

/** A search result: an entry, with the labels that lead to it. */
export interface Found extends Entry {
  trail?: readonly Entry[];
  /** More words that the palette finds the entry by. */
  keywords?: string;
}

/** How a query matches: as the whole label, at its start, at a word's start, and so on. */
type Fit =
  | 'whole'
  | 'start'
  | 'word'
  | 'initials'
  | 'laterInitials'
  | 'middle'
  | 'words'
  | 'keywords'
  | 'path';

/** The rank of each fit, lowest first, where all but the case is as typed. */
const EXACT_RANKS: Record<Fit, number> = {
  whole: 0,
  start: 1,
  word: 4,
  initials: 6,
  laterInitials: 8,
  middle: 10,
  words: 12,
  keywords: 14,
  path: 16,
};
/** The same where the match needs folding. */
const FOLDED_RANKS: Record<Fit, number> = {
  whole: 2,
  start: 3,
  word: 5,
  initials: 7,
  laterInitials: 9,
  middle: 11,
  words: 13,
  keywords: 15,
  path: 17,
};
/** A person who types an accent means it, so labels without the accent rank below all labels with it. */
const WRONG_ACCENT_PENALTY = 18;

/** The ranks of loose matches, which follow all others. */
const LOOSE_RANKS = { whole: 36, start: 37, joined: 38, label: 39, words: 40 };

/** The texts of one command, in one way of folding. */
interface Texts {
  label: string;
  /** The label from its first letter on. */
  bare: string;
  path: string;
  /** Only the palette searches initials and keywords. */
  initials: string;
  keywords: string;
}

/** A Japanese input method shows the Latin letters of the syllable that is being typed. */
const UNFINISHED_KANA = /(?<=[ぁ-ー])[a-zａ-ｚ]{1,3}$/;

const split = (text: string): string[] => text.split(/\s+/).filter(Boolean);

export const wordsOf = (query: string): string[] => split(fold(query));

export type Search = (query: string) => Found[];

/** The commands at every depth, as one flat list. */
export const withTrails = (entries: readonly Entry[]): Found[] =>
  commandsIn(entries).map(({ entry, trail }) => ({ ...entry, trail }));

/** Prepares a menu for searching, and returns the function that searches it, best match first. */
export const createSearch = (entries: readonly Entry[]): Search => searchAmong(withTrails(entries));

/** The same for a flat list. Matches that are equally good stay in its order. */
export function searchAmong(commands: readonly Found[], { byInitials = false } = {}): Search {
  const index = commands.map((found) => {
    const { label = '', trail = [], keywords = '' } = found;
    const bare = fromFirstLetter(label);
    // The overflow and its headings have no origin. Their words would match far too much.
    const path = trail.map((parent) => parent.origin && parent.label).join(' ');
    const initials = byInitials ? initialsOf(label) : '';
    const textsBy = (folder: typeof fold): Texts => ({
      label: folder(label),
      bare: folder(bare),
      path: folder(path),
      initials: folder(initials),
      keywords: folder(keywords),
    });
    const exact = textsBy(foldCase);
    const folded = isAscii(label + path + keywords) ? exact : textsBy(fold);
    return { found, exact, folded, all: folded.label + folded.keywords + folded.path };
  });

  const search = (query: string): Found[] => {
    const fitExactly = fitterFor(split(foldCase(query)));
    const words = wordsOf(query);
    const squeezedWords = words.map(squeeze);
    const fitFolded = fitterFor(words);
    const rankLoosely = looseRankerFor(words);
    const penalty = losesByFolding(query) ? WRONG_ACCENT_PENALTY : 0;
    const isPlain = isAscii(query);
    const ranks: Found[][] = [];
    for (const { found, exact, folded, all } of index) {
      if (!squeezedWords.every((word) => hasInOrder(all, word))) continue;
      const foldedFit = fitFolded(folded);
      if (!foldedFit) {
        const rank = rankLoosely(folded);
        if (rank) (ranks[rank] ??= []).push(found);
        continue;
      }
      // Most labels and queries are ASCII, for which folding changes only the case.
      const exactFit = exact === folded && isPlain ? foldedFit : fitExactly(exact);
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
  const letters = words.join('');
  return ({ label, bare, path, initials, keywords }) => {
    if (label === phrase || bare === phrase) return 'whole';
    if (label.startsWith(phrase) || bare.startsWith(phrase)) return 'start';
    const isInLabel = label.includes(phrase);
    if (isInLabel && indexAtWordStart(label, phrase) >= 0) return 'word';
    if (initials.includes(letters)) {
      return initials.startsWith(letters) ? 'initials' : 'laterInitials';
    }
    if (isInLabel) return 'middle';
    let fit: Fit = 'words';
    for (const word of words) {
      if (label.includes(word)) continue;
      if (keywords.includes(word)) fit = fit === 'path' ? fit : 'keywords';
      else if (path.includes(word)) fit = 'path';
      else return undefined;
    }
    return fit;
  };
}

function looseRankerFor(words: readonly string[]): (texts: Texts) => number | undefined {
  const letters = squeeze(words.join(''));
  const squeezedWords = words.map(squeeze).filter(Boolean);
  const hasWord = (text: string, word: string): boolean =>
    text.includes(word) || !!findLoosely(text, word);

  return ({ label, bare, keywords, path }) => {
    if (findLoosely(label, letters)) {
      const squeezed = squeeze(bare);
      if (squeezed.startsWith(letters)) {
        return LOOSE_RANKS[squeezed === letters ? 'whole' : 'start'];
      }
      return LOOSE_RANKS[squeezed.includes(letters) ? 'joined' : 'label'];
    }
    const isSpread = squeezedWords.length > 1;
    const hasAll =
      !!letters &&
      squeezedWords.every(
        (word) =>
          (isSpread && hasWord(label, word)) || hasWord(keywords, word) || hasWord(path, word),
      );
    return hasAll ? LOOSE_RANKS.words : undefined;
  };
}

/** Returns a test of whether a text has all that a query asks for, for lists that keep their own order. */
export function filterFor(query: string): (text: string) => boolean {
  const words = wordsOf(query);
  const rankLoosely = looseRankerFor(words);
  return (text) => {
    const label = words.length ? fold(text) : '';
    const texts = { label, bare: label, path: '', initials: '', keywords: '' };
    return words.every((word) => label.includes(word)) || !!rankLoosely(texts);
  };
}

/** Where `part` first stands at the start of a word, or -1. */
export function indexAtWordStart(text: string, part: string): number {
  let index = text.indexOf(part);
  while (index > 0 && IN_WORD.test(text.charAt(index - 1))) {
    index = text.indexOf(part, index + 1);
  }
  return index;
}

function spansOf(words: readonly string[], text: string): Span[] {
  const isLiteral = words.every((word) => text.includes(word));
  const together = isLiteral ? undefined : findLoosely(text, squeeze(words.join('')));
  return (
    together ??
    words.flatMap((word) => {
      const atWord = indexAtWordStart(text, word);
      const start = atWord < 0 ? text.indexOf(word) : atWord;
      return start < 0
        ? (findLoosely(text, squeeze(word)) ?? [])
        : { start, end: start + word.length };
    })
  );
}

/** Cuts a label where the folded `words` match it. The pieces at odd indexes are the matches. */
export function splitAtMatches(label: string, words: readonly string[]): string[] {
  const characters = label.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const folded = characters.map(fold);
  const spans = spansOf(words, folded.join(''));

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
