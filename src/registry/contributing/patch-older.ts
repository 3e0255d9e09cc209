import { storeOf } from '../store.js';
import type { Registry } from '../types.js';
import { createContributor } from './contributor.js';
import { contributingMethodsOf } from './methods.js';

/** Gives `signal` and `replace` to a registry from before 0.3, and to the plugin handles that it has handed out. */
export function patchOlderRegistry(registry: Registry): void {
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
