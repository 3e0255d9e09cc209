export interface Measured {
  width: number;
  /** A separator stands between buttons of different blocks. */
  block: number;
  /** Buttons with a higher claim stay in view longer. */
  claim: number;
}

export interface Room {
  width: number;
  separatorWidth: number;
  moreWidth: number;
  /** Whether the overflow button is there even if all buttons fit. */
  hasOthers: boolean;
}

/** Layout rounds each width, and so their sum may be a hair off. */
const TOLERANCE = 0.25;

/** The buttons that stay in view. Of those with equal claims, the last leaves first. */
export function fit<Button extends Measured>(buttons: readonly Button[], room: Room): Set<Button> {
  const byClaim = buttons.toSorted((a, b) => b.claim - a.claim);
  const blocks = new Set<number>();
  let used = 0;
  const edges = byClaim.map(({ width, block }) => {
    if (blocks.size > 0 && !blocks.has(block)) used += room.separatorWidth;
    blocks.add(block);
    return (used += width);
  });
  const limit = room.width + TOLERANCE;
  if (!room.hasOthers && used <= limit) return new Set(buttons);
  return new Set(byClaim.filter((_, index) => (edges[index] ?? 0) + room.moreWidth <= limit));
}
