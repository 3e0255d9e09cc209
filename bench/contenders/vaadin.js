import '@vaadin/context-menu';

export const rowSelector = 'vaadin-context-menu-item';

export function setUp(area, labels) {
  const menu = Object.assign(document.createElement('vaadin-context-menu'), {
    items: labels.map((text) => ({ text })),
  });
  area.replaceWith(menu);
  menu.append(area);
}
