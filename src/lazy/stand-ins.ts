import type { Item } from '../model/types.js';
import { gestureBelow } from '../page/events/gesture.js';
import { all, capture } from '../page/events/listen.js';
import { onTraversal } from '../page/windows/history.js';
import { windowOf } from '../page/windows/windows.js';
import { ownContributions } from '../registry/collecting/scope.js';
import { contributionsFor } from '../registry/store.js';
import { registryAt } from '../surface/elements/registry-context.js';
import type { Machinery } from '../surface/machinery-door.js';
import { currentMenu, setCurrentMenu, type OpenMenu } from '../surface/opening/current-menu.js';
import type { Occasion, Requests } from '../surface/opening/occasion.js';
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

/** A menu that is waited for as a late answer is: it opens unless the person has turned to something else. */
function openWhenLoaded(requests: Requests, occasion: Occasion): OpenMenu | undefined {
  const loading = loader.load(requests[0].scope.registry);
  const mayHaveItems = requests.some(
    ({ scope }) =>
      ownContributions(scope).length || contributionsFor(scope.registry, scope.names).length,
  );
  if (loader.hasFailed || !mayHaveItems) return undefined;

  const view = windowOf(occasion.subject.target);
  const close = (): void => {
    stopListening();
    if (currentMenu() === menu) setCurrentMenu(undefined);
  };
  const stopListening = all(
    onTraversal(view, close),
    capture(view, {
      pointerdown: close,
      wheel: close,
      keydown: ({ repeat }) => repeat || close(),
      blur: ({ target }) => target === view && close(),
    }),
  );
  const open = (machinery?: Machinery): Promise<Item | undefined> | undefined => {
    const isWanted = currentMenu() === menu;
    close();
    return isWanted ? machinery?.openMenu(requests, occasion)?.result : undefined;
  };
  const menu: OpenMenu = {
    session: { close, refresh: ignore, itemsChanged: ignore },
    elements: requests.map(({ element }) => element),
    toggle: occasion.gesture.toggle,
    target: occasion.subject.target,
    result: loading.then(
      ({ machinery }) => open(machinery),
      () => open(),
    ),
  };
  setCurrentMenu(menu);
  return menu;
}
