import { predatesToolbars } from '../revision.js';
import { storeOf } from '../store.js';
import type { Registry } from '../types.js';
import { copyRegisterOptions } from './check-layout.js';
import { createContributor } from './contributor.js';
import { contributingMethodsOf, pluginIn } from './methods.js';
import { refreshOf } from './refresh.js';
import { asSearching } from './searching.js';

/** Gives the methods that it lacks to a registry that an older copy has made, and to the plugin handles that it has handed out. */
export function patchOlderRegistry(registry: Registry): void {
  if (Object.hasOwn(registry, 'refresh')) return;
  if (predatesToolbars(registry)) addSignals(registry);
  else addSearch(registry);
  registry.refresh = refreshOf(registry);
  registry.plugin = (id, options = {}) => pluginIn(registry, id, options);
  for (const [record, handle] of storeOf(registry).plugins.values()) {
    handle.refresh = refreshOf(registry, record);
  }
}

/** The `register` of 0.3 ignores the option `search`. */
function addSearch(registry: Registry): void {
  const handles = Array.from(storeOf(registry).plugins.values(), ([, handle]) => handle);
  for (const contributor of [registry, ...handles]) {
    const { register } = contributor;
    contributor.register = (surface, provider, options = {}) => {
      const isSearch = typeof provider === 'function' && copyRegisterOptions(options).search;
      return register(surface, isSearch ? asSearching(provider) : provider, options);
    };
  }
}

/** Before 0.3 there was no `signal` and no `replace`. */
function addSignals(registry: Registry): void {
  Object.assign(registry, contributingMethodsOf(registry));
  for (const [record, handle] of storeOf(registry).plugins.values()) {
    const { register, add, removeAll } = createContributor(registry, record);
    const { dispose } = handle;
    Object.assign(handle, {
      register,
      add,
      dispose() {
        removeAll();
        dispose();
      },
    });
  }
}
