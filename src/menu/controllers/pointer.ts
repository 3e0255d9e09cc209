import { isControl, isOpaque, takesTyping } from '../../page/controls.js';
import { all, cancel, capture, listen, onPress, type Stop } from '../../page/events/listen.js';
import { isNode, isWithin, originOf, takesText } from '../../page/tree.js';
import { pressOn, type Press } from '../../press/press.js';
import { PressTracker } from '../../press/tracker.js';
import type { Input } from '../../session/choice.js';
import type { LevelState } from '../../session/level.js';
import { isItem, type Row } from '../../session/row.js';
import { followPresses, MIDDLE_BUTTON } from '../../view/follow-presses.js';
import { RealMoves, type Point } from '../../view/real-moves.js';
import { isHeadingFor } from '../is-heading-for.js';
import type { Location } from '../panels.js';
import { contentOn, isControlsClick } from './clicks-in-rows.js';
import { focusedControl, locateAt, type Wiring } from './wiring.js';

/** How many milliseconds the pointer rests on a row before its submenu opens. */
const OPEN_DELAY = 150;
/** How long the pointer may pause over another row on its way to a submenu. */
const PATIENCE = 300;
/** The pointer's direction is judged over this many pixels, since single moves are too short to show one. */
const HEADING_LENGTH = 6;

/** Hovering, the pointer's way towards a submenu, and clicks. */
export function followPointer(wiring: Wiring): Stop {
  const { host, root, view, session, panels } = wiring;
  const moves = new RealMoves();
  let headingFrom: Point | undefined;
  let isHeadingForSubmenu = false;
  let timer: number | undefined;
  const tracker = new PressTracker();
  // The menu may have opened under a button that is still down.
  tracker.cancel();
  let isTouch = false;
  let isDraggingControl = false;

  function onMove(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    const { last } = moves;
    isDraggingControl &&= !!event.buttons;
    const at = panels.locate(event.composedPath());
    if (!moves.isReal(event) || !at || isBusy() || wouldLoseText(at.level)) return;

    const submenu = panels.of(submenuOf(at.level))?.box;
    const from = (headingFrom ??= last ?? point);
    if (Math.hypot(point.x - from.x, point.y - from.y) >= HEADING_LENGTH) {
      isHeadingForSubmenu = !!submenu && isHeadingFor(from, point, submenu);
      headingFrom = point;
    }

    const isPassing = !!submenu && isHeadingForSubmenu && at.row !== at.level.active;
    if (isPassing && !tracker.down) {
      after(PATIENCE, () => hover(at.level, locateAt(wiring, point.x, point.y)?.row));
    } else {
      hover(at.level, at.row);
    }
  }

  /** While a field has the caret or a control is dragged, hovering moves nothing. */
  function isBusy(): boolean {
    return isDraggingControl || takesTyping(focusedControl(wiring)?.control);
  }

  /** A mouse that is brushed while the person types must not close the picker. A click still does. */
  function wouldLoseText({ depth }: LevelState): boolean {
    return session.levels.some((level) => level.depth > depth && level.query);
  }

  function hover(level: LevelState, under: Row | undefined): void {
    const row = isItem(under) ? under : undefined;
    const submenu = submenuOf(level);
    const isNew = row !== level.active;
    if (isNew || submenu) stopTimer();
    // The padding and the separators lie on the way to a submenu, and the best result awaits Enter.
    const isBetweenRows = !row && !tracker.down && (!!submenu || !!level.query);
    if (isBetweenRows || !(isNew || submenu?.active)) return;

    session.pointAt(level, row);
    tracker.dragTo(row && pressOn(row.entry));
    if (isNew && row?.entry.children && !session.isSheet) {
      after(OPEN_DELAY, () => {
        if (row === level.active) session.restOn(level);
      });
    }
  }

  function onOut({ pointerType, relatedTarget }: PointerEvent): void {
    const staysInMenu = isNode(relatedTarget) && isWithin(relatedTarget, host);
    if (pointerType === 'touch' || staysInMenu) return;
    stopTimer();
    tracker.cancel();
    headingFrom = undefined;
    // Only a row that the pointer is leaving goes dark, not one that the keyboard has moved to.
    const { last } = moves;
    const left = last && locateAt(wiring, last.x, last.y);
    // A focused control keeps its row active, or its popup would close.
    if (
      left &&
      left.row === left.level.active &&
      !submenuOf(left.level) &&
      !focusedControl(wiring)
    ) {
      hover(left.level, undefined);
    }
  }

  function onAnyPress(event: MouseEvent): void {
    const at = panels.locate(event.composedPath());
    const isMiddleOnLink = event.button === MIDDLE_BUTTON && !!at?.row?.entry.link;
    session.holdAlt(!!event.altKey);
    isTouch = (event as PointerEvent).pointerType === 'touch';
    isDraggingControl = contentOn(panels, event).some(isControl);
    if (!at || (event.button && !isMiddleOnLink) || (!at.row && isDraggingControl)) return;
    stopTimer();
    if (isItem(at.row)) session.pointAt(at.level, at.row);
  }

  /** The finger is scrolling the list, not picking a row. */
  function onCancel(): void {
    const at = locate(tracker.down?.under);
    if (at) session.pointAt(at.level, undefined);
  }

  /** A press on a control is on no row. WebKit ends a slider's drag with a click on what is around the slider. */
  function rowOn(event: Event): Row | undefined {
    return isControlsClick(panels, event) ? undefined : panels.locate(event.composedPath())?.row;
  }

  function locate(press: Press | undefined): (Location & { row: Row }) | undefined {
    for (const level of session.shownLevels) {
      const row = press && level.rowWith(press.key);
      if (row) return { level, row };
    }
    return undefined;
  }

  function onClick(press: Press | undefined, input: Input, event: MouseEvent): void {
    if (isControlsClick(panels, event)) return;
    if (event.altKey) session.holdAlt(true);
    const at = locate(press);
    if (event.target === panels.scrim) session.close('outside');
    // Assistive technology and test tools click with no press, and go on into a submenu.
    else if (at) session.choose(at.level, at.row, event.detail ? undefined : 'first', input);
    if (isTouch && event.detail) unlight();
  }

  /** A tapped row does not stay highlighted once the finger has lifted. */
  function unlight(): void {
    const level = session.currentLevel;
    const isAtRest = session.isOpen && !submenuOf(level) && !focusedControl(wiring);
    if (isAtRest && level.active) session.pointAt(level, undefined);
  }

  function submenuOf(level: LevelState): LevelState | undefined {
    return session.levels[level.depth + 1];
  }

  function after(delay: number, action: () => void): void {
    stopTimer();
    timer = view.setTimeout(action, delay);
  }

  function stopTimer(): void {
    view.clearTimeout(timer);
  }

  return all(
    listen(root, onPress(onAnyPress)),
    listen(root, {
      pointermove: onMove,
      pointerout: onOut,
      pointercancel: onCancel,
      // A press must neither move focus nor clear the text selection.
      mousedown(event) {
        if (!contentOn(panels, event).some((node) => isControl(node) || isOpaque(node))) {
          cancel(event);
        }
      },
      contextmenu(event) {
        const asksForFieldsMenu = takesText(originOf(event)) && event.button === 2;
        if (!asksForFieldsMenu) cancel(event);
      },
    }),
    followPresses(root, tracker, {
      rowOn,
      elementOf: (row) => panels.shown.map(({ rows }) => rows.elementOf(row)).find(Boolean),
      onClick,
      hasClosed: () => !session.isOpen,
    }),
    capture(view, { keydown: stopTimer }),
    stopTimer,
  );
}
