import { copyOverrides } from '../model/check-overrides.js';
import { checkKind, checkName, copyOptions, refuse } from '../model/expect.js';
import { copyLayout } from './check-layout.js';
import { createContributor } from './contributor.js';
import { announceChange, setParents } from './parents.js';
import { readersOf, type Workers } from './readers.js';
import { isOlder, REVISION } from './revision.js';
import { allowRunningAgain } from './run-again.js';
import { nextSerial, shared } from './shared.js';
import {
  addToIndex,
  checkRegistry,
  STORE,
  storeOf,
  type IndexedStore,
  type Layout,
} from './store.js';
import type { Registry } from './types.js';

export function makeRegistry(workers: Workers, options: { parent?: Registry }): Registry {
  const registry = makePlainRegistry(workers, options);
  allowRunningAgain(registry, () => makePlainRegistry(workers));
  return registry;
}

function makePlainRegistry(workers: Workers, options: { parent?: Registry } = {}): Registry {
  refuse(
    checkKind('options', options, 'object') ??
      (options.parent && checkRegistry('options.parent', options.parent)),
  );
  const store: IndexedStore = {
    parents: [],
    plugins: new Map(),
    contributions: new Set(),
    layouts: new Set(),
    overrides: new Map(),
    contributionIndex: new Map(),
    layoutIndex: new Map(),
    revision: REVISION,
    isLate: workers.isLate,
  };
  const self = Object.assign(new EventTarget(), { [STORE]: store }) as unknown as Registry;
  const { register, add } = createContributor(self, store);

  const methods: Omit<Registry, keyof EventTarget> = {
    register,
    add,
    plugin(id, options = {}) {
      refuse(checkName('id', id));
      const { label } = copyOptions(options, { label: 'string' });
      let live = store.plugins.get(id);
      if (!live) {
        const record = { id, label: id, serial: nextSerial() };
        store.plugins.set(id, (live = [record, { id, ...createContributor(self, store, record) }]));
      }
      if (label) live[0].label = label;
      return live[1];
    },
    define(surface, options) {
      refuse(checkName('surface', surface));
      const layout: Layout = [surface, copyLayout(options)];
      const unindex = addToIndex(store.layoutIndex, [surface], layout);
      store.layouts.add(layout);
      announceChange(self);
      return () => {
        unindex();
        if (store.layouts.delete(layout)) announceChange(self);
      };
    },
    ...readersOf(self, workers),
    getOverrides(surface) {
      refuse(checkName('surface', surface));
      return copyOverrides(store.overrides.get(surface) ?? []);
    },
    setOverrides(surface, overrides) {
      refuse(checkName('surface', surface));
      store.overrides.set(surface, copyOverrides(overrides));
      announceChange(self);
    },
  };

  if (options.parent) setParents(self, [options.parent]);
  return Object.assign(self, methods);
}

/**
 * The page's one global registry. An older copy of the library may have made it, such as one inside a plugin.
 * Then it gets our methods in place, since that copy's would take newer kinds of item for faults, and ignore newer options.
 */
export function shareRegistry(workers: Workers): Registry {
  const registry = shared('registry', () => makeRegistry(workers, {}));
  const store = storeOf(registry);
  if (isOlder(registry)) {
    Object.assign(registry, readersOf(registry, workers));
    allowRunningAgain(registry, () => makePlainRegistry(workers));
    Object.assign(store, { revision: REVISION, isLate: workers.isLate });
  } else if (store.isLate && !workers.isLate && store.revision === REVISION) {
    // With the code in the page, these need not wait for it. `resolve` still fetches the menu, as apps count on.
    const { run, watch } = readersOf(registry, workers);
    Object.assign(registry, { run, watch });
    store.isLate = false;
  }
  return registry;
}
