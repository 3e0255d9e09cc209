import { typeOf } from '../model/check.js';
import { keyOf } from '../model/entry.js';
import type { Item } from '../model/types.js';
import type { InspectedItem } from './types.js';

/** An item as `inspect` lists it: only the text that is written, with nothing computed. */
export function outline(item: Item, pluginId: string | undefined): InspectedItem {
  const [id, label, shortcut] = [item.id, item.label, item.shortcut].map((text) =>
    typeof text === 'string' ? text : undefined,
  );
  return { type: typeOf(item), key: keyOf(pluginId, id ?? label), id, label, shortcut };
}
