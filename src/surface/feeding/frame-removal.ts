import { all, type Stop } from '../../page/events/listen.js';
import { windowOf } from '../../page/windows/windows.js';
import { subscribe } from '../../registry/subscribe.js';

/**
 * Tells when the iframe or popup that an element is in goes away. The element gets no `disconnectedCallback` then,
 * and a registry that it has subscribed to would keep its whole document alive.
 */
export function onFrameRemoval(element: Element, callback: () => void): Stop {
  const view = windowOf(element);
  if (view === window) return all();
  // A page in the back/forward cache may come back.
  return subscribe(view, 'pagehide', (event) => {
    if (!(event as PageTransitionEvent).persisted) callback();
  });
}
