// Writes the types of Vue, Svelte and React templates from custom-elements.json. The published
// generators spell Vue's events and Svelte's properties in ways that those frameworks do not check.
import { readElements } from '../elements.mjs';

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** One type for each element that a page writes itself, from the framework's type of any element. */
function elementTypes(wrap, eventName) {
  const fieldsOf = ({ members = [] }) => members.filter(({ kind }) => kind === 'field');
  return readElements()
    .filter((element) => fieldsOf(element).length)
    .map((element) => {
      const type = `HTMLElementTagNameMap['${element.tagName}']`;
      const line = ({ description = '' }, name, value) =>
        `      /** ${description.replaceAll('\n', ' ')} */\n      '${name}'?: ${value};\n`;
      const property = (field, name) => line(field, name, `${type}['${field.name}']`);
      const properties = fieldsOf(element).map((field) => property(field, field.name));
      const attributes = fieldsOf(element)
        .filter(({ name, attribute }) => attribute && attribute !== name)
        .map((field) => property(field, field.attribute));
      const events = (element.events ?? []).map((event) =>
        line(event, eventName(event.name), `(event: HTMLElementEventMap['${event.name}']) => void`),
      );
      const own = `{\n${[...properties, ...attributes, ...events].join('')}    }`;
      return `    '${element.tagName}': ${wrap(type, own)};`;
    })
    .join('\n');
}

/** Our `color` may be computed, and that of any element may not. */
const WITH_OWN = `type WithOwn<Common, Own> = Omit<Common, keyof Own> & Own;`;

/** The attributes that the library looks for on any element. Vue knows no `data-*`, and spells a component's in camel case. */
const pageAttributes = (spell) =>
  Object.entries({
    'data-cm-trigger': `boolean | ''`,
    'data-cm-native': `boolean | ''`,
    'data-cm-placement': `cm.ShowMenuOptions['placement']`,
  })
    .map(([name, type]) => `'${spell(name)}'?: ${type};`)
    .join(' ');

const IMPORTS = `import type * as cm from './index.js';\nimport type {} from './toolbar.js';`;

const FRAMEWORKS = {
  react: () => `import type * as react from 'react';

${WITH_OWN}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${elementTypes(
  (type, own) => `WithOwn<react.DetailedHTMLProps<react.HTMLAttributes<${type}>, ${type}>, ${own}>`,
  (name) => `on${name}`,
)}
    }
  }
}`,

  svelte: () => `import type { HTMLAttributes } from 'svelte/elements';

${WITH_OWN}

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${elementTypes(
  (type, own) => `WithOwn<HTMLAttributes<${type}>, ${own}>`,
  (name) => `on${name}`,
)}
  }
}`,

  vue: () => `import type { HTMLAttributes, PublicProps } from 'vue';

${WITH_OWN}
type InTemplate<Element, Own> = new () => Element & { $props: WithOwn<HTMLAttributes & PublicProps, Own> };

declare module 'vue' {
  interface HTMLAttributes { ${pageAttributes(String)} }
  interface SVGAttributes { ${pageAttributes(String)} }
  interface ComponentCustomProps { ${pageAttributes(camelCase)} }
  interface GlobalComponents {
${elementTypes(
  (type, own) => `InTemplate<${type}, ${own}>`,
  (name) => camelCase(`on-${name}`),
)}
  }
}`,
};

/** Adds each framework's types to the declarations of its entry point. */
export const templateTypes = () => ({
  name: 'template-types',
  generateBundle(options, files) {
    for (const [name, write] of Object.entries(FRAMEWORKS)) {
      files[`${name}.d.ts`].code += `\n${IMPORTS}\n${write()}\n`;
    }
  },
});
