import { describe } from '../model/expect.js';
import type { Item } from '../model/types.js';
import { lineage } from './store.js';
import type { ErrorDetail, Registry } from './types.js';

export interface Fault extends Partial<Omit<ErrorDetail, 'error'>> {
  /** What was thrown, or a sentence that says what is wrong. */
  cause: unknown;
  item?: unknown;
}

function nameOf(item: unknown): string | undefined {
  try {
    const { id, label } = item as Item;
    return [label, id].find((name) => typeof name === 'string');
  } catch {
    // It may be no object, or one whose getters throw.
    return undefined;
  }
}

/**
 * Fires `error` at a registry and at those that it adds to, and logs the fault unless a listener
 * cancels the event. A message that `seen` holds is not repeated. Returns the message.
 */
export function report(registry: Registry, fault: Fault, seen?: Set<string>): string {
  const { cause, surface, plugin, phase } = fault;
  const place = Object.entries({ plugin, surface, item: nameOf(fault.item) })
    .flatMap(([kind, name]) => (name ? `${kind} "${name}"` : []))
    .join(', ');
  // An error from an iframe is no instance of our `Error`.
  const thrown =
    cause instanceof Error || {}.toString.call(cause) === '[object Error]'
      ? (cause as Error)
      : undefined;
  const reason =
    thrown?.message ?? (typeof cause === 'string' ? cause : `threw ${describe(cause)}`);
  const message = `cm-menu: ${place && `${place}: `}${reason}`;
  if (seen?.has(message)) return message;
  seen?.add(message);

  const detail = { error: thrown ?? new Error(message, { cause }), surface, plugin, phase };
  const unhandled = lineage(registry)
    .reverse()
    .every((each) => each.dispatchEvent(new CustomEvent('error', { detail, cancelable: true })));
  if (unhandled) console.error('%s', message, thrown ?? '');
  return message;
}
