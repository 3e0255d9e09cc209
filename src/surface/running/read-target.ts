import { serialOf } from '../../model/shared.js';
import type { TargetState } from '../../press/target-state.js';
import type { Surface } from '../finding/surfaces.js';

/** What a command is for. `showMenu` has no surface. */
export interface CommandTarget {
  surface?: Surface;
  target: Element;
  /** Whether the command does not depend on `target`, which may only happen to have focus. The surface then stands for it. */
  isIncidental?: boolean;
}

/** A copy of an element's `dataset`, without the mark that an open menu may have put there. */
export function datasetOf(element: Element): DOMStringMap {
  const copy = { ...(element as HTMLElement).dataset };
  delete copy.cmTarget;
  return copy;
}

/** The element that a command belongs to. */
export const rowOf = ({ surface, target, isIncidental }: CommandTarget): Element =>
  (isIncidental && surface) || target;

export function readTarget(target: CommandTarget): TargetState {
  const { surface } = target;
  const element = rowOf(target);
  const payload = surface?.payload;
  return {
    element: serialOf(element),
    identity: surface?.identity ? element.getAttribute(surface.identity) : null,
    dataset: datasetOf(element),
    payload: Object(payload) === payload ? serialOf(payload as object) : payload,
    isInPage: element.isConnected && (surface?.isConnected ?? true),
    isEnabled: !surface?.disabled,
  };
}
