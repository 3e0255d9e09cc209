import { all, cancel, listen, onPress } from '../../dom/listen.js';
import { isControl, isTextField, matches } from '../../dom/tree.js';
import type { Entry } from '../../model/entry.js';
import { isHeadingFor, type Point } from '../is-heading-for.js';
import { isRow, type Level } from '../level.js';
import { panelId } from '../ids.js';
import { Controller } from './controller.js';

/** How many milliseconds the pointer rests on a row before its submenu opens. */
const OPEN_DELAY = 150;
/** How long it may pause over another row on its way to a submenu. */
const PATIENCE = 300;
/** The aim is judged over this many pixels, since single moves are too short to have a direction. */
const AIM_LENGTH = 6;

/** The search field and the controls in custom content work as they do anywhere. */
const isOnControl = (event: Event): boolean => event.composedPath().some(isControl);

/** Hovering, the pointer's way towards a submenu, and clicks. */
export class PointerController extends Controller {
  #last?: Point;
  #aimFrom?: Point;
  #isAiming = false;
  #timer?: ReturnType<typeof setTimeout>;
  /** The row that the pressed button is over. It runs even if late items move it before the click. */
  #pressed?: [Level, Entry | undefined];

  protected override start(): () => void {
    const stopTimer = (): void => clearTimeout(this.#timer);
    return all(
      listen(this.root, {
        pointermove: (event) => this.#onMove(event),
        pointercancel: () => this.#onCancel(),
        // A press must neither move focus nor clear the text selection.
        mousedown: (event) => isOnControl(event) || cancel(event),
        contextmenu: (event) => (isTextField(event.target) && event.button === 2) || cancel(event),
      }),
      listen(
        this.root,
        onPress((event) => this.#onPress(event)),
      ),
      listen(this.host, {
        // Outside the shadow root `window.event` is set, by which React renders a handler's change at once.
        click: (event) => this.#onClick(event),
        pointerleave: (event) => this.#onLeave(event),
      }),
      listen(window, { keydown: stopTimer }, true),
      stopTimer,
    );
  }

  #onMove(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    const last = this.#last;
    this.#last = point;
    // Browsers also send moves when the rows scroll under a resting mouse.
    const hasMoved = last
      ? last.x !== point.x || last.y !== point.y
      : event.movementX || event.movementY;
    const [level, index = -1] = this.locate(event.target) ?? [];
    if (!hasMoved || !level || event.pointerType === 'touch') return;

    const submenu = this.session.levels.open[level.depth + 1];
    const area = submenu && this.find(panelId(submenu))?.getBoundingClientRect();
    const from = (this.#aimFrom ??= last ?? point);
    if (Math.hypot(point.x - from.x, point.y - from.y) >= AIM_LENGTH) {
      this.#isAiming = !!area && isHeadingFor(from, point, area);
      this.#aimFrom = point;
    }

    if (area && index !== level.active && this.#isAiming && !this.#pressed) {
      this.#after(PATIENCE, () =>
        this.#hover(level, this.locate(this.root.elementFromPoint(point.x, point.y))?.[1] ?? -1),
      );
    } else {
      this.#hover(level, index);
    }
  }

  #hover(level: Level, index: number): void {
    const { session } = this;
    const { levels } = session;
    const row = isRow(level.lines[index]) ? index : -1;
    const submenu = levels.open[level.depth + 1];
    // The padding and the separators lie on the way to a submenu, and the first result awaits Enter.
    if (!levels.open.includes(level) || (row < 0 && (submenu || levels.query) && !this.#pressed)) {
      return clearTimeout(this.#timer);
    }

    const isNew = row !== level.active;
    if (isNew || submenu) clearTimeout(this.#timer);
    if (isNew) levels.activate(level, row);
    else if (submenu && submenu.active >= 0) levels.activate(submenu, -1);
    else return;
    if (this.#pressed) this.#pressed = [level, level.current];
    if (isNew && level.current?.children && !levels.isSheet) {
      this.#after(OPEN_DELAY, () => level.current?.children && session.choose(level));
    }
    session.update();
  }

  #onLeave(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    clearTimeout(this.#timer);
    this.#pressed = this.#aimFrom = undefined;
    const { levels } = this.session;
    // Only a row that the pointer is leaving goes dark, not one that the keyboard has moved to.
    const [level, index] =
      (this.#last && this.locate(this.root.elementFromPoint(this.#last.x, this.#last.y))) ?? [];
    if (level === levels.deepest && index === level.active) this.#hover(level, -1);
  }

  #onPress(event: MouseEvent): void {
    const [level, index = -1] = this.locate(event.target) ?? [];
    this.#pressed = undefined;
    if (!level || event.button || (index < 0 && isOnControl(event))) return;
    clearTimeout(this.#timer);
    if (isRow(level.lines[index])) this.session.levels.activate(level, index);
    this.#pressed = [level, level.lines[index]];
    this.session.update();
  }

  /** The finger is scrolling the list, not picking a row. */
  #onCancel(): void {
    const [level] = this.#pressed ?? [];
    if (level) this.#hover(level, -1);
    this.#pressed = undefined;
  }

  #onClick(event: MouseEvent): void {
    const { session } = this;
    const pressed = this.#pressed;
    this.#pressed = undefined;
    if (isOnControl(event)) return;
    const target =
      event.composedPath().find((node) => matches(node, '[part~=item],.scrim')) ?? null;
    const [level, index = -1] = this.locate(target) ?? [];
    if (matches(target, '.scrim')) return session.close('outside');
    session.isAltHeld ||= event.altKey;

    if (pressed && event.detail) {
      const [aimedLevel, row] = pressed;
      if (row && row.name === aimedLevel.current?.name) session.choose(aimedLevel);
    } else if (!event.detail && level && isRow(level.lines[index])) {
      // Assistive technology clicks with no press.
      session.levels.activate(level, index);
      session.choose(level, true);
    }
  }

  #after(delay: number, action: () => unknown): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, delay);
  }
}
