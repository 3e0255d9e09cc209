import { prepareLevel, type Part } from '../model/arrange.js';
import { OVERFLOW_UID, type Entry } from '../model/entry.js';
import { findCounterparts } from '../model/find-again.js';
import { applyMoves } from '../model/moves.js';
import { byOrder } from '../model/order.js';
import type { Placed } from '../model/separators.js';
import { emptied } from '../session/contents.js';
import type { Row } from '../session/row.js';
import type { Strip } from '../strip/strip.js';

/** The roots of a menu bar: the top-level submenus and pickers, by `order` and a person's moves alone. */
export function rootsOf([part]: Part[]): Placed[] {
  if (!part) return [];
  // A bar shows no section, so no path may lead into one.
  const entries = part.entries.filter(({ type, path }) => type !== 'section' || path?.length);
  const roots = prepareLevel({ ...part, entries })
    .filter(({ type }) => type === 'submenu' || type === 'picker')
    .sort(byOrder);
  return applyMoves(roots, part.rules.layers).map((entry) => ({ entry, block: 0 }));
}

/** The menu of a root, out of what was collected for its opening. The overflow holds the roots that do not fit. */
export function pickRoot(parts: Part[], root: Row, strip: Strip): Entry {
  const roots = rootsOf(parts);
  const rows = findCounterparts(strip.rows, roots);
  if (root.entry.uid === OVERFLOW_UID) {
    const away = roots.filter((_, index) => !strip.isInView(rows[index]));
    return { ...root.entry, children: away.map(({ entry }) => entry) };
  }
  return roots[rows.indexOf(root)]?.entry ?? emptied(root.entry);
}
