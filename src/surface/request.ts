import { emit } from '../dom/listen.js';
import { openMenu } from '../menu/open-menu.js';
import { currentSession, type Session } from '../menu/session.js';
import { checkKind, refuse } from '../model/expect.js';
import type { BaseContext } from '../model/types.js';
import type { Scope } from '../registry/opening.js';
import { report } from '../registry/report.js';
import type { RequestDetail } from './events.js';
import type { Gesture } from './gesture.js';
import type { Hit, Surface } from './hits.js';
import { registryAt } from './registry-context.js';
import type { ForTarget } from './surface-element.js';

/** A surface with no name still has its own items, and those registered for `'*'`. */
export const namesOf = (surface: Surface): string[] => [
  ...(surface.name || surface.id).trim().split(/\s+/),
  '*',
];

export function contextOf(
  surface: string,
  target: Element,
  selection: readonly unknown[],
  gesture: Gesture,
): BaseContext {
  const { trigger, x, y } = gesture;
  const event = gesture.event as MouseEvent | undefined;
  const modifiers = {
    alt: !!event?.altKey,
    ctrl: !!event?.ctrlKey,
    meta: !!event?.metaKey,
    shift: !!event?.shiftKey,
  };
  return { surface, target, selection, trigger, x, y, modifiers };
}

/**
 * Reads a surface's payload and selection, and lets `consent` change or refuse them. By default
 * that fires `contextmenu-request`. Returns nothing if it is refused, or if the host's code fails.
 */
export function request(
  { surface, target }: Hit,
  gesture: Gesture,
  consent = (detail: RequestDetail): boolean => emit(surface, 'contextmenu-request', detail, true),
): Scope | undefined {
  const { trigger, x, y, event } = gesture;
  const registry = registryAt(surface);
  const names = namesOf(surface);
  const [name = ''] = names;
  const read = <T>(value: ForTarget<T>): T =>
    typeof value === 'function'
      ? (value as (target: Element, event?: Event) => T)(target, event)
      : value;

  try {
    const payload: unknown =
      gesture.payload ??
      (surface.payload === undefined
        ? { ...(target as HTMLElement).dataset }
        : read(surface.payload));
    const fallback = [payload];
    const selection = read(surface.selection) ?? fallback;
    const detail = {
      surface: name,
      target,
      payload,
      selection,
      trigger,
      x,
      y,
      originalEvent: event,
    };
    if (!consent(detail)) return undefined;
    refuse(checkKind('selection', detail.selection, 'array'));

    // The default selection follows a payload that a listener has replaced.
    if (fallback[0] === payload) fallback[0] = detail.payload;
    const context = contextOf(name, target, detail.selection, gesture);
    return { registry, names, payload: detail.payload, context, own: surface, element: surface };
  } catch (cause) {
    report(registry, { cause, surface: name, phase: 'request' });
    return undefined;
  }
}

/** Opens the menu of the innermost surface that has anything, with what it inherits. */
export function openFor(hits: readonly Hit[], gesture: Gesture): Session | undefined {
  if (hits.length) currentSession()?.close('replaced');
  let scopes: Scope[] = [];
  for (const [index, hit] of hits.entries()) {
    const scope = request(hit, index ? { ...gesture, payload: undefined } : gesture);
    // What is registered for every surface shows once, not again for each inherited one.
    if (scope) scopes.push(scopes.length ? { ...scope, names: scope.names.slice(0, -1) } : scope);
    if (scope && hit.surface.inherit && hits[index + 1]) continue;

    const session = scopes.length ? openMenu(scopes, gesture) : undefined;
    if (session || !scope) return session;
    scopes = [];
  }
  return undefined;
}
