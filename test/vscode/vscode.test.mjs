// Generated clauses and manifests, against VS Code's own code.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import fc from 'fast-check';
import { compare } from './compare.mjs';
import { largeExtensions } from './large-extensions.mjs';
import * as oracle from './oracle.mjs';
import * as ours from './ours.mjs';

const RUNS = Number(process.env.RUNS ?? 1);
const settings = (numRuns) => ({ seed: 13, numRuns: numRuns * RUNS });
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });

const KEYS = ['a', 'b.c', 'é-1', 'a>1', 'list', 'constructor'];
const key = fc.constantFrom(...KEYS, 'isLinux', 'isMac', 'isWeb');
const value = fc.constantFrom(
  'x',
  "'x y'",
  '1',
  '1.0',
  'true',
  "'true'",
  'false',
  "''",
  '',
  'in',
  'list',
  '.md',
);
const comparison = fc.oneof(
  fc.tuple(key, fc.constantFrom('==', '===', '!=', '!==', 'in', 'not in'), value),
  fc.tuple(key, fc.constantFrom('=~'), fc.constantFrom('/^X/i', '/[/]\\/|d$/g', '/^(?!x).+/su')),
);
const numeric = fc.tuple(
  fc.constantFrom('a', 'b.c'),
  fc.constantFrom('<', '<=', '>', '>='),
  fc.constantFrom('1', '2px', 'x'),
);

const clauseOf = (...comparisons) =>
  fc.letrec((tie) => ({
    clause: fc.oneof(
      { maxDepth: 3 },
      fc
        .tuple(fc.constantFrom('', '!'), fc.oneof(key, fc.constantFrom('true', 'false')))
        .map((parts) => parts.join('')),
      ...comparisons.map((each) => each.map((parts) => parts.join(' '))),
      fc.tuple(fc.constantFrom('', '!'), tie('clause')).map(([sign, inner]) => `${sign}(${inner})`),
      {
        weight: 3,
        arbitrary: fc
          .tuple(tie('clause'), fc.constantFrom(' && ', ' || ', '&&', '\t||\u00a0'), tie('clause'))
          .map((parts) => parts.join('')),
      },
    ),
  })).clause;

const keys = record(
  Object.fromEntries(
    KEYS.map((name) => [
      name,
      fc.constantFrom(true, false, 0, 1, 2, '', '1', 'x', 'x y', 'true', '.md', null, ['x', 1], {
        x: 0,
      }),
    ]),
  ),
  [],
);

function assertSame(text, sets) {
  const theirs = oracle.parse(text);
  if (!theirs) return assert.throws(() => ours.parseWhen(text), SyntaxError);
  const own = ours.parseWhen(text);
  for (const each of sets) assert.equal(own(each), theirs.evaluate(oracle.contextOf(each)));
}

const someKeys = fc.array(keys, { minLength: 3, maxLength: 3 });

/** VS Code takes `a > 1 || a <= 1` for true, though it finds both false for what is no number. */
const hasOpposites = (text) =>
  new Set(text.match(/(?<= )[<>]=?(?= )/g)).size > 1 ||
  (/ [<>]=? .* [<>]=? /s.test(text) && text.includes('!('));

it('gives a clause VS Code’s value', () => {
  const clauses = clauseOf(comparison, numeric).filter((text) => !hasOpposites(text));
  fc.assert(fc.property(clauses, someKeys, assertSame), settings(20_000));
});

it('refuses the texts that VS Code refuses, and agrees on the others', () => {
  const piece = fc.constantFrom(
    ..."a a a list ! ( ) && || == != =~ > in not true ' / /x/ /(/ i z = & | { 😀 \\ [ 1".split(' '),
    ' ',
    ' ',
    ' ',
  );
  const soup = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
  fc.assert(fc.property(soup, someKeys, assertSame), settings(50_000));
});

const AUTHORS = ['p', 'q', 'r'];
const title = fc.constantFrom('Copy', 'copy', 'Éditer', 'Edit', '10', '9', '<b>', '%key%');
const clause = clauseOf(comparison);
const group = fc
  .tuple(
    fc.constantFrom('', 'navigation', '10', '9', '1_a', 'Z', 'a b', 'a@b', '@'),
    fc.constantFrom('', '', '@1', '@2', '@-1', '@0a', '@1.5'),
  )
  .map((parts) => parts.join(''));

/** A submenu holds only later ones, so that there is no cycle. */
const entriesBelow = (level, authors = AUTHORS) => {
  const command = fc.constantFrom(
    ...authors.flatMap((author) => [0, 1, 2].map((n) => `${author}.${n}`)),
    'nobody',
  );
  const submenu = fc.constantFrom(...AUTHORS.slice(level), 'none').map((author) => `${author}.sub`);
  const place = { when: fc.oneof(fc.constant(undefined), clause), group };
  return fc.array(
    fc.oneof(
      { weight: 3, arbitrary: record({ command, alt: command, ...place }, ['command']) },
      record({ submenu, ...place }, ['submenu']),
    ),
    { maxLength: 5 },
  );
};

const extension = (author) =>
  fc
    .record({
      commands: fc.array(
        record({ title, category: title, enablement: clause, toggled: clause }, ['title']),
        { maxLength: 3 },
      ),
      label: title,
      menus: record(
        {
          s: entriesBelow(0),
          // An entry there hides no other extension's command, as it does in VS Code.
          commandPalette: entriesBelow(3, [author]),
          ...Object.fromEntries(
            AUTHORS.map((owner, index) => [`${owner}.sub`, entriesBelow(index + 1)]),
          ),
        },
        ['s'],
      ),
    })
    .map(({ commands, label, menus }) => ({
      messages: { key: { message: 'Message', comment: [] } },
      manifest: {
        name: author,
        contributes: {
          commands: commands.map((fields, index) => ({ command: `${author}.${index}`, ...fields })),
          submenus: [{ id: `${author}.sub`, label }],
          menus,
        },
      },
    }));
const extensions = fc.tuple(...AUTHORS.map(extension));

it('makes VS Code’s menus', async () => {
  let rows = 0;
  const check = async (given, sets) => {
    const { menuOf } = ours.load(given);
    const unload = oracle.load(given);
    try {
      for (const surface of ['s', 'commandPalette']) {
        for (const each of sets) {
          const expected = oracle.menuOf(surface, each);
          assert.deepEqual(await menuOf(surface, each), expected);
          rows += expected.length;
        }
      }
    } finally {
      unload();
    }
  };
  await fc.assert(fc.asyncProperty(extensions, someKeys, check), settings(1500));
  assert.ok(rows > 10_000, `${rows} rows`);
});

it('makes VS Code’s menus of manifests as large as real ones', async () => {
  const { counts, errors, differences } = await compare(largeExtensions());
  assert.deepEqual([errors, differences.slice(0, 1)], [[], []]);
  assert.ok(counts.entries >= 5000 && counts.clauses >= 2400, JSON.stringify(counts));
});

it('finds a difference where there is one', async () => {
  const declaring = (name, text) => ({
    manifest: { name, contributes: { commands: [{ command: 'same', title: text }] } },
  });
  const { differences } = await compare([declaring('p', 'First'), declaring('q', 'Second')]);
  assert.equal(differences.length, 1);
});

it('has a schema that takes right manifests and refuses wrong ones', async () => {
  const { default: Ajv } = await import('ajv');
  const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
  const validate = new Ajv().compile(read('manifest.schema.json'));
  const folder = 'demo/extensions';
  const right = [
    ...readdirSync(folder).map((name) => read(`${folder}/${name}/manifest.json`)),
    ...fc
      .sample(extensions, settings(50))
      .flat()
      .map(({ manifest }) => manifest),
  ];
  for (const manifest of right) assert.ok(validate(manifest), JSON.stringify(validate.errors));

  const wrong = [
    { commands: [{ command: 'a' }] },
    { commands: { command: 'a', title: 'A', icon: { light: 'a.svg' } } },
    { menus: { s: [{ when: 'a' }] } },
    { menus: { s: [{ command: 'a', group: 1 }] } },
    { submenus: [{ id: 'a' }] },
    { keybindings: [{ key: 'f2' }] },
  ];
  for (const contributes of wrong) {
    assert.ok(!validate({ name: 'x', contributes }), JSON.stringify(contributes));
  }
  assert.ok(!validate({}));
});
