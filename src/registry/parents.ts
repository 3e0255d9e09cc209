import { storeOf } from './store.js';
import { subscribe } from './subscribe.js';
import type { Registry } from './types.js';

/** For each `change` event, the registries that have heard of that change. Parents may form a circle. */
const told = new WeakMap<Event, Set<Registry>>();

/** The global registry lives for ever, and must keep nothing of a child that has been dropped. */
const dropped = new FinalizationRegistry<() => void>((stop) => stop());

export function announceChange(registry: Registry, hearers = new Set<Registry>()): void {
  if (hearers.has(registry)) return;
  const event = new CustomEvent('change');
  told.set(event, hearers.add(registry));
  registry.dispatchEvent(event);
}

/** Makes `child` add to `parents`, in place of its earlier ones. Returns a function that stops its `change` events from them. */
export function setParents(child: Registry, parents: Registry[]): () => void {
  storeOf(child).parents = parents;
  announceChange(child);
  const stop = forwardChanges(new WeakRef(child), parents);
  dropped.register(child, stop, stop);
  return stop;
}

function forwardChanges(child: WeakRef<Registry>, parents: Registry[]): () => void {
  const stops = parents.map((parent) =>
    subscribe(parent, 'change', (event) => {
      const target = child.deref();
      if (target) announceChange(target, told.get(event));
    }),
  );
  return function stop() {
    dropped.unregister(stop);
    for (const each of stops) each();
  };
}
