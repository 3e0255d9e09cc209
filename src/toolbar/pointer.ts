import { markHovering } from '../page/events/hover.js';
import { all, cancel, listen, onEach, type Stop } from '../page/events/listen.js';
import { isElement, isWithin } from '../page/tree.js';
import type { PressTracker } from '../press/tracker.js';
import type { Strip } from '../strip/strip.js';
import {
  followPresses,
  MIDDLE_BUTTON,
  pointerOf,
  type PressedView,
} from '../view/follow-presses.js';
import { isInRow, type Toolbar } from './toolbar.js';

/** A row would select or open itself for these. */
const ROWS_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'click',
  'auxclick',
  'dblclick',
];

/** Turns clicks into presses, and keeps them from the row around the toolbar. */
export function followPointer(
  toolbar: Toolbar,
  strip: Strip,
  tracker: PressTracker,
  view: PressedView,
): Stop {
  const { element } = strip;
  /** The row may be a link, a `<label>` or a `<summary>`. The browser follows only the innermost link. */
  const keepFromRow = (event: Event): void => {
    if (!strip.rowOn(event)?.entry.link) event.preventDefault();
  };
  return all(
    markHovering(element),
    followPresses(element, tracker, view),
    listen(element, {
      mousemove: (event) => tracker.hover(pointerOf(event, view)),
      mouseleave: () => tracker.leave(),
      // WebKit sends no `mouseleave` if the button under the pointer has been replaced.
      mouseover: ({ relatedTarget: from }) =>
        isElement(from) && !isWithin(from, element) && tracker.leave(),
      // Focus and the selection stay with what the command is to act on.
      mousedown: cancel,
      click: keepFromRow,
      auxclick: (event) => event.button === MIDDLE_BUTTON && keepFromRow(event),
    }),
    listen(
      element,
      onEach(ROWS_EVENTS, (event) => isInRow(toolbar) && event.stopPropagation()),
    ),
  );
}
