import { isOnRowItself, stayOnPage } from '../menu/controllers/clicks-in-rows.js';
import { listen, type Stop } from '../page/events/listen.js';
import { originalOf } from '../page/events/replay.js';
import { keepRestOfClick } from '../page/events/rest-of-click.js';
import type { Row } from '../session/row.js';
import type { PalettePanel } from './panel.js';

/** Hovering, and clicks on the rows and the backdrop. */
export function followPointer({ session, rows, field, dialog, view }: PalettePanel): Stop {
  let lastPoint: string | undefined;
  /** What the button went down on. */
  let pressed: Row | 'backdrop' | undefined;

  const placeOf = (event: Event): Row | 'backdrop' | undefined => {
    const path = event.composedPath();
    return path[0] === dialog ? 'backdrop' : rows.rowOn(path);
  };

  function pointermove(event: PointerEvent): void {
    const point = `${event.clientX},${event.clientY}`;
    // Browsers also send moves when the rows appear or scroll under a resting mouse.
    const hasMoved = lastPoint ? point !== lastPoint : !!(event.movementX || event.movementY);
    lastPoint = point;
    const counts = (hasMoved || !originalOf(event).isTrusted) && event.pointerType !== 'touch';
    if (counts) session.pointAt(rows.rowOn(event.composedPath()));
  }

  function mousedown(event: MouseEvent): void {
    // A double click on the button that opens the palette has its second half here.
    pressed = event.detail > 1 ? undefined : placeOf(event);
    if (!event.composedPath().includes(field)) event.preventDefault();
  }

  function click(event: MouseEvent): void {
    const under = placeOf(event);
    const row = under === 'backdrop' ? undefined : under;
    const anchor = row?.entry.link && rows.elementOf(row);
    // Assistive technology and test tools click with no press.
    const isMeant = !event.detail || under === pressed;
    let isFollowed = false;
    pressed = undefined;

    if (isMeant && under === 'backdrop') session.close();
    else if (isMeant) {
      const followLink = isOnRowItself(event, anchor) ? () => void (isFollowed = true) : undefined;
      session.choose(row, { event: originalOf(event), followLink });
    }
    if (anchor && !isFollowed) stayOnPage(event, anchor);
    if (!session.isOpen && event.detail && originalOf(event).isTrusted) {
      keepRestOfClick(view, event);
    }
  }

  return listen(dialog, {
    pointermove,
    mousedown,
    click,
    auxclick: (event) =>
      event.button === 1 && rows.rowOn(event.composedPath())?.entry.link && click(event),
    contextmenu(event) {
      // WebKit may send a click after it, as for Ctrl+click on a Mac.
      pressed = undefined;
      if (!event.composedPath().includes(field)) event.preventDefault();
    },
  });
}
