import { countFitting } from '../model/count-fitting.js';

export interface Measured {
  width: number;
  block: number;
  isPinned: boolean;
  isHosts: boolean;
}

export interface Room {
  width: number;
  separatorWidth: number;
  moreWidth: number;
  /** Whether the "⋯" is there even if all buttons fit. */
  hasOthers: boolean;
}

/** Layout rounds each width, and so their sum may be a hair off. */
const TOLERANCE = 0.25;

/** The buttons that stay in view. As in a menu, plugins' leave first, from the last, and pinned ones after all others. */
export function fit<Button extends Measured>(buttons: readonly Button[], room: Room): Set<Button> {
  const byClaim = buttons.toSorted((a, b) => +b.isPinned - +a.isPinned || +b.isHosts - +a.isHosts);
  const blocks = new Set<number>();
  const widths = byClaim.map(({ width, block }) => {
    const needsSeparator = blocks.size > 0 && !blocks.has(block);
    blocks.add(block);
    return needsSeparator ? width + room.separatorWidth : width;
  });
  const taken = room.hasOthers ? room.moreWidth : 0;
  const count = countFitting(widths, room.moreWidth - taken, room.width - taken + TOLERANCE);
  return new Set(byClaim.slice(0, count));
}
