import { makeRegistry, type Resolve } from '../registry/make-registry.js';
import { shared } from '../registry/shared.js';
import type { Registry } from '../registry/types.js';
import { loader } from './loader.js';

const resolveLate: Resolve = async (registry, ...rest) =>
  (await loader.load(registry)).resolve(registry, ...rest);

export const createRegistry = (options: { parent?: Registry } = {}): Registry =>
  makeRegistry(resolveLate, options);

export const registry: Registry = shared('registry', createRegistry);
