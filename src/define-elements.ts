import { CmItem } from './markup/cm-item.js';
import { CmItems } from './markup/cm-items.js';
import { CmMenu } from './menu/cm-menu.js';
import { CmMenubar } from './menubar/cm-menubar.js';
import { quietLit } from './page/windows/simulated-dom.js';
import { definer, REVISION, warnOfOlderElements } from './registry/revision.js';
import { CmRegistry } from './surface/elements/cm-registry.js';
import { CmSurface } from './surface/elements/cm-surface.js';
import { track } from './surface/gestures/listeners.js';
import { answerHeldEvent } from './surface/gestures/read-gestures.js';
import { door, type Door } from './surface/machinery-door.js';
import { sharedShowMenu } from './surface/opening/show-menu.js';
import { pageCopy } from './surface/page-copy.js';

// Registries come first, so that the elements inside them find them.
const ELEMENTS = {
  'cm-registry': CmRegistry,
  'cm-menu': CmMenu,
  'cm-surface': CmSurface,
  'cm-menubar': CmMenubar,
  'cm-item': CmItem,
  'cm-items': CmItems,
};

export function defineElements(behindDoor: Door): void {
  Object.assign(door, behindDoor);
  // Other copies, and frames' menus, need it even if this app never imports it.
  sharedShowMenu();
  // A server has no document, and a second copy of the library leaves the first one's elements in place.
  if (typeof document === 'undefined') return;
  quietLit();
  if (!customElements.get('cm-surface')) {
    definer.revision = REVISION;
    pageCopy.track = track;
    pageCopy.answerHeldEvent = answerHeldEvent;
    pageCopy.openMenu = (...given) => door.openMenu(...given);
  } else warnOfOlderElements();
  for (const [name, element] of Object.entries(ELEMENTS)) {
    if (!customElements.get(name)) customElements.define(name, element);
  }
}
