// An empty list in a surface. `addRows()` fills it with a row for each label, and `element` in each row.
export function setUp(area, labels, { element }) {
  customElements.define('x-empty', class extends HTMLElement {});
  area.innerHTML = '<cm-surface id="rows" selector="li"><ul></ul></cm-surface>';
  window.CmMenu.registry.add('rows', { label: 'Edit', group: 'inline' });
  const markup = labels.map((label) => `<li>${label} ${element}</li>`).join('');
  window.addRows = () => void (area.querySelector('ul').innerHTML = markup);
}
