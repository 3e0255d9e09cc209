/** A word, a quoted text, a regex literal, a sign, or a stray quote or slash. Any other character is skipped, as in VS Code. */
const TOKEN =
  /[\w\p{L}.\\:*?+[\]^,#@;"%$-][\w\p{L}<>./\\:*?+[\]^,#@;"%$-]*|'[^']*'|\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^\\/[])*\/[igsmyu]*|[!=]==?|=~|[<>]=?|&&|\|\||[()!=&|'/]/gsu;

const SIGN = /^[()!=&|<>'/]/;
const KEYWORDS = ['true', 'false', 'in', 'not'];

/** What a token that is wrong wherever it stands was probably meant as. */
const FIXES: Record<string, string | undefined> = {
  '=': 'write == or =~',
  '&': 'write &&',
  '|': 'write ||',
  "'": 'close the quote',
  '/': 'close the regex, and write \\/ for a slash in it',
};

export const isKey = (token: string): boolean =>
  !!token && !SIGN.test(token) && !KEYWORDS.includes(token);

export const isQuoted = (token: string): boolean => token.length > 1 && token.startsWith("'");

/** Walks through a clause. */
export class Tokens {
  /** The token to be taken next. It is empty at the end. */
  current = '';
  #end = 0;

  constructor(readonly text: string) {
    this.take();
  }

  take(): string {
    const taken = this.current;
    TOKEN.lastIndex = this.#end;
    this.current = TOKEN.exec(this.text)?.[0] ?? '';
    this.#end = this.current ? TOKEN.lastIndex : this.text.length;
    return taken;
  }

  /** Takes the next token if it is this one. */
  skip(token: string): boolean {
    return this.current === token && !!this.take();
  }

  /** Refuses the next token. */
  fail(fix: string): never {
    const { current, text } = this;
    const found = current ? `"${current}"` : 'end';
    const position = this.#end - current.length;
    const likelyFix = current.length === 1 ? (FIXES[current] ?? fix) : fix;
    throw new SyntaxError(
      `cm-menu: unexpected ${found} at position ${position} of the clause "${text}"; ${likelyFix}`,
    );
  }
}
