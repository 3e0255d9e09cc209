import { groupBy } from './collections.js';
import { OVERFLOW_UID, pluginOf, type Entry } from './entry.js';
import { toBlocks, withSeparators, type Placed } from './separators.js';
import type { LayoutOptions } from './types.js';

const DEFAULT_MAX_ITEMS = 20;

/** What moves as one: a row, a section or a radio set. */
interface Unit {
  rows: number;
  isPinned: boolean;
  isPlugins: boolean;
  moves: boolean;
}

interface MovableRow extends Placed {
  unit?: Unit;
  /** For a section that has items of the host, its rows. */
  inside?: MovableRow[];
}

type Test = (entry: Entry) => boolean;

const rowsOf = ({ type, children = [] }: Entry): number =>
  type === 'section'
    ? children.reduce((sum, child) => sum + rowsOf(child), 0)
    : +(type !== 'separator');

/** Whether an entry passes a test, or is a section with an item that does. */
const isOrHolds = (entry: Entry, test: Test): boolean =>
  test(entry) ||
  (entry.type === 'section' && !!entry.children?.some((child) => isOrHolds(child, test)));

const isHosts: Test = (entry) => entry.type !== 'separator' && !pluginOf(entry);

/**
 * Moves rows into one submenu until `maxItems` remain. Plugins' rows move first, even out of the host's sections.
 * Pinned rows stay, and so do the rows that a person is aiming at, which `isHeld` picks.
 */
export function overflow(
  placed: Placed[],
  { maxItems, overflowLabel }: LayoutOptions,
  isHeld?: Test,
): Placed[] {
  const limit = maxItems || DEFAULT_MAX_ITEMS;
  if (limit === Infinity) return placed;
  let excess = placed.reduce((sum, { entry }) => sum + rowsOf(entry), -limit);
  if (excess <= 0) return placed;
  // The submenu takes a row too.
  excess++;

  const units = unitsOf(placed, (entry) => !!(entry.pinned || isHeld?.(entry))).reverse();
  for (const isPlugins of [true, false]) {
    for (const unit of units) {
      if (excess <= 0 || unit.moves || unit.isPinned || unit.isPlugins !== isPlugins) continue;
      unit.moves = true;
      excess -= unit.rows;
    }
  }

  const submenu: Entry = { type: 'submenu', uid: OVERFLOW_UID, label: overflowLabel || 'More' };
  const moving: Placed[] = [];
  /** Returns the rows that stay, with the submenu at the top level. */
  const split = (rows: MovableRow[], isTop = false): Placed[] => {
    const staying: Placed[] = [];
    for (const row of rows) {
      const wasEmpty = !moving.length;
      const { entry, block, unit, inside } = row;
      if (unit?.moves) {
        moving.push(row);
      } else if (!inside) {
        staying.push(row);
      } else {
        const children = withSeparators(split(inside));
        if (children.length) staying.push({ entry: { ...entry, children }, block });
      }
      if (isTop && wasEmpty && moving.length) staying.push({ entry: submenu, block });
    }
    return staying;
  };
  const staying = split(placed, true);
  submenu.children = withSeparators(underPluginLabels(moving));
  return staying;
}

/**
 * Gives each row its unit, and returns the units in menu order. A radio set is listed once for each of its radios.
 * In a section that has items of the host, the plugins' rows are units of their own.
 */
function unitsOf(rows: MovableRow[], isPinned: Test, units: Unit[] = [], section?: Unit): Unit[] {
  const radioSets = new Map<string | number, Unit>();
  let adjoining = 0;
  rows.forEach((row, index) => {
    const { entry, block } = row;
    const isRadio = entry.type === 'radio';
    const name = entry.copy?.name;
    if (!isRadio || name || rows[index - 1]?.block !== block) adjoining++;
    const set = name || adjoining;
    const isPlugins = !isOrHolds(entry, isHosts);
    const unit = (!isPlugins && section) ||
      (isRadio && radioSets.get(set)) || { rows: 0, isPinned: false, isPlugins, moves: false };
    if (isRadio) radioSets.set(set, unit);
    if (unit !== section) units.push((row.unit = unit));
    unit.isPinned ||= isOrHolds(entry, isPinned);
    unit.isPlugins &&= isPlugins;

    if (isPlugins || entry.type !== 'section') {
      unit.rows += rowsOf(entry);
    } else {
      // The half keeps these block numbers apart from those outside the section.
      row.inside = toBlocks(entry.children ?? [], undefined, block + 0.5);
      unitsOf(row.inside, isPinned, units, unit);
    }
  });
  return units;
}

function underPluginLabels(rows: Placed[]): Placed[] {
  const byPlugin = groupBy(rows, ({ entry }) => pluginOf(entry));
  if (byPlugin.size - +byPlugin.has(undefined) < 2) return rows;

  return [...byPlugin.values()].flatMap((own) => {
    const plugin = own[0]?.entry.origin?.plugin;
    if (!plugin) return own;
    const uid = `${OVERFLOW_UID}/${plugin.id}`;
    return {
      entry: { type: 'section', uid, label: plugin.label, children: withSeparators(own) },
      block: 0,
    };
  });
}
