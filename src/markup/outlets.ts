// Where a `<cm-items>` puts its items.
import { nextSerial } from '../model/shared.js';
import type { ItemList } from '../model/types.js';
import { all, type Stop } from '../page/events/listen.js';
import { addAs } from '../registry/contributing/add-as.js';
import { announceChange } from '../registry/parents.js';
import type { Contribution } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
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
  return {
    announce: () => announceChange(registry),
    stop: addAs(registry, pluginId, surfaces, list),
  };
}
