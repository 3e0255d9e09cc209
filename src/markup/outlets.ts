// Where a `<cm-items>` puts its items.
import { nextSerial } from '../model/shared.js';
import type { ItemList } from '../model/types.js';
import { all, type Stop } from '../page/events/listen.js';
import { announceChange } from '../registry/parents.js';
import { storeOf, type Contribution } from '../registry/store.js';
import { subscribe } from '../registry/subscribe.js';
import type { Plugin, Registry } from '../registry/types.js';
import { addMarkup } from '../surface/elements/own-markup.js';
import type { Surface } from '../surface/finding/surfaces.js';

export interface Outlet {
  /** Tells open menus and bars that the items have changed. */
  announce(): void;
  stop: Stop;
}

export function giveToSurface(surface: Element, element: Element, list: ItemList): Outlet {
  const contribution: Contribution = { serial: nextSerial(), surfaces: [], source: list };
  const announce = (): void => (surface as Surface).markupChanged?.();
  const remove = addMarkup(surface, element, contribution);
  announce();
  return { announce, stop: all(remove, () => (contribution.removed = true), announce) };
}

export function giveToRegistry(
  registry: Registry,
  surfaces: string[],
  pluginId: string | undefined,
  list: ItemList,
): Outlet {
  const announce = (): void => announceChange(registry);
  const stop = pluginId
    ? addAsPlugin(registry, pluginId, surfaces, list)
    : registry.add(surfaces, list);
  return { announce, stop };
}

/** The items go when the plugin is disposed of, and come back with the next of its id, as after hot reload. */
function addAsPlugin(registry: Registry, id: string, surfaces: string[], list: ItemList): Stop {
  let plugin: Plugin = registry.plugin(id);
  let undo = plugin.add(surfaces, list);
  const stopFollowing = subscribe(registry, 'change', () => {
    const [, live] = storeOf(registry).plugins.get(id) ?? [];
    if (!live || live === plugin) return;
    plugin = live;
    undo = plugin.add(surfaces, list);
  });
  return all(stopFollowing, () => undo());
}
