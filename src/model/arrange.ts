import { holdsWayBack, withChanges } from './apply-overrides.js';
import { awardShortcuts } from './award-shortcuts.js';
import { bind } from './bind.js';
import { isPicker, type Entry, type Rules } from './entry.js';
import { disable, findFamilies, isFamily, unite, type Family } from './families.js';
import { remainsOf, sortLevel } from './moves.js';
import { muteCharacters } from './mute-characters.js';
import { overflow } from './overflow.js';
import { toBlocks, withSeparators, type Placed } from './separators.js';

/** What one surface has collected. A menu has several parts where surfaces inherit. */
export interface Part {
  entries: Entry[];
  rules: Rules;
  /** Called for each submenu that an override hides. A lazy one may yet turn out to hold the "Customise" item. */
  onHidden?: (submenu: Entry) => void;
  /** Whether `{ surface }` submenus get no overflow either. */
  isWhole?: boolean;
  /** The dialog lists hidden items too. This tells which they are, so that the others stand as in the menu. */
  isUnseen?: (entry: Entry) => boolean;
}

type PartOptions = Omit<Part, 'entries'>;

/** Turns what was collected into the finished menu. The first part's rules decide the overflow. */
export function arrange(parts: Part[], isHeld?: (entry: Entry) => boolean): Entry[] {
  return withSeparators(overflow(placeRows(parts), parts[0]?.rules ?? {}, isHeld));
}

/** Arranges with no overflow at any level, for `watch`, `run` and other readers that draw no menu. */
export const arrangeWhole = (parts: Part[]): Entry[] =>
  withSeparators(placeRows(parts.map((part) => ({ ...part, isWhole: true }))));

/** Arranges an answer to a search, whose top level stays in its provider's order. */
export function arrangeAsGiven(part: Part, uid: string): Entry[] {
  const level = prepareLevel(part, uid).filter(({ isGhost }) => !isGhost);
  return withSeparators(toBlocks(level, undefined));
}

/** The top level in its order, before any overflow. */
export function placeRows(parts: Part[]): Placed[] {
  let placed: Placed[] = [];
  parts.forEach((part, index) => {
    const block = (placed.at(-1)?.block ?? 0) + 1;
    const rows = sortLevel(prepareLevel(part, `${index}`), part.rules, part.isUnseen);
    placed = placed.concat(toBlocks(rows, part.rules.separatorGap, block));
  });
  return placed;
}

/** Binds and merges a part's top level, leaving it unsorted, and finishes every level below it. */
export function prepareLevel(part: Part, uid = '0'): Entry[] {
  const bound = bind(part.entries, uid, { layers: part.rules.layers });
  const level = merge(bound, uid, part);
  const { groups, mutesCharacters } = part.rules;
  return awardShortcuts(mutesCharacters ? level.map(muteCharacters) : level, bound, groups);
}

/** Merges the submenus and sections that different authors have given one name. */
function merge(entries: Entry[], uid: string, options: PartOptions): Entry[] {
  if (!entries.some(({ children }) => children)) return entries;
  return findFamilies(entries, uid, () => 0).level.flatMap((each) =>
    isFamily(each) ? finish(each, options) : each,
  );
}

function finish(family: Family, options: PartOptions): Entry | [] {
  const { founder, members } = family;
  const isHiddenByOverride = (entry: Entry): boolean => {
    const { visible, isForPlugin } = entry.changes ?? {};
    if (visible !== false || isForPlugin || holdsWayBack(entry)) return false;
    options.onHidden?.(entry);
    return true;
  };
  // Hiding the first author's submenu hides the merged one. Hiding another author's hides only that author's items.
  const shares = members
    .filter((member) => member === founder || founder.isImplied || !isHiddenByOverride(member))
    // Hiding a whole plugin spares what others have put into its submenus.
    .map((member) => (isOfHiddenPlugin(member) ? { ...member, lazy: undefined } : member));
  const united = unite(family, shares);
  if (founder.isHidden) return [];

  const entry = withChanges(united, founder.changes ?? {});
  if (isHiddenByOverride(united)) return remainsOf(entry, options.rules.layers);
  entry.label ??= entry.type === 'section' ? undefined : entry.id;
  entry.children = arrangeChildren(entry, options);
  // A lazy submenu cannot be known to be empty until it opens, nor a picker until someone types.
  const mayFill = !!entry.lazy || (isPicker(entry) && !isOfHiddenPlugin(founder));
  return entry.children.length || mayFill ? entry : remainsOf(entry, options.rules.layers);
}

const isOfHiddenPlugin = ({ changes }: Entry): boolean =>
  changes?.visible === false && !!changes.isForPlugin;

function arrangeChildren(parent: Entry, outer: PartOptions): Entry[] {
  const { type, disabled, children = [], rules: own } = parent;
  const rules = own ? { overflowLabel: outer.rules.overflowLabel, ...own } : outer.rules;
  const entries = type === 'section' && disabled ? children.map(disable) : children;
  const level = merge(entries, parent.uid, { ...outer, rules });
  const placed = toBlocks(sortLevel(level, rules, outer.isUnseen), rules.separatorGap);
  const overflows = !!own && !outer.isWhole && !isPicker(parent);
  return withSeparators(overflows ? overflow(placed, rules) : placed);
}
