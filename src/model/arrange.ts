import { applyOverrides, indexOverrides, type OverrideLookup } from './apply-overrides.js';
import type { Entry, Rules } from './entry.js';
import { mergePaths } from './merge-paths.js';
import { order } from './order.js';
import { overflow } from './overflow.js';
import { toBlocks, withSeparators, type Placed } from './separators.js';

/** What one surface has collected. A menu has several parts where surfaces inherit. */
export interface Part {
  entries: Entry[];
  rules: Rules;
}

/** Turns what was collected into the finished menu. The first part's rules decide the overflow. */
export function arrange(parts: Part[], isHeld?: (entry: Entry) => boolean): Entry[] {
  let placed: Placed[] = [];
  parts.forEach((part, index) => {
    const block = (placed.at(-1)?.block ?? 0) + 1;
    const rows = order(prepareLevel(part, `${index}`), part.rules.groups);
    placed = placed.concat(toBlocks(rows, part.rules.separatorGap, block));
  });
  return withSeparators(overflow(placed, parts[0]?.rules ?? {}, isHeld));
}

/** Merges and overrides one level, leaving it unsorted, and finishes every level below it. */
export function prepareLevel(
  { entries, rules }: Part,
  uid: string,
  lookup: OverrideLookup = indexOverrides(rules.layers),
): Entry[] {
  const level: Entry[] = [];
  for (const merged of mergePaths(entries, uid)) {
    const entry = applyOverrides(merged, lookup);
    if (!entry?.children) {
      if (entry) level.push(entry);
      continue;
    }
    const children = arrangeChildren(entry, entry.children, rules, lookup);
    // A lazy submenu cannot be known to be empty until it opens.
    if (children.length || entry.lazy) {
      level.push({ ...entry, label: entry.label ?? fallbackLabel(entry), children });
    }
  }
  return level;
}

const fallbackLabel = ({ type, id }: Entry): string | undefined =>
  type === 'submenu' ? id : undefined;

function arrangeChildren(
  parent: Entry,
  children: Entry[],
  outer: Rules,
  lookup: OverrideLookup,
): Entry[] {
  const own = parent.rules;
  const rules = own
    ? { overflowLabel: outer.overflowLabel, ...own, layers: [...own.layers, ...outer.layers] }
    : outer;
  const disables = parent.type === 'section' && parent.disabled;
  const entries = disables ? children.map((child) => ({ ...child, disabled: true })) : children;

  const level = prepareLevel({ entries, rules }, parent.uid, own ? undefined : lookup);
  const placed = toBlocks(order(level, rules.groups), rules.separatorGap);
  return withSeparators(own ? overflow(placed, rules) : placed);
}
