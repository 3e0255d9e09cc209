import { entryKeyOf } from '../model/entry.js';
import { listen, type Stop } from '../page/events/listen.js';
import { originalOf } from '../page/events/replay.js';
import { keepRestOfClick } from '../page/events/rest-of-click.js';
import { NO_ROWS, pressOn, type Press, type PressedRows } from '../press/press.js';
import type { Pointer, PressTracker } from '../press/tracker.js';
import type { Input } from '../session/choice.js';
import type { Row } from '../session/row.js';
import { clickLink } from './link-rows.js';

/** What `followPresses` needs of a menu, a toolbar or the palette. */
export interface PressedView {
  rowOn: (event: Event) => Row | undefined;
  elementOf: (row: Row) => Element | undefined;
  /** A toolbar's rows, as they are now. */
  readRows?: () => PressedRows;
  /** Called for every click. There is a `press` if the click completes one. */
  onClick: (press: Press | undefined, input: Input, event: MouseEvent) => void;
  /** Whether the click has closed the view. The rest of a double click is then kept from the page. */
  hasClosed?: () => boolean;
}

export const MIDDLE_BUTTON = 1;

export function pressAt(event: Event, view: PressedView): Press | undefined {
  const row = view.rowOn(event);
  return row && pressOn(row.entry, view.readRows?.());
}

export const pointerOf = (event: MouseEvent, view: PressedView): Pointer => ({
  x: event.clientX,
  y: event.clientY,
  time: performance.now(),
  isTouch: /touch|pen/.test((event as PointerEvent).pointerType),
  under: pressAt(event, view),
});

/** Connects an element's mouse and touch input to a press tracker. */
export function followPresses(root: Node, tracker: PressTracker, view: PressedView): Stop {
  /** The middle button opens a link in a new tab, and chooses nothing else. */
  const isChoosing = (event: MouseEvent): boolean =>
    !event.button || (event.button === MIDDLE_BUTTON && !!view.rowOn(event)?.entry.link);

  function onDown(event: MouseEvent): void {
    if (isChoosing(event)) tracker.pointerDown(pointerOf(event, view));
    else tracker.cancel();
  }

  function onClick(event: MouseEvent): void {
    const row = view.rowOn(event);
    const anchor = row?.entry.link && view.elementOf(row);
    const { targets } = view.readRows?.() ?? NO_ROWS;
    const press = tracker.click({ ...pointerOf(event, view), count: event.detail, targets });
    const original = originalOf(event);
    const choose = (followLink?: Input['followLink']): void =>
      view.onClick(press, { event: original, followLink }, event);
    if (anchor) clickLink(event, anchor, press?.key === entryKeyOf(row.entry), choose);
    else choose();
    // A test tool's next gesture may come at once, and with no press before it.
    if (view.hasClosed?.() && event.detail && original.isTrusted && original.view) {
      keepRestOfClick(original.view, event);
    }
  }

  return listen(root, {
    pointerdown: onDown,
    // A tap's `mousedown` comes only as the finger lifts. WebKit and assistive technology may send no `pointerdown`.
    mousedown: (event) => tracker.down?.isTouch || onDown(event),
    pointercancel: () => tracker.cancel(),
    // WebKit sends a click after it, for Ctrl+click on a Mac.
    contextmenu: () => tracker.cancel(),
    click: onClick,
    auxclick: (event) => event.button === MIDDLE_BUTTON && isChoosing(event) && onClick(event),
  });
}
