import { checkKind, refuse } from '../model/expect.js';
import { createWritableRegistry, globalRegistry } from './contributing/global-registry.js';
import { setParents } from './parents.js';
import { readingMethodsOf, type Readers } from './reading/methods.js';
import { REVISION } from './revision.js';
import { checkRegistry, storeOf } from './store.js';
import type { Registry } from './types.js';

export function makeRegistry(readers: Readers, options: { parent?: Registry }): Registry {
  refuse(
    checkKind('options', options, 'object') ??
      (options.parent && checkRegistry('options.parent', options.parent)),
  );
  const registry = createWritableRegistry();
  installReaders(registry, readers);
  if (options.parent) setParents(registry, [options.parent]);
  return registry;
}

/**
 * The global registry, with this copy's reading methods unless it has newer ones. An older copy's methods
 * would reject newer kinds of item and ignore newer options.
 */
export function shareRegistry(readers: Readers): Registry {
  const registry = globalRegistry();
  const store = storeOf(registry);
  const { revision = 0 } = store;
  if (revision < REVISION) {
    installReaders(registry, readers);
  } else if (store.isLate && !readers.isLate && revision === REVISION) {
    // This copy has the code, so `run` and `watch` need not wait for it. Apps count on `resolve` to fetch the lazy menu.
    const { run, watch } = readingMethodsOf(registry, readers);
    Object.assign(registry, { run, watch });
    store.isLate = false;
  }
  return registry;
}

function installReaders(registry: Registry, readers: Readers): void {
  Object.assign(registry, readingMethodsOf(registry, readers));
  Object.assign(storeOf(registry), { revision: REVISION, isLate: readers.isLate });
}
