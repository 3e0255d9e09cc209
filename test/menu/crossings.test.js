// Features that are used together.
import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import { bar } from '../support/bar.js';
import { click, inChromium, play, pointOf, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred, numbered } from '../support/notation.js';
import { expectWithinViewport, items, page } from '../support/page.js';

const boxOf = (element) => element.getBoundingClientRect();

// Only Chromium's driver has a touch screen, and can be a phone's size.
inChromium(describe)('a sheet', () => {
  const tap = (place) => play(['touchStart', ...pointOf(place)], ['touchEnd']);
  async function open(list, layout) {
    await page.resize(375, 640);
    page.withItems(list, { maxItems: Infinity, ...layout });
    await play(['touchStart', ...pointOf(page.box)]);
    await menu.opened();
    await play(['touchEnd']);
  }

  it('comes back from a submenu to its long list as it was scrolled', async () => {
    await open([...numbered(100), { label: 'Sub', items: items('One', 'Two', 'Three') }]);
    await press('End');
    const { top } = boxOf(menu.row('Sub'));
    await tap(menu.row('Sub'));
    await menu.shows('Back | One | Two | Three');
    await tap(menu.row('Back'));
    expect(boxOf(await until(() => menu.row('Sub'))).top).to.be.closeTo(top, 1);
  });

  it('searches a late answer', async () => {
    const late = deferred();
    page.registry.register('s', () => late.promise);
    await open(numbered(100), { filter: true });
    await tap(menu.field);
    await type('la');
    late.resolve(items('Late'));
    await menu.shows('Late');
    expectWithinViewport(menu.rect());
    await press('Enter');
    expect(page.ran).to.deep.equal(['Late']);
  });

  it('scrolls under a finger, and the page does not', async () => {
    page.style('body { height: 3000px }');
    await open(numbered(40));
    const moves = [1, 2, 3, 4, 5].map((step) => ['touchMove', 100, 600 - step * 40]);
    await play(['touchStart', 100, 600], ...moves, ['hold', 150], ['touchEnd']);
    await until(() => menu.list().scrollTop > 50);
    expect(scrollY).to.equal(0);
  });
});

describe('a drop-down', () => {
  it('of a bar shows the last row of a long list when it opens there', async () => {
    page.registry.add('main', { label: 'File', items: numbered(200) });
    page.show('<cm-menubar name="main" style="margin-top: 200px"></cm-menubar>');
    (await bar.button('File')).focus();
    await press('ArrowUp');
    expect(menu.focused).to.equal('Item 200');
    expect(boxOf(menu.row('Item 200')).bottom).to.be.at.most(menu.rect().bottom);
    expectWithinViewport(menu.rect());
  });

  it('opens above an anchor at the bottom, and scrolls there', async () => {
    page.show('<button style="position: fixed; bottom: 60px">More</button>');
    showMenu({ anchor: page.find('button'), items: numbered(50), maxItems: Infinity });
    await menu.opened();
    expect(menu.rect().bottom).to.be.closeTo(boxOf(page.find('button')).top, 1);
    expectWithinViewport(menu.rect());
  });
});

describe('search', () => {
  it('shows its best result, however far the list was scrolled', async () => {
    page.withItems(numbered(55), { maxItems: Infinity, filter: true });
    await menu.openOn(page.box);
    await press('End', 'i');
    expect([menu.list().scrollTop, menu.active]).to.deep.equal([0, 'Item 1']);
  });

  it('takes what is pasted on a row, and the page does not', async () => {
    page.registry.add('s', items('abc', 'Other'));
    page.registry.define('s', { filter: true });
    const field = page.show('<cm-surface id="s"><input value="abc"></cm-surface>').firstChild;
    const pastes = page.record('paste', document, true);
    field.focus();
    field.select();
    await press('Control+c', 'Shift+F10', 'ArrowDown', 'Control+v');
    await menu.shows('abc');
    expect([pastes, field.value]).to.deep.equal([[], 'abc']);
  });
});

describe('a refresh', () => {
  it('keeps the same one of many namesakes active as rows come before them', async () => {
    const earlier = [];
    const namesakes = [0, 1, 2].map((number) => ({
      label: 'Same',
      keepOpen: true,
      onClick: () => page.ran.push(number),
    }));
    const surface = page.withItems([]);
    surface.items = () => [...earlier, ...namesakes];
    page.box.focus();
    await press('Shift+F10', 'ArrowDown');
    earlier.push(...items('A', 'B', 'C'));
    surface.refresh();
    await press('Enter');
    expect(page.ran).to.deep.equal([1]);
  });

  for (const [how, choose] of Object.entries({
    click: () => menu.click('Grid'),
    'access key': () => press('g'),
  })) {
    it(`after a keepOpen item’s ${how} sees what a framework applies in a microtask`, async () => {
      let isOn = false;
      const onClick = () => queueMicrotask(() => (isOn = true));
      page.withItems({
        type: 'checkbox',
        label: 'Grid',
        accessKey: 'g',
        keepOpen: true,
        checked: () => isOn,
        onClick,
      });
      await menu.openOn(page.box);
      await choose();
      expect(menu.row('Grid').ariaChecked).to.equal('true');
    });
  }

  it('leaves a field in custom content its focus', async () => {
    const field = document.createElement('input');
    const surface = page.withItems({ label: 'Name', render: () => field });
    await menu.openOn(page.box);
    await click(field);
    await type('a');
    surface.refresh();
    await type('b');
    expect(field.value).to.equal('ab');
  });
});

it('returns focus from a menu that another menu’s item has opened', async () => {
  page.withItems({
    label: 'More',
    onClick: () => showMenu({ x: 300, y: 200, items: items('Go') }),
  });
  page.box.focus();
  await press('Shift+F10', 'Enter', 'Enter');
  expect([page.ran, document.activeElement]).to.deep.equal([['Go'], page.box]);
});
