import { originalOf } from '../page/events/replay.js';

export interface Point {
  x: number;
  y: number;
}

/** Tells the moves of a hand from those that browsers send when rows appear or scroll under a resting mouse. */
export class RealMoves {
  /** Where the last move was. */
  last?: Point;

  /** Notes a move, and returns whether it should change the active row. A test tool's move always does. */
  isReal(event: PointerEvent): boolean {
    const { last } = this;
    const { clientX: x, clientY: y } = event;
    this.last = { x, y };
    const hasMoved = last ? last.x !== x || last.y !== y : !!(event.movementX || event.movementY);
    return (hasMoved || !originalOf(event).isTrusted) && event.pointerType !== 'touch';
  }
}
