import { fold } from './fold.js';

/** The first letter of each word, and of each hump of a name in camel case. An apostrophe does not start a word. */
const INITIAL = /((?<![\p{L}\p{N}\p{M}]['’]?)[\p{L}\p{N}]\p{M}*|(?<=\p{Ll})\p{Lu}\p{M}*)/gu;

/** `OF` for Open File. */
export const initialsOf = (label: string): string => label.match(INITIAL)?.join('') ?? '';

/** Cuts a label at the initials that the folded `letters` stand for, if they do. The pieces at odd indexes are those initials. */
export function splitAtInitials(label: string, letters: string): string[] | undefined {
  const cuts = label.split(INITIAL);
  const initials = cuts.filter((_, index) => index % 2).map(fold);
  const first = initials.findIndex((_, index) =>
    initials.slice(index).join('').startsWith(letters),
  );
  if (first < 0) return undefined;
  let end = first;
  while (initials.slice(first, end).join('').length < letters.length) end++;
  return [
    cuts.slice(0, 2 * first + 1).join(''),
    ...cuts.slice(2 * first + 1, 2 * end),
    cuts.slice(2 * end).join(''),
  ];
}
