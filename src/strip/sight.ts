import type { Stop } from '../page/events/listen.js';
import { observeSight, type Sighting, type SightObserver } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';

export type OnShown = (isShown: boolean) => unknown;

const observers = new WeakMap<Document, SightObserver>();
const listeners = new WeakMap<Element, OnShown>();

/** The observer's callback. A closure would keep the first toolbar alive for as long as the document. */
function tell(sightings: Sighting[]): void {
  for (const { target, isIntersecting } of sightings) listeners.get(target)?.(isIntersecting);
}

/** Tells when an element comes on screen, and when it leaves. All elements of a document share one observer. */
export function followSight(element: Element, onShown: OnShown): Stop {
  const { ownerDocument } = element;
  const observer = observers.get(ownerDocument) ?? observeSight(windowOf(element), tell);
  observers.set(ownerDocument, observer);
  listeners.set(element, onShown);
  observer.observe(element);
  return () => {
    listeners.delete(element);
    observer.unobserve(element);
  };
}
