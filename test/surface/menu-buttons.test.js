import { expect } from '@open-wc/testing';
import { click, moveTo, play, pointOf, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { item, items, page } from '../support/page.js';
import { showToolbar } from '../support/toolbar.js';

const sizes = () =>
  ['Small', 'Medium', 'Large'].map((label) =>
    item(label, { type: 'radio', checked: label === 'Medium' }),
  );

const BUTTONS = {
  'a trigger'(list) {
    page.registry.add('s', list);
    page.show(
      '<cm-surface id="s"><button data-cm-trigger aria-label="Size">⋯</button></cm-surface><input id="after">',
    );
    return page.find('button');
  },
  'a toolbar’s button': async (list) =>
    (await showToolbar([{ label: 'Size', items: list }])).button('Size'),
};

for (const [name, show] of Object.entries(BUTTONS)) {
  describe(`the menu of ${name}`, () => {
    it('lets Tab go on from the button', async () => {
      await click(await show(items('A', 'B')));
      await menu.opened();
      await press('Tab');
      await menu.closed();
      expect(document.activeElement.id).to.equal('after');
    });

    it('runs the row that a press on the button is dragged to', async () => {
      const button = await show(items('A', 'B'));
      const [x, y] = pointOf(button);
      await play(moveTo(button), ['down', 'left'], ['move', x, y + 10], ['move', x, y + 30]);
      await play(moveTo(await until(() => menu.row('B'))), ['up', 'left']);
      await menu.closed();
      expect(page.ran).to.deep.equal(['B']);
    });

    it('opens under a long press, and stays if that ends on the button', async () => {
      await play(moveTo(await show(items('A'))), ['down', 'left']);
      await menu.opened();
      await play(['up', 'left']);
      await menu.click('A');
      expect(page.ran).to.deep.equal(['A']);
    });

    it('has the button’s name, and starts on the checked radio', async () => {
      (await show(sizes())).focus();
      await press('Enter');
      await until(() => menu.focused);
      expect([menu.list().ariaLabel, menu.focused]).to.deep.equal(['Size', 'Medium']);
    });
  });
}

describe('a menu', () => {
  it('of a button keeps the label that the host has given', async () => {
    page.registry.define('s', { label: 'Text size' });
    await click(BUTTONS['a trigger'](sizes()));
    await menu.opened();
    expect(menu.list().ariaLabel).to.equal('Text size');
  });

  // A script's event, as test tools and some widgets send it.
  it('opens at a contextmenu event that does not bubble', async () => {
    page.withItems(items('A'));
    page.box.dispatchEvent(new MouseEvent('contextmenu'));
    await menu.shows('A');
  });
});
