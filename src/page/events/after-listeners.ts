import { matches } from '../tree.js';
import { all, listen, type Stop } from './listen.js';

/**
 * Called while an event is captured, runs `handler` once the page has had its say: where the event
 * stops bubbling, or else at the root element. So a framework's delegated listeners can cancel it,
 * a wrapper that stops propagation cannot hide it, and a blanket ban on the document comes too late.
 * `stopImmediatePropagation` leaves it waiting, until the function that it returns is called.
 */
export function afterListeners(event: Event, handler: () => void): Stop {
  const onBubble = (heard: Event): void => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells of a stop
    const isLast = heard.cancelBubble || !heard.bubbles || matches(heard.currentTarget, ':root');
    if (heard !== event || !isLast) return;
    stop();
    handler();
  };
  const stop = all(...event.composedPath().map((node) => listen(node, { [event.type]: onBubble })));
  return stop;
}
