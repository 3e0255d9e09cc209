import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { bar } from '../support/bar.js';
import {
  click,
  hover,
  inChromium,
  outlast,
  pointOf,
  press,
  settle,
  tap,
  type,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { act, expectWithinViewport, item, items, page } from '../support/page.js';
import { lateSource, picker } from '../support/picker.js';
import { followSignals, signal } from '../support/state.js';
import { showToolbar } from '../support/toolbar.js';

const OPEN_DELAY = 150;
const pick = (source, fields) => ({ type: 'picker', label: 'Pick', items: source, ...fields });
const people = () => items('Ann', 'Bo', 'Cy');

async function hoverOpen(given, layout) {
  page.withItems([given, item('Other')], layout);
  await menu.openOn(page.box);
  await menu.expand('Pick');
  await picker.focused('Pick');
}

describe('a picker in a menu', () => {
  it('is not asked until it opens, and starts afresh each time', async () => {
    const source = lateSource();
    page.withItems([pick(source.provider), item('Other')]);
    await menu.openOn(page.box);
    expect(source.calls).to.deep.equal([]);
    await menu.expand('Pick');
    await menu.hover('Other');
    await until(() => source.calls[0].signal.aborted);
    await menu.expand('Pick');
    expect(source.calls.map(({ query }) => query)).to.deep.equal(['', '']);
  });

  it('opened by the mouse, has no active row until something is typed', async () => {
    await hoverOpen(pick(people()));
    await press('Enter');
    expect([picker.active, page.ran]).to.deep.equal([undefined, []]);
    await press('b');
    expect(picker.active).to.equal('Bo');
  });

  it('keeps its text and its best row when the mouse is brushed, and closes for a click', async () => {
    await hoverOpen(pick(people()));
    await press('b');
    const [x, y] = pointOf(menu.row('Pick'));
    await hover([x + 5, y]);
    await menu.hover('Other');
    await outlast(2 * OPEN_DELAY);
    expect([picker.active, picker.field.value]).to.deep.equal(['Bo', 'b']);
    await menu.click('Other');
    expect(page.ran).to.deep.equal(['Other']);
  });

  it('keeps its active row when the mouse moves on the picker’s own row', async () => {
    await hoverOpen(pick(people()));
    await press('ArrowDown');
    const [x, y] = pointOf(menu.row('Pick'));
    await hover([x + 5, y]);
    expect(picker.active).to.equal('Ann');
  });

  it('shows a surface in one of its rows as an ordinary submenu, which hears no text', async () => {
    page.registry.register('docs', (_, { query }) => items(`Doc[${query}]`), { search: true });
    await hoverOpen(pick(() => [{ label: 'Docs', surface: 'docs' }]));
    await press('x', 'Enter');
    await menu.shows('Doc[]', 2);
    expect(menu.text(1)).to.equal('Docs');
  });

  it('empties its field for Escape, and then goes back to its row, as for the left arrow', async () => {
    await hoverOpen(pick(people()));
    await press('b', 'ArrowLeft', 'Escape');
    expect([picker.text, picker.field.value]).to.deep.equal(['Ann | Bo | Cy', '']);
    for (const key of ['Escape', 'ArrowLeft']) {
      await press(key);
      expect([menu.panels.length, menu.focused]).to.deep.equal([1, 'Pick']);
      await press('ArrowRight');
      await picker.focused('Pick');
    }
  });

  it('takes typing from a row, and Space there chooses', async () => {
    await hoverOpen(pick(items('Ann', 'Abe', 'Bo')));
    await press('ArrowDown', 'a', 'ArrowDown');
    expect([picker.text, menu.focused]).to.deep.equal(['Ann | Abe', 'Abe']);
    await press(' ');
    expect(page.ran).to.deep.equal(['Abe']);
  });

  it('is one result of the menu’s search, and each field keeps its own text', async () => {
    const asked = [];
    const provider = (_, { query }) => (asked.push(query), people());
    const jars = pick(items('Pickle'), { label: 'Jars' });
    page.withItems([pick(provider, { label: 'Pick one' }), item('Pick'), jars], { filter: true });
    await menu.openOn(page.box);
    await type('pick');
    expect([menu.text(), asked]).to.deep.equal(['Pick | Pick one', []]);
    // Hovering must not take the keys from a field that has text.
    await menu.expand('Pick one');
    expect(menu.field.matches(':focus')).to.equal(true);
    await press('Enter');
    await picker.focused('Pick one');
    await press('b');
    expect([menu.field.value, picker.field.value, asked]).to.deep.equal(['pick', 'b', ['', 'b']]);
    await expectAccessible(menu.element);
    await click(menu.field);
    await until(() => menu.panels.length === 1);
    await press('End', 'x');
    expect(menu.status).to.equal('No results');
  });

  it('shows an answer’s sections, separators and submenus, and merges no namesakes', async () => {
    await hoverOpen(
      pick(() => [
        {
          type: 'section',
          label: 'Teams',
          items: [{ label: 'Core', items: async () => people() }],
        },
        pick(items('First'), { label: 'src' }),
        { type: 'separator' },
        pick(items('Second'), { label: 'src' }),
      ]),
    );
    await menu.shows('#Teams | Core | - | src | - | src', 1);
    await press('x');
    expect(picker.active).to.equal('Core');
    await press('Enter');
    await menu.shows('Ann | Bo | Cy', 2);
    await menu.click('Bo');
    expect(page.ran).to.deep.equal(['Bo']);
  });

  it('lists another surface, with that surface’s search providers', async () => {
    page.registry.add('people', [...people(), ...numbered(30)]);
    page.registry
      .plugin('p')
      .register('people', (_, { query }) => query && items(`Invite ${query}`), { search: true });
    await hoverOpen({ type: 'picker', label: 'Pick', surface: 'people' });
    expect(picker.text).not.to.include('More');
    await type('an');
    await picker.shows('Ann | Invite an');
  });

  it('keeps its rows and its text while its label counts the ticks', async () => {
    const ticked = new Set();
    const box = (label) => ({
      type: 'checkbox',
      label,
      keepOpen: true,
      checked: () => ticked.has(label),
      onClick: () => ticked.add(label),
    });
    const label = () => (ticked.size ? `Pick (${ticked.size})` : 'Pick');
    await hoverOpen(pick(async () => ['Bug', 'Build'].map(box), { label }));
    await picker.shows('Bug | Build');
    await press('b');
    await until(() => picker.active === 'Bug');
    await press('ArrowDown', 'Enter');
    await menu.shows('Pick (1) | Other');
    await settle();
    expect([picker.field.value, menu.focused]).to.deep.equal(['b', 'Build']);
  });

  it('follows state, and closes once it is disabled', async () => {
    followSignals();
    const [name, isLocked] = [signal('Ann'), signal(false)];
    const provider = (_, { query }) => items(`${name.value} ${query}`);
    await hoverOpen(pick(provider, { disabled: () => isLocked.value }));
    await press('x');
    name.value = 'Bo';
    await picker.shows('Bo x');
    isLocked.value = true;
    await until(() => menu.panels.length === 1);
  });

  it('runs no row of a picker that has just been hidden', async () => {
    await hoverOpen(pick(people));
    await press('a');
    // The change would be drawn only in the next frame.
    const hide = () =>
      page.registry.setOverrides('s', [{ key: 'Pick', property: 'visible', value: false }]);
    page.on(window, 'mouseup', hide, true);
    picker.row('Ann').addEventListener('mouseup', hide);
    await picker.click('Ann');
    await menu.shows('Other');
    expect(page.ran).to.deep.equal([]);
  });

  it('times out like any provider', async () => {
    page.registry.register('s', () => [pick(() => new Promise(() => undefined))], { timeout: 50 });
    page.withItems([]);
    await menu.openOn(page.box);
    await menu.expand('Pick');
    await picker.says('Could not load');
    expect(page.errors.map(({ phase }) => phase)).to.deep.equal(['timeout']);
  });

  it('finds room near the bottom of the window, and then its field stays put', async () => {
    page.withItems(pick(async (_, { query }) => numbered(query ? 2 : 500)));
    page.style(`#box { margin-top: ${innerHeight - 70}px !important }`);
    await menu.openOn(page.box);
    await menu.expand('Pick');
    await until(() => picker.row('Item 1'));
    await settle();
    expectWithinViewport(menu.rect(1));
    expect(menu.rect(1).height).to.be.within(250, 400);
    const { top } = menu.rect(1);
    await press('a');
    await picker.shows('Item 1 | Item 2');
    await settle();
    expect(menu.rect(1).top).to.equal(top);
  });

  it('can be written as markup', async () => {
    page.show(`<cm-surface><div id="box" class="box"></div><cm-items>
      <cm-item type="picker" label="Pick" placeholder="Find"><cm-item>Ann</cm-item><cm-item>Bo</cm-item></cm-item>
    </cm-items></cm-surface>`);
    await menu.openOn(page.box);
    await menu.expand('Pick');
    await press('b');
    expect([picker.text, picker.field.placeholder]).to.deep.equal(['Bo', 'Find']);
  });
});

describe('a picker’s shortcut', () => {
  function showRows(given) {
    page.registry.add('s', given);
    page.show(`<cm-surface name="s" selector="li" identity="data-id" shortcuts>
      <ul><li tabindex="0" data-id="1">One</li><li tabindex="0" data-id="2">Two</li></ul></cm-surface>`);
    page.find('[data-id="2"]').focus();
  }

  it('opens it at the focused row, types nothing, and gives focus back', async () => {
    const selected = page.record('cm-select');
    showRows(pick([act('Ann')], { shortcut: 'A' }));
    await press('a');
    await picker.focused('Pick');
    const row = page.find('[data-id="2"]');
    expect([picker.field.value, selected.length]).to.deep.equal(['', 0]);
    expect(menu.rect().top).to.be.closeTo(row.getBoundingClientRect().bottom, 8);
    await press('Enter');
    expect([page.ran, document.activeElement === row]).to.deep.equal([['Ann 2'], true]);
  });

  it('runs nothing on a row that has been reused meanwhile', async () => {
    showRows(pick([act('Ann')], { shortcut: 'A' }));
    await press('a');
    await picker.focused('Pick');
    page.find('[data-id="2"]').dataset.id = '3';
    await press('Enter');
    await menu.closed();
    expect(page.ran).to.deep.equal([]);
  });

  it('opens no disabled picker, and closes one that is withdrawn', async () => {
    const plugin = page.registry.plugin('p');
    plugin.add('s', pick(people(), { shortcut: 'B' }));
    showRows(pick(people(), { label: 'Off', shortcut: 'A', disabled: true }));
    await press('a');
    expect(menu.isOpen).to.equal(false);
    await press('b');
    await picker.focused('Pick');
    plugin.dispose();
    await menu.closed();
  });

  it('closes a picker that has become disabled', async () => {
    let isLocked = false;
    showRows(pick(people, { shortcut: 'A', disabled: () => isLocked }));
    await press('a');
    await picker.focused('Pick');
    isLocked = true;
    page.registry.refresh();
    await menu.closed();
  });

  it('goes into it in an open menu, or takes the menu’s place if its row is not on screen', async () => {
    page.registry.add('far', pick(people(), { label: 'Far', shortcut: 'F4' }));
    showRows([pick(people(), { shortcut: 'F2' }), { label: 'More', surface: 'far' }]);
    await menu.openOn(page.find('li'));
    await press('F2');
    await picker.focused('Pick');
    expect(menu.panels.length).to.equal(2);
    await press('F4');
    await picker.focused('Far');
    expect([menu.panels.length, picker.text]).to.deep.equal([1, 'Ann | Bo | Cy']);
  });

  it('is lost to a stronger author, and the keys of its standing rows work', async () => {
    page.registry.plugin('p').add('s', pick([act('Me', { shortcut: 'M' })], { shortcut: 'A' }));
    showRows(act('Archive', { shortcut: 'A' }));
    await press('a', 'm');
    expect(page.ran).to.deep.equal(['Archive 2', 'Me 2']);
    expect((await page.registry.resolve('s')).map(({ shortcut }) => shortcut)).to.deep.equal([
      'A',
      undefined,
    ]);
  });

  it('works from a toolbar that has never been on screen', async () => {
    page.registry.add('t', pick(people, { shortcut: 'F2' }));
    page.show(`<div id="box" class="box" tabindex="0"></div><div style="height: 9000px"></div>
      <cm-toolbar name="t" shortcuts="global" reveal></cm-toolbar>`);
    await settle();
    page.box.focus();
    await press('F2');
    await picker.focused('Pick');
    await press('Enter');
    expect(page.ran).to.deep.equal(['Ann']);
  });

  it('works from a bar, with focus in a field', async () => {
    page.registry.add('s', { label: 'Go', items: [pick(people, { shortcut: 'Mod+E' })] });
    page.registry.add('s', { label: 'Help', items: items('About') });
    page.show('<cm-menubar name="s" shortcuts="global"></cm-menubar><input value="Text">');
    const help = await bar.button('Help');
    page.find('input').focus();
    await press('Control+e');
    await picker.focused('Pick');
    await hover(help);
    await press('x', 'Enter');
    expect([page.ran, document.activeElement.value]).to.deep.equal([['Ann'], 'Text']);

    // The key works from another root's menu too, and focus still finds its way back.
    await click(help);
    await menu.shows('About');
    await press('Control+e');
    await picker.focused('Pick');
    await press('Escape');
    await click(help);
    await menu.click('About');
    expect(document.activeElement.value).to.equal('Text');
  });
});

describe('a picker’s button', () => {
  it('opens it for a click, with the caret in its field', async () => {
    const toolbar = await showToolbar(pick(people()));
    expect(toolbar.button('Pick').ariaHasPopup).to.equal('menu');
    await toolbar.click('Pick');
    await picker.focused('Pick');
    await press('c', 'Enter');
    expect(page.ran).to.deep.equal(['Cy']);
  });
});

// Only Chromium's driver can touch.
inChromium(describe)('a picker in the sheet', () => {
  async function tapOpen(given) {
    await page.resize(375, 640);
    page.registry.add('s', [given, item('Other')]);
    page.show('<cm-surface name="s"><button data-cm-trigger>Menu</button></cm-surface>');
    await tap(page.find('button'));
    await tap(await until(() => menu.row('Pick')));
    await until(() => picker.field);
  }

  it('takes the menu’s place, and its field stays put as answers come', async () => {
    const source = lateSource();
    await tapOpen(pick(source.provider));
    await picker.focused('Pick');
    const { top } = picker.field.getBoundingClientRect();
    await press('a');
    await source.answer('a', 'Ann', 'Abe');
    await picker.shows('Back | Ann | Abe');
    await picker.says('Results: 2');
    expect([picker.active, picker.field.getBoundingClientRect().top]).to.deep.equal(['Ann', top]);
    await expectAccessible(menu.element);
    await tap(picker.row('Back'));
    await menu.shows('Pick | Other');
    expect(source.calls.at(-1).signal.aborted).to.equal(true);
  });

  it('raises no keyboard for a list, and never takes Back for the best row', async () => {
    await tapOpen(pick(people()));
    expect(picker.field.matches(':focus')).to.equal(false);
    await tap(picker.field);
    await press('z', 'Enter');
    expect([picker.text, menu.status]).to.deep.equal(['Back', 'No results']);
    await press('Backspace');
    await tap(picker.row('Bo'));
    await until(() => page.ran.length);
    expect(page.ran).to.deep.equal(['Bo']);
  });
});
