import { describe } from '../model/expect.js';
import type { Named } from '../model/item-copy.js';
import { lineage } from './store.js';
import type { ErrorDetail, Registry } from './types.js';

export interface Fault extends Partial<Omit<ErrorDetail, 'error'>> {
  phase: ErrorDetail['phase'];
  /** What was thrown, or a sentence that says what is wrong. */
  cause: unknown;
  item?: Named;
}

/** Anything can be thrown, and whatever is asked of it may throw again. */
function explain(cause: unknown): { reason: string; thrown?: Error } {
  try {
    // An error from an iframe is no instance of our `Error`.
    if (cause instanceof Error || {}.toString.call(cause) === '[object Error]') {
      return { reason: `${(cause as Error).message}`, thrown: cause as Error };
    }
    return { reason: typeof cause === 'string' ? cause : `threw ${describe(cause)}` };
  } catch {
    return { reason: 'threw something that cannot be read' };
  }
}

/** Fires `error` at a registry and at those that it adds to. Returns false if a listener cancels it. */
export const fireError = (registry: Registry, detail: ErrorDetail): boolean =>
  lineage(registry)
    .reverse()
    .every((each) => each.dispatchEvent(new CustomEvent('error', { detail, cancelable: true })));

/**
 * Tells of a fault, and logs it unless a listener cancels the event. A message that `seen` holds is
 * not repeated. Returns the message.
 */
export function report(registry: Registry, fault: Fault, seen?: Set<string>): string {
  const { cause, surface, plugin, phase, item } = fault;
  const itemName = [item?.label, item?.id].find((name) => typeof name === 'string');
  const place = Object.entries({ plugin, surface, item: itemName })
    .flatMap(([kind, name]) => (name ? `${kind} "${name}"` : []))
    .join(', ');
  const { reason, thrown } = explain(cause);
  const message = `cm-menu: ${place && `${place}: `}${reason}`;
  if (seen?.has(message)) return message;
  seen?.add(message);

  const detail = { error: thrown ?? new Error(message, { cause }), surface, plugin, phase };
  const unhandled = fireError(registry, detail);
  try {
    if (unhandled) console.error('%s', message, thrown ?? '');
  } catch {
    // Node's console reads what it logs.
    console.error('%s', message);
  }
  return message;
}
