// test/vscode compares the values with VS Code's own.
import { expect } from '@open-wc/testing';
import { parseWhen } from 'cm-menu/manifest';
import fc from 'fast-check';

describe('a clause', () => {
  const KEYS = { n: 2, ext: '.md', on: true, list: ['.md'], map: { '.md': 0 }, 'a.b': 'x y' };
  const VALUES = {
    'on && !off': true,
    'off && off || on': true,
    'off && (off || on)': false,
    'n == 2 && n === 2.0': true,
    "a.b == 'x y'": true,
    "on == 'true'": false,
    'off == false': true,
    'n>1': false,
    'n > 1 && n <= 2px': true,
    '!(off > 1) || off > 1': false,
    'ext =~ /^[/.]MD$/ig': true,
    'off =~ /undefined/': true,
    'ext in list && ext in map && n not in map': true,
    'constructor || toString': false,
    isWeb: true,
  };
  for (const [text, value] of Object.entries(VALUES)) {
    it(`${text} is ${value}`, () => {
      const clause = parseWhen(text);
      expect([clause(KEYS), clause(KEYS)]).to.deep.equal([value, value]);
    });
  }

  it('takes no keys for none, as a `visible` with no payload does', () =>
    expect(parseWhen('!a')()).to.equal(true));

  const FAULTS = {
    'a = b': /"=" at position 2 .*write == or =~/,
    'a & b': /position 2 .*write &&/,
    "a == 'b": /position 5 .*close the quote/,
    'a =~ /b': /position 5 .*close the regex/,
    'a =~ /(/': /position 5 .*mend the regex/,
    'a =~ /b/x': /"x" at position 8/,
    '!!a': /position 1 .*at most one !/,
    "'x' in list": /position 0 .*no quotes/,
    '(a || b': /end at position 7 .*put \)/,
    'a not b': /"not in"/,
    'a b': /put && or \|\|/,
    '': /end at position 0/,
  };
  for (const [text, message] of Object.entries(FAULTS)) {
    it(`"${text}" is refused with its position and a fix`, () =>
      expect(() => parseWhen(text)).to.throw(SyntaxError, message));
  }

  it('has at most 10,000 characters, nested at most 64 deep', () => {
    const nested = (depth) => `${'!('.repeat(depth)}a${')'.repeat(depth)}`;
    const chain = `${'(a||b)&&'.repeat(1249)}a`.padEnd(10_000);
    expect([nested(64), chain].map((text) => parseWhen(text)({ a: 1 }))).to.deep.equal([
      true,
      true,
    ]);
    expect(() => parseWhen(nested(65))).to.throw(SyntaxError, '64 deep');
    expect(() => parseWhen(`${chain} `)).to.throw(SyntaxError, '10,000');
  });

  it('of any characters gives a boolean, or throws a SyntaxError', () => {
    const piece = fc.oneof(
      fc.constantFrom(...`a ! ( ) && || == =~ < in not true ' / \\ [ ] i`.split(' '), ' '),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const outcomes = new Set();
    const check = (pieces, times) => {
      try {
        outcomes.add(typeof parseWhen(pieces.join('').repeat(times))(KEYS));
      } catch (error) {
        outcomes.add(error.name);
      }
    };
    fc.assert(fc.property(fc.array(piece), fc.constantFrom(1, 1, 1, 900), check), {
      seed: 7,
      numRuns: 5000,
    });
    expect([...outcomes].sort()).to.deep.equal(['SyntaxError', 'boolean']);
  });
});
