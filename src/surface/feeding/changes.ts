// A view that stays on screen has to be told when they may have changed.
import { shared } from '../../model/shared.js';
import type { Stop } from '../../page/events/listen.js';
import { isShadowRoot, rootOf } from '../../page/tree.js';
import { servedBy, type Surface } from '../finding/surfaces.js';

/** The surface's `refresh()` has been called, its properties or its markup have changed, or its component has only rendered. */
export type SurfaceChange = 'refresh' | 'properties' | 'render';

type Listener = (change: SurfaceChange) => void;

/** It gets the surface that has changed, or no surface after a command. Version 0.3 gives no `change`. */
type Relay = (surface: Element | undefined, change?: SurfaceChange) => void;

/** One relay for each copy of the library that has listeners. */
const relays = shared('stirs', () => new Set<Relay>());

const listenersByElement = new WeakMap<Element, Set<Listener>>();
const commandListeners = new Set<() => void>();
let subscriptions = 0;

export function announceSurfaceChange(surface: Element, change: SurfaceChange): void {
  for (const each of relays) each(surface, change);
}

/** A person's command may have changed anything. React passes the change on in a task of its own, which is to come first. */
export function announceCommand(): void {
  if (!relays.size) return;
  setTimeout(() => {
    for (const each of relays) each(undefined);
  });
}

/** Listens for changes to the surfaces that are, or that serve, one of these elements. */
export function onSurfaceChange(elements: readonly Element[], listener: Listener): Stop {
  for (const element of elements) {
    listenersByElement.set(element, (listenersByElement.get(element) ?? new Set()).add(listener));
  }
  return subscribe(() => {
    for (const element of elements) listenersByElement.get(element)?.delete(listener);
  });
}

export function onCommand(listener: () => void): Stop {
  commandListeners.add(listener);
  return subscribe(() => commandListeners.delete(listener));
}

function subscribe(unsubscribe: () => void): Stop {
  let isSubscribed = true;
  subscriptions++;
  relays.add(relay);
  return () => {
    if (!isSubscribed) return;
    isSubscribed = false;
    unsubscribe();
    if (!--subscriptions) relays.delete(relay);
  };
}

function relay(surface: Element | undefined, change: SurfaceChange = 'refresh'): void {
  const listeners = surface
    ? elementsOf(surface as Surface).flatMap((each) => [...(listenersByElement.get(each) ?? [])])
    : commandListeners;
  for (const listener of new Set(listeners)) listener(change);
}

/** A component may draw a surface around its slots after their content has begun to listen. */
function elementsOf(surface: Surface): Element[] {
  const slots = isShadowRoot(rootOf(surface)) ? [...surface.querySelectorAll('slot')] : [];
  const slotted = slots.flatMap((slot) => slot.assignedElements({ flatten: true }));
  return [surface, servedBy(surface) ?? surface, ...slotted];
}
