import { makeRegistry, shareRegistry } from './make-registry.js';
import type { Registry } from './types.js';
import { workers } from './workers.js';

/** Makes a registry. With a `parent`, its menus hold the parent's items too. */
export function createRegistry(options: { parent?: Registry } = {}): Registry {
  return makeRegistry(workers, options);
}

/** The global registry, shared by every copy of the library on a page. */
export const registry: Registry = shareRegistry(workers);
