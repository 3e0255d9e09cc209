import { isPicker } from '../model/entry.js';
import { pathOf } from '../page/tree.js';
import type { Area } from '../page/windows/viewport.js';
import type { Row } from '../session/row.js';
import type { Side } from './float.js';
import type { Panel } from './panel.js';
import { clamp, holdRow } from './placement.js';

/** A panel as the person last saw it, and the row that they are about to choose. */
export interface Aim {
  box: DOMRect;
  row?: Row;
  rowTop: number;
}

/** The active or hovered row, if it is in sight. The best result of a search is nobody's aim. */
export function aimIn(panel: Panel, hasQueryChanged: boolean): Aim {
  const { session, level, rows, box } = panel;
  const hovered = panel.element.querySelector('[part~=item]:hover');
  const isSearching = session.isInField && session.typedIn === level && !!level.query;
  const active = !isSearching && rows.elementOf(level.active) ? level.active : undefined;
  const row = active ?? (hovered ? rows.rowOn(pathOf(hovered)) : undefined);
  const isResting = isSearching && row !== level.active;
  const rowTop = rows.elementOf(row)?.getBoundingClientRect().top ?? NaN;
  const isInSight = rowTop >= box.top && rowTop < box.bottom;
  return { box, rowTop, row: isInSight && !isResting && !hasQueryChanged ? row : undefined };
}

/** A picker that has this many pixels below its top scrolls, and does not move to find more. */
const PICKER_ROOM = 220;

interface Limits {
  bounds: Area;
  /** What the panel drops down from, and must not grow over. */
  anchor: Area | undefined;
  side: Side | undefined;
}

/**
 * Sizes and scrolls a panel so that the aimed row, or else the search field, is where it was. Returns the
 * corner to move the panel to, or nothing if there is neither.
 */
export function holdStill(
  panel: Panel,
  aim: Aim,
  limits: Limits,
): { x: number; y: number } | undefined {
  const { session, level, list, element } = panel;
  const row = panel.rows.elementOf(aim.row);
  const holdsField = session.isInField && !!panel.field && (!!level.query || !level.slice.offset);
  if (isPicker(level.parent) && !session.isSheet) return holdPicker(panel, aim, limits);
  if (!row && !holdsField) return undefined;

  element.style.height = '';
  const { box } = panel;
  const fullHeight = box.height + list.scrollHeight - list.clientHeight;
  const bounds = roomToGrow(aim, limits, session.isSheet);
  const bottom = bounds.y + bounds.height;
  const rowOffset = row ? row.getBoundingClientRect().top - box.top + list.scrollTop : 0;
  const { y, height, scroll } = holdRow(
    row ? aim.rowTop : aim.box.top,
    rowOffset,
    fullHeight,
    bounds,
  );

  element.style.maxHeight = `min(${scroll ? height : bottom - y}px, var(--_available-height))`;
  if (session.isSheet) element.style.height = `${bottom - y}px`;
  list.scrollTop = scroll;
  session.listMoved(level, list.scrollTop);

  return { x: heldX(panel, aim, limits), y };
}

/** A picker's field stays where it is, and its list scrolls under it. The picker moves only if its rows need more room. */
function holdPicker(panel: Panel, aim: Aim, limits: Limits): { x: number; y: number } | undefined {
  const { session, level, list, element } = panel;
  const row = panel.rows.elementOf(aim.row);
  const bounds = roomToGrow(aim, limits, false);
  const room = bounds.y + bounds.height - aim.box.top;
  element.style.maxHeight = '';
  if (!row && room + 1 < Math.min(panel.box.height, PICKER_ROOM)) return undefined;

  element.style.maxHeight = `${room}px`;
  if (row) {
    list.scrollTop += row.getBoundingClientRect().top - panel.box.top - (aim.rowTop - aim.box.top);
    session.listMoved(level, list.scrollTop);
  }
  return { x: heldX(panel, aim, limits), y: aim.box.top };
}

function heldX({ box: { width } }: Panel, aim: Aim, { bounds, side }: Limits): number {
  const x = side === 'left' ? aim.box.right - width : aim.box.left;
  return clamp(x, bounds.x, bounds.x + bounds.width - width);
}

function roomToGrow({ box }: Aim, { bounds, anchor }: Limits, isSheet: boolean): Area {
  if (!anchor || isSheet) return bounds;
  if (box.top >= anchor.y + anchor.height - 1) {
    return { ...bounds, y: box.top, height: bounds.y + bounds.height - box.top };
  }
  const standsAbove = box.bottom <= anchor.y + 1;
  return standsAbove ? { ...bounds, height: box.bottom - bounds.y } : bounds;
}
