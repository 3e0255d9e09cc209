import { expect } from '@open-wc/testing';
import { customizeMenu } from 'cm-menu/customize';
import fc from 'fast-check';
import { Editor } from '../../src/customize/editor.ts';
import { rowsOf } from '../../src/customize/rows.ts';
import { createRegistry } from '../../src/core.ts';
import { expectAccessible } from '../support/axe.js';
import { dialog } from '../support/dialog.js';
import { inChromium, play, press, type, until } from '../support/input.js';
import { actions, collectErrors, menuOf } from '../support/notation.js';
import { afterTest, page } from '../support/page.js';

describe('the customise dialog', () => {
  let closed;
  const result = () => menuOf(page.registry, 's', 'P');
  async function open() {
    closed = customizeMenu('s', { registry: page.registry, payload: 'P' });
    afterTest(() => document.querySelector('cm-customize')?.remove());
    await until(() => dialog.control('Show Late P'));
  }
  beforeEach(() => {
    page.registry.add('s', [{ label: 'Open' }, { label: 'Sub', items: actions('X', 'Y') }]);
    page.registry
      .plugin('p', { label: 'Plugin' })
      .register('s', async (payload) => actions('One', `Late ${payload}`));
  });

  it('shows where each item comes from', async () => {
    await open();
    expect(dialog.items).to.deep.equal([
      'Open: Built in',
      'Sub: Built in',
      'X: Built in',
      'Y: Built in',
      'One: Plugin',
      'Late P: Plugin',
    ]);
  });

  it('hides an item, keeps it listed, and restores it', async () => {
    await open();
    await dialog.use('Show X');
    expect(await result()).to.equal('Open | Sub[Y] | One | Late P');
    await dialog.use('Show X');
    expect(page.registry.getOverrides('s')).to.be.empty;
  });

  it('hides a whole plugin, and shows one of its items again', async () => {
    await open();
    await dialog.use('Show Plugin');
    await dialog.use('Show One');
    expect(await result()).to.equal('Open | Sub[X | Y] | One');
  });

  it('restores an item that the host hides by default', async () => {
    page.registry.define('s', { overrides: [{ key: 'Open', property: 'visible', value: false }] });
    await open();
    await dialog.use('Show Open');
    expect(await result()).to.match(/^Open/);
  });

  it('pins an item out of the overflow', async () => {
    page.registry.define('s', { maxItems: 3 });
    await open();
    await dialog.use('Pin Late P');
    expect([await result(), dialog.control('Pin Late P').ariaPressed]).to.deep.equal([
      'Open | More[Sub[X | Y] | One] | Late P',
      'true',
    ]);
  });

  it('reorders by button and by key, keeping focus on the row', async () => {
    await open();
    await dialog.use('Move One up');
    dialog.control('Move Open down').focus();
    await press('Enter', 'Enter', 'Alt+ArrowDown');
    expect(await result()).to.equal('One | Sub[X | Y] | Late P | Open');
    expect(dialog.root.activeElement).to.equal(dialog.control('Move Open down'));
    expect(dialog.root.querySelector('.spoken').textContent).to.equal('Open: position 4 of 4');
  });

  // The other drivers start no native drag.
  inChromium(it)('reorders by dragging', async () => {
    await open();
    const [from, to] = ['Late P', 'Open'].map((name) =>
      dialog.control(`Show ${name}`).closest('.row'),
    );
    await dialog.dragUp(from, to);
    await play(['up', 'left']);
    await until(() => dialog.items[0] === 'Late P: Plugin');
  });

  it('resets one item, an absent one, or all', async () => {
    page.registry.setOverrides(
      's',
      ['Open', 'p/One', 'gone/item'].map((key) => ({ key, property: 'visible', value: false })),
    );
    await open();
    await dialog.use('Reset Open');
    await dialog.use('Reset gone/item');
    expect(page.registry.getOverrides('s').map(({ key }) => key)).to.deep.equal(['p/One']);
    await dialog.use('Reset all');
    expect(page.registry.getOverrides('s')).to.be.empty;
  });

  it('finds items by name or plugin', async () => {
    await open();
    await type('plug');
    expect(dialog.items).to.deep.equal(['One: Plugin', 'Late P: Plugin']);
  });

  it('keeps its keys from the page’s global shortcuts', async () => {
    page.withItems({
      label: 'Wipe',
      shortcut: 'G',
      onClick: () => page.ran.push('Wipe'),
    }).shortcuts = 'global';
    await open();
    dialog.control('Show Open').focus();
    await press('g');
    expect(page.ran).to.be.empty;
  });

  it('does not offer to hide the way back to it', async () => {
    page.registry.add('s', { id: 'cm-customize', label: 'Customise' });
    await open();
    expect(dialog.control('Show Customise')).to.include({ disabled: true, checked: true });
  });

  it('closes with Escape, and gives focus back', async () => {
    page.show('<button>Before</button>');
    page.find('button').focus();
    await open();
    await press('Escape');
    await closed;
    expect([dialog.root, document.activeElement]).to.deep.equal([undefined, page.find('button')]);
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      page.style(`:root { color-scheme: ${scheme} }`);
      page.registry.setOverrides('s', [
        { key: 'Open', property: 'visible', value: false },
        { key: 'p/*', property: 'pinned', value: true },
        { key: 'gone', property: 'order', value: 1 },
      ]);
      await open();
      await expectAccessible(dialog.root.host);
    });
  }

  it('names a wrong argument', () => {
    expect(() => customizeMenu()).to.throw(TypeError, 'surface');
    expect(() => customizeMenu('s', { registry: {} })).to.throw(TypeError, 'options.registry');
  });
});

describe('moving a row', () => {
  it('puts it just where it is asked to go, among any orders, listed groups and anchors', () => {
    const row = fc.record({
      order: fc.constantFrom(0, 0, 1, 5),
      group: fc.constantFrom(undefined, 'a', 'b'),
      after: fc.constantFrom(undefined, undefined, '0', '1'),
    });
    const check = (rows, moves) => {
      const registry = createRegistry();
      collectErrors(registry);
      registry.define('s', { groups: ['b', '*', 'a'] });
      registry.add(
        's',
        rows.map((fields, index) => ({ ...fields, id: `${index}`, label: `${index}` })),
      );
      const editor = new Editor(registry, 's', undefined, () => undefined);
      const labels = () => (editor.sync(), rowsOf(editor.entries).map(({ label }) => label));
      for (const [from, to] of moves.map((pair) => pair.map((index) => index % rows.length))) {
        const wanted = labels();
        wanted.splice(to, 0, ...wanted.splice(from, 1));
        editor.move(rowsOf(editor.entries), from, to);
        expect(labels()).to.deep.equal(wanted);
      }
    };
    fc.assert(
      fc.property(
        fc.array(row, { minLength: 2, maxLength: 7 }),
        fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 }),
        check,
      ),
      { seed: 5, numRuns: 400 },
    );
  });
});
