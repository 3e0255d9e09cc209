import { consume, listen, type Stop } from '../page/events/listen.js';
import { hasModifier } from '../page/keys/chords.js';
import { confineRepeats } from '../page/keys/held-keys.js';
import { windowOf } from '../page/windows/windows.js';
import type { PressTracker } from '../press/tracker.js';
import type { End } from '../session/level.js';
import type { Row } from '../session/row.js';
import type { Strip } from '../strip/strip.js';
import { pressAt, type PressedView } from '../view/follow-presses.js';
import { isInRow, type Toolbar } from './toolbar.js';

const pressesButton = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

/** The keys of the WAI-ARIA toolbar pattern. Enter and Space are the buttons' own, and come as clicks. */
export function followKeys(
  toolbar: Toolbar,
  strip: Strip,
  tracker: PressTracker,
  view: PressedView,
  open: (row: Row, event: KeyboardEvent, startOn: End) => void,
): Stop {
  function notePress(event: KeyboardEvent): void {
    const press = pressAt(event, view);
    // Enter clicks at each repeat. Space clicks once, at its release.
    if (press && (event.key === 'Enter' || !event.repeat)) tracker.keyDown(press, event.repeat);
    // A held key must not go on to the button that gets focus when this one has removed its row.
    confineRepeats(windowOf(toolbar), event);
  }

  function keydown(event: KeyboardEvent): void {
    const row = strip.rowOn(event);
    if (pressesButton(event)) notePress(event);
    if (!row || hasModifier(event)) return;
    const { key } = event;
    const next = strip.rowAfterKey(key);
    // In a list, Down and Up go to another row.
    const opens = /^Arrow(Down|Up)$/.test(key) && !!row.entry.children && !isInRow(toolbar);

    if (next ?? opens) consume(event);
    if (next) strip.focus(next);
    else if (opens && !event.repeat) open(row, event, key === 'ArrowUp' ? 'last' : 'first');
    // A tree or a grid would take the key for its row.
    else if (pressesButton(event)) event.stopPropagation();

    // On a link, the browser would scroll the page. In a toolbar it looks like a button, and so acts as one.
    if (key !== ' ' || !row.entry.link) return;
    event.preventDefault();
    if (!event.repeat) strip.elementOf(row)?.click();
  }

  return listen(strip.element, {
    keydown,
    keyup: (event) => pressesButton(event) && event.stopPropagation(),
    focusout: () => tracker.blur(),
  });
}
