// An open picker, as a person sees it in any view, and a provider whose answers a test gives.
import { bar } from './bar.js';
import { click, press, until } from './input.js';
import { menu } from './menu.js';
import { deferred } from './notation.js';
import { items, page } from './page.js';
import { palette } from './palette.js';
import { showToolbar } from './toolbar.js';

const labelOf = (row) => row?.querySelector('[part=label]').textContent;
const withPart = (name) => [...(menu.panels.at(-1)?.querySelectorAll(`[part~=${name}]`) ?? [])];

/** The deepest level on screen. */
export const picker = {
  get field() {
    return withPart('filter')[0];
  },
  get text() {
    return withPart('item').map(labelOf).join(' | ');
  },
  get active() {
    return labelOf(withPart('active')[0]);
  },
  row: (label) => withPart('item').find((row) => labelOf(row) === label),
  click: async (label) => click(await until(() => picker.row(label))),
  focused: (name) =>
    until(() => picker.field?.matches(':focus') && picker.field.ariaLabel === name),
  shows: (text) =>
    until(() => picker.text === text).catch(() => {
      throw new Error(`The picker shows "${picker.text}", not "${text}"`);
    }),
  says: (text) =>
    until(() => menu.status === text).catch(() => {
      throw new Error(`The status is "${menu.status}", not "${text}"`);
    }),
};

/** Each opens a picker that is labelled Pick, with a key. */
const OPENERS = {
  async menu(item) {
    page.withItems([item, { label: 'Other' }]);
    await menu.openOn(page.box);
    await press('ArrowDown', 'ArrowRight');
  },
  async 'bar’s root'(item) {
    page.registry.add('s', item);
    page.show('<cm-menubar name="s"></cm-menubar>');
    (await bar.button('Pick')).focus();
    await press('ArrowDown');
  },
  async 'bar’s menu'(item) {
    page.registry.add('s', { label: 'File', items: [item] });
    page.show('<cm-menubar name="s"></cm-menubar>');
    (await bar.button('File')).focus();
    await press('ArrowDown', 'Enter');
  },
  async toolbar(item) {
    (await showToolbar(item)).button('Pick').focus();
    await press('Enter');
  },
  async shortcut(item) {
    page.withItems({ ...item, shortcut: 'F2' }).shortcuts = true;
    page.box.focus();
    await press('F2');
  },
  async palette(item) {
    page.withItems([item, { label: 'Other' }]);
    page.box.focus();
    await palette.open();
    await press('Enter');
  },
};

export const PICKER_VIEWS = Object.entries(OPENERS).map(([name, open]) => ({
  name,
  async open(fields) {
    await open({ type: 'picker', label: 'Pick', ...fields });
    await picker.focused('Pick');
  },
}));

/** A late provider. `calls` has each call's `query` and `signal`. */
export function lateSource() {
  const calls = [];
  const callFor = (query) => until(() => calls.findLast((call) => call.query === query));
  return {
    calls,
    callFor,
    provider(_, { query, signal }) {
      calls.push({ query, signal, ...deferred() });
      return calls.at(-1).promise;
    },
    answer: async (query, ...labels) => (await callFor(query)).resolve(items(...labels)),
    fail: async (query) => (await callFor(query)).reject(new Error('The server is down')),
  };
}
