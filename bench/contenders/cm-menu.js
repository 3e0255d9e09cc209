// The page has loaded the built script.
import { addPlugins, itemsOf, wrapInSurface } from './cm-parts.js';

export const rowSelector = '[role=menuitem]';

export function setUp(area, labels, { plugins, filter }) {
  const { registry } = window.CmMenu;
  wrapInSurface(area);
  if (plugins) {
    addPlugins(plugins, labels);
  } else {
    registry.define('bench', { maxItems: Infinity, filter });
    registry.add('bench', itemsOf(labels));
  }
}
