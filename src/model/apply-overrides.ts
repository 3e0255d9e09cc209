import { keyOf, pluginOf, type Entry, type Rules } from './entry.js';

export type Changes = Pick<Entry, 'label' | 'order' | 'group' | 'pinned' | 'shortcut'> & {
  visible?: boolean;
  /** Whether `visible` was set for the whole plugin, not for this item. */
  forPlugin?: boolean;
};

/** Gives what the overrides change in a plugin's item of that name. `*` asks about all its items. */
export type OverrideLookup = (
  pluginId: string | undefined,
  name: string | undefined,
) => Changes | undefined;

/** The host's item of this id is never hidden, so that a person can always undo their overrides. */
const WAY_BACK_ID = 'cm-customize';

export const holdsWayBack = (entry: Entry): boolean =>
  (entry.id === WAY_BACK_ID && !pluginOf(entry)) || !!entry.children?.some(holdsWayBack);

/** Within a layer, an item's own key wins over its plugin's `*`. */
export function indexOverrides(layers: Rules['layers']): OverrideLookup {
  const indexes = layers
    .filter((layer) => layer.length)
    .map((layer) => {
      const index = new Map<string, Changes>();
      for (const { key, property, value } of layer) {
        const changes: Changes = { ...index.get(key), [property]: value };
        if (property === 'visible') changes.forPlugin = key.endsWith('/*');
        index.set(key, changes);
      }
      return index;
    });
  if (!indexes.length) return () => undefined;
  return (pluginId, name) => {
    let changes: Changes | undefined;
    for (const index of indexes) {
      const all = pluginId ? index.get(keyOf(pluginId, '*')) : undefined;
      const own = index.get(keyOf(pluginId, name));
      if (all ?? own) changes = { ...changes, ...all, ...own };
    }
    return changes;
  };
}

/** Returns the entry as the overrides would have it, or nothing if they hide it. */
export function applyOverrides(entry: Entry, lookup: OverrideLookup): Entry | undefined {
  const changes = lookup(pluginOf(entry), entry.name);
  if (!changes) return entry;

  const changed = { ...entry, ...changes };
  // A place chosen by a person beats the one that the item asks for.
  if ('order' in changes || 'group' in changes) changed.before = changed.after = undefined;
  if (changes.visible !== false || holdsWayBack(entry)) return changed;

  // Hiding a whole plugin must spare what others have put into its submenus.
  return entry.children && changes.forPlugin ? { ...changed, lazy: undefined } : undefined;
}
