import { makeRegistry, shareRegistry } from '../registry/make-registry.js';
import type { Readers } from '../registry/reading/methods.js';
import { subscribe } from '../registry/subscribe.js';
import type { Registry } from '../registry/types.js';
import { loader } from './loader.js';
import { watchWhenLoaded } from './watch-when-loaded.js';

/** Once the code has come, these call the providers and handlers at once, as those of `cm-menu` do. */
const lateReaders: Readers = {
  isLate: true,
  async resolve(registry, surface, payload, options) {
    const code = loader.code ?? (await unlessAborted(loader.load(registry), options.signal));
    return code.readers.resolve(registry, surface, payload, options);
  },
  async run(registry, surface, address, payload, options) {
    const code = loader.code ?? (await unlessAborted(loader.load(registry), options.signal));
    return code.readers.run(registry, surface, address, payload, options);
  },
  watch: (...given) => (loader.code?.readers.watch ?? watchWhenLoaded)(...given),
};

function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stop = signal && subscribe(signal, 'abort', () => reject(signal.reason as Error));
    promise.finally(stop).then(resolve, reject);
  });
}

export const createRegistry = (options: { parent?: Registry } = {}): Registry =>
  makeRegistry(lateReaders, options);

export const registry: Registry = shareRegistry(lateReaders);
