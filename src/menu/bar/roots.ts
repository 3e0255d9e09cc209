import { prepareLevel, type Part } from '../../model/arrange.js';
import type { Entry } from '../../model/entry.js';
import { byOrder } from '../../model/order.js';

/** The roots of a menu bar: the top-level submenus, by `order` alone. */
export function rootsOf([part]: Part[]): Entry[] {
  return part
    ? prepareLevel(part, '0')
        .filter(({ type }) => type === 'submenu')
        .sort(byOrder)
    : [];
}

/** How many roots of these widths stay in a bar, leaving room for the overflow if any do not. */
export function countFitting(widths: number[], overflowWidth: number, room: number): number {
  let used = 0;
  const edges = widths.map((width) => (used += width));
  return used <= room ? widths.length : edges.filter((edge) => edge + overflowWidth <= room).length;
}
