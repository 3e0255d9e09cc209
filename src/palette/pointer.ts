import { all, listen, type Stop } from '../page/events/listen.js';
import { PressTracker } from '../press/tracker.js';
import { followPresses } from '../view/follow-presses.js';
import { RealMoves } from '../view/real-moves.js';
import type { PalettePanel } from './panel.js';

/** Hovering, and clicks on the rows and the backdrop. */
export function followPointer(panel: PalettePanel): Stop {
  const { session, field, dialog, backButton, closeButton } = panel;
  const tracker = new PressTracker();
  // The palette may have opened under a button that is still down.
  tracker.cancel();
  const moves = new RealMoves();
  let isBackdropPressed = false;
  const isOnBackdrop = (event: Event): boolean => event.composedPath()[0] === dialog;

  /** Focus stays in the field, and only the field has a menu of the browser's. */
  function cancelOutsideField(event: Event): void {
    if (!event.composedPath().includes(field)) event.preventDefault();
  }

  return all(
    listen(dialog, {
      pointermove: (event) =>
        moves.isReal(event) && session.pointAt(panel.rows.rowOn(event.composedPath())),
      mousedown(event) {
        // A double click on the button that opens the palette has its second half here.
        isBackdropPressed = isOnBackdrop(event) && event.detail <= 1 && !event.ctrlKey;
        cancelOutsideField(event);
      },
      contextmenu: cancelOutsideField,
    }),
    followPresses(dialog, tracker, {
      rowOn: (event) => panel.rows.rowOn(event.composedPath()),
      elementOf: (row) => panel.rows.elementOf(row),
      onClick(press, input, event) {
        if (press) session.choose(panel.level.rowWith(press.key), input);
        else if (event.composedPath().includes(backButton)) session.back();
        else if (event.composedPath().includes(closeButton)) session.close();
        else if (isOnBackdrop(event) && (isBackdropPressed || !event.detail)) session.close();
      },
      hasClosed: () => !session.isOpen,
    }),
  );
}
