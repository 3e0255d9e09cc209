import { isList } from '../../model/collections.js';
import { checkKind, checkName, checkNames, copyOptions, refuse } from '../../model/expect.js';
import { nextSerial } from '../../model/shared.js';
import type { ItemList } from '../../model/types.js';
import { announceChange } from '../parents.js';
import { addToIndex, type Contribution, type IndexedStore, type PluginRecord } from '../store.js';
import type { Plugin, RegisterOptions, Registry } from '../types.js';
import { checkPositive } from './check-layout.js';

/** The `register` and `add` of the host or of one plugin, and a function that undoes all they did. */
export function createContributor(
  registry: Registry,
  store: IndexedStore,
  plugin?: PluginRecord,
): Omit<Plugin, 'id'> {
  const removers = new Set<() => void>();
  let isDisposed = false;

  function contribute(
    surface: unknown,
    source: Contribution['source'],
    options?: RegisterOptions,
  ): () => void {
    // Copied before it is checked, as all that a plugin hands over.
    const surfaces = [surface].flat() as string[];
    refuse(
      isList(surface) && surfaces.length
        ? checkNames('surface', surfaces)
        : checkName('surface', surface),
    );
    refuse(
      isDisposed && `the plugin "${plugin?.id}" is disposed; ask registry.plugin() for a new one`,
    );
    const contribution: Contribution = {
      serial: nextSerial(),
      surfaces,
      source,
      plugin,
      ...options,
    };
    const unindex = addToIndex(store.contributionIndex, surfaces, contribution);
    const remove = (): void => {
      contribution.removed = true;
      removers.delete(remove);
      store.contributions.delete(contribution);
      unindex();
    };
    removers.add(remove);
    store.contributions.add(contribution);
    announceChange(registry);
    return () => {
      if (contribution.removed) return;
      remove();
      announceChange(registry);
    };
  }

  return {
    register(surface, provider, given = {}) {
      refuse(checkKind('provider', provider, 'function'));
      const options = copyOptions(given, { group: 'string', order: 'number', timeout: 'number' });
      refuse(checkPositive('timeout', options.timeout));
      return contribute(surface, provider, options);
    },
    add(surface, items) {
      refuse(checkKind('items', items, 'object or array'));
      return contribute(surface, (isList(items) ? items : [items]) as ItemList);
    },
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      if (plugin) store.plugins.delete(plugin.id);
      for (const remove of removers) remove();
      announceChange(registry);
    },
  };
}
