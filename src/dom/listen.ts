export type Handlers = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** Adds listeners, and returns the function that removes them. */
export function listen(target: EventTarget, handlers: Handlers, capture = false): () => void {
  const pairs = Object.entries(handlers) as [string, EventListener][];
  for (const [type, handler] of pairs) target.addEventListener(type, handler, capture);
  return () => {
    for (const [type, handler] of pairs) target.removeEventListener(type, handler, capture);
  };
}

/** Joins clean-ups into one. */
export const all =
  (...stops: (() => void)[]) =>
  (): void => {
    for (const stop of stops) stop();
  };

export const cancel = (event: Event): void => event.preventDefault();

/** Keeps an event from the page, and the browser from acting on it. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Fires an event that bubbles across shadow roots. Returns false if it was cancelled. */
export function emit(
  target: EventTarget | undefined,
  type: string,
  detail: object,
  cancelable = false,
): boolean {
  return (
    target?.dispatchEvent(
      new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }),
    ) ?? true
  );
}

/** Hears every press. While one button is down, or WebKit thinks so, another gives no `pointerdown`. */
export const onPress = (handler: (event: MouseEvent) => void): Handlers => ({
  pointerdown: handler,
  mousedown: (event) => event.buttons & (event.buttons - 1) && handler(event),
});
