// What one key press means for the next: it may repeat, or be the first stroke of two.
import { chordsOf, isModifierKey } from '../../page/keys/chords.js';
import type { Press } from '../../press/press.js';
import type { Claim } from './claim.js';

/** How many milliseconds may lie between two strokes. */
export const STROKE_PAUSE = 1500;

interface FirstStroke extends Pick<Claim, 'chords' | 'targets'> {
  time: number;
  /** What it was pressed on. A key that is pressed anywhere else is no second stroke. */
  place: WeakRef<object>;
}

/** A fresh key press that a shortcut has taken. */
interface TakenKey {
  /** The key's own chords, as text. */
  pressed: string;
  /** The chords that it was taken as, which may include a first stroke. */
  chords: readonly string[];
  press: Press | undefined;
}

let awaited: FirstStroke | undefined;
let taken: TakenKey | undefined;
/** Each press that has been noted, and the first stroke before it. Several listeners may hear one event. */
const noted = new WeakMap<KeyboardEvent, FirstStroke | undefined>();

export function forgetStrokes(): void {
  awaited = undefined;
  taken = undefined;
}

/** Notes a key press, and returns the first stroke that it follows in time. */
export function firstStrokeBefore(event: KeyboardEvent): FirstStroke | undefined {
  if (event.repeat || isModifierKey(event)) return undefined;
  if (!noted.has(event)) {
    const isInTime = !!awaited && event.timeStamp - awaited.time <= STROKE_PAUSE;
    noted.set(event, isInTime ? awaited : undefined);
    forgetStrokes();
  }
  return noted.get(event);
}

export function noteTaken(
  event: KeyboardEvent,
  chords: readonly string[],
  press: Press | undefined,
): void {
  taken = { pressed: chordsOf(event).join(), chords, press };
}

export function awaitSecondStroke({ event, chords, place, targets }: Claim): void {
  awaited = { chords, targets, time: event.timeStamp, place: new WeakRef(place) };
}

const takenBefore = (repeat: KeyboardEvent): TakenKey | undefined =>
  taken?.pressed === chordsOf(repeat).join() ? taken : undefined;

/** A held key goes on as it began: as the same shortcut, or as none. */
export const chordsOfRepeat = (event: KeyboardEvent): readonly string[] =>
  takenBefore(event)?.chords ?? [];

export const pressBeforeRepeat = (event: KeyboardEvent): Press | undefined =>
  takenBefore(event)?.press;
