import type { Item } from '../model/types.js';
import { gestureBelow } from '../page/events/gesture.js';
import { onMovingOn } from '../page/events/moving-on.js';
import { windowOf } from '../page/windows/windows.js';
import { isSameTarget, type TargetState } from '../press/target-state.js';
import { ownContributions } from '../registry/collecting/scope.js';
import { contributionsFor } from '../registry/store.js';
import { registryAt } from '../surface/elements/registry-context.js';
import type { Surface } from '../surface/finding/surfaces.js';
import type { Machinery } from '../surface/machinery-door.js';
import { currentMenu, setCurrentMenu, type OpenMenu } from '../surface/opening/current-menu.js';
import type { Occasion, Requests } from '../surface/opening/occasion.js';
import { readTarget } from '../surface/running/read-target.js';
import { loader } from './loader.js';
import { runWhenLoaded } from './run-when-loaded.js';

const ignore = (): void => undefined;

/** What serves the elements until the late code has come. What a person asks for starts the import, and is answered after it. */
export const standIns: Machinery = {
  openMenu: openWhenLoaded,

  gestureOfKey: (element, event) => gestureBelow(element, 'keyboard', event),

  // Another copy of the library may have shown the menu.
  showNotice(text, near, point) {
    loader
      .load(registryAt(near))
      .then(({ machinery }) => machinery.showNotice(text, near, point), ignore);
  },

  rehearse(surface) {
    void loader.loaded.then(({ machinery }) => machinery.rehearse(surface));
  },

  runShortcut: runWhenLoaded,

  driveBar(bar) {
    void loader.load(registryAt(bar));
    void loader.loaded.then(() => bar.requestUpdate());
    return undefined;
  },
};

/** Opens a menu once its code has come, unless the person has turned to something else. */
function openWhenLoaded(requests: Requests, occasion: Occasion): OpenMenu | undefined {
  const loading = loader.load(requests[0].scope.registry);
  const mayHaveItems = requests.some(
    ({ scope }) =>
      ownContributions(scope).length || contributionsFor(scope.registry, scope.names).length,
  );
  if (loader.hasFailed || !mayHaveItems) return undefined;

  const { target } = occasion.subject;
  const view = windowOf(target);
  const readRow = (): TargetState => readTarget({ surface: occasion.surface as Surface, target });
  const pressed = readRow();
  const close = (): void => {
    stopListening();
    if (currentMenu() === menu) setCurrentMenu(undefined);
  };
  const stopListening = onMovingOn(view, close);
  const open = (machinery?: Machinery): Promise<Item | undefined> | undefined => {
    // A list may have reused the row meanwhile.
    const isWanted = currentMenu() === menu && isSameTarget(pressed, readRow());
    close();
    return isWanted ? machinery?.openMenu(requests, occasion)?.result : undefined;
  };
  const menu: OpenMenu = {
    session: { close, refresh: ignore, itemsChanged: ignore },
    elements: requests.map(({ element }) => element),
    toggle: occasion.gesture.toggle,
    target,
    result: loading.then(
      ({ machinery }) => open(machinery),
      () => open(),
    ),
  };
  setCurrentMenu(menu);
  return menu;
}
