import { isList } from './collections.js';
import { checkKind, refuse } from './expect.js';

/** A program's `query` option: one text for every picker on a path, or a text for each. */
export type QueryOption = string | readonly string[];

/** Longer text is cut before any search, so that a pasted page costs no more than a sentence. */
const MAX_QUERY_LENGTH = 1000;

/** Half of an emoji would make `encodeURIComponent` throw in a provider. */
const CUT_CHARACTER = /[\ud800-\udbff]$/;

/** What is searched for when a field has this text. */
export const queryOf = (text: string): string =>
  text.trimStart().slice(0, MAX_QUERY_LENGTH).replace(CUT_CHARACTER, '').trimEnd();

/** Returns a copy of the option, or refuses it. */
export function copyQuery(query: QueryOption | undefined): QueryOption | undefined {
  if (!isList(query)) return typeof query === 'string' ? queryOf(query) : undefined;
  return query.map((text, index) => {
    refuse(checkKind(`options.query[${index}]`, text, 'string'));
    return queryOf(text);
  });
}

/** The text for a picker that is inside so many others. */
export const queryAtDepth = (query: QueryOption | undefined, depth: number): string =>
  (typeof query === 'string' ? query : query?.[depth]) ?? '';
