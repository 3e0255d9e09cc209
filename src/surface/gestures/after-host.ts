import { afterListeners } from '../../page/events/after-listeners.js';

let stop: (() => void) | undefined;

/** An event whose propagation is stopped at once leaves us waiting, so each new gesture calls this. */
export function stopWaiting(): void {
  stop?.();
  stop = undefined;
}

/** Answers a gesture's event after the page's own listeners. Only one gesture waits at a time. */
export function afterHost(event: Event, handler: () => void, evenIfCancelled = false): void {
  stopWaiting();
  stop = afterListeners(event, () => {
    stop = undefined;
    if (evenIfCancelled || !event.defaultPrevented) handler();
  });
}
