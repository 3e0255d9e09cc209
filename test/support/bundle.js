// Stands in for the package's entry points when the suite runs against the minified scripts.
import { loadScript } from './load-script.js';

await loadScript('/dist/cm-menu.min.js');
await loadScript('/dist/cm-customize.min.js');
await loadScript('/dist/cm-manifest.min.js');
await loadScript('/dist/cm-remote.min.js');

export const {
  connectPlugin,
  createExtensionHost,
  createRegistry,
  customizeMenu,
  dotPath,
  lucideIcons,
  parseWhen,
  persistOverrides,
  registry,
  setIcons,
  setMessages,
  showMenu,
  slashPath,
} = window.CmMenu;
