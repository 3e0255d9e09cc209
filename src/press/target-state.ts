import { areSameLists } from '../model/same-thing.js';

/** The facts about a surface and its target at one moment. Objects are given by their serial numbers. */
export interface TargetState {
  element: number;
  /** The value of the attribute that the surface's `identity` names. */
  identity: string | null;
  dataset: Readonly<Record<string, string | undefined>>;
  /** The surface's `payload` property. */
  payload: unknown;
  isInPage: boolean;
  isEnabled: boolean;
}

/** A target with an `identity` value may be drawn anew, or be reused for another row. Any other target is its element. */
export const isSameTarget = (then: TargetState, now: TargetState): boolean =>
  then.identity === null ? then.element === now.element : then.identity === now.identity;

/**
 * A list that reuses an element for another row gives its `data-` attributes other values.
 * Attributes that only come or go, such as `data-pressed`, are states of the same row.
 */
const isReused = (then: TargetState, now: TargetState): boolean =>
  then.identity === null &&
  Object.entries(then.dataset).some(([name, value]) => (now.dataset[name] ?? value) !== value);

/** Whether a press ends on the rows that it began on. Its payload is read only at the end. */
export const endsOnSameRows = (
  start: readonly TargetState[],
  end: readonly TargetState[],
): boolean =>
  areSameLists(start, end, (then, now) => isSameTarget(then, now) && !isReused(then, now));
