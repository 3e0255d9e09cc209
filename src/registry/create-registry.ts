import { makeRegistry, shareRegistry } from './make-registry.js';
import { readers } from './reading/readers.js';
import type { Registry } from './types.js';

/** Makes a registry. With a `parent`, its menus hold the parent's items too. */
export function createRegistry(options: { parent?: Registry } = {}): Registry {
  return makeRegistry(readers, options);
}

/** The global registry, shared by every copy of the library on a page. */
export const registry: Registry = shareRegistry(readers);
