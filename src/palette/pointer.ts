import { followPresses } from '../menu/follow-presses.js';
import { all, listen, type Stop } from '../page/events/listen.js';
import { originalOf } from '../page/events/replay.js';
import { PressTracker } from '../press/tracker.js';
import type { PalettePanel } from './panel.js';

/** Hovering, and clicks on the rows and the backdrop. */
export function followPointer({ session, level, rows, field, dialog }: PalettePanel): Stop {
  const tracker = new PressTracker();
  // The palette may have opened under a button that is still down.
  tracker.cancel();
  let lastPoint: string | undefined;
  let isBackdropPressed = false;
  const isOnBackdrop = (event: Event): boolean => event.composedPath()[0] === dialog;

  function pointermove(event: PointerEvent): void {
    const point = `${event.clientX},${event.clientY}`;
    // Browsers also send moves when the rows appear or scroll under a resting mouse.
    const hasMoved = lastPoint ? point !== lastPoint : !!(event.movementX || event.movementY);
    lastPoint = point;
    const counts = (hasMoved || !originalOf(event).isTrusted) && event.pointerType !== 'touch';
    if (counts) session.pointAt(rows.rowOn(event.composedPath()));
  }

  /** Focus stays in the field, and only the field has a menu of the browser's. */
  function cancelOutsideField(event: Event): void {
    if (!event.composedPath().includes(field)) event.preventDefault();
  }

  return all(
    listen(dialog, {
      pointermove,
      mousedown(event) {
        // A double click on the button that opens the palette has its second half here.
        isBackdropPressed = isOnBackdrop(event) && event.detail <= 1 && !event.ctrlKey;
        cancelOutsideField(event);
      },
      contextmenu: cancelOutsideField,
    }),
    followPresses(dialog, tracker, {
      rowOn: (event) => rows.rowOn(event.composedPath()),
      elementOf: (row) => rows.elementOf(row),
      onClick(press, input, event) {
        if (press) session.choose(level.rowWith(press.key), input);
        else if (isOnBackdrop(event) && (isBackdropPressed || !event.detail)) session.close();
      },
      hasClosed: () => !session.isOpen,
    }),
  );
}
