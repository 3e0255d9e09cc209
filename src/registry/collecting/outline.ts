import { isBrowsersKey, type ItemCopy } from '../../model/item-copy.js';
import { keyOf } from '../../model/keys.js';
import type { InspectedItem } from '../types.js';

/** An item as `inspect` lists it: only the text that is written, with nothing computed. */
export function outline(copy: ItemCopy, pluginId: string | undefined): InspectedItem {
  const { type, id } = copy;
  // A key that stays the browser's clashes with none.
  const shortcut = isBrowsersKey(copy.shortcut, copy) ? undefined : copy.shortcut;
  const label = typeof copy.label === 'string' ? copy.label : undefined;
  return { type, key: keyOf({ pluginId, name: id ?? label ?? '' }), id, label, shortcut };
}
