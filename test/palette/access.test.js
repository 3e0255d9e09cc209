import { expect } from '@open-wc/testing';
import { click, press, synthesizeKey, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { items, onApple, page } from '../support/page.js';
import { palette } from '../support/palette.js';

const find = (selector) => menu.element.shadowRoot.querySelector(selector);
const open = (options) => palette.open({ registry: page.registry, ...options });

describe('the palette', () => {
  beforeEach(() => page.registry.add('commandPalette', items('A', 'B', 'C')));

  it('has a button that closes it', async () => {
    await open();
    await click(find('button[aria-label=Close]'));
    await menu.closed();
    expect(page.ran).to.be.empty;
  });

  it('remembers the recent commands though its storage is full', async () => {
    const storage = { getItem: () => null, setItem: () => expect.fail('full') };
    for (const label of 'cb') {
      await open({ storage });
      await type(label);
      await press('Enter');
    }
    await open({ storage });
    await palette.shows('B | C | A');
  });

  // Synthesized, since elsewhere the browser keeps these keys.
  it('moves by Ctrl+N and Ctrl+P on a Mac, and says there where it is', async () => {
    onApple();
    await open();
    for (const key of 'nnp') {
      synthesizeKey(palette.field, { key, code: `Key${key.toUpperCase()}`, ctrlKey: true });
    }
    await until(() => palette.active === 'B' && find('.spoken[aria-live]').textContent === 'B');
  });

  it('leaves that to the screen reader elsewhere', async () => {
    await open();
    expect(find('.spoken[aria-live]')).to.equal(null);
  });
});
