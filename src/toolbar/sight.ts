import type { Stop } from '../page/events/listen.js';
import { observeSight, type SightObserver } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';

export type OnShown = (isShown: boolean) => unknown;

const observers = new WeakMap<Document, SightObserver>();
const listeners = new WeakMap<Element, OnShown>();

function tell(element: Element, isOnScreen: boolean): void {
  listeners.get(element)?.(isOnScreen);
}

/** Tells when an element comes on screen, and when it leaves. All of a document's share one observer. */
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
