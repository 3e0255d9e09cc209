// A menu evaluates its items when it opens. What stays on screen has to be told when they may have changed.
import { shared } from '../../model/shared.js';
import type { Stop } from '../../page/events/listen.js';

/** It gets the surface that has changed, or none after a command. */
type Listener = (surface: Element | undefined) => void;

const listeners = shared('stirs', () => new Set<Listener>());

export function stir(surface: Element | undefined): void {
  for (const listener of listeners) listener(surface);
}

/** A person's command may have changed anything. React passes the change on in a task of its own, which is to come first. */
export function stirAfterCommand(): void {
  if (listeners.size) setTimeout(() => stir(undefined));
}

export function onStir(listener: Listener): Stop {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
