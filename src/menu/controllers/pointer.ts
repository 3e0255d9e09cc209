import { all, cancel, capture, listen, onPress, type Stop } from '../../page/listen.js';
import { keepRestOfClick } from '../../page/rest-of-click.js';
import { isControl, isNode, isWithin, originOf, takesText } from '../../page/tree.js';
import type { LevelState } from '../../session/level.js';
import { isItem, type Row } from '../../session/row.js';
import { isHeadingFor, type Point } from '../is-heading-for.js';
import type { Location } from '../panels.js';
import { locateAt, type Wiring } from './wiring.js';

/** How many milliseconds the pointer rests on a row before its submenu opens. */
const OPEN_DELAY = 150;
/** How long it may pause over another row on its way to a submenu. */
const PATIENCE = 300;
/** Its heading is judged over this many pixels, since single moves are too short to have one. */
const HEADING_LENGTH = 6;

/** The search field and the controls in custom content work as they do anywhere. */
const isOnControl = (event: Event): boolean => event.composedPath().some(isControl);

/** Hovering, the pointer's way towards a submenu, and clicks. */
export class PointerController {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  #lastPoint?: Point;
  #headingFrom?: Point;
  #isHeadingForSubmenu = false;
  #timer?: number;
  /** Where the pressed button is. That row runs even if late items move it, but not if it becomes another item. */
  #pressed?: Location & { name: string | undefined };
  #lastClicked?: Row;

  constructor(wiring: Wiring) {
    const { root, view } = wiring;
    this.#wiring = wiring;
    const stopTimer = (): void => this.#stopTimer();
    this.stop = all(
      listen(
        root,
        onPress((event) => this.#onPress(event)),
      ),
      listen(root, {
        pointermove: (event) => this.#onMove(event),
        pointerout: (event) => this.#onOut(event),
        pointercancel: () => this.#onCancel(),
        click: (event) => this.#onClick(event),
        // A press must neither move focus nor clear the text selection.
        mousedown(event) {
          if (!isOnControl(event)) cancel(event);
        },
        contextmenu(event) {
          const asksForFieldsMenu = takesText(originOf(event)) && event.button === 2;
          if (!asksForFieldsMenu) cancel(event);
        },
      }),
      capture(view, { keydown: stopTimer }),
      stopTimer,
    );
  }

  #onMove(event: PointerEvent): void {
    const { panels } = this.#wiring;
    const point = { x: event.clientX, y: event.clientY };
    const last = this.#lastPoint;
    this.#lastPoint = point;
    // Browsers also send moves when the rows scroll under a resting mouse.
    const hasMoved = last
      ? last.x !== point.x || last.y !== point.y
      : !!(event.movementX || event.movementY);
    const at = panels.locate(event.composedPath());
    if (!hasMoved || !at || event.pointerType === 'touch') return;

    const submenu = panels.of(this.#submenuOf(at.level))?.box;
    const from = (this.#headingFrom ??= last ?? point);
    if (Math.hypot(point.x - from.x, point.y - from.y) >= HEADING_LENGTH) {
      this.#isHeadingForSubmenu = !!submenu && isHeadingFor(from, point, submenu);
      this.#headingFrom = point;
    }

    const isPassing = !!submenu && this.#isHeadingForSubmenu && at.row !== at.level.active;
    if (isPassing && !this.#pressed) {
      this.#after(PATIENCE, () =>
        this.#hover(at.level, locateAt(this.#wiring, point.x, point.y)?.row),
      );
    } else {
      this.#hover(at.level, at.row);
    }
  }

  #hover(level: LevelState, under: Row | undefined): void {
    const { session } = this.#wiring;
    const row = isItem(under) ? under : undefined;
    const submenu = this.#submenuOf(level);
    const isNew = row !== level.active;
    if (isNew || submenu) this.#stopTimer();
    // The padding and the separators lie on the way to a submenu, and the best result awaits Enter.
    const isBetweenRows = !row && !this.#pressed && (!!submenu || !!session.query);
    if (isBetweenRows || !(isNew || submenu?.active)) return;

    session.pointAt(level, row);
    if (this.#pressed) this.#pressed = { level, row, name: row?.entry.name };
    if (isNew && row?.entry.children && !session.isSheet) {
      this.#after(OPEN_DELAY, () => {
        if (row === level.active) session.choose(level, row);
      });
    }
  }

  #onOut({ pointerType, relatedTarget }: PointerEvent): void {
    const staysInMenu = isNode(relatedTarget) && isWithin(relatedTarget, this.#wiring.host);
    if (pointerType === 'touch' || staysInMenu) return;
    this.#stopTimer();
    this.#pressed = undefined;
    this.#headingFrom = undefined;
    // Only a row that the pointer is leaving goes dark, not one that the keyboard has moved to.
    const last = this.#lastPoint;
    const left = last && locateAt(this.#wiring, last.x, last.y);
    if (left && left.row === left.level.active && !this.#submenuOf(left.level)) {
      this.#hover(left.level, undefined);
    }
  }

  #onPress(event: MouseEvent): void {
    const { session, panels } = this.#wiring;
    const at = panels.locate(event.composedPath());
    session.holdAlt(event.altKey);
    this.#pressed = undefined;
    if (!at || event.button !== 0 || (!at.row && isOnControl(event))) return;
    this.#stopTimer();
    if (isItem(at.row)) session.pointAt(at.level, at.row);
    this.#pressed = { ...at, name: at.row?.entry.name };
  }

  /** The finger is scrolling the list, not picking a row. */
  #onCancel(): void {
    if (this.#pressed) this.#hover(this.#pressed.level, undefined);
    this.#pressed = undefined;
  }

  #onClick(event: MouseEvent): void {
    const { view, session, panels } = this.#wiring;
    const pressed = this.#pressed;
    this.#pressed = undefined;
    if (isOnControl(event)) return;
    if (event.altKey) session.holdAlt(true);

    if (event.target === panels.scrim) {
      session.close('outside');
    } else if (event.detail === 0) {
      // Assistive technology clicks with no press.
      const at = panels.locate(event.composedPath());
      if (at?.row) session.choose(at.level, at.row, 'first');
    } else if (pressed?.row && pressed.name === pressed.row.entry.name) {
      // The second click of a double click must not run what the first has put under the pointer.
      const isStray = event.detail > 1 && pressed.row !== this.#lastClicked;
      if (!isStray) {
        this.#lastClicked = pressed.row;
        session.choose(pressed.level, pressed.row);
      }
    }
    if (!session.isOpen && event.detail > 0) keepRestOfClick(view, event);
  }

  #submenuOf(level: LevelState): LevelState | undefined {
    return this.#wiring.session.levels[level.depth + 1];
  }

  #after(delay: number, action: () => void): void {
    this.#stopTimer();
    this.#timer = this.#wiring.view.setTimeout(action, delay);
  }

  #stopTimer(): void {
    this.#wiring.view.clearTimeout(this.#timer);
  }
}
