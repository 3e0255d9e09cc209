import { stayOnPage } from '../menu/controllers/clicks-in-rows.js';
import { patchAttributes } from '../menu/patch.js';
import type { Entry } from '../model/entry.js';
import { distance, SLOP } from '../page/events/drag.js';
import { markHovering } from '../page/events/hover.js';
import { all, listen, onEach, type Stop } from '../page/events/listen.js';
import type { Row } from '../session/row.js';
import type { Strip } from './strip.js';
import { isInRow, type Toolbar } from './toolbar.js';

/** For this many milliseconds, a person has not yet seen that another button has come under the pointer. */
const REACTION_TIME = 400;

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

/** The second click of a double click must not press what the first has put under the pointer, in any toolbar. */
let lastClicked: WeakRef<Row> | undefined;

export type OnPress = (row: Row, event: Event, letBrowserFollow?: (entry: Entry) => void) => void;

interface Aim {
  row: Row | undefined;
  name: string | undefined;
  x: number;
  y: number;
  time: number;
}

/** Turns clicks into presses of the button that a person meant. */
export class PointerController {
  readonly stop: Stop;
  #hovered?: Aim;
  #pressed?: Aim;
  #shiftedAt = -Infinity;

  constructor(
    toolbar: Toolbar,
    readonly strip: Strip,
    readonly onPress: OnPress,
  ) {
    const { element } = strip;
    this.stop = all(
      markHovering(element),
      listen(element, {
        mousemove: (event) => this.#onMove(event),
        mouseleave: () => (this.#hovered = undefined),
        mousedown: (event) => this.#onDown(event),
        // WebKit may send a click after it, as for Ctrl+click on a Mac.
        contextmenu: (event) => (this.#pressed = { ...this.#aimOf(event), row: undefined }),
        click: (event) => this.#onClick(event),
        auxclick: (event) =>
          event.button === 1 && strip.rowOn(event)?.entry.link && this.#onClick(event),
      }),
      listen(
        element,
        onEach(ROWS_EVENTS, (event) => isInRow(toolbar) && event.stopPropagation()),
      ),
    );
  }

  /** Late items may have moved the buttons. */
  noteShift(): void {
    this.#shiftedAt = performance.now();
  }

  #aimOf(event: MouseEvent): Aim {
    const row = this.strip.rowOn(event);
    return {
      row,
      name: row?.entry.name,
      x: event.clientX,
      y: event.clientY,
      time: performance.now(),
    };
  }

  #onMove(event: MouseEvent): void {
    const before = this.#hovered;
    // Browsers also send moves when the buttons shift under a resting mouse.
    if (!before || distance(event, before.x, before.y) > 0) this.#hovered = this.#aimOf(event);
  }

  #onDown(event: MouseEvent): void {
    // Focus and the selection stay with what the command is to act on.
    event.preventDefault();
    const aim = this.#aimOf(event);
    const hovered = this.#hovered;
    const isUnseen =
      !!hovered && hovered.time < this.#shiftedAt && aim.time - this.#shiftedAt < REACTION_TIME;
    this.#pressed = isUnseen && distance(event, hovered.x, hovered.y) <= 1 ? hovered : aim;
  }

  #onClick(event: MouseEvent): void {
    const under = this.strip.rowOn(event);
    const row = this.#rowMeant(event, under);
    const anchor = under?.entry.link && this.strip.elementOf(under);
    let isFollowed = false;
    const letBrowserFollow = ({ link }: Entry): void => {
      if (anchor && link) patchAttributes(anchor, link);
      isFollowed = true;
    };
    if (row) {
      this.onPress(
        row,
        event,
        anchor && row === under && 'button' in event ? letBrowserFollow : undefined,
      );
    }
    if (anchor && !isFollowed) stayOnPage(event, anchor);
  }

  #rowMeant(event: MouseEvent, under: Row | undefined): Row | undefined {
    const pressed = this.#pressed;
    this.#pressed = undefined;
    // Keys, assistive technology and test tools click with no press.
    if (!event.detail || !pressed) return under;
    const { row, name, x, y } = pressed;
    const isLeft = row !== under && distance(event, x, y) > SLOP;
    const isStray = event.detail === 2 && row !== lastClicked?.deref();
    if (!row || name !== row.entry.name || isLeft || isStray) return undefined;
    lastClicked = new WeakRef(row);
    return row;
  }
}
