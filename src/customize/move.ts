import type { Entry } from '../model/entry.js';
import { groupOf, order, orderOf } from '../model/order.js';
import type { Override } from '../model/types.js';

/** Small enough to open no `separatorGap`, and exact in binary. */
const STEP = 1 / 1024;

type Orders = Map<Entry, number>;

/** The fewest overrides that move one of a level's rows to another's place, and into its group. */
export function overridesForMove(
  rows: Entry[],
  from: number,
  to: number,
  keyOf: (row: Entry) => string,
  groups?: readonly string[],
): Override[] {
  const source = rows[from];
  const neighbour = rows[to];
  if (!source || !neighbour || from === to) return [];

  const group = groupOf(neighbour);
  const moved = { ...source, group, order: orderOf(neighbour) };
  const wanted = rows.filter((row) => row !== source);
  wanted.splice(to, 0, moved);
  const members = wanted.filter((row) => groupOf(row) === group);
  const index = members.indexOf(moved);

  // Lowering an order may also reorder the groups, so each plan is tried before it is trusted.
  const works = (orders: Orders): boolean => {
    const changed = wanted.map((row) =>
      orders.has(row)
        ? { ...row, order: orders.get(row), before: undefined, after: undefined }
        : row,
    );
    return order(changed, groups).every((row, place) => row.uid === wanted[place]?.uid);
  };
  const plans = [makeRoom(members, index, -1), makeRoom(members, index, 1)].sort(
    (a, b) => a.size - b.size,
  );
  // A chain of anchors may be a cycle, and how one is broken cannot be tried here.
  const anchorIds = new Set(
    rows.flatMap(({ before, after }) => [before ?? [], after ?? []].flat()),
  );
  const hasChain = rows.some(
    ({ id = '', before, after }) => (before ?? after) && anchorIds.has(id),
  );
  const plan = hasChain ? undefined : plans.find(works);

  const override = (row: Entry, property: 'order' | 'group', value: number | string): Override =>
    ({ key: keyOf(row), property, value }) as Override;
  // An anchored row has its anchor's group, and must keep it once it is freed.
  const needsGroup = (row: Entry): boolean =>
    (row === moved && group !== groupOf(source)) || !!(row.before ?? row.after);
  return [...(plan ?? renumber(wanted))].flatMap(([row, value]) => [
    override(row, 'order', value),
    ...(needsGroup(row) ? [override(row, 'group', groupOf(row))] : []),
  ]);
}

/** Gives the row at `index` an order of its own, pushing the rows on one side out of its way. */
function makeRoom(members: Entry[], index: number, direction: number): Orders {
  const moved = members[index] as Entry;
  const fixed = members[index - direction];
  let value = fixed ? orderOf(fixed) + direction * STEP : orderOf(moved);
  const orders: Orders = new Map([[moved, value]]);
  for (let next = index + direction; ; next += direction) {
    const row = members[next];
    if (!row || (orderOf(row) - value) * direction > 0) return orders;
    orders.set(row, (value += direction * STEP));
  }
}

/** Fixes every row's order, which also frees those that `before` and `after` tie together. */
function renumber(rows: Entry[]): Orders {
  let value = -Infinity;
  return new Map(rows.map((row) => [row, (value = Math.max(orderOf(row), value + STEP))]));
}
