import $ from 'jquery';
import 'jquery-contextmenu';
import 'jquery-contextmenu/dist/jquery.contextMenu.css';

export const rowSelector = '.context-menu-item';

export function setUp(area, labels) {
  // `build` makes the menu at each opening, as a menu that depends on its target must.
  $.contextMenu({
    selector: '#area',
    animation: { duration: 0, show: 'show', hide: 'hide' },
    build: () => ({
      callback() {},
      items: Object.fromEntries(labels.map((name) => [name, { name }])),
    }),
  });
}
