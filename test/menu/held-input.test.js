import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import {
  click,
  devtools,
  exceptIn,
  frame,
  inChromium,
  moveTo,
  play,
  pointOf,
  press,
  rightClick,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

async function openByKey(list) {
  page.withItems(list);
  page.box.focus();
  await press('Shift+F10');
  await menu.opened();
}

/** A driver flags a second press of a key that is down as a repeat. */
const hold = (key, times = 4) => play(...Array(times).fill(['keyDown', key]), ['keyUp', key]);

// WebKit's driver sends nothing for a key that is down already.
exceptIn('WebKit', describe)('a held key', () => {
  function addDialog() {
    page.root.insertAdjacentHTML('beforeend', '<dialog><button>Yes</button></dialog>');
    return page.record('click', page.find('button'));
  }

  for (const [key, fields] of [
    ['Enter'],
    [' '],
    ['r', { accessKey: 'r' }],
    ['F2', { shortcut: 'F2' }],
  ]) {
    it(`"${key}" runs its row, and does nothing in the dialog that opens`, async () => {
      await openByKey({
        label: 'Remove',
        ...fields,
        onClick: () => page.find('dialog').showModal(),
      });
      const clicks = addDialog();
      const keys = ['keydown', 'keyup'].map((type) => page.record(type));
      await hold(key);
      expect([page.find('dialog').open, clicks, keys.flat()]).to.deep.equal([true, [], []]);
      await press('Enter');
      expect(clicks).to.have.length(1);
    });
  }

  it('that is a shortcut with the menu closed repeats, but not into what it has focused', async () => {
    const surface = page.withItems([
      item('Grow', { shortcut: 'G' }),
      { label: 'Remove', shortcut: 'Enter', onClick: () => page.find('dialog').showModal() },
    ]);
    surface.shortcuts = true;
    const clicks = addDialog();
    page.box.focus();
    await hold('g');
    await hold('Enter');
    expect([page.ran.length, page.find('dialog').open, clicks]).to.deep.equal([4, true, []]);
  });

  it('closes one level, or enters one, or toggles once', async () => {
    await openByKey({
      label: 'A',
      items: [item('Stay', { keepOpen: true }), { label: 'B', items: items('C') }],
    });
    await hold('Enter');
    await hold('Enter');
    expect(page.ran).to.deep.equal(['Stay']);
    await press('ArrowDown', 'ArrowRight');
    await hold('Escape');
    expect(menu.focused).to.equal('B');
  });

  it('walks on down the rows', async () => {
    await openByKey(numbered(9));
    await hold('ArrowDown');
    expect(menu.focused).to.equal('Item 5');
  });

  it('that has opened the menu runs nothing in it', async () => {
    page.registry.add('s', item('Go'));
    page.show('<cm-surface id="s"><button data-cm-trigger>More</button></cm-surface>');
    page.find('button').focus();
    await hold('Enter');
    expect([menu.focused, page.ran]).to.deep.equal(['Go', []]);
  });
});

describe('the page’s own input', () => {
  it('includes key events with no key, as autofill sends (synthesized)', async () => {
    page.withItems(items('Go'));
    const heard = ['keydown', 'keyup'].map((type) => page.record(type));
    const autofill = () =>
      ['keydown', 'keyup'].map((type) =>
        page.box.dispatchEvent(new Event(type, { bubbles: true, cancelable: true })),
      );
    expect(autofill()).to.deep.equal([true, true]);
    await menu.openOn(page.box);
    expect([autofill(), heard.flat().length, menu.isOpen]).to.deep.equal([[true, true], 4, true]);
  });

  it('includes the release of each key whose press it has heard', async () => {
    page.withItems(items('Go'));
    const ups = page.record('keyup', page.box);
    page.box.focus();
    await press('Shift+F10', 'ArrowDown', 'Escape');
    expect(ups.map(({ key }) => key)).to.deep.equal(['F10', 'Shift']);
  });

  it('includes the release of the button that has opened the menu', async () => {
    page.withItems(items('Go'));
    const ups = page.record('mouseup', page.box);
    await play(['move', 50, 50], ['down', 'right'], ['move', 56, 56], ['up', 'right']);
    expect([ups.length, menu.isOpen]).to.deep.equal([1, true]);
  });
});

// Only Chromium's driver can say how many clicks a press is.
inChromium(describe)('a double click', () => {
  async function clickAs(clickCount, [x, y]) {
    for (const type of ['mousePressed', 'mouseReleased']) {
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
    }
    await frame();
  }
  const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'];

  for (const [what, count, expected] of [
    ['runs its row once, and the page gets none of it', 2, []],
    ['is not a fresh click in the same place, which the page gets whole', 1, PRESS.slice(0, -1)],
  ]) {
    it(what, async () => {
      page.show('<div id="box" style="height: 300px"></div>');
      showMenu({ items: items('Go'), x: 20, y: 20 });
      const point = pointOf(await until(() => menu.row('Go')));
      const heard = [];
      for (const type of PRESS) page.on(document, type, () => heard.push(type), true);
      await clickAs(1, point);
      await clickAs(count, point);
      expect([page.ran, heard]).to.deep.equal([['Go'], expected]);
    });
  }

  it('does not run the row that its first click has brought under the pointer', async () => {
    const surface = page.withItems([]);
    surface.items = [
      {
        label: 'More',
        keepOpen: true,
        onClick: () => (surface.items = [{ type: 'checkbox', ...item('Delete') }]),
      },
    ];
    await menu.openOn(page.box);
    const point = pointOf(menu.row('More'));
    await clickAs(1, point);
    await clickAs(2, point);
    expect([menu.text(), page.ran]).to.deep.equal(['Delete', []]);
  });
});

describe('the rounded corner', () => {
  for (const depth of [0, 1]) {
    it(`of level ${depth} is the menu’s`, async () => {
      page.style('cm-menu { --cm-radius: 20px }');
      page.withItems([item('One'), { label: 'Sub', items: items('A', 'B', 'C') }]);
      await menu.openOn(page.box);
      await menu.expand('Sub');
      const { left, top, right, bottom } = menu.rect(depth);
      const corner = depth ? [right - 2, bottom - 2] : [left + 1, top + 1];
      const menus = page.record('contextmenu', window, true);
      await play(moveTo(corner));
      await click(corner);
      await rightClick(corner);
      expect([
        menus.map((event) => event.defaultPrevented),
        menu.panels.length,
        page.ran,
      ]).to.deep.equal([[true], 2, []]);
    });
  }
});
