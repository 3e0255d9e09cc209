import { isList } from '../../model/collections.js';
import { checkKind, checkName, checkNames, refuse } from '../../model/expect.js';
import { nextSerial } from '../../model/shared.js';
import type { ItemList } from '../../model/types.js';
import { announceChange } from '../parents.js';
import { signalIn, undoOnAbort } from '../signals.js';
import { addToIndex, storeOf, type Contribution, type PluginRecord } from '../store.js';
import type { Plugin, Registry } from '../types.js';
import { copyRegisterOptions } from './check-layout.js';
import { Doubles } from './doubles.js';
import { asSearching } from './searching.js';

type Undo = () => void;

export interface Contributor extends Pick<Plugin, 'register' | 'add'> {
  /** Undoes every call of `register` and `add` so far, and fires no `change` event. */
  removeAll: Undo;
  /** Undoes them too, and makes later calls throw. */
  dispose: Undo;
}

/** The `register` and `add` of the host, or of one plugin. */
export function createContributor(registry: Registry, plugin?: PluginRecord): Contributor {
  const store = storeOf(registry);
  const removers = new Map<Contribution, Undo>();
  let doubles = new Doubles(plugin?.id);
  let isDisposed = false;

  function contribute(
    surface: unknown,
    fields: Pick<Contribution, 'source' | 'group' | 'order' | 'timeout'>,
    signal: AbortSignal | undefined,
  ): Undo {
    const surfaces = copySurfaces(surface);
    if (signal?.aborted) return () => undefined;
    refuse(
      isDisposed && `the plugin "${plugin?.id}" is disposed; ask registry.plugin() for a new one`,
    );

    const contribution: Contribution = { serial: nextSerial(), surfaces, plugin, ...fields };
    const cleanUps = [addToIndex(store.contributionIndex, surfaces, contribution)];
    const remove = (): void => {
      contribution.removed = true;
      removers.delete(contribution);
      store.contributions.delete(contribution);
      for (const cleanUp of cleanUps.splice(0)) cleanUp();
    };
    removers.set(contribution, remove);
    store.contributions.add(contribution);
    if (isList(fields.source)) cleanUps.push(doubles.count(surfaces, fields.source));
    announceChange(registry);

    const undo = undoOnAbort(signal, () => {
      if (contribution.removed) return;
      remove();
      announceChange(registry);
    });
    // When the plugin is disposed of, this lets go of the signal.
    cleanUps.push(undo);
    return undo;
  }

  function removeAll(): void {
    for (const remove of removers.values()) remove();
    doubles = new Doubles(plugin?.id);
  }

  return {
    register(surface, provider, given = {}) {
      const signal = signalIn(given);
      refuse(checkKind('provider', provider, 'function'));
      const { search, ...options } = copyRegisterOptions(given);
      const source = search ? asSearching(provider) : provider;
      return contribute(surface, { source, ...options }, signal);
    },
    add(surface, items, options) {
      const signal = signalIn(options);
      refuse(checkKind('items', items, 'object or array'));
      return contribute(surface, { source: (isList(items) ? items : [items]) as ItemList }, signal);
    },
    removeAll,
    dispose() {
      if (isDisposed) return;
      isDisposed = true;
      if (plugin) store.plugins.delete(plugin.id);
      removeAll();
      announceChange(registry);
    },
  };
}

/** The list is copied before it is checked, so that a plugin cannot change it in between. */
export function copySurfaces(surface: unknown): string[] {
  const surfaces = [surface].flat() as string[];
  refuse(
    isList(surface) && surfaces.length
      ? checkNames('surface', surfaces)
      : checkName('surface', surface),
  );
  return surfaces;
}
