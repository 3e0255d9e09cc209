import { expect } from '@open-wc/testing';
import { persistOverrides } from 'cm-menu';
import { customizeMenu } from 'cm-menu/customize';
import { createExtensionHost } from 'cm-menu/manifest';
import { dialog } from '../support/dialog.js';
import { clickSteps, hover, inChromium, play, type, until } from '../support/input.js';
import { offering } from '../support/manifests.js';
import { actions, deferred, menuOf, numbered } from '../support/notation.js';
import { afterTest, page } from '../support/page.js';
import { toolbarAt } from '../support/toolbar.js';

const result = (payload) => menuOf(page.registry, 's', payload);
const isTicked = (name) => dialog.control(`Show ${name}`).checked;

async function open(payload) {
  void customizeMenu('s', { registry: page.registry, payload });
  await until(() => dialog.items.length);
}

describe('a move in the dialog', () => {
  it('is stored on the moved row alone, whose Reset undoes it', async () => {
    page.registry.add('s', actions('Open', 'Favourite', 'Rename', 'Delete'));
    await open();
    await dialog.use('Move Favourite down');
    expect(await result()).to.equal('Open | Rename | Favourite | Delete');
    expect(page.registry.getOverrides('s')).to.have.length(1);
    expect(dialog.control('Reset Rename').ariaDisabled).to.equal('true');
    await dialog.use('Reset Favourite');
    expect(await result()).to.equal('Open | Favourite | Rename | Delete');
  });

  it('is undone by its plugin’s Reset', async () => {
    page.registry.add('s', actions('Open'));
    page.registry.plugin('p', { label: 'Plugin' }).add('s', actions('One', 'Two'));
    await open();
    await dialog.use('Move One up');
    await dialog.use('Show Two');
    await dialog.use('Reset Plugin');
    expect(page.registry.getOverrides('s')).to.be.empty;
  });

  it('is one step in another file’s menu too', async () => {
    page.registry.register('s', (file) =>
      actions('Open', 'Rename', ...(file === 'image' ? ['Crop', 'Rotate'] : []), 'Delete'),
    );
    await open('text');
    await dialog.use('Move Open down');
    expect(await result('image')).to.equal('Rename | Open | Crop | Rotate | Delete');
  });

  it('leaves a manifest’s command its button in the rows', async () => {
    const host = createExtensionHost({ registry: page.registry });
    host.add(offering('a', ['Edit', 'Delete', ['Edit', { group: 'inline' }]]));
    page.show(
      '<cm-surface id="s"><div class="box"><cm-toolbar button-groups="inline"></cm-toolbar></div></cm-surface>',
    );
    await toolbarAt().shows('Edit | More');
    const before = await result();
    await open();
    await dialog.use('Move Delete down');
    expect(await result()).not.to.equal(before);
    await dialog.use('Done');
    await toolbarAt().shows('Edit | More');
  });

  it('across a separator is undone by the opposite move', async () => {
    page.registry.add(
      's',
      ['A', 'B', 'C', 'D'].map((label, index) => ({ label, group: index < 2 ? 'a' : 'b' })),
    );
    await open();
    await dialog.use('Move B down');
    expect(await result()).to.equal('A | - | C | B | D');
    await dialog.use('Move B up');
    expect(await result()).to.equal('A | B | - | C | D');
  });

  it('goes past the next row that a search shows', async () => {
    page.registry.add('s', actions('Copy name', 'Open', 'Copy path'));
    await open();
    await type('copy');
    await dialog.use('Move Copy name down');
    expect(await result()).to.equal('Open | Copy path | Copy name');
  });

  it('reorders the roots of a bar', async () => {
    page.registry.add(
      's',
      ['File', 'Edit'].map((label) => ({ label, items: actions(`In ${label}`) })),
    );
    const bar = page.show('<cm-menubar id="s"></cm-menubar>');
    await open();
    await dialog.use('Move File down');
    await until(() => bar.shadowRoot.querySelector('[role=menuitem]')?.textContent === 'Edit');
  });

  // The other drivers start no native drag.
  inChromium(it)('shows where a dragged row will land', async () => {
    page.registry.add('s', actions('A', 'B', 'C'));
    await open();
    const [to, , from] = dialog.all('.row');
    await dialog.dragUp(from, to);
    await until(() => to.parentElement.dataset.drop === 'before');
    await play(['up', 'left']);
    await until(() => dialog.items[0] === 'C: Built in' && !dialog.all('[data-drop]').length);
  });
});

describe('a tick in the dialog', () => {
  it('is for one of two namesakes, though a plain key is for both', async () => {
    page.registry.add(
      's',
      ['Export', 'Import'].map((label) => ({ label, items: actions('CSV', 'JSON') })),
    );
    await open();
    await dialog.use('Show CSV');
    expect(await result()).to.equal('Export[JSON] | Import[CSV | JSON]');
    page.registry.setOverrides('s', [{ key: 'CSV', property: 'visible', value: false }]);
    expect(await result()).to.equal('Export[JSON] | Import[JSON]');
    await until(() => !dialog.control('Show CSV', 1).checked);
    await dialog.use('Reset CSV', 1);
    expect(await result()).to.equal('Export[JSON] | Import[CSV | JSON]');
  });

  it('brings back a submenu of a hidden plugin', async () => {
    page.registry
      .plugin('p', { label: 'Organiser' })
      .add('s', [{ label: 'Category', items: actions('Armour') }, { label: 'Tag' }]);
    await open();
    await dialog.use('Show Organiser');
    await dialog.use('Show Category');
    expect([await result(), isTicked('Category'), isTicked('Tag')]).to.deep.equal([
      'Category[Armour]',
      true,
      false,
    ]);
    expect(dialog.control('Show Organiser').indeterminate).to.equal(true);
  });

  it('stays for what the menu still shows of a path', async () => {
    page.registry.plugin('tools', { label: 'Toolbox' }).add('s', { label: 'Two', path: ['Tools'] });
    page.registry.plugin('other').add('s', { label: 'One', path: ['Tools'] });
    await open();
    await dialog.use('Show Toolbox');
    expect([await result(), ...['Tools', 'One', 'Two'].map(isTicked)]).to.deep.equal([
      'Tools[One]',
      true,
      true,
      false,
    ]);
    await dialog.use('Show Tools');
    expect([await result(), isTicked('One')]).to.deep.equal(['', false]);
  });

  it('says which command gets the hidden one’s key', async () => {
    page.registry.add('s', { label: 'Favourite', shortcut: 'Ctrl+D' });
    page.registry.plugin('p').add('s', { label: 'Duplicate', shortcut: 'Ctrl+D' });
    await open();
    await dialog.use('Show Favourite');
    expect(dialog.note).to.equal('Ctrl+D now runs Duplicate.');
  });

  for (const count of [3, 60]) {
    it(`stays under the pointer when a late item comes above it, among ${count} rows`, async () => {
      const late = deferred();
      page.registry.register('s', () => late.promise);
      page.registry.add('s', numbered(count));
      await open();
      await hover(dialog.control('Show Item 2'));
      late.resolve(actions('Late 1', 'Late 2').map((each) => ({ ...each, order: -1 })));
      await until(() => dialog.control('Show Late 1'));
      await play(...clickSteps());
      expect(page.registry.getOverrides('s').map(({ key }) => key)).to.deep.equal(['Item 2']);
    });
  }
});

describe('the dialog', () => {
  it('names absent items as well as it can', async () => {
    page.registry.add('s', actions('Open'));
    page.registry
      .plugin('git', { label: 'Git' })
      .add('s', { id: 'stage', label: 'Stage changes', visible: false });
    const keys = ['git/stage', '[null,"CSV",["Export"],"",0]', 'gone/*'];
    page.registry.setOverrides(
      's',
      keys.map((key) => ({ key, property: 'pinned', value: true })),
    );
    await open();
    expect(dialog.items.slice(1)).to.deep.equal([
      'Stage changes: Git',
      'Export › CSV: Built in',
      'All items: gone',
    ]);
  });

  it('says that changes will not last if the storage is damaged', async () => {
    const storage = { getItem: () => '{damaged', setItem: () => expect.fail('It is overwritten') };
    afterTest(persistOverrides(page.registry, { storage }));
    page.registry.add('s', actions('Open'));
    await open();
    expect(dialog.all('[role=alert]')[0].textContent).to.include('cannot be saved');
  });
});
