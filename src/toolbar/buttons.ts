// Which of a surface's items are buttons, and what is left for the "⋯". All of it is pure.
import { placeRows, type Part } from '../model/arrange.js';
import { pluginOf, type Entry } from '../model/entry.js';
import { groupOf } from '../model/order.js';
import { overflow } from '../model/overflow.js';
import { toBlocks, withSeparators, type Placed } from '../model/separators.js';

const MAX_BUTTONS = 100;

export interface Split {
  /** A separator stands where the block changes. */
  buttons: Placed[];
  /** Whether some item gets no button, however much room there is. */
  hasOthers: boolean;
}

/** Custom content needs a menu's row. */
const fitsButton = ({ type, label }: Entry): boolean => type !== 'custom' && !!label;

/** A section's items count as being in the section's group. With no `groups`, all items become buttons. */
export function split(parts: Part[], groups?: readonly string[]): Split {
  const result: Split = { buttons: [], hasOthers: false };
  let block = 0;
  const addAll = (rows: Placed[], group?: string): void => {
    rows.forEach(({ entry, block: own }, index) => {
      const previous = rows[index - 1];
      const ownGroup = group ?? groupOf(entry);
      if (previous?.block !== own || previous.entry.type === 'section') block++;
      if (entry.type === 'section') addAll(toBlocks(entry.children ?? [], undefined), ownGroup);
      else if (fitsButton(entry) && (groups?.includes(ownGroup) ?? true)) {
        result.buttons.push({ entry, block });
      } else result.hasOthers = true;
    });
  };
  addAll(placeRows(parts));
  return result;
}

/** As in a menu, plugins' buttons leave for the overflow first, and pinned ones after all others. */
export const claimOf = (entry: Entry): number => 2 * +!!entry.pinned + +!pluginOf(entry);

/** Every button is laid out, whether or not it fits. So a plugin's flood is left to the menu, which draws only what shows. */
export function withinLimit(all: Split): Split {
  if (all.buttons.length <= MAX_BUTTONS) return all;
  // A plugin could pin its whole flood, so here the host's buttons come first.
  const rankOf = ({ entry }: Placed): number => 2 * +!pluginOf(entry) + +!!entry.pinned;
  const kept = new Set(all.buttons.toSorted((a, b) => rankOf(b) - rankOf(a)).slice(0, MAX_BUTTONS));
  return { buttons: all.buttons.filter((button) => kept.has(button)), hasOthers: true };
}

/** The surface's menu, without the buttons that are in view. */
export function restOf(
  parts: Part[],
  inView: readonly Entry[],
  isHeld: (entry: Entry) => boolean,
): Entry[] {
  const shown = new Set(inView.map(({ uid }) => uid));
  const keep = (rows: Placed[]): Placed[] =>
    rows.flatMap((row) => {
      const { entry } = row;
      if (entry.type !== 'section') return shown.has(entry.uid) ? [] : row;
      const children = withSeparators(keep(toBlocks(entry.children ?? [], undefined)));
      return children.length ? { ...row, entry: { ...entry, children } } : [];
    });
  return withSeparators(overflow(keep(placeRows(parts)), parts[0]?.rules ?? {}, isHeld));
}
