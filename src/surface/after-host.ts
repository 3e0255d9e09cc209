import { all, listen } from '../dom/listen.js';

let stopWaiting: (() => void) | undefined;

/**
 * Called while an event is captured, runs `handler` once the page has had its say: where the event
 * stops bubbling, or else at the root element. So a framework's delegated listeners can cancel it,
 * a wrapper that stops propagation cannot hide it, and a blanket ban on the document comes too late.
 */
export function afterHost(event: Event, handler: () => void): void {
  stopWaiting?.();
  const onBubble = (heard: Event): void => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells of a stop
    if (
      heard !== event ||
      !(event.cancelBubble || event.currentTarget === document.documentElement)
    )
      return;
    stop();
    if (!event.defaultPrevented) handler();
  };
  // `stopImmediatePropagation` would leave us waiting.
  const timer = setTimeout(() => stop());
  const stop = all(
    ...event.composedPath().map((node) => listen(node, { [event.type]: onBubble })),
    () => {
      clearTimeout(timer);
      stopWaiting = undefined;
    },
  );
  stopWaiting = stop;
}
