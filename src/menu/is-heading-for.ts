import type { Area } from '../page/windows/viewport.js';
import type { Point } from '../view/real-moves.js';

/** How many pixels the aim may miss a submenu's corners by. */
const LEEWAY = 12;

/** Whether a pointer that moved `from` `to` would, going straight on, reach the near edge of `area`. */
export function isHeadingFor(from: Point, to: Point, area: Area): boolean {
  const edge = area.x > from.x ? area.x : area.x + area.width;
  const steps = (edge - from.x) / (to.x - from.x);
  const y = from.y + (to.y - from.y) * steps;
  return steps >= 1 && y >= area.y - LEEWAY && y <= area.y + area.height + LEEWAY;
}
