import { consume, listen, type Stop } from '../page/events/listen.js';
import { hasModifier } from '../page/keys/chords.js';
import { confineRepeats } from '../page/keys/held-keys.js';
import { isRtl } from '../page/tree.js';
import { windowOf } from '../page/windows/windows.js';
import type { End } from '../session/level.js';
import type { Row } from '../session/row.js';
import type { Strip } from './strip.js';
import { isInRow, type Toolbar } from './toolbar.js';

const pressesButton = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

/** The keys of the WAI-ARIA toolbar pattern. Enter and Space are the buttons' own, and come as clicks. */
export function followKeys(
  toolbar: Toolbar,
  strip: Strip,
  open: (row: Row, event: KeyboardEvent, startOn: End) => void,
): Stop {
  function targetOf(key: string, from: Row): Row | undefined {
    if (key === 'Home' || key === 'End') return strip.next(undefined, key === 'Home' ? 1 : -1);
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
    return strip.next(from, (key === 'ArrowLeft') === isRtl(toolbar) ? 1 : -1);
  }

  function keydown(event: KeyboardEvent): void {
    const row = strip.rowOn(event);
    if (!row || hasModifier(event)) return;
    const { key } = event;
    const target = targetOf(key, row);
    // In a list, Down and Up go to another row.
    const opens = /^Arrow(Down|Up)$/.test(key) && !!row.entry.children && !isInRow(toolbar);

    if (target ?? opens) consume(event);
    if (target) strip.elementOf(target)?.focus();
    else if (opens && !event.repeat) open(row, event, key === 'ArrowUp' ? 'last' : 'first');
    else if (pressesButton(event)) {
      // A tree or a grid would take it for its row.
      event.stopPropagation();
      // A held key must not go on to the button that focus falls to when this one has removed its row.
      confineRepeats(windowOf(toolbar), event);
    }
  }

  return listen(strip.element, {
    keydown,
    keyup: (event) => pressesButton(event) && event.stopPropagation(),
    focusin: (event) => strip.activate(strip.rowOn(event)),
  });
}
