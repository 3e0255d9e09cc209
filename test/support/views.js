// Each view that shows the surface `s`, behind one interface, for rules that hold in all of them.
import { bar } from './bar.js';
import { until } from './input.js';
import { menu } from './menu.js';
import { afterTest, page } from './page.js';
import { palette } from './palette.js';
import { toolbarAt } from './toolbar.js';

const BOX = '<div id="box" tabindex="0" class="box">Box</div>';

/** `properties` go to the element. The result has `text()`, `shows(text)` and `end()`. */
const SHOW = {
  async menu(properties) {
    Object.assign(page.show(`<cm-surface name="s" live>${BOX}</cm-surface>`), properties);
    await menu.openOn(page.box);
    return { text: () => menu.text(), end: () => page.find('cm-surface').close() };
  },
  toolbar(properties) {
    page.show('<cm-toolbar name="s"></cm-toolbar>');
    const toolbar = toolbarAt();
    Object.assign(toolbar.element, properties);
    return { text: () => toolbar.text, end: () => toolbar.element.remove() };
  },
  'row’s toolbar'(properties) {
    const surface = page.show('<cm-surface name="s"><p><cm-toolbar></cm-toolbar></p></cm-surface>');
    Object.assign(surface, properties);
    page.style('cm-toolbar { width: 600px }');
    const toolbar = toolbarAt();
    return { text: () => toolbar.text, end: () => surface.remove() };
  },
  bar(properties) {
    const element = Object.assign(page.show('<cm-menubar name="s"></cm-menubar>'), properties);
    const roots = () => [...bar.root.querySelectorAll('[role=menuitem]:not(.away)')];
    const text = () =>
      roots()
        .filter((root) => getComputedStyle(root).visibility === 'visible')
        .map(({ textContent }) => textContent)
        .join(' | ');
    return { text, end: () => element.remove() };
  },
  async palette(properties) {
    Object.assign(page.show(`<cm-surface name="s" live>${BOX}</cm-surface>`), properties);
    page.box.focus();
    await palette.open();
    return { text: () => palette.text, end: () => menu.element.remove() };
  },
  watch() {
    let text = '';
    const listener = (items) => (text = items.map(({ label }) => label).join(' | '));
    const { dispose } = page.registry.watch('s', listener);
    afterTest(dispose);
    return { text: () => text, end: dispose };
  },
};

export const VIEWS = Object.entries(SHOW).map(([name, show]) => ({
  name,
  /** An item that this view shows. A bar shows only submenus. */
  row: (label, fields) => ({
    label,
    ...(name === 'bar' && { items: [{ label: 'In' }] }),
    ...fields,
  }),
  async show(properties) {
    const view = await show(properties);
    const shows = (text) =>
      until(() => view.text() === text).catch(() => {
        throw new Error(`The ${name} shows "${view.text()}", not "${text}"`);
      });
    return { ...view, shows };
  },
}));
