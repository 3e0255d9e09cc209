import { expect } from '@open-wc/testing';
import {
  hover,
  inChromium,
  outlast,
  press,
  pressOnLayout,
  synthesizeKey,
  type,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

async function open(list, layout) {
  page.withItems(list, layout);
  page.box.focus();
  await press('Shift+F10');
  await menu.opened();
}

/** The focused row after each key. */
async function trail(...keys) {
  const labels = [];
  for (const key of keys) {
    await press(key);
    labels.push(menu.focused);
  }
  return labels.join(' ');
}

describe('the menu keys', () => {
  const MIXED = [
    item('A'),
    { type: 'section', label: 'Heading', items: [item('B', { disabled: true })] },
    item('C'),
  ];

  it('walk over the rows, disabled ones too, and wrap', async () => {
    await open(MIXED);
    expect(
      await trail(
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
        'ArrowUp',
        'Home',
        'End',
        'PageUp',
        'PageDown',
      ),
    ).to.equal('B C A C A C A C');
  });

  it('start at either end after a right click', async () => {
    page.withItems(MIXED);
    await menu.openOn(page.box);
    expect([menu.active, await trail('ArrowUp')]).to.deep.equal([undefined, 'C']);
  });

  for (const key of ['Enter', ' ']) {
    it(`run a row with "${key}", unless it is disabled`, async () => {
      await open(MIXED);
      await press('ArrowDown', key, 'ArrowDown', key);
      expect([page.ran, menu.isOpen]).to.deep.equal([['C'], false]);
    });
  }

  it('enter and leave submenus, one level at a time', async () => {
    await open({ label: 'A', items: [{ label: 'B', items: items('C') }] });
    expect(
      await trail(
        'ArrowRight',
        'Enter',
        'ArrowRight',
        'ArrowLeft',
        ' ',
        'Escape',
        'Escape',
        'ArrowLeft',
      ),
    ).to.equal('B C C B C B A A');
    await press('Escape');
    expect(menu.isOpen).to.equal(false);
  });

  it('close every level with Tab', async () => {
    await open({ label: 'A', items: items('B') });
    await press('ArrowRight', 'Tab');
    expect([menu.isOpen, document.activeElement]).to.deep.equal([false, page.box]);
  });

  it('do not open a disabled submenu', async () => {
    await open({ label: 'A', disabled: true, items: items('B') });
    await press('ArrowRight', 'Enter');
    expect(menu.panels).to.have.length(1);
  });

  it('enter a lazy submenu when its rows come', async () => {
    await open({
      label: 'A',
      items: () => new Promise((resolve) => setTimeout(resolve, 50, items('Late'))),
    });
    await press('ArrowRight');
    await until(() => menu.focused === 'Late');
  });

  it('page through a list that scrolls', async () => {
    await open(numbered(55), { maxItems: Infinity });
    const perPage = Math.floor(menu.list().clientHeight / menu.rows[0].offsetHeight) - 1;
    expect(await trail('PageDown', 'PageUp')).to.equal(`Item ${1 + perPage} Item 1`);
  });

  it('keep their row while the list scrolls under a resting mouse', async () => {
    await open(numbered(55), { maxItems: Infinity });
    await hover(menu.row('Item 5'));
    await press('End');
    await outlast(200);
    expect([menu.focused, menu.list().scrollTop > 0]).to.deep.equal(['Item 55', true]);
  });
});

describe('typeahead', () => {
  const LABELS = items('Open', 'Éditer', 'Export', 'Save as', 'Save all', 'Удалить');

  it('ignores case and accents, and goes round rows of one letter', async () => {
    await open(LABELS);
    await press('e');
    expect(menu.focused).to.equal('Éditer');
    await outlast(500);
    await type('ee');
    expect(menu.focused).to.equal('Éditer');
  });

  it('takes a space as part of a word', async () => {
    await open(LABELS);
    await type('save al');
    expect([menu.focused, page.ran]).to.deep.equal(['Save all', []]);
  });

  it('starts anew after a pause', async () => {
    await open(LABELS);
    await type('ex');
    await outlast(500);
    expect(await trail('o')).to.equal('Open');
  });

  // Only Chromium's driver can be a keyboard of another layout.
  inChromium(it)('works in other scripts', async () => {
    await open(LABELS);
    await pressOnLayout({ key: 'у', code: 'KeyE', text: 'у' });
    expect(menu.focused).to.equal('Удалить');
  });

  it('takes a letter typed with AltGr, and leaves a composition alone (synthesized: no driver has either)', async () => {
    await open([item('Open', { shortcut: 'Ctrl+Alt+S' }), item('Światło')]);
    const send = (init) => synthesizeKey(menu.list(), init);
    expect(['Enter', 'Escape'].map((key) => send({ key, isComposing: true }))).to.deep.equal([
      true,
      true,
    ]);
    send({ key: 'ś', code: 'KeyS', ctrlKey: true, altKey: true, altGraph: true });
    await until(() => menu.focused === 'Światło');
    expect(page.ran).to.be.empty;
  });
});

describe('access keys', () => {
  const KEYED = [
    item('Open'),
    item('Exit', { accessKey: 'x' }),
    item('Save', { accessKey: 'S' }),
    item('Paste', { accessKey: 's' }),
    item('Off', { accessKey: 'f', disabled: true }),
  ];

  it('are underlined', async () => {
    await open(KEYED);
    expect(menu.rows.map((row) => row.querySelector('u')?.textContent)).to.deep.equal([
      undefined,
      'x',
      'S',
      's',
      'f',
    ]);
  });

  it('go round the rows that share one, and run a unique one unless it is disabled', async () => {
    await open(KEYED);
    expect(await trail('s', 's', 's', 'f')).to.equal('Save Paste Save Off');
    await press('x');
    expect(page.ran).to.deep.equal(['Exit']);
  });
});
