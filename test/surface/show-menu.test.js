import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import { press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { items, page } from '../support/page.js';

describe('showMenu', () => {
  it('shows a surface’s items with its own layout on top', async () => {
    page.registry.add('s', [...items('A', 'B'), { label: (payload) => payload }]);
    page.show('<button>Anchor</button>');
    showMenu({
      surface: 's',
      payload: 'P',
      anchor: page.find('button'),
      maxItems: 2,
      overflowLabel: 'Rest',
    });
    await menu.expand('Rest');
    expect([menu.text(), menu.text(1)]).to.deep.equal(['A | Rest', 'B | P']);
  });

  it('leaves what is registered for all surfaces out of a one-off menu', async () => {
    page.registry.add('*', items('All'));
    const result = showMenu({ items: items('Own'), x: 10, y: 10, registry: page.registry });
    await menu.shows('Own');
    await press('Escape');
    expect(await result).to.equal(undefined);
  });

  it('closes the menu before it', async () => {
    const first = showMenu({ items: items('First'), x: 10, y: 10 });
    showMenu({ items: items('Second'), x: 10, y: 10 });
    expect(await first).to.equal(undefined);
    await menu.shows('Second');
    await press('Escape');
  });

  it('opens nothing for no items', async () => {
    expect(await showMenu({ items: [], x: 1, y: 1 })).to.equal(undefined);
    expect(menu.element).to.equal(undefined);
  });

  it('works at a bare point while a modal dialog is open', async () => {
    page.show('<dialog>Dialog</dialog>');
    page.find('dialog').showModal();
    showMenu({ items: items('Go'), x: 20, y: 20 });
    await menu.click('Go');
    await until(() => page.ran.length);
  });

  it('names what is missing or wrong', () => {
    expect(() => showMenu({ x: 1, y: 1 })).to.throw(TypeError, 'items or surface');
    expect(() => showMenu({ items: [] })).to.throw(TypeError, 'x and y');
    expect(() => showMenu({ items: 'a', x: 1, y: 1 })).to.throw(TypeError, 'options.items');
    expect(() => showMenu({ items: [], x: 1, y: 1, maxItems: '3' })).to.throw(
      TypeError,
      'options.maxItems',
    );
  });
});
