// Writes what editors complete tags, attributes and CSS properties from: JetBrains' web-types, and VS Code's custom data.
import { readFileSync, writeFileSync } from 'node:fs';
import { readElements } from '../elements.mjs';

const elements = readElements();
const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

const described = ({ name, description }) => ({ name, description });
const typed = (member) => ({ ...described(member), type: member.type?.text });
const cssProperties = elements.flatMap((element) => element.cssProperties ?? []).map(described);

/** The attributes that the library looks for on any element. */
const PAGE_ATTRIBUTES = [
  { name: 'data-cm-trigger', description: 'Inside a surface, makes this element a menu button.' },
  {
    name: 'data-cm-placement',
    description: 'Where a menu button’s menu opens, such as `bottom-end`.',
  },
  { name: 'data-cm-native', description: 'Keeps the browser’s own menu in this element.' },
];

const isFlag = ({ type }) => /^boolean( \| ''| \| undefined)*$/.test(type?.text);
const wordsOf = ({ type }) =>
  type?.text.startsWith('boolean')
    ? Array.from(type.text.matchAll(/'(\w+)'/g), ([, word]) => word)
    : [];

const webTypes = {
  $schema: 'https://json.schemastore.org/web-types',
  name,
  version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: {
      attributes: PAGE_ATTRIBUTES,
      elements: elements.map(
        ({ tagName, description, attributes = [], members = [], events = [], cssParts = [] }) => ({
          name: tagName,
          description,
          attributes: attributes.map((attribute) => ({
            ...described(attribute),
            value: { type: isFlag(attribute) ? 'boolean' : 'string', required: false },
          })),
          js: {
            properties: members.filter(({ kind }) => kind === 'field').map(typed),
            events: events.map(typed),
          },
          css: { parts: cssParts.map(described) },
        }),
      ),
    },
    css: { properties: cssProperties },
  },
};

const htmlData = {
  version: 1.1,
  globalAttributes: PAGE_ATTRIBUTES,
  tags: elements.map(({ tagName, description, attributes = [] }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      ...described(attribute),
      // `v` is VS Code's name for an attribute that takes no value.
      ...(isFlag(attribute)
        ? { valueSet: 'v' }
        : { values: wordsOf(attribute).map((word) => ({ name: word })) }),
    })),
  })),
};

const cssData = { version: 1.1, properties: cssProperties };

for (const [file, data] of Object.entries({
  'web-types': webTypes,
  'html-data': htmlData,
  'css-data': cssData,
})) {
  writeFileSync(`dist/${file}.json`, `${JSON.stringify(data, undefined, 2)}\n`);
}
