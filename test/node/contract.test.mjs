import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { pagesWithTables } from '../../scripts/api-tables.mjs';
import { readElements } from '../../scripts/elements.mjs';
import { describeSurface, readExports, SURFACE_FILE } from '../../scripts/public-surface.mjs';
import { run, scratchFolder } from '../support/shell.mjs';

const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const STALE = 'If the change is meant, run `npm run generate`.';
const elements = readElements();
const namesOf = (field) =>
  [...new Set(elements.flatMap((element) => element[field] ?? []).map(({ name }) => name))].sort();

it('has the public surface that is checked in', () => {
  assert.deepEqual(describeSurface().split('\n'), read(SURFACE_FILE).split('\n'), STALE);
});

it('has a current custom-elements.json', () => {
  const folder = scratchFolder();
  run(`npx cem analyze --quiet --outdir "${path.relative('.', folder)}"`);
  assert.equal(
    read(path.join(folder, 'custom-elements.json')),
    read('custom-elements.json'),
    STALE,
  );
});

it('has current tables in the manual', async () => {
  const pages = await pagesWithTables();
  assert.ok(pages.length);
  for (const { file, text } of pages) assert.equal(read(file), text, STALE);
});

it('has just the CSS properties, parts and events in its build that the manifest lists', () => {
  const code = readdirSync('dist', { recursive: true })
    .filter((name) => /(?<!\.min)\.js$/.test(name))
    .map((name) => read(`dist/${name}`).replace(/\/\*\*[^]*?\*\//g, ''))
    .join();
  const found = (pattern) =>
    [...new Set(Array.from(code.matchAll(pattern), ([, name]) => name))].sort();
  assert.deepEqual(found(/(--cm-[a-z-]+)/g), namesOf('cssProperties'));
  assert.deepEqual(
    found(/(?:part: '|part="|partsOf\(['`]|\? ' (?=\w+' : ''))([a-z][a-z-]*)/g),
    namesOf('cssParts'),
  );
  assert.deepEqual(
    found(/'(cm-(?:open|close|select|run)|contextmenu-request)'/g),
    namesOf('events'),
  );
});

it('lets no item take a part name that the manifest lists', async () => {
  const { partsOf } = await import('../../dist/menu/row-attributes.js');
  const part = [...namesOf('cssParts'), 'mine'].join(' ');
  assert.equal(partsOf('item', { copy: { part } }), 'item mine');
});

it('observes the attributes that the manifest lists', async () => {
  // Lit's shim for servers is enough to define elements with.
  await import('lit');
  globalThis.document = {};
  await import('cm-menu');
  await import('cm-menu/toolbar');
  for (const { tagName, attributes = [] } of elements.filter((element) => element.attributes)) {
    assert.deepEqual(
      globalThis.customElements.get(tagName).observedAttributes.toSorted(),
      attributes.map(({ name }) => name).sort(),
    );
  }
});

it('documents every export and member, in TSDoc and in the manual', () => {
  const symbols = readExports().flatMap((entry) => entry.symbols);
  const members = elements.flatMap((element) => element.members ?? []);
  assert.deepEqual(
    [
      ...symbols.filter(({ documentation }) => !documentation),
      ...members.filter(({ description }) => !description),
    ],
    [],
  );

  const manual = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => read(`docs/${name}`))
    .join();
  const names = [
    ...symbols.map(({ name }) => name),
    ...['members', 'events', 'cssParts', 'cssProperties'].flatMap(namesOf),
  ];
  assert.deepEqual(
    names.filter((name) => !new RegExp(`\`\\.?${name}\\b`).test(manual)),
    [],
  );
});
