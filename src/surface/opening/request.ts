import { checkKind, refuse } from '../../model/expect.js';
import type { BaseContext } from '../../model/types.js';
import { emit } from '../../page/events/emit.js';
import { gestureBelow, type Gesture } from '../../page/events/gesture.js';
import { modifiersOf } from '../../registry/collecting/scope.js';
import { report } from '../../registry/report.js';
import type { RequestDetail } from '../elements/events.js';
import { registryAt } from '../elements/registry-context.js';
import type { Hit } from '../finding/hits.js';
import { isToolbar, type Surface } from '../finding/surfaces.js';
import type { Request } from './occasion.js';

/** A surface with no name still has its own items, and those registered for `'*'`. */
export const namesOf = (surface: Surface): string[] => [
  ...(surface.name || (isToolbar(surface) ? '' : surface.id)).trim().split(/\s+/),
  '*',
];

export function contextOf(
  surface: string,
  target: Element,
  selection: readonly unknown[],
  gesture: Gesture,
): BaseContext {
  const { trigger, x, y, event } = gesture;
  return { surface, target, selection, trigger, x, y, modifiers: modifiersOf(event) };
}

/** A copy of the target's `dataset`, without the mark that an open menu may have put there. */
function datasetOf(target: Element): DOMStringMap {
  const copy = { ...(target as HTMLElement).dataset };
  delete copy.cmTarget;
  return copy;
}

export type Consent = (detail: RequestDetail) => boolean;

/** For what is only shown. A listener may select the row that it hears of, so none is asked. */
export const UNASKED: Consent = () => true;

/**
 * Reads a surface's payload and selection, and lets `consent` change or refuse them. By default
 * that fires `contextmenu-request`. Returns nothing if it is refused, or if the host's code fails.
 */
export function request(
  { surface, target }: Hit,
  gesture: Gesture,
  consent: Consent = (detail) => emit(surface, 'contextmenu-request', { detail, cancelable: true }),
): Request | undefined {
  const { trigger, x, y, event } = gesture;
  const registry = registryAt(surface);
  const names = namesOf(surface);
  const [name = ''] = names;
  const read = (value: unknown): unknown =>
    typeof value === 'function'
      ? (value as (target: Element, event?: Event) => unknown)(target, event)
      : value;

  try {
    const payload: unknown =
      gesture.payload ??
      (surface.payload === undefined ? datasetOf(target) : read(surface.payload));
    const fallback = [payload];
    const selection = (read(surface.selection) ?? fallback) as readonly unknown[];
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
    const scope = { registry, names, payload: detail.payload, context, own: surface };
    return { scope, element: surface };
  } catch (cause) {
    report(registry, { cause, surface: name, phase: 'request' });
    return undefined;
  }
}

/** Asks surfaces in turn on behalf of a shortcut, so that it acts on the same things as their menus would. */
export function* requestsFor(hits: readonly Hit[], key: KeyboardEvent): Generator<Request> {
  for (const hit of hits) {
    const granted = request(hit, gestureBelow(hit.target, 'shortcut', key));
    if (granted) yield granted;
  }
}

/** The payload given to `open()` is for its own surface alone. */
export const forOuter = (gesture: Gesture): Gesture => ({ ...gesture, payload: undefined });

/** Asks the first surface, and the next for as long as each inherits. */
export function requestChain(
  hits: readonly Hit[],
  gesture: Gesture,
  consent?: Consent,
): { granted: Request[]; isRefused: boolean } {
  const granted: Request[] = [];
  for (const hit of hits) {
    const isInherited = granted.length > 0;
    const answer = request(hit, isInherited ? forOuter(gesture) : gesture, consent);
    if (!answer) return { granted, isRefused: true };
    // What is registered for every surface shows once, not again for each inherited one.
    if (isInherited) answer.scope.names = answer.scope.names.slice(0, -1);
    granted.push(answer);
    if (!hit.surface.inherit) break;
  }
  return { granted, isRefused: false };
}
