import { followSvelte } from 'cm-menu/svelte';
import * as svelte from 'svelte';
import { compile } from 'svelte/compiler';
// @ts-expect-error Compiled components import it, and Svelte gives it no types.
import * as internals from 'svelte/internal/client';
// @ts-expect-error The same holds for this one.
import * as operations from 'svelte/internal/init-operations';
import { evaluate, newRoot } from './evaluate.js';

export async function mount(source: string): Promise<void> {
  const { js } = compile(source, { runes: true, discloseVersion: false, css: 'injected' });
  const modules = {
    svelte,
    'svelte/internal/client': internals,
    'svelte/internal/init-operations': operations,
  };
  const { default: component } = await evaluate<{ default: svelte.Component }>(js.code, modules);
  followSvelte();
  svelte.mount(component, { target: newRoot() });
}
