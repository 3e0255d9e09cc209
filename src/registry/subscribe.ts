type Subscriber = (event: Event) => void;

/** A class, since a closure would hold its first subscriber for ever. */
class Hub implements EventListenerObject {
  readonly subscribers = new Set<Subscriber>();

  handleEvent(event: Event): void {
    for (const subscriber of [...this.subscribers]) subscriber(event);
  }
}

const hubs = new WeakMap<EventTarget, Hub>();

/**
 * Listens for a registry's `change`, a signal's `abort` or a window's `pagehide`, through one listener for all subscribers.
 * Adding a listener takes longer the more there are, and Node warns of an eleventh. Returns a function that stops it.
 */
export function subscribe(
  target: EventTarget,
  type: 'change' | 'abort' | 'pagehide',
  subscriber: Subscriber,
): () => void {
  const hub = hubs.get(target) ?? new Hub();
  hubs.set(target, hub);
  if (!hub.subscribers.size) target.addEventListener(type, hub);
  hub.subscribers.add(subscriber);
  return () => {
    hub.subscribers.delete(subscriber);
    if (!hub.subscribers.size) target.removeEventListener(type, hub);
  };
}
