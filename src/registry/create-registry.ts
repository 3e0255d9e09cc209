import { copyOverrides } from '../model/check-overrides.js';
import { isList } from '../model/collections.js';
import { checkKind, checkName, checkNames, checkShape, refuse } from '../model/expect.js';
import type { ItemList, LayoutOptions } from '../model/types.js';
import { checkPositive, copyLayout } from './check-layout.js';
import { inspect } from './inspect.js';
import { resolve } from './resolve.js';
import { nextSerial, shared } from './shared.js';
import {
  checkRegistry,
  STORE,
  storeOf,
  type Contribution,
  type PluginRecord,
  type Store,
} from './store.js';
import type { Plugin, RegisterOptions, Registry } from './types.js';

const announceChange = (target: Registry): boolean =>
  target.dispatchEvent(new CustomEvent('change'));

/** Makes `child` add to `parents`, in place of its earlier ones. Returns a function that stops its `change` events from them. */
export function setParents(child: Registry, parents: Registry[]): () => void {
  storeOf(child).parents = parents;
  announceChange(child);
  return forwardChanges(new WeakRef(child), parents);
}

/** The global registry lives for ever, and must not keep every child alive. */
function forwardChanges(child: WeakRef<Registry>, parents: Registry[]): () => void {
  const stop = (): void =>
    parents.forEach((parent) => parent.removeEventListener('change', forward));
  const forward = (): void => {
    const target = child.deref();
    if (target) announceChange(target);
    else stop();
  };
  for (const parent of parents) parent.addEventListener('change', forward);
  return stop;
}

/** The `register` and `add` of the host or of one plugin, and a function that undoes all they did. */
function createContributor(target: Registry, plugin?: PluginRecord): Omit<Plugin, 'id'> {
  const { contributions } = storeOf(target);
  const own = new Set<Contribution>();
  let disposed = false;

  const remove = (list: Contribution[]): void => {
    for (const contribution of list) {
      contribution.removed = true;
      own.delete(contribution);
      contributions.delete(contribution);
    }
    announceChange(target);
  };

  const contribute = (
    surface: unknown,
    source: Contribution['source'],
    options?: RegisterOptions,
  ): (() => void) => {
    refuse(
      isList(surface) && surface.length
        ? checkNames('surface', surface)
        : checkName('surface', surface),
    );
    refuse(
      disposed && `the plugin "${plugin?.id}" is disposed; ask registry.plugin() for a new one`,
    );
    const { group, order, timeout } = options ?? {};
    const surfaces = [surface].flat() as string[];
    const contribution = { serial: nextSerial(), surfaces, source, plugin, group, order, timeout };
    own.add(contribution);
    contributions.add(contribution);
    announceChange(target);
    return () => {
      if (own.has(contribution)) remove([contribution]);
    };
  };

  return {
    register(surface, provider, options = {}) {
      refuse(
        checkKind('provider', provider, 'function') ??
          checkShape('options', options, { group: 'string', order: 'number', timeout: 'number' }) ??
          checkPositive('timeout', options.timeout),
      );
      return contribute(surface, provider, options);
    },
    add(surface, items) {
      refuse(checkKind('items', items, 'object or array'));
      return contribute(surface, (isList(items) ? items : [items]) as ItemList);
    },
    dispose() {
      if (disposed) return;
      disposed = true;
      if (plugin) storeOf(target).plugins.delete(plugin.id);
      remove([...own]);
    },
  };
}

/** Makes a registry. With a `parent`, its menus hold the parent's items too. */
export function createRegistry(options: { parent?: Registry } = {}): Registry {
  refuse(
    checkKind('options', options, 'object') ??
      (options.parent && checkRegistry('options.parent', options.parent)),
  );
  const store: Store = {
    parents: [],
    plugins: new Map(),
    contributions: new Set(),
    layouts: new Set(),
    overrides: new Map(),
  };
  const self = Object.assign(new EventTarget(), { [STORE]: store }) as unknown as Registry;
  const { register, add } = createContributor(self);

  const methods: Omit<Registry, keyof EventTarget> = {
    register,
    add,
    plugin(id, options = {}) {
      refuse(checkName('id', id) ?? checkShape('options', options, { label: 'string' }));
      let live = store.plugins.get(id);
      if (!live) {
        const record = { id, label: id, serial: nextSerial() };
        store.plugins.set(id, (live = [record, { id, ...createContributor(self, record) }]));
      }
      if (options.label) live[0].label = options.label;
      return live[1];
    },
    define(surface, options) {
      refuse(checkName('surface', surface));
      const layout: [string, LayoutOptions] = [surface, copyLayout(options)];
      store.layouts.add(layout);
      announceChange(self);
      return () => {
        if (store.layouts.delete(layout)) announceChange(self);
      };
    },
    resolve(surface, payload, options = {}) {
      refuse(
        checkName('surface', surface) ??
          checkShape('options', options, { selection: 'array', signal: 'object' }),
      );
      return resolve(self, surface, payload, options);
    },
    inspect(surface) {
      refuse(surface !== undefined && checkName('surface', surface));
      return inspect(self, surface);
    },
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

/** The global registry, shared by every copy of the library on a page. */
export const registry: Registry = shared('registry', createRegistry);
