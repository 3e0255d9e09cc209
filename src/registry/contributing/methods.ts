// The methods that put something into a registry. They need none of the code that arranges a menu.
import { copyOverrides } from '../../model/check-overrides.js';
import { checkName, copyOptions, refuse } from '../../model/expect.js';
import { nextSerial } from '../../model/shared.js';
import { announceChange } from '../parents.js';
import { signalIn, undoOnAbort } from '../signals.js';
import { addToIndex, createBareRegistry, storeOf, type Layout } from '../store.js';
import type { Plugin, PluginOptions, Registry } from '../types.js';
import { copyLayout } from './check-layout.js';
import { createContributor } from './contributor.js';
import { refreshOf } from './refresh.js';

export type ContributingMethods = Pick<
  Registry,
  'register' | 'add' | 'plugin' | 'define' | 'refresh' | 'getOverrides' | 'setOverrides'
>;

export function contributingMethodsOf(registry: Registry): ContributingMethods {
  const store = storeOf(registry);
  const { register, add, removeAll } = createContributor(registry);
  store.undoHost = removeAll;

  return {
    register,
    add,
    refresh: refreshOf(registry),
    plugin: (id, options = {}) => pluginIn(registry, id, options),
    define(surface, given, options) {
      const signal = signalIn(options);
      refuse(checkName('surface', surface));
      const layout: Layout = [surface, copyLayout(given)];
      if (signal?.aborted) return () => undefined;
      const unindex = addToIndex(store.layoutIndex, [surface], layout);
      store.layouts.add(layout);
      announceChange(registry);
      return undoOnAbort(signal, () => {
        unindex();
        if (store.layouts.delete(layout)) announceChange(registry);
      });
    },
    getOverrides(surface) {
      refuse(checkName('surface', surface));
      return copyOverrides(store.overrides.get(surface) ?? []);
    },
    setOverrides(surface, overrides) {
      refuse(checkName('surface', surface));
      store.overrides.set(surface, copyOverrides(overrides));
      announceChange(registry);
    },
  };
}

export function pluginIn(registry: Registry, id: string, options: PluginOptions): Plugin {
  refuse(checkName('id', id));
  const { label, replace } = copyOptions(options, { label: 'string', replace: 'boolean' });
  const signal = signalIn(options);
  // The caller still gets a working handle, on a registry that no menu reads.
  if (signal?.aborted) return pluginIn(createBareRegistry(), id, {});

  const { plugins } = storeOf(registry);
  const [replaced, replacedHandle] = (replace && plugins.get(id)) || [];
  replacedHandle?.dispose();
  let live = plugins.get(id);
  if (!live) {
    const record = { id, label: id, serial: replaced?.serial ?? nextSerial() };
    const { register, add, dispose } = createContributor(registry, record);
    live = [
      record,
      {
        id,
        register,
        add,
        refresh: refreshOf(registry, record),
        dispose: undoOnAbort(signal, dispose),
      },
    ];
    plugins.set(id, live);
  }
  const [record, handle] = live;
  if (label) record.label = label;
  // Markup that is credited to the plugin waits for its new handle.
  if (replaced) announceChange(registry);
  return handle;
}
