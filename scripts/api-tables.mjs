// Fills the manual's generated tables from `custom-elements.json` and the types.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { readElements } from './elements.mjs';
import { readExports } from './public-surface.mjs';

const GENERATED = /(<!-- generated: (\S+) -->)[^]*?(<!-- \/generated -->)/g;

const code = (name) => (name ? `\`${name}\`` : '');
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function membersOf(tag) {
  const { members } = readElements().find(({ tagName }) => tagName === tag);
  const rank = ({ attribute, kind }) => (attribute ? 0 : kind === 'field' ? 1 : 2);
  const rows = members
    .toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, 'en'))
    .map(({ name, kind, attribute, description }) => [
      code(kind === 'method' ? `${name}()` : name),
      code(attribute),
      description.replaceAll('\n', ' '),
    ]);
  return table(['member', 'attribute', 'meaning'], rows);
}

/** Each type is listed once, under the first entry point that exports it. */
function types() {
  const listed = new Set();
  const rows = readExports().flatMap(({ entry, symbols }) => {
    const names = symbols
      .filter(({ name, isType }) => isType && !listed.has(name))
      .map(({ name }) => name);
    for (const name of names) listed.add(name);
    return names.length ? [[code(entry), names.sort().map(code).join(', ')]] : [];
  });
  return table(['from', 'types'], rows);
}

/** Each page that has generated tables, with the text that it should have. */
export async function pagesWithTables() {
  const pages = [];
  for (const name of readdirSync('docs').filter((each) => each.endsWith('.md'))) {
    const file = `docs/${name}`;
    const text = readFileSync(file, 'utf8');
    if (!text.match(GENERATED)) continue;
    const filled = text.replace(
      GENERATED,
      (_, start, what, end) =>
        `${start}\n\n${what === 'types' ? types() : membersOf(what)}\n\n${end}`,
    );
    pages.push({
      file,
      text: await format(filled, { ...(await resolveConfig(file)), filepath: file }),
    });
  }
  return pages;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { file, text } of await pagesWithTables()) writeFileSync(file, text);
}
