import { isCommand, type Entry } from '../model/entry.js';
import { areSameLists } from '../model/same-thing.js';
import { isSameTarget, type TargetState } from './target-state.js';

/** Why a press runs nothing. */
export type Refusal =
  | 'surface disabled'
  | 'covered'
  | 'target gone'
  | 'target changed'
  | 'gone'
  | 'no command'
  | 'disabled';

/** What has become of a press's targets. */
export interface Situation {
  pressed: readonly TargetState[];
  now: readonly TargetState[];
  /** Whether a modal dialog has come between the person and the surface. */
  isCovered: boolean;
}

/** A view's way to tell the situation. */
export interface PressedTargets {
  readonly situation: Situation;
  /** Called before a wait for code, a provider or the clipboard, during which a dialog may open. */
  beginWait(): void;
}

/** `run` and `watch` act on a payload alone. */
const NO_TARGETS: Situation = { pressed: [], now: [], isCovered: false };

/**
 * Says why a press may not run now, or returns nothing if it may. Every view asks this last, after any wait.
 * `entry` is the pressed command as it is now, and is absent if that has been removed or hidden.
 */
export function refusalOf(entry: Entry | undefined, situation = NO_TARGETS): Refusal | undefined {
  const { pressed, now, isCovered } = situation;
  if (now.some(({ isEnabled }) => !isEnabled)) return 'surface disabled';
  if (isCovered) return 'covered';
  if (now.some(({ isInPage }) => !isInPage)) return 'target gone';
  if (!areSameLists(pressed, now, isSameTarget)) return 'target changed';
  if (!entry || entry.origin?.isWithdrawn) return 'gone';
  if (!isCommand(entry)) return 'no command';
  return entry.disabled ? 'disabled' : undefined;
}

export const mayRun = (entry: Entry | undefined, situation?: Situation): entry is Entry =>
  !refusalOf(entry, situation);
