// The page has loaded the built script bundle.
export const rowSelector = '[role=menuitem]';

export function setUp(area, labels, { plugins, filter } = {}) {
  const { registry } = window.CmMenu;
  const surface = Object.assign(document.createElement('cm-surface'), { id: 'bench' });
  area.replaceWith(surface);
  surface.append(area);

  const itemsOf = (some) => some.map((label) => ({ label, onClick() {} }));
  if (!plugins) {
    registry.define('bench', { maxItems: Infinity, filter });
    registry.add('bench', itemsOf(labels));
    return;
  }
  const each = labels.length / plugins;
  for (let index = 0; index < plugins; index++) {
    const own = labels.slice(index * each, (index + 1) * each);
    registry.plugin(`plugin-${index}`).register('bench', () => itemsOf(own));
  }
}
