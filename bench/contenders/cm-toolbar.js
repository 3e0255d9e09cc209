// The page has loaded the built scripts.
export { rowSelector } from './cm-menu.js';

export function setUp(area) {
  customElements.define('x-empty', class extends HTMLElement {});
  area.innerHTML = '<cm-surface id="rows" selector="li"><ul></ul></cm-surface>';
  window.CmMenu.registry.add('rows', { label: 'Edit', group: 'inline' });
}
