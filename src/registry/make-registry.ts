import { copyOverrides } from '../model/check-overrides.js';
import { checkKind, checkName, copyOptions, refuse } from '../model/expect.js';
import { nextSerial, shared } from '../model/shared.js';
import { copyLayout } from './contributing/check-layout.js';
import { createContributor } from './contributing/contributor.js';
import { allowRunningAgain } from './contributing/run-again.js';
import { announceChange, setParents } from './parents.js';
import { readingMethodsOf, type Readers } from './reading/methods.js';
import { isOlder, REVISION } from './revision.js';
import {
  addToIndex,
  checkRegistry,
  STORE,
  storeOf,
  type IndexedStore,
  type Layout,
} from './store.js';
import type { Registry } from './types.js';

export function makeRegistry(readers: Readers, options: { parent?: Registry }): Registry {
  const registry = makePlainRegistry(readers, options);
  allowRunningAgain(registry, () => makePlainRegistry(readers));
  return registry;
}

function makePlainRegistry(readers: Readers, options: { parent?: Registry } = {}): Registry {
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
    isLate: readers.isLate,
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
    ...readingMethodsOf(self, readers),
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
export function shareRegistry(readers: Readers): Registry {
  const registry = shared('registry', () => makeRegistry(readers, {}));
  const store = storeOf(registry);
  if (isOlder(registry)) {
    Object.assign(registry, readingMethodsOf(registry, readers));
    allowRunningAgain(registry, () => makePlainRegistry(readers));
    Object.assign(store, { revision: REVISION, isLate: readers.isLate });
  } else if (store.isLate && !readers.isLate && store.revision === REVISION) {
    // With the code in the page, these need not wait for it. `resolve` still fetches the menu, as apps count on.
    const { run, watch } = readingMethodsOf(registry, readers);
    Object.assign(registry, { run, watch });
    store.isLate = false;
  }
  return registry;
}
