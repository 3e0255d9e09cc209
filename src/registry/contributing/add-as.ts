import type { ItemList } from '../../model/types.js';
import { storeOf } from '../store.js';
import { subscribe } from '../subscribe.js';
import type { Registry } from '../types.js';

/**
 * Adds the list of an element or a component, as the host's or as a plugin's. A plugin's items go when it is
 * disposed of, and come back with the next plugin of its id, as after hot reload. Returns a function that undoes it.
 */
export function addAs(
  registry: Registry,
  pluginId: string | undefined,
  surfaces: string | readonly string[],
  list: ItemList,
): () => void {
  if (!pluginId) return registry.add(surfaces, list);
  let plugin = registry.plugin(pluginId);
  let undo = plugin.add(surfaces, list);
  const stopFollowing = subscribe(registry, 'change', () => {
    const [, live] = storeOf(registry).plugins.get(pluginId) ?? [];
    if (!live || live === plugin) return;
    plugin = live;
    undo = plugin.add(surfaces, list);
  });
  return () => {
    stopFollowing();
    undo();
  };
}
