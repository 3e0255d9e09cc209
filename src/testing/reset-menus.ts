import { registry } from '../registry/create-registry.js';
import { announceChange } from '../registry/parents.js';
import { storeOf } from '../registry/store.js';
import { endBrowsersTurn } from '../surface/gestures/browsers-turn.js';
import { currentMenu, notices } from '../surface/opening/current-menu.js';

/**
 * Closes any menu or palette, and empties the global registry, its layouts, overrides and recent commands. What is in storage is left alone.
 *
 * @example
 * afterEach(resetMenus);
 */
export function resetMenus(): void {
  currentMenu()?.session.close('api');
  notices.dismiss?.();
  endBrowsersTurn();

  const store = storeOf(registry);
  for (const [, plugin] of [...store.plugins.values()]) plugin.dispose();
  store.undoHost?.();
  // An older copy of the library may have added some before this one came.
  for (const contribution of store.contributions) contribution.removed = true;
  const { contributions, contributionIndex, layouts, layoutIndex, overrides } = store;
  // Not through `setOverrides`, which `persistOverrides` would save.
  for (const each of [contributions, contributionIndex, layouts, layoutIndex, overrides]) {
    each?.clear();
  }
  store.recent?.clear();
  announceChange(registry);
}
