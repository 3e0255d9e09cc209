// What one key press means for the next: it may repeat, or be the first stroke of two.
import { chordsOf, isModifierKey } from '../../page/keys/chords.js';

/** How many milliseconds may lie between two strokes. */
const STROKE_PAUSE = 1500;

interface FirstStroke {
  chords: readonly string[];
  time: number;
  /** What it was pressed on. A second stroke anywhere else is none. */
  place: WeakRef<object>;
}

let awaited: FirstStroke | undefined;
/** The last fresh key press, if a shortcut has taken it: its own chords, and those that it was taken as. */
let taken: { pressed: string; chords: readonly string[] } | undefined;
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

export function noteTaken(event: KeyboardEvent, chords: readonly string[]): void {
  taken = { pressed: chordsOf(event).join(), chords };
}

export function awaitSecondStroke(
  event: KeyboardEvent,
  chords: readonly string[],
  place: object,
): void {
  awaited = { chords, time: event.timeStamp, place: new WeakRef(place) };
}

/** A held key goes on as it began: as the same shortcut, or as none. */
export const chordsOfRepeat = (event: KeyboardEvent): readonly string[] =>
  taken?.pressed === chordsOf(event).join() ? taken.chords : [];
