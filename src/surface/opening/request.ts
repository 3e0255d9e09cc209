import { checkKind, refuse } from '../../model/expect.js';
import type { BaseContext } from '../../model/types.js';
import { emit } from '../../page/events/emit.js';
import { gestureBelow, type Gesture } from '../../page/events/gesture.js';
import { modifiersOf, withSelectionCopied, type Scope } from '../../registry/collecting/scope.js';
import { report } from '../../registry/report.js';
import type { RequestDetail } from '../elements/events.js';
import { registryAt } from '../elements/registry-context.js';
import type { Hit } from '../finding/hits.js';
import { isMenuSurface, type Surface } from '../finding/surfaces.js';
import { datasetOf, rowOf } from '../running/read-target.js';
import type { Request } from './occasion.js';

/** A surface with no name still has its own items, and those registered for `'*'`. */
export const namesOf = (surface: Surface): string[] => [
  ...(surface.name || (isMenuSurface(surface) ? surface.id : '')).trim().split(/\s+/),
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

export type Consent = (detail: RequestDetail<unknown>, surface: Surface) => boolean;

export const ASK_LISTENERS: Consent = (detail, surface) =>
  emit(surface, 'contextmenu-request', { detail, cancelable: true });

export const NO_GESTURE: Gesture = { trigger: 'api', x: 0, y: 0 };

/** For items that are only drawn. No event is fired, since a listener may select the row that it hears of. */
export const UNASKED: Consent = () => true;

const valueFor = (value: unknown, target: Element, event: Event | undefined): unknown =>
  typeof value === 'function'
    ? (value as (target: Element, event?: Event) => unknown)(target, event)
    : value;

const readPayload = (hit: Hit, event: Event | undefined): unknown =>
  hit.surface.payload === undefined
    ? datasetOf(rowOf(hit))
    : valueFor(hit.surface.payload, hit.target, event);

const readSelection = ({ surface, target }: Hit, event?: Event): readonly unknown[] | undefined =>
  valueFor(surface.selection, target, event) as readonly unknown[] | undefined;

const readerOfThings =
  (
    hit: Hit,
    event: Event | undefined,
    isSupplied: Record<'payload' | 'selection', boolean>,
  ): Scope['readThings'] =>
  (scope) => {
    // The page may have drawn the target anew.
    const present = { ...hit, target: scope.context.target ?? hit.target };
    const payload = isSupplied.payload ? scope.payload : readPayload(present, event);
    const selection = (isSupplied.selection
      ? scope.hostSelection
      : readSelection(present, event)) ?? [payload];
    refuse(checkKind('selection', selection, 'array'));
    return { payload, selection };
  };

/**
 * Reads a surface's payload and selection, and lets `consent` change or refuse them. By default
 * that fires `contextmenu-request`. Returns nothing if it is refused, or if the host's code fails.
 */
export function request(hit: Hit, gesture: Gesture, consent = ASK_LISTENERS): Request | undefined {
  const { surface, target } = hit;
  const { trigger, x, y, event } = gesture;
  const registry = registryAt(surface);
  const names = namesOf(surface);
  const [name = ''] = names;

  try {
    const payload: unknown = gesture.payload ?? readPayload(hit, event);
    const fallback = [payload];
    const selection = readSelection(hit, event) ?? fallback;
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
    if (!consent(detail, surface)) return undefined;
    refuse(checkKind('selection', detail.selection, 'array'));

    // The default selection follows a payload that a listener has replaced.
    if (fallback[0] === payload) fallback[0] = detail.payload;
    const context = contextOf(name, target, detail.selection, gesture);
    const readThings = readerOfThings(hit, event, {
      payload: (gesture.payload ?? undefined) !== undefined || detail.payload !== payload,
      selection: detail.selection !== selection || fallback.length !== 1,
    });
    const scope = { registry, names, payload: detail.payload, context, own: surface, readThings };
    return { scope: withSelectionCopied(scope), element: surface };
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

/** The first surface, and the next for as long as each inherits. */
export function chainOf<T extends Hit>(hits: readonly T[]): T[] {
  const last = hits.findIndex(({ surface }) => !surface.inherit);
  return hits.slice(0, last < 0 ? undefined : last + 1);
}

/** Asks each surface of the chain in turn, until one refuses. */
export function requestChain(
  hits: readonly Hit[],
  gesture: Gesture,
  consent?: Consent,
): { granted: Request[]; isRefused: boolean } {
  const granted: Request[] = [];
  for (const hit of chainOf(hits)) {
    const isInherited = granted.length > 0;
    const answer = request(hit, isInherited ? forOuter(gesture) : gesture, consent);
    if (!answer) return { granted, isRefused: true };
    // What is registered for every surface shows once, not again for each inherited one.
    const names = answer.scope.names.slice(0, isInherited ? -1 : undefined);
    granted.push({ ...answer, scope: { ...answer.scope, names } });
  }
  return { granted, isRefused: false };
}
