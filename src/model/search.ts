import { commandsIn } from './commands.js';
import type { Entry } from './entry.js';
import { fold } from './fold.js';

/** A search result: an entry, with the labels that lead to it. */
export interface Found extends Entry {
  trail?: readonly Entry[];
}

export const wordsOf = (query: string): string[] => fold(query).split(/\s+/).filter(Boolean);

/** Prepares a menu for searching, and returns the function that searches it, best match first. */
export function createSearch(entries: readonly Entry[]): (query: string) => Found[] {
  const index = commandsIn(entries).map(({ entry, trail }) => ({
    found: { ...entry, trail },
    label: fold(entry.label ?? ''),
    // The overflow and its headings have no origin. Their words would match far too much.
    path: fold(trail.map((parent) => parent.origin && parent.label).join(' ')),
  }));

  return (query) => {
    const words = wordsOf(query);
    const phrase = words.join(' ');
    const ranks: Found[][] = [[], [], [], [], [], []];
    for (const { found, label, path } of index) {
      ranks[rank(label, path, phrase, words)]?.push(found);
    }
    return ([] as Found[]).concat(...ranks);
  };
}

/** From 0 for the whole label to 5 for words found with the help of the path; -1 for no match. */
function rank(label: string, path: string, phrase: string, words: string[]): number {
  if (label.startsWith(phrase)) return label === phrase ? 0 : 1;
  if (label.includes(phrase)) return label.includes(` ${phrase}`) ? 2 : 3;
  if (words.every((word) => label.includes(word))) return 4;
  return words.every((word) => label.includes(word) || path.includes(word)) ? 5 : -1;
}

/** Cuts a label where the folded `words` match it. The pieces at odd indexes are the matches. */
export function splitAtMatches(label: string, words: readonly string[]): string[] {
  const characters = label.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
  const folded = characters.map(fold);
  const text = folded.join('');
  const spans = words.flatMap((word) => {
    const start = ` ${text}`.includes(` ${word}`)
      ? ` ${text}`.indexOf(` ${word}`)
      : text.indexOf(word);
    return start < 0 ? [] : { start, end: start + word.length };
  });

  const pieces = [''];
  let offset = 0;
  characters.forEach((character, index) => {
    const from = offset;
    offset += folded[index]?.length ?? 0;
    const matches = spans.some(({ start, end }) => from < end && offset > start);
    const inMatch = pieces.length % 2 === 0;
    pieces.push((matches === inMatch ? (pieces.pop() ?? '') : '') + character);
  });
  return pieces;
}
