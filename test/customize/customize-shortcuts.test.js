import { expect } from '@open-wc/testing';
import { bindPalette } from 'cm-menu/palette';
import { customizeShortcuts } from 'cm-menu/customize';
import { createExtensionHost } from 'cm-menu/manifest';
import { expectAccessible } from '../support/axe.js';
import { dialog } from '../support/dialog.js';
import { inChromium, press, settle, synthesizeKey, type, until } from '../support/input.js';
import { commands, manifest } from '../support/manifests.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { afterTest, item, page } from '../support/page.js';

const rowOf = (name) =>
  dialog.all('li.row').find((row) => row.querySelector('.name').textContent === name);
const keysOf = (name) =>
  [...rowOf(name).querySelectorAll('kbd')].map((key) => key.textContent).join(', ');

async function open(options) {
  void customizeShortcuts({ registry: page.registry, ...options });
  await until(() => dialog.root?.activeElement);
}

async function record(name, ...keys) {
  await dialog.use(rowOf(name).querySelector('.keys').ariaLabel);
  await press(...keys);
}

/** Closes the dialog, presses keys in the page, and returns what they ran. */
async function ranBy(...keys) {
  if (dialog.root) await dialog.use('Done');
  await until(() => !dialog.root);
  page.box.focus();
  await press(...keys);
  return page.ran.splice(0);
}

describe('the shortcuts dialog', () => {
  beforeEach(() => {
    page.withItems(
      [
        item('Save', { shortcut: 'Mod+S' }),
        item('Redo', { shortcut: 'Mod+Shift+Z', otherShortcuts: ['Mod+Y'] }),
        item('Archive', { shortcut: 'E' }),
        { label: 'Export', items: [item('CSV')] },
        { label: 'Import', items: [item('CSV', { onClick: () => page.ran.push('Import') })] },
      ],
      { label: 'Files' },
    ).shortcuts = 'global';
    page.registry.plugin('git', { label: 'Git' }).add('s', item('Stage', { id: 'stage' }));
  });

  it('finds a picker by a forgiving search, and gives it a key that opens it', async () => {
    page.registry.add('s', {
      type: 'picker',
      label: 'Assign to',
      shortcut: 'A',
      items: () => [item('Ann')],
    });
    await open();
    await type('assignto');
    await until(() => dialog.all('li.row').length === 1);
    await record('Assign to', 'F2');
    expect(await ranBy('a', 'F2', 'Enter')).to.deep.equal(['Ann']);
  });

  it('lists each standing command with its keys, by surface, and calls no provider', async () => {
    page.registry.register('s', () => expect.fail('It is asked'));
    page.registry.add('t', item('Elsewhere'));
    await open();
    expect(dialog.all('h3').map((each) => each.textContent)).to.deep.equal(['Files', 't']);
    expect(dialog.items).to.deep.equal([
      ...['Save', 'Redo', 'Archive', 'Export › CSV', 'Import › CSV'].map(
        (name) => `${name}: Built in`,
      ),
      'Stage: Git',
      'Elsewhere: Built in',
    ]);
    expect(keysOf('Redo')).to.equal('Ctrl+Shift+Z, Ctrl+Y');
    expect(page.errors).to.be.empty;
  });

  it('lists only the given surfaces, and is searched by name, plugin or key', async () => {
    page.registry.add('t', item('Git elsewhere'));
    await open({ surfaces: ['s'] });
    await type('git');
    expect(dialog.items).to.deep.equal(['Stage: Git']);
    await press('Control+a');
    await type('ctrl y');
    expect(dialog.items).to.deep.equal(['Redo: Built in']);
  });

  it('records a key, which replaces all of the old ones and shows in the menu', async () => {
    await open();
    await record('Redo', 'Control+j');
    expect([keysOf('Redo'), dialog.note]).to.deep.equal(['Ctrl+J', 'Ctrl+J now runs Redo.']);
    expect(page.registry.getOverrides('s')).to.deep.equal([
      { key: 'Redo', property: 'shortcut', value: 'Mod+J' },
    ]);
    expect(await ranBy('Control+y', 'Control+Shift+Z', 'Control+j')).to.deep.equal(['Redo']);
    await menu.openOn(page.box);
    expect(menu.row('Redo').querySelector('[part=shortcut]').textContent).to.equal('Ctrl+J');
  });

  it('gives a key to one of two namesakes', async () => {
    await open();
    await record('Import › CSV', 'Alt+c');
    expect(keysOf('Export › CSV')).to.equal('');
    expect(await ranBy('Alt+c')).to.deep.equal(['Import']);
  });

  it('records Space and Enter, and does not start again at their release', async () => {
    await open();
    await record('Save', ' ');
    await record('Stage', 'Enter');
    expect(page.registry.getOverrides('s').map(({ value }) => value)).to.have.length(2);
    expect(dialog.all('[aria-pressed=true]')).to.be.empty;
  });

  it('removes a key, and resets one or all', async () => {
    page.registry.setOverrides('s', [{ key: 'Archive', property: 'pinned', value: true }]);
    await open();
    await dialog.use('Remove the shortcut of Save');
    await dialog.use('Remove the shortcut of Redo');
    await dialog.use('Reset Redo');
    expect(await ranBy('Control+y')).to.deep.equal(['Redo']);
    await open();
    expect(keysOf('Save')).to.equal('');
    await dialog.use('Reset all');
    expect(page.registry.getOverrides('s')).to.deep.equal([
      { key: 'Archive', property: 'pinned', value: true },
    ]);
  });

  it('names the command that has a key, and takes it only at a second press', async () => {
    await open();
    await record('Stage', 'Control+s');
    expect(dialog.note).to.include('Ctrl+S runs Save.');
    expect(page.registry.getOverrides('s')).to.be.empty;
    await press('Control+s');
    expect([keysOf('Save'), keysOf('Stage')]).to.deep.equal(['', 'Ctrl+S']);
    expect(await ranBy('Control+s')).to.deep.equal(['Stage']);
    await open();
    await dialog.use('Reset Save');
    expect(await ranBy('Control+s')).to.deep.equal(['Save']);
  });

  it('sees no clash with a surface that the same key press cannot reach', async () => {
    page.registry.add('t', item('Other'));
    page.show(
      '<cm-surface id="s" shortcuts></cm-surface><cm-surface id="t" shortcuts></cm-surface>',
    );
    await open();
    await record('Other', 'Control+s');
    expect([keysOf('Save'), keysOf('Other')]).to.deep.equal(['Ctrl+S', 'Ctrl+S']);
  });

  // Synthesized, since a real one might close the tab.
  it('refuses a key that the browser keeps', async () => {
    await open();
    await record('Save');
    synthesizeKey(dialog.root.activeElement, { key: 'w', code: 'KeyW', ctrlKey: true });
    await until(() => dialog.note === 'Ctrl+W belongs to the browser. Press other keys.');
    expect(page.registry.getOverrides('s')).to.be.empty;
  });

  it('runs no shortcut while it records, and lets a person out by Escape or Tab', async () => {
    afterTest(bindPalette('Mod+K', { registry: page.registry }));
    await open();
    await record('Stage', 'Control+s', 'e', 'Escape');
    await record('Stage', 'Tab');
    expect(dialog.root.activeElement.ariaLabel).to.equal('Remove the shortcut of Stage');
    expect([page.ran, page.registry.getOverrides('s')]).to.deep.equal([[], []]);
    await record('Stage', 'Control+k');
    expect([menu.element, keysOf('Stage')]).to.deep.equal([undefined, 'Ctrl+K']);
    await press('Escape');
    await until(() => !dialog.root);
  });

  it('turns off all character shortcuts, those of later plugins and the palette too', async () => {
    afterTest(bindPalette('/', { registry: page.registry }));
    await open();
    await dialog.use('Use shortcuts that are a single character');
    page.registry
      .plugin('late')
      .add('s', [
        item('Help', { shortcut: 'Shift+H' }),
        item('Inbox', { shortcut: 'G I' }),
        item('Rename', { shortcut: 'F2' }),
      ]);
    expect(await ranBy('e', 'Shift+H', 'g', 'i', '/', 'F2', 'Control+s')).to.deep.equal([
      'Rename',
      'Save',
    ]);
    await menu.openOn(page.box);
    expect(menu.row('Archive').ariaKeyShortcuts).to.equal(null);
    await press('Escape');
    await open();
    await dialog.use('Use shortcuts that are a single character');
    expect(await ranBy('e')).to.deep.equal(['Archive']);
  });

  it('changes the key of a manifest’s command, and of an element’s own item', async () => {
    const host = createExtensionHost({ registry: page.registry });
    page.on(
      document,
      'cm-select',
      ({ detail }) => detail.id === 'Format' && page.ran.push('Format'),
    );
    host.add(
      manifest('a', { commands: commands('Format'), menus: { s: [{ command: 'Format' }] } }),
    );
    page.find('cm-surface').items = [item('Own')];
    await open();
    await record('Format', 'Alt+f');
    await record('Own', 'Alt+o');
    expect(await ranBy('Alt+f', 'Alt+o')).to.deep.equal(['Format', 'Own']);
  });

  it('replaces all of a manifest’s keybindings for a command', async () => {
    const keybindings = ['alt+a', 'alt+b'].map((key) => ({ command: 'Format', key }));
    const contributes = {
      commands: commands('Format'),
      menus: { s: [{ command: 'Format' }] },
      keybindings,
    };
    createExtensionHost({ registry: page.registry }).add(manifest('a', contributes));
    page.on(document, 'cm-select', ({ detail }) => page.ran.push(detail.id));
    expect(await ranBy('Alt+a', 'Alt+b')).to.have.length(2);
    await open();
    await record('Format', 'Alt+f');
    expect(await ranBy('Alt+a', 'Alt+b')).to.be.empty;
    expect(await ranBy('Alt+f')).to.deep.equal(['Format']);
  });

  it('survives a plugin whose label throws or is markup, and one that goes while it records', async () => {
    const plugin = page.registry.plugin('bad');
    plugin.add('s', [
      item(() => expect.fail('no payload'), { id: 'thrower' }),
      item('<img src=x>'),
    ]);
    await open();
    expect(dialog.all('img')).to.be.empty;
    await record('thrower');
    plugin.dispose();
    await until(() => !rowOf('thrower'));
    await type('x');
    expect(page.registry.getOverrides('s')).to.be.empty;
  });

  it('draws 5,000 commands as they are scrolled to, and finds any of them', async () => {
    page.registry.add('s', numbered(5000));
    await open();
    expect(dialog.items).to.have.length(100);
    dialog.all('.pane')[0].scrollTop = 1e6;
    await until(() => dialog.items.length > 100);
    await type('item 4999');
    await record('Item 4999', 'Alt+9');
    expect(keysOf('Item 4999')).to.equal('Alt+9');
  });

  for (const width of [800, 320]) {
    // Only Chromium's driver can make the window narrow.
    inChromium(it)(
      `keeps long keys apart from the name and the buttons, at ${width} px`,
      async () => {
        await page.resize(width, 600);
        page.registry.add('s', item('Long', { shortcut: 'Ctrl+Alt+Shift+Meta+Backspace' }));
        await open();
        const [name, source, key, remove] = ['.name', '.source', 'kbd', '.keys + button'].map(
          (part) => rowOf('Long').querySelector(part).getBoundingClientRect(),
        );
        expect(name.right).to.be.at.most(source.left);
        expect(key.right).to.be.at.most(remove.left);
      },
    );
  }

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}, while it records too`, async () => {
      page.style(`:root { color-scheme: ${scheme} }`);
      await open();
      await dialog.use('Use shortcuts that are a single character');
      await record('Stage', 'Control+s');
      await settle();
      await expectAccessible(dialog.root.host);
    });
  }

  it('names a wrong argument', () => {
    expect(() => customizeShortcuts({ surfaces: 's' })).to.throw(TypeError, 'options.surfaces');
    expect(() => customizeShortcuts({ registry: {} })).to.throw(TypeError, 'options.registry');
  });
});
