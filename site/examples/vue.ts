import { followVue } from 'cm-menu/vue';
import * as vue from 'vue';
import { compileScript, parse } from 'vue/compiler-sfc';
import { evaluate, newRoot } from './evaluate.js';

const compilerOptions = { isCustomElement: (tag: string): boolean => tag.startsWith('cm-') };

export async function mount(source: string): Promise<void> {
  const { descriptor, errors } = parse(source, { templateParseOptions: compilerOptions });
  if (errors[0]) throw errors[0];
  const { content } = compileScript(descriptor, {
    id: 'example',
    inlineTemplate: true,
    templateOptions: { compilerOptions },
  });
  const { default: component } = await evaluate<{ default: vue.Component }>(content, { vue });
  followVue();
  vue.createApp(component).mount(newRoot());
}
