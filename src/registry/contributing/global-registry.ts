import { shared } from '../../model/shared.js';
import { createBareRegistry } from '../store.js';
import type { Registry } from '../types.js';
import { contributingMethodsOf } from './methods.js';
import { patchOlderRegistry } from './patch-older.js';

/** A registry that items can be put into. It cannot be read until it has been given the methods for that. */
export function createWritableRegistry(): Registry {
  const registry = createBareRegistry();
  return Object.assign(registry, contributingMethodsOf(registry));
}

/** The page's one global registry. An older copy of the library may have made it, such as one bundled in a plugin. */
export function globalRegistry(): Registry {
  const registry = shared('registry', createWritableRegistry);
  patchOlderRegistry(registry);
  return registry;
}
