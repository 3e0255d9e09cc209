export type Handlers = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** Undoes a subscription. */
export type Stop = () => void;

/** Adds listeners, and returns the function that removes them. */
export function listen(target: EventTarget, handlers: Handlers, isCapture = false): Stop {
  const byType = handlers as Record<string, EventListener>;
  for (const type in byType) target.addEventListener(type, byType[type] ?? null, isCapture);
  return () => {
    for (const type in byType) target.removeEventListener(type, byType[type] ?? null, isCapture);
  };
}

/** Listens while events are on their way down. On a window, that is before any element has heard them. */
export const capture = (target: EventTarget, handlers: Handlers): Stop =>
  listen(target, handlers, true);

/** One handler for several types of event. */
export function onEach(types: readonly string[], handler: (event: Event) => void): Handlers {
  const handlers: Record<string, EventListener> = {};
  for (const type of types) handlers[type] = handler;
  return handlers;
}

/** Joins clean-ups into one. */
export const all =
  (...stops: Stop[]): Stop =>
  () => {
    for (const stop of stops) stop();
  };

export const cancel = (event: Event): void => event.preventDefault();

/** Keeps an event from the page, and the browser from acting on it. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** While one button is down, or WebKit thinks so, another gives a `mousedown` and no `pointerdown`. */
export const lacksPointerDown = ({ buttons }: MouseEvent): boolean =>
  (buttons & (buttons - 1)) !== 0;

/** Hears every press. */
export const onPress = (handler: (event: MouseEvent) => void): Handlers => ({
  pointerdown: handler,
  mousedown: (event) => lacksPointerDown(event) && handler(event),
});
