import { CmMenu } from './menu/cm-menu.js';
import { CmMenubar } from './menubar/cm-menubar.js';
import { CmRegistry } from './surface/cm-registry.js';
import { CmSurface } from './surface/cm-surface.js';

export * from './core.js';
export { lucideIcons, setIcons, type IconResolver } from './menu/icons.js';
export { setMessages, type Messages } from './session/messages.js';
export type { CloseReason } from './session/close-reason.js';
export { persistOverrides, type PersistOptions } from './storage/persist-overrides.js';
export type {
  CloseDetail,
  OpenDetail,
  RequestDetail,
  SelectDetail,
  SurfaceEventMap,
} from './surface/events.js';
export { showMenu, type ShowMenuOptions } from './surface/show-menu.js';
export type { CmMenu, CmMenubar, CmRegistry, CmSurface };

declare global {
  interface HTMLElementTagNameMap {
    'cm-menu': CmMenu;
    'cm-menubar': CmMenubar;
    'cm-registry': CmRegistry;
    'cm-surface': CmSurface;
  }
}

// Registries come first, so that the elements inside them find them.
const ELEMENTS = {
  'cm-registry': CmRegistry,
  'cm-menu': CmMenu,
  'cm-surface': CmSurface,
  'cm-menubar': CmMenubar,
};

// A server has no document, and a second copy of the library leaves the first one's elements in place.
if (typeof document !== 'undefined') {
  for (const [name, element] of Object.entries(ELEMENTS)) {
    if (!customElements.get(name)) customElements.define(name, element);
  }
}
