// The methods of a registry that look into items. They check their arguments at once, and leave the work to `Readers`.
import { isList } from '../../model/collections.js';
import {
  checkKind,
  checkName,
  checkNames,
  copyOptions,
  mustBe,
  refuse,
} from '../../model/expect.js';
import { copyQuery } from '../../model/query.js';
import { signalIn } from '../signals.js';
import type { Registry, RunOptions } from '../types.js';
import type { Address } from './address.js';
import { inspect } from './inspect.js';
import type { resolve } from './resolve.js';
import type { run } from './run.js';
import { readThings, WatchHandle } from './watch-handle.js';
import type { watch } from './watch.js';

/** These need all the code that arranges a menu. It may load late, and so they are handed in. */
export interface Readers {
  resolve: typeof resolve;
  run: typeof run;
  watch: typeof watch;
  /** Set on stand-ins that have to wait for that code. */
  isLate?: boolean;
}

export function readingMethodsOf(
  registry: Registry,
  readers: Readers,
): Pick<Registry, 'resolve' | 'run' | 'watch' | 'inspect'> {
  return {
    resolve(surface, payload, options = {}) {
      refuse(checkName('surface', surface));
      const given = copyOptions(options, { selection: 'array', signal: 'object' });
      return readers.resolve(registry, surface, payload, given);
    },
    run(surface, item, payload, options = {}) {
      refuse(checkName('surface', surface));
      return readers.run(registry, surface, copyAddress(item), payload, copyRunOptions(options));
    },
    watch(surface, listener, options = {}) {
      refuse(checkName('surface', surface) ?? checkKind('listener', listener, 'function'));
      const things = readThings(options);
      const signal = signalIn(options);
      return new WatchHandle(readers.watch(registry, surface, listener), things, signal);
    },
    inspect(surface) {
      refuse(surface !== undefined && checkName('surface', surface));
      return inspect(registry, surface);
    },
  };
}

function copyAddress(item: Address): Address {
  if (item && typeof item === 'string') return item;
  const path = isList(item) ? [...item] : [];
  refuse(!path.length && mustBe('item', 'an id, or a list of ids or labels', item));
  refuse(checkNames('item', path));
  return path;
}

function copyRunOptions(options: RunOptions<unknown>): RunOptions {
  const shape = { selection: 'array', target: 'object', event: 'object', query: 'string or array' };
  const { selection, target, event, query } = copyOptions(options, shape);
  refuse(!!target && !target.nodeType && mustBe('options.target', 'an element', target));
  refuse(!!event && typeof event.type !== 'string' && mustBe('options.event', 'an event', event));
  return {
    selection: selection ? [...selection] : undefined,
    target: target || undefined,
    event: event || undefined,
    query: copyQuery(query),
    signal: signalIn(options),
  };
}
