import { describe } from '../model/expect.js';
import type { Named } from '../model/item-copy.js';
import { elementsOfItems } from './contributing/live-lists.js';
import { lineage } from './store.js';
import type { ErrorDetail, Registry } from './types.js';

export interface Fault extends Partial<Omit<ErrorDetail, 'error' | 'element'>> {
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

/** An element's start tag, and the beginning of its text. */
function markupOf({ localName, attributes, textContent }: Element): string {
  const written = Array.from(attributes, ({ name, value }) => ` ${name}="${value}"`);
  return `<${localName}${written.join('')}>${textContent.trim().split('\n')[0]?.slice(0, 40)}`;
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
  const element = item?.original && elementsOfItems.get(item.original);
  const itemName = element
    ? undefined
    : [item?.label, item?.id].find((name) => typeof name === 'string');
  const place = Object.entries({ plugin, surface, item: itemName })
    .flatMap(([kind, name]) => (name ? `${kind} "${name}"` : []))
    .concat(element ? markupOf(element) : [])
    .join(', ');
  const { reason, thrown } = explain(cause);
  const message = `cm-menu: ${place && `${place}: `}${reason}`;
  if (seen?.has(message)) return message;
  seen?.add(message);

  const detail = {
    error: thrown ?? new Error(message, { cause }),
    surface,
    plugin,
    phase,
    ...(element && { element }),
  };
  const unhandled = fireError(registry, detail);
  try {
    if (unhandled) console.error('%s', message, thrown ?? '', ...(element ? [element] : []));
  } catch {
    // Node's console reads what it logs.
    console.error('%s', message);
  }
  return message;
}
