/** The files in `contenders/` that show a context menu, and their headings. Ours is first. */
export const MENUS = {
  'cm-menu': 'cm-menu',
  lumino: 'Lumino',
  'lumino-themed': 'Lumino, themed',
  'jquery-contextmenu': 'jQuery-contextMenu',
  vaadin: 'Vaadin',
  radix: 'Radix',
};

export const allMenusWith = (count, options) =>
  Object.keys(MENUS).map((name) => [name, count, options]);
