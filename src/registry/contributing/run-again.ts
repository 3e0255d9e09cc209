// What lets an author's code be run again: `signal`, `replace`, and a warning where it has used neither.
// It is a layer over a registry's own methods, and so serves one that an older copy has made as well.
import { isList } from '../../model/collections.js';
import { checkName, copyOptions, refuse } from '../../model/expect.js';
import { announceChange } from '../parents.js';
import { signalIn, undoOnAbort } from '../signals.js';
import { storeOf } from '../store.js';
import type { Plugin, Registry } from '../types.js';
import { Doubles } from './doubles.js';

type Undo = () => void;
type Contributor = Pick<Plugin, 'register' | 'add'>;

/**
 * Gives a registry and its plugins' handles these abilities, in place. `makeUnseen` makes a registry that
 * no menu reads: a call whose signal has aborted goes there, and so is checked like any other.
 */
export function allowRunningAgain(registry: Registry, makeUnseen: () => Registry): void {
  const store = storeOf(registry);
  const { plugin, define } = registry;
  store.undoHost = extendContributor(registry, makeUnseen);
  for (const [, handle] of store.plugins.values()) extendPlugin(handle, makeUnseen);

  registry.define = (surface, layout, options) => {
    const signal = signalIn(options);
    if (signal?.aborted) return makeUnseen().define(surface, layout);
    return undoOnAbort(signal, define(surface, layout));
  };

  registry.plugin = (id, options = {}) => {
    refuse(checkName('id', id));
    const { label, replace } = copyOptions(options, { label: 'string', replace: 'boolean' });
    const signal = signalIn(options);
    if (signal?.aborted) return makeUnseen().plugin(id);

    const [replaced, replacedHandle] = (replace && store.plugins.get(id)) || [];
    replacedHandle?.dispose();
    const isNew = !store.plugins.has(id);
    const handle = plugin(id, { label });
    const [record] = store.plugins.get(id) ?? [];
    if (record && replaced) record.serial = replaced.serial;
    if (isNew) extendPlugin(handle, makeUnseen, signal);
    if (replaced) announceChange(registry);
    return handle;
  };
}

function extendPlugin(handle: Plugin, makeUnseen: () => Registry, signal?: AbortSignal): void {
  const { dispose } = handle;
  const undoAll = extendContributor(handle, makeUnseen, handle.id);
  handle.dispose = undoOnAbort(signal, () => {
    dispose();
    undoAll();
  });
}

/** Returns a function that undoes all its later calls, so that no signal holds on to them. */
function extendContributor(
  contributor: Contributor,
  makeUnseen: () => Registry,
  pluginId?: string,
): Undo {
  const { register, add } = contributor;
  const undos = new Map<object, Undo>();
  let doubles = new Doubles(pluginId);

  function keep(signal: AbortSignal | undefined, remove: Undo, uncount?: Undo): Undo {
    const call = {};
    const undo = undoOnAbort(signal, () => {
      undos.delete(call);
      uncount?.();
      remove();
    });
    if (!signal?.aborted) undos.set(call, undo);
    return undo;
  }

  contributor.register = (surface, provider, options) => {
    const signal = signalIn(options);
    if (signal?.aborted) return makeUnseen().register(surface, provider, options);
    return keep(signal, register(surface, provider, options));
  };

  contributor.add = (surface, items, options) => {
    const signal = signalIn(options);
    if (signal?.aborted) return makeUnseen().add(surface, items);
    const remove = add(surface, items);
    const uncount = doubles.count([surface].flat(), isList(items) ? items : [items]);
    return keep(signal, remove, uncount);
  };

  return () => {
    for (const undo of undos.values()) undo();
    doubles = new Doubles(pluginId);
  };
}
