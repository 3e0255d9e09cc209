import { append } from './collections.js';
import { OVERFLOW_UID, pluginOf, type Entry } from './entry.js';
import { withSeparators, type Placed } from './separators.js';
import type { LayoutOptions } from './types.js';

const DEFAULT_MAX_ITEMS = 20;

/** What moves as one: a row, a section or a radio set. */
interface Unit {
  rows: number;
  pinned: boolean;
  fromPlugin: boolean;
  moves: boolean;
}

const rowsOf = ({ type, children = [] }: Entry): number =>
  type === 'section'
    ? children.reduce((sum, child) => sum + rowsOf(child), 0)
    : +(type !== 'separator');

/**
 * Moves rows into one submenu until `maxItems` remain. Pinned rows stay, and so do those that
 * `isHeld` picks: the ones a person is aiming at.
 */
export function overflow(
  placed: Placed[],
  { maxItems, overflowLabel }: LayoutOptions,
  isHeld?: (entry: Entry) => boolean,
): Placed[] {
  const limit = maxItems || DEFAULT_MAX_ITEMS;
  if (limit === Infinity) return placed;
  let excess = placed.reduce((sum, { entry }) => sum + rowsOf(entry), -limit);
  if (excess <= 0) return placed;
  // The submenu takes a row too.
  excess++;

  const isPinned = (entry: Entry): boolean =>
    !!(
      entry.pinned ||
      isHeld?.(entry) ||
      (entry.type === 'section' && entry.children?.some(isPinned))
    );
  const units = unitsOf(placed, isPinned);
  for (const fromPlugin of [true, false]) {
    for (let index = units.length - 1; index >= 0 && excess > 0; index--) {
      const unit = units[index] as Unit;
      if (unit.moves || unit.pinned || unit.fromPlugin !== fromPlugin) continue;
      unit.moves = true;
      excess -= unit.rows;
    }
  }

  const submenu: Entry = { type: 'submenu', uid: OVERFLOW_UID, label: overflowLabel || 'More' };
  const staying: Placed[] = [];
  const moving: Placed[] = [];
  placed.forEach((row, index) => {
    if (!units[index]?.moves) staying.push(row);
    else if (moving.push(row) === 1) staying.push({ entry: submenu, block: row.block });
  });
  submenu.children = withSeparators(underPluginLabels(moving));
  return staying;
}

/** The unit of each placed entry, by index. */
function unitsOf(placed: Placed[], isPinned: (entry: Entry) => boolean): Unit[] {
  const radioSets = new Map<string | number, Unit>();
  let adjoining = 0;
  return placed.map(({ entry, block }, index) => {
    const isRadio = entry.type === 'radio';
    const name = entry.item?.name;
    if (!isRadio || name || placed[index - 1]?.block !== block) adjoining++;
    const set = name || adjoining;
    const unit = (isRadio && radioSets.get(set)) || {
      rows: 0,
      pinned: false,
      fromPlugin: true,
      moves: false,
    };
    if (isRadio) radioSets.set(set, unit);
    unit.rows += rowsOf(entry);
    unit.pinned ||= isPinned(entry);
    unit.fromPlugin &&= !!pluginOf(entry);
    return unit;
  });
}

function underPluginLabels(rows: Placed[]): Placed[] {
  const byPlugin = new Map<string | undefined, Placed[]>();
  for (const row of rows) append(byPlugin, pluginOf(row.entry), row);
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
