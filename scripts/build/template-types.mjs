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
      const type = `cm.${element.name}`;
      const line = ({ description = '' }, name, value) =>
        `      /** ${description.replaceAll('\n', ' ')} */\n      '${name}'?: ${value};\n`;
      const properties = fieldsOf(element).map((field) =>
        line(field, field.name, `${type}['${field.name}']`),
      );
      const events = (element.events ?? []).map((event) =>
        line(event, eventName(event.name), `(event: cm.SurfaceEventMap['${event.name}']) => void`),
      );
      return `    '${element.tagName}': ${wrap(type, `{\n${[...properties, ...events].join('')}    }`)};`;
    })
    .join('\n');
}

const FRAMEWORKS = {
  react: () => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${elementTypes(
  (type, own) => `DetailedHTMLProps<HTMLAttributes<${type}>, ${type}> & ${own}`,
  (name) => `on${name}`,
)}
    }
  }
}`,

  svelte: () => `import type { HTMLAttributes } from 'svelte/elements';

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${elementTypes(
  (type, own) => `HTMLAttributes<${type}> & ${own}`,
  (name) => `on${name}`,
)}
  }
}`,

  vue: () => `import type { HTMLAttributes, PublicProps } from 'vue';

type InTemplate<Element, Own> = new () => Element & { $props: HTMLAttributes & PublicProps & Own };

declare module 'vue' {
  interface GlobalComponents {
${elementTypes(
  (type, own) => `InTemplate<${type}, ${own}>`,
  (name) => camelCase(`on-${name}`),
)}
  }
}`,
};

export const templateTypes = () => ({
  name: 'template-types',
  generateBundle() {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    for (const [name, write] of Object.entries(FRAMEWORKS)) {
      emit(`${name}.d.ts`, `import type * as cm from './index.js';\n${write()}\n`);
    }
    // So that a plain `import 'cm-menu/vue'` also survives a bundler.
    emit('types-only.js', 'export {};\n');
  },
});
