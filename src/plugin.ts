import { globalRegistry } from './registry/contributing/global-registry.js';
import type { Registry } from './registry/types.js';

export { dotPath } from './model/dot-path.js';
export { slashPath } from './model/slash-path.js';
export type { Item, ItemList, MenuContext, Plugin, Provider, SelectContext } from './core.js';

/** The global registry, with the methods that put something into it. The app's own copy of the library does the reading. */
export const registry: Pick<
  Registry,
  'plugin' | 'add' | 'register' | 'define' | 'refresh' | 'getOverrides' | 'setOverrides'
> = globalRegistry();
