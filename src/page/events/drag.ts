import { SLOP } from '../../press/slop.js';

/** How far the mouse may skid during a quick click, in pixels. */
const SKID = 30;
/** A button held longer than this many milliseconds is held on purpose. */
export const HOLD_TIME = 350;

export const distance = (event: MouseEvent, x: number, y: number): number =>
  Math.hypot(event.clientX - x, event.clientY - y);

/** Tells a drag from a click made while the mouse was moving. */
export const isDrag = (travel: number, duration: number): boolean =>
  travel > (duration > HOLD_TIME ? SLOP : SKID);
