type Subscriber = (event: Event) => void;

interface Hub extends EventListenerObject {
  readonly subscribers: Set<Subscriber>;
}

const hubs = new WeakMap<EventTarget, Hub>();

/**
 * Listens for a registry's `change` or a signal's `abort`, through one listener for all subscribers. Adding
 * a listener takes as long as there are others, and Node warns of an eleventh. Returns a function that stops it.
 */
export function subscribe(
  target: EventTarget,
  type: 'change' | 'abort',
  subscriber: Subscriber,
): () => void {
  const hub = hubs.get(target) ?? createHub();
  hubs.set(target, hub);
  if (!hub.subscribers.size) target.addEventListener(type, hub);
  hub.subscribers.add(subscriber);
  return () => {
    hub.subscribers.delete(subscriber);
    if (!hub.subscribers.size) target.removeEventListener(type, hub);
  };
}

/** Made apart, so that it holds nothing of its first subscriber's. */
const createHub = (): Hub => ({
  subscribers: new Set(),
  handleEvent(event) {
    for (const subscriber of [...this.subscribers]) subscriber(event);
  },
});
