import { expect } from '@open-wc/testing';
import { devtools, inChromium, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred, numbered } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

const ITEMS = [
  item('Import'),
  { label: 'Tools', items: [{ type: 'section', label: 'Files', items: items('Pörtal') }] },
  { label: 'Recent', items: async () => items('Report') },
  item('Port', { disabled: true }),
  ...numbered(30),
  item('Buried', { shortcut: 'B' }),
];

describe('the filter', () => {
  const textOf = (part) => menu.parts(part).map(({ textContent }) => textContent);
  async function open(list = ITEMS, point = [50, 50]) {
    page.withItems(list, { filter: true, maxItems: 8 });
    page.box.style.height = '100vh';
    await menu.openOn(point);
  }

  it('finds items at every depth, best first, with their paths and matches', async () => {
    await open();
    await type('port');
    await menu.shows('Port | Pörtal | Import | Report');
    expect(textOf('match')).to.deep.equal(['Port', 'Pört', 'port', 'port']);
    expect(textOf('path')).to.deep.equal(['Tools › Files', 'Recent']);
  });

  it('runs the first enabled result on Enter', async () => {
    await open();
    await type('port');
    await press('Enter');
    expect(page.ran).to.deep.equal(['Pörtal']);
  });

  it('finds items in the overflow, and takes plain keys as text, not as shortcuts', async () => {
    await open();
    await type('bur');
    expect([menu.text(), textOf('path'), page.ran]).to.deep.equal(['Buried', ['More'], []]);
  });

  it('tells screen readers the first result and the count', async () => {
    await open();
    await type('item 2');
    const { field } = menu;
    expect(field.getRootNode().activeElement).to.equal(field);
    expect(field.getAttribute('aria-activedescendant')).to.equal(menu.row('Item 2').id);
    expect(menu.status).to.equal('Results: 12');
  });

  it('has an empty state, in which Enter does nothing', async () => {
    await open();
    await press('z', 'z', 'Enter');
    expect([menu.text(), menu.status, menu.isOpen]).to.deep.equal(['', 'No results', true]);
  });

  it('gives arrows to the rows, and typing back to the field', async () => {
    await open();
    await press('i', 't', 'ArrowDown');
    expect(menu.focused).to.equal('Item 2');
    await press('x', 'Backspace', 'Backspace', 'm');
    expect([menu.field.value, menu.text()]).to.deep.equal(['im', 'Import']);
  });

  it('leaves the field its caret keys', async () => {
    await open();
    await press('m', 'p', 'Home', 'i', 'End', 'o');
    expect(menu.field.value).to.equal('impo');
  });

  it('clears on the first Escape and closes on the second', async () => {
    await open();
    const whole = menu.text();
    await press('b', 'Escape');
    expect([menu.field.value, menu.text()]).to.deep.equal(['', whole]);
    await press('Escape');
    expect(menu.isOpen).to.equal(false);
  });

  it('keeps the field still while the results change', async () => {
    await open(ITEMS, [50, innerHeight - 20]);
    const { top } = menu.field.getBoundingClientRect();
    for (const key of ['i', 'm', 'z', 'Escape']) {
      await press(key);
      expect(menu.field.getBoundingClientRect().top).to.equal(top);
    }
  });

  it('searches answers that come during the search', async () => {
    const late = deferred();
    page.registry.register('s', () => late.promise);
    await open(items('One'));
    await type('la');
    late.resolve(items('Late', 'Other'));
    await menu.shows('Late');
    expect(menu.active).to.equal('Late');
  });

  // Only Chromium's driver has an input method.
  inChromium(it)('leaves Enter and Escape to an input method that is composing', async () => {
    await open(items('にほん', 'Other'));
    await devtools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await menu.shows('にほん');
    for (const key of ['Enter', 'Escape']) {
      await devtools('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key,
        windowsVirtualKeyCode: 229,
      });
    }
    await devtools('Input.insertText', { text: 'にほん' });
    expect([page.ran, menu.field.value]).to.deep.equal([[], 'にほん']);
    await press('Enter');
    await until(() => page.ran[0] === 'にほん');
  });
});
