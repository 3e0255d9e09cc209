// Every feature, worked with Testing Library's own events in a runner's simulated DOM.
import { fireEvent, screen, waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { browserMenuItem, editItems, registry, showMenu } from 'cm-menu';
import { customizeMenu } from 'cm-menu/customize';
import { createExtensionHost } from 'cm-menu/manifest';
import { showPalette } from 'cm-menu/palette';
import { openMenu, resetMenus } from 'cm-menu/testing';
import 'cm-menu/toolbar';

let ran;
let user;
const item = (label, fields) => ({ label, onClick: () => void ran.push(label), ...fields });
const inMenu = (selector) => [
  ...(document.querySelector('cm-menu')?.shadowRoot.querySelectorAll(selector) ?? []),
];
const rows = () => inMenu('[role^=menuitem]');
const shown = (selector, text) =>
  waitFor(() => {
    const found = inMenu(selector).find(({ textContent }) => textContent.startsWith(text));
    expect(found).toBeTruthy();
    return found;
  });
const row = (label) => shown('[role^=menuitem]', label);
const closed = () => waitFor(() => expect(document.querySelector('cm-menu')).toBe(null));
const rightClick = (target) => user.pointer({ keys: '[MouseRight]', target });

function show(markup, items = [item('Open'), { label: 'Share', items: [item('Mail')] }]) {
  document.body.innerHTML = markup;
  registry.add('s', items);
  return screen.queryByText('File');
}
const showFile = (items, attributes = '') =>
  show(
    `<cm-surface id="s" ${attributes}><p tabindex="0" data-id="a b">File</p></cm-surface><i>Outside</i>`,
    items,
  );

beforeEach(() => {
  ran = [];
  user = userEvent.setup();
});
afterEach(() => {
  resetMenus();
  document.body.replaceChildren();
});

test('is clicked through with user-event, twice, and the page hears none of it', async () => {
  const file = showFile();
  const heard = [];
  document.body.addEventListener('click', ({ target }) => heard.push(target.localName));
  await rightClick(file);
  await user.click(await row('Share'));
  await user.click(await row('Mail'));
  await closed();
  await rightClick(file);
  await user.click(await row('Open'));
  await user.click(screen.getByText('Outside'));
  expect(ran).toEqual(['Mail', 'Open']);
  expect(heard).toEqual(['i']);
});

test('closes when a router goes Back', async () => {
  history.pushState({ view: 1 }, '', '#list');
  history.pushState({ view: 2 }, '', '#file');
  await rightClick(showFile());
  await row('Open');
  history.back();
  await closed();
});

test('is worked with fireEvent', async () => {
  const file = showFile();
  for (const click of [user.click, fireEvent.click]) {
    fireEvent.contextMenu(file);
    await click(await row('Open'));
  }
  expect(ran).toEqual(['Open', 'Open']);
});

test('opens a submenu on hover, and closes on a click outside', async () => {
  await rightClick(showFile());
  await user.hover(await row('Share'));
  await row('Mail');
  await user.click(screen.getByText('Outside'));
  await closed();
});

test('is walked by keys', async () => {
  const file = showFile();
  file.focus();
  await user.keyboard('{Shift>}{F10}{/Shift}');
  await row('Open');
  await user.keyboard('{ArrowDown}{ArrowRight}{Enter}');
  expect(ran).toEqual(['Mail']);
  expect(document.activeElement).toBe(file);
});

test('runs shortcuts, but not behind a dialog', async () => {
  showFile([item('Remove', { shortcut: 'Delete' })], 'shortcuts="global"').focus();
  await user.keyboard('{Delete}');
  expect(ran).toEqual(['Remove']);
  document.body.insertAdjacentHTML(
    'beforeend',
    '<div role="dialog" aria-modal="true"><button>OK</button></div>',
  );
  screen.getByText('OK').focus();
  await user.keyboard('{Delete}');
  expect(ran).toEqual(['Remove']);
});

test('draws all of a long list, and searches it', async () => {
  const file = showFile(Array.from({ length: 100 }, (_, index) => item(`Item ${index}`)));
  registry.define('s', { filter: true, maxItems: Infinity });
  await rightClick(file);
  await row('Item 99');
  await user.keyboard('77');
  await waitFor(() => expect(rows()).toHaveLength(1));
  await user.keyboard('{Enter}');
  expect(ran).toEqual(['Item 77']);
});

test('has the controls of a custom row in the page', async () => {
  const mount = (container) =>
    void (container.innerHTML = '<input aria-label="Name"><input type="checkbox">');
  await openMenu(showFile([{ type: 'custom', label: 'Rename', mount }]));
  await user.type(screen.getByRole('textbox'), 'new');
  await user.click(screen.getByRole('checkbox'));
  expect(screen.getByRole('textbox').value).toBe('new');
  expect(screen.getByRole('checkbox').checked).toBe(true);
});

test('chooses a link, and stays on the page', async () => {
  const addresses = [];
  const menu = await openMenu(showFile([{ type: 'link', label: 'Edit', href: '/edit' }]));
  document.body.addEventListener('cm-select', ({ detail }) => addresses.push(detail.href));
  await menu.choose('Edit');
  expect(addresses).toEqual(['/edit']);
  expect(location.pathname).toBe('/');
});

test('follows a replaced target, and marks it', async () => {
  const file = showFile(undefined, 'identity="data-id" mark');
  await openMenu(file);
  const next = Object.assign(document.createElement('p'), { textContent: 'File' });
  next.dataset.id = 'a b';
  file.replaceWith(next);
  await waitFor(() => expect(next.hasAttribute('data-cm-target')).toBe(true));
  next.remove();
  await closed();
});

test('reads items from markup, and follows their changes', async () => {
  const file = show(
    `<cm-surface><cm-items hidden>
      <cm-item label="Edit {name}"></cm-item><hr><cm-item type="checkbox">Pinned</cm-item>
    </cm-items><p data-name="a.txt">File</p></cm-surface>`,
  );
  const [edit, pinned] = document.querySelectorAll('cm-item');
  const menu = await openMenu(file);
  expect(menu.labels()).toEqual(['Edit a.txt', 'Pinned']);
  edit.setAttribute('label', 'Change {name}');
  await row('Change a.txt');
  await menu.choose('Pinned');
  expect(pinned.checked).toBe(true);
});

test('opens from a menu button, a bar and showMenu', async () => {
  show(
    '<cm-menubar name="s"></cm-menubar><cm-surface id="s"><button data-cm-trigger>File</button></cm-surface>',
  );
  await user.click(screen.getByText('File'));
  await user.click(await row('Open'));

  const bar = document.querySelector('cm-menubar').shadowRoot;
  await user.click(
    [...bar.querySelectorAll('[role=menuitem]')].find(({ textContent }) => textContent === 'Share'),
  );
  await user.click(await row('Mail'));

  const chosen = showMenu({ x: 1, y: 1, items: [item('Once')] });
  await user.click(await row('Once'));
  expect((await chosen).label).toBe('Once');
  expect(ran).toEqual(['Open', 'Mail', 'Once']);
});

test('opens in a dialog inside a shadow root', async () => {
  show('<div></div>');
  const root = document.querySelector('div').attachShadow({ mode: 'open' });
  root.innerHTML =
    '<dialog open><cm-surface id="s"><p tabindex="0">In</p></cm-surface><b>Own</b></dialog>';
  await (await openMenu(root.querySelector('p'))).choose('Open');
  root
    .querySelector('b')
    .addEventListener('contextmenu', (event) => showMenu({ event, surface: 's' }));
  await (await openMenu(root.querySelector('b'))).choose('Share', 'Mail');
  expect(ran).toEqual(['Open', 'Mail']);
});

test('has the browser’s own items for a field and for editable content', async () => {
  show(
    '<cm-surface id="s" selector="input, [contenteditable]"><input value="text"><div contenteditable="true">Rich</div></cm-surface>',
    [...editItems(), browserMenuItem()],
  );
  const field = screen.getByRole('textbox');
  field.setSelectionRange(0, 2);
  await (await openMenu(field, { trigger: 'keyboard' })).choose('Cut');
  navigator.clipboard.read = () => Promise.reject(new Error('Refused'));
  await (await openMenu(field)).choose('Paste');
  await shown('[part=status]', 'Press Ctrl+V to paste');
  const menu = await openMenu(screen.getByText('Rich'));
  expect(menu.labels()).toEqual(['Cut', 'Copy', 'Paste', 'Select all', 'Browser menu']);
});

test('shows a manifest’s command', async () => {
  const file = showFile([]);
  const commands = [{ command: 'zip', title: 'Zip', icon: { light: 'a.svg', dark: 'b.svg' } }];
  const activate = (api) => api.command('zip', () => ran.push('Zip'));
  const host = createExtensionHost();
  const contributes = { commands, menus: { s: [{ command: 'zip' }] } };
  host.add({ name: 'zip', contributes }, { load: async () => ({ activate }) });
  await (await openMenu(file)).choose('Zip');
  expect(ran).toEqual(['Zip']);
});

test('hides an item in the dialog', async () => {
  const file = showFile();
  const editing = customizeMenu('s');
  const dialog = document.querySelector('cm-customize').shadowRoot;
  await user.click(dialog.querySelector('[aria-label="Show Open"]'));
  await user.click(dialog.querySelector('.primary'));
  await editing;
  expect((await openMenu(file)).labels()).toEqual(['Share']);
});

test('has a row’s toolbar, and a named one with its menu', async () => {
  const file =
    show(`<cm-surface id="s" selector="p"><p><span>File</span><cm-toolbar reveal></cm-toolbar></p></cm-surface>
    <cm-toolbar name="s"></cm-toolbar>`);
  const button = (index, label) =>
    waitFor(() => {
      const { shadowRoot } = document.querySelectorAll('cm-toolbar')[index];
      const found = shadowRoot?.querySelector(`[aria-label=${label}]`);
      expect(found).toBeTruthy();
      return found;
    });
  await user.click(await button(1, 'Share'));
  await user.click(await row('Mail'));
  await user.hover(file);
  await user.click(await button(0, 'Open'));
  expect(ran).toEqual(['Mail', 'Open']);
});

test('has a palette that is typed in, and gives focus back', async () => {
  const file = showFile();
  file.focus();
  const result = showPalette();
  await user.keyboard('ma{Enter}');
  expect([(await result).label, ran, document.activeElement]).toEqual(['Mail', ['Mail'], file]);
  void showPalette();
  await user.click(await shown('[role=option]', 'Open'));
  expect(ran).toEqual(['Mail', 'Open']);
});

test('has a picker that is typed in, in a menu and in the palette', async () => {
  const items = async (_, { query }) => [item(`For ${query}`)];
  const file = showFile([{ type: 'picker', label: 'Pick', items }]);
  await rightClick(file);
  await user.click(await row('Pick'));
  await user.keyboard('ab');
  await row('For ab');
  await user.keyboard('{Enter}');
  await closed();
  file.focus();
  void showPalette();
  await user.keyboard('{Enter}c');
  await user.click(await shown('[role=option]', 'For c'));
  expect(ran).toEqual(['For ab', 'For c']);
});
