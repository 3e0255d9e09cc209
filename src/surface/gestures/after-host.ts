import { all, listen } from '../../page/events/listen.js';
import { matches } from '../../page/tree.js';

let stop: (() => void) | undefined;

/** `stopImmediatePropagation` leaves us waiting, so each new gesture calls this. */
export function stopWaiting(): void {
  stop?.();
  stop = undefined;
}

/**
 * Called while an event is captured, runs `handler` once the page has had its say: where the event
 * stops bubbling, or else at the root element. So a framework's delegated listeners can cancel it,
 * a wrapper that stops propagation cannot hide it, and a blanket ban on the document comes too late.
 */
export function afterHost(event: Event, handler: () => void, evenIfCancelled = false): void {
  stopWaiting();
  const onBubble = (heard: Event): void => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells of a stop
    const isLast = heard.cancelBubble || matches(heard.currentTarget, ':root');
    if (heard !== event || !isLast) return;
    stopWaiting();
    if (evenIfCancelled || !event.defaultPrevented) handler();
  };
  stop = all(...event.composedPath().map((node) => listen(node, { [event.type]: onBubble })));
}
