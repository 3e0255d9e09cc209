import * as main from 'cm-menu';
import * as plugin from 'cm-menu/plugin';
import * as toolbar from 'cm-menu/toolbar';
import { transform, type Transform } from 'sucrase';

type Modules = Record<string, object>;
type Body = (exports: object, require: (name: string) => object) => Promise<void>;

const LIBRARY: Modules = { 'cm-menu': main, 'cm-menu/plugin': plugin, 'cm-menu/toolbar': toolbar };

/** Runs an example as a module that can import the library and `others`. Resolves to its exports. */
export async function evaluate<Exports extends object>(
  source: string,
  others: Modules,
  more: Transform[] = [],
): Promise<Exports> {
  const modules = { ...LIBRARY, ...others };
  const { code } = transform(source, {
    transforms: ['typescript', 'imports', ...more],
    jsxRuntime: 'automatic',
    production: true,
  });
  function require(name: string): object {
    if (modules[name]) return modules[name];
    throw new Error(`This example can import ${Object.keys(modules).join(', ')}, but not ${name}.`);
  }
  const exports = {};
  const body = new Function(`return async (exports, require) => {${code}\n}`)() as Body;
  await body(exports, require);
  return exports as Exports;
}

export const newRoot = (): HTMLElement => document.body.appendChild(document.createElement('div'));
