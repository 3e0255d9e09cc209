// What `cm-menu` and `cm-menu/lazy` export beside the core.
import type { CmItem } from './markup/cm-item.js';
import type { CmItems } from './markup/cm-items.js';
import type { CmMenu } from './menu/cm-menu.js';
import type { CmMenubar } from './menubar/cm-menubar.js';
import type { CmRegistry } from './surface/elements/cm-registry.js';
import type { CmSurface } from './surface/elements/cm-surface.js';

export { browserMenuItem } from './edit/browser-menu-item.js';
export { editItems } from './edit/edit-items.js';
export type { ItemEventMap, RunDetail } from './markup/events.js';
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
} from './surface/elements/events.js';
export { showMenu, type ShowMenuOptions } from './surface/opening/show-menu.js';
export type { CmItem, CmItems, CmMenu, CmMenubar, CmRegistry, CmSurface };

declare global {
  interface HTMLElementTagNameMap {
    'cm-item': CmItem;
    'cm-items': CmItems;
    'cm-menu': CmMenu;
    'cm-menubar': CmMenubar;
    'cm-registry': CmRegistry;
    'cm-surface': CmSurface;
  }
}
