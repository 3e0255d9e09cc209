import {
  computePosition,
  flip,
  offset,
  shift,
  type Placement,
  type Platform,
} from '@floating-ui/core';
import type { Area } from './viewport.js';

/** The gap that a menu keeps to the edges of the viewport, in pixels. */
const MARGIN = 4;
/** On a taller screen, a list stops growing, and so does the number of its rows in the DOM. */
const TALLEST_LIST = 1600;
/** A drop-down with less room than this beside its anchor covers the anchor instead. */
const LEAST_ROOM = 120;
/** From a level's edge to its first row. */
const PANEL_INSET = 5;

export const tallestList = (area: Area): number => Math.min(area.height, TALLEST_LIST);

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** Where levels may stand. A sheet leaves the top of the screen free, to be tapped. */
export function boundsOf({ x, y, width, height }: Area, isSheet: boolean): Area {
  return isSheet
    ? { x, y: y + height / 4, width, height: height * 0.75 }
    : { x: x + MARGIN, y: y + MARGIN, width: width - 2 * MARGIN, height: height - 2 * MARGIN };
}

/** The room below an anchor, or above it if a menu of this height is better off there. */
export function roomBeside(anchor: Area, bounds: Area, height: number): Area {
  const top = anchor.y + anchor.height;
  const below = { ...bounds, y: top, height: bounds.y + bounds.height - top };
  const above = { ...bounds, height: anchor.y - bounds.y };
  const room = below.height >= Math.min(height, above.height) ? below : above;
  return room.height < Math.min(height, LEAST_ROOM) || room.height > bounds.height ? bounds : room;
}

/**
 * Where a panel must stand, and how far its list must scroll, for a row to stay at `rowTop` on screen.
 * `rowOffset` is the row's distance from the panel's top and `fullHeight` the panel's height, unscrolled.
 */
export function holdRow(
  rowTop: number,
  rowOffset: number,
  fullHeight: number,
  bounds: Area,
): { y: number; height: number; scroll: number } {
  const unscrolledTop = rowTop - rowOffset;
  const y = Math.max(bounds.y, unscrolledTop);
  const bottom = Math.min(bounds.y + bounds.height, unscrolledTop + fullHeight);
  return { y, height: bottom - y, scroll: y - unscrolledTop };
}

/** Every level is fixed in the top layer, so floating-ui can work on plain rectangles. */
const platformFor = (bounds: Area, rtl: boolean): Platform =>
  ({
    getElementRects: (rects: unknown) => rects,
    getDimensions: (rect: Area) => rect,
    getClippingRect: () => bounds,
    isRTL: () => rtl,
  }) as unknown as Platform;

/** Places a panel at a point, below an anchor, or beside its parent row, on `side` if it fits there. */
export async function place(
  kind: 'point' | 'anchor' | 'submenu',
  reference: Area,
  { width, height }: Area,
  bounds: Area,
  rtl: boolean,
  side = rtl ? 'left' : 'right',
): Promise<{ x: number; y: number; side: string }> {
  // Nearly every menu fits at its point.
  const fits =
    clamp(reference.x, bounds.x, bounds.x + bounds.width - width) === reference.x &&
    clamp(reference.y, bounds.y, bounds.y + bounds.height - height) === reference.y;
  if (kind === 'point' && !rtl && fits) return { x: reference.x, y: reference.y, side };

  const isSubmenu = kind === 'submenu';
  const { x, y, placement } = await computePosition(
    reference,
    { x: 0, y: 0, width, height },
    {
      platform: platformFor(bounds, rtl),
      placement: `${kind === 'anchor' ? 'bottom' : side}-start` as Placement,
      middleware: [
        isSubmenu && offset({ mainAxis: 1, crossAxis: -PANEL_INSET }),
        flip({ crossAxis: !isSubmenu }),
        shift({ crossAxis: true }),
      ],
    },
  );
  return { x, y, side: /left|right/.exec(placement)?.[0] ?? side };
}
