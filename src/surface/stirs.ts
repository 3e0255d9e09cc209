// A menu evaluates its items when it opens. What stays on screen has to be told when they may have changed.
import type { Stop } from '../page/events/listen.js';
import { shared } from '../registry/shared.js';

type Listener = (surface: Element | undefined) => void;

const listeners = shared('stirs', () => new Set<Listener>());

/** Tells that a surface has changed, or with none that a person has run a command, which may change anything. */
export function stir(surface?: Element): void {
  for (const listener of listeners) listener(surface);
}

export function onStir(listener: Listener): Stop {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
