// Stands in for the package's entry points when the suite runs against the minified scripts.
import { loadScript } from './load-script.js';

await loadScript('/dist/cm-menu.min.js');
await loadScript('/dist/cm-customize.min.js');
await loadScript('/dist/cm-manifest.min.js');
await loadScript('/dist/cm-remote.min.js');
await loadScript('/dist/cm-toolbar.min.js');
await loadScript('/dist/cm-palette.min.js');

export const {
  bindPalette,
  browserMenuItem,
  connectPlugin,
  createExtensionHost,
  createRegistry,
  customizeMenu,
  customizeShortcuts,
  dotPath,
  editItems,
  followState,
  lucideIcons,
  parseWhen,
  persistOverrides,
  registry,
  routeLinks,
  setIcons,
  setMessages,
  showMenu,
  showPalette,
  slashPath,
} = window.CmMenu;

// It has no script of its own, and drives whichever copy the page has.
export const { openMenu, resetMenus } = await import('../../dist/testing.js');
