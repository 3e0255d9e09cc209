/** Puts the page's area into a surface with the name `bench`. */
export function wrapInSurface(area) {
  const surface = Object.assign(document.createElement('cm-surface'), { id: 'bench' });
  area.replaceWith(surface);
  surface.append(area);
}

export const itemsOf = (labels) => labels.map((label) => ({ label, onClick() {} }));

/** Shares the labels out among so many plugins. `provide` gets a plugin's own labels and its number. */
export function addPlugins(count, labels, provide = itemsOf) {
  const share = labels.length / count;
  for (let index = 0; index < count; index++) {
    const own = labels.slice(index * share, (index + 1) * share);
    window.CmMenu.registry.plugin(`plugin-${index}`).register('bench', () => provide(own, index));
  }
}
