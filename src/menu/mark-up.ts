import { fold } from '../model/fold.js';
import { splitAtInitials } from '../model/initials.js';
import { indexAtWordStart, splitAtMatches, wordsOf } from '../model/search.js';
import { create } from '../view/patch.js';

type Children = (Node | string)[];

const wrapOdd = (pieces: string[], wrap: (text: string) => Node): Children =>
  pieces.map((text, index) => (index % 2 ? wrap(text) : text)).filter(Boolean);

const mark = (text: string): Node => create('mark', { part: 'match' }, text);

/** Marks the matches of a search in a label, or else underlines its access key. */
export function markUp(label: string, query: string, accessKey?: string): Children {
  if (query) return wrapOdd(splitAtMatches(label, wordsOf(query)), mark);
  if (!accessKey) return [label];
  return wrapOdd(splitAtMatches(label, [fold(accessKey)]), (text) => create('u', {}, text));
}

/** The same for the palette, which has no access keys, and finds commands by their initials too. */
export function markUpCommand(label: string, query: string): Children {
  const words = wordsOf(query);
  const isAtWord = indexAtWordStart(fold(label), words.join(' ')) >= 0;
  const initials = isAtWord ? undefined : splitAtInitials(label, words.join(''));
  return initials ? wrapOdd(initials, mark) : markUp(label, query);
}
