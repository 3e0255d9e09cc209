import { checkKind, refuse } from '../model/expect.js';
import { equality, hasOwn, match, membership, order, truth, type Clause } from './comparisons.js';
import { isKey, isQuoted, Tokens } from './tokens.js';

const MAX_LENGTH = 10_000;
const MAX_NESTING = 64;

/**
 * Reads a VS Code `when` clause, and returns the function that tests it on an object's own fields.
 *
 * @example
 * parseWhen('resourceExtname == .md && !readonly')({ resourceExtname: '.md' }); // true
 * @throws SyntaxError with the position and the likely fix.
 */
export function parseWhen(text: string): (keys: unknown) => boolean {
  refuse(checkKind('text', text, 'string'));
  const clause = parseClause(text);
  return (keys) =>
    clause((name) => (hasOwn(keys, name) ? (keys as Record<string, unknown>)[name] : undefined));
}

export function parseClause(text: string): Clause {
  if (text.length > MAX_LENGTH) {
    throw new SyntaxError('cm-menu: a clause has at most 10,000 characters; use a key and "in"');
  }
  const tokens = new Tokens(text);
  const clause = parseList(tokens, '||', true, 0);
  if (tokens.current) tokens.fail('put && or || before it, and only a key before a comparison');
  return clause;
}

/** A negation is handed down to the comparisons as `wanted`, since it means more to some than "not". */
function parseList(tokens: Tokens, sign: '||' | '&&', wanted: boolean, nesting: number): Clause {
  const parsePart = (): Clause =>
    sign === '||' ? parseList(tokens, '&&', wanted, nesting) : parseTerm(tokens, wanted, nesting);
  const first = parsePart();
  if (tokens.current !== sign) return first;

  const parts = [first];
  while (tokens.skip(sign)) parts.push(parsePart());
  const decisive = (sign === '||') === wanted;
  return (keys) => {
    for (const part of parts) if (part(keys) === decisive) return decisive;
    return !decisive;
  };
}

function parseTerm(tokens: Tokens, outerWanted: boolean, nesting: number): Clause {
  const isNegated = tokens.skip('!');
  const wanted = outerWanted !== isNegated;
  if (tokens.skip('true')) return () => wanted;
  if (tokens.skip('false')) return () => !wanted;

  if (tokens.current === '(') {
    if (nesting === MAX_NESTING) tokens.fail(`nest at most ${MAX_NESTING} deep`);
    tokens.take();
    const clause = parseList(tokens, '||', wanted, nesting + 1);
    if (!tokens.skip(')')) tokens.fail('put ), && or || there');
    return clause;
  }

  if (!isKey(tokens.current)) tokens.fail('put a key there, with no quotes and at most one !');
  const key = tokens.take();
  return isNegated ? truth(key, wanted) : parseComparison(tokens, key, wanted);
}

function parseComparison(tokens: Tokens, key: string, wanted: boolean): Clause {
  if (tokens.skip('=~')) return match(key, parseRegex(tokens), wanted);
  const isNot = tokens.skip('not');
  if (tokens.skip('in')) return membership(key, parseValue(tokens), wanted !== isNot);
  if (isNot) tokens.fail('write "not in"');

  if (/^[<>]/.test(tokens.current)) return order(key, tokens.take(), parseValue(tokens), wanted);
  if (!/^[!=]=/.test(tokens.current)) return truth(key, wanted);
  const isEqual = tokens.take().startsWith('=') === wanted;
  if (tokens.skip('true')) return truth(key, isEqual);
  if (tokens.skip('false')) return truth(key, !isEqual);
  return equality(key, parseValue(tokens), isEqual);
}

/** A missing value is the empty text. */
function parseValue(tokens: Tokens): string {
  const { current } = tokens;
  if (isQuoted(current)) return tokens.take().slice(1, -1);
  return isKey(current) || /^(true|false|in)$/.test(current) ? tokens.take() : '';
}

function parseRegex(tokens: Tokens): RegExp {
  const { current } = tokens;
  const end = current.lastIndexOf('/');
  if (!current.startsWith('/') || end < 1) tokens.fail('put a regex such as /^a/i there');
  try {
    const regex = new RegExp(current.slice(1, end), current.slice(end + 1).replace(/[gy]/g, ''));
    tokens.take();
    return regex;
  } catch (error) {
    return tokens.fail(`mend the regex: ${(error as Error).message}`);
  }
}
