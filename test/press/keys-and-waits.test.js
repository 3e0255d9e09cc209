// Shortcuts, and commands that have to wait before they act.
import { expect } from '@open-wc/testing';
import { editItems } from 'cm-menu';
import { createExtensionHost } from 'cm-menu/manifest';
import { exceptIn, holdKey, inChromium, play, press, settle, until } from '../support/input.js';
import { offering } from '../support/manifests.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { act, afterTest, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { toolbarAt } from '../support/toolbar.js';

function showRow(attributes, inside = 'Row') {
  const surface = page.show(
    `<cm-surface id="s" selector="li" ${attributes}><ul><li tabindex="0" data-id="a">${inside}</li></ul></cm-surface>`,
  );
  page.find('li').focus();
  return surface;
}
const reuseRow = () => (page.find('li').dataset.id += '+');

it('runs no shortcut whose row a `contextmenu-request` listener has reused', async () => {
  page.registry.add('s', act('Delete', { shortcut: 'X' }));
  showRow('shortcuts identity="data-id"');
  page.on(document, 'contextmenu-request', reuseRow, { once: true });
  await press('x', 'x');
  expect(page.ran).to.deep.equal(['Delete a+']);
});

describe('two strokes', () => {
  for (const identity of ['identity="data-id"', '']) {
    it(`run nothing on a row that is reused between them, with ${identity || 'no identity'}`, async () => {
      page.registry.add('s', [act('Delete', { shortcut: 'D E' }), act('Edit', { shortcut: 'E' })]);
      showRow(`shortcuts ${identity}`);
      await press('d');
      reuseRow();
      await press('e');
      expect(page.ran).to.be.empty;
      await press('d', 'e');
      expect(page.ran).to.deep.equal(['Delete a+']);
    });
  }

  it('do not go on to the outer surface when the inner is disabled between them', async () => {
    page.registry.add(['file', 'folder'], act('Delete', { shortcut: 'D E' }));
    page.show(`<cm-surface name="folder" shortcuts>
      <cm-surface name="file" shortcuts><p tabindex="0">File</p></cm-surface></cm-surface>`);
    page.find('p').focus();
    await press('d');
    page.find('[name=file]').disabled = true;
    await press('e');
    expect(page.ran).to.be.empty;
  });
});

describe('a held shortcut', () => {
  const holding = exceptIn('WebKit', it);
  const moveOn = (label) => ({
    label,
    shortcut: 'X',
    onClick: ({ id }) => (page.ran.push(id), reuseRow()),
  });

  holding('deletes one row of a list that reuses its elements', async () => {
    page.registry.add('s', moveOn('Delete'));
    showRow('shortcuts');
    await holdKey('x');
    expect(page.ran).to.deep.equal(['a']);
  });

  holding('repeats "Next" if it is global', async () => {
    page.registry.add('s', moveOn('Next'));
    showRow('shortcuts="global"');
    await holdKey('x', 2);
    expect(page.ran).to.deep.equal(['a', 'a+', 'a++']);
  });

  holding('does not go on to the command that has come to have its key', async () => {
    let isStaged = false;
    const toggle = (label, state) => ({
      label,
      shortcut: 'X',
      visible: () => isStaged === state,
      onClick: () => (page.ran.push(label), (isStaged = !state)),
    });
    page.registry.add('s', [toggle('Stage', false), toggle('Unstage', true)]);
    showRow('shortcuts="global"');
    await holdKey('x', 2);
    expect(page.ran).to.deep.equal(['Stage']);
  });

  holding('repeats in an editor whose caret it moves from line to line', async () => {
    const down = () => getSelection().collapse(page.find('div').children[page.ran.push('Down')], 0);
    page.registry.add('s', { label: 'Down', shortcut: 'Alt+J', onClick: down });
    page.show(
      `<cm-surface id="s" shortcuts><div contenteditable>${'<p>Line</p>'.repeat(4)}</div></cm-surface>`,
    );
    page.find('div').focus();
    await play(['keyDown', 'Alt']);
    await holdKey('j', 2);
    await play(['keyUp', 'Alt']);
    expect(page.ran).to.have.length(3);
  });
});

describe('a global surface', () => {
  const SURFACES = {
    'with a selector': 'selector="li"><ul><li data-id="a">Row</li></ul>',
    'with content': '><ul><li data-id="a">Row</li></ul>',
    'that is empty': '>',
  };
  for (const [kind, rest] of Object.entries(SURFACES)) {
    it(`${kind} gives its commands no dataset from elsewhere`, async () => {
      page.registry.add('s', act('Delete', { shortcut: 'X' }));
      const surface = page.show(
        `<cm-surface id="s" shortcuts="global" ${rest}</cm-surface><p tabindex="0" data-id="7">Other</p>`,
      );
      if (surface.children.length) surface.payload = ({ dataset }) => dataset;
      page.find('p').focus();
      await press('x');
      await palette.open();
      await press('Enter');
      expect(page.ran).to.deep.equal(['Delete undefined', 'Delete undefined']);
    });
  }
});

describe('a command whose extension has yet to load', () => {
  let host, gate, surface;
  beforeEach(() => {
    gate = deferred();
    host = createExtensionHost({ registry: page.registry });
    const activate = (api) => api.command('Delete', ({ id }) => page.ran.push(id));
    const manifest = offering('a', [['Delete', { when: '!hidden' }]], {
      keybindings: { command: 'Delete', key: 'ctrl+m' },
    });
    manifest.contributes.commands[0].enablement = '!locked';
    host.add(manifest, { load: () => gate.promise.then(() => ({ activate })) });
    surface = showRow('identity="data-id" shortcuts', '<span>Row</span><cm-toolbar></cm-toolbar>');
  });

  const WAYS = {
    'a menu': () => menu.openOn(page.find('span')).then(() => menu.click('Delete')),
    'a toolbar': () => toolbarAt().click('Delete'),
    'the palette': () => palette.open({ surfaces: ['s'] }).then(() => press('Enter')),
    'a shortcut': () => press('Control+m'),
  };
  const MEANWHILE = {
    'nothing happens': [() => {}, 'a'],
    'its row is reused': [reuseRow],
    'its row is removed': [() => page.find('li').remove()],
    'its surface is disabled': [() => (surface.disabled = true)],
    'it is disabled': [() => host.setKey('locked', true)],
    'it is hidden': [() => host.setKey('hidden', true)],
  };
  for (const [way, choose] of Object.entries(WAYS)) {
    for (const [what, [change, ...ran]] of Object.entries(MEANWHILE)) {
      it(`runs ${ran.length ? 'once' : 'nothing'} from ${way} if ${what}`, async () => {
        await choose();
        change();
        gate.resolve();
        await settle();
        expect([page.ran, page.errors]).to.deep.equal([ran, []]);
      });
    }
  }

  it('rejects a program’s call if it is disabled meanwhile, but not if a person hides it', async () => {
    const call = page.registry.run('s', 'Delete', { id: 'a' });
    page.registry.setOverrides('s', [{ key: 'test.a/Delete', property: 'visible', value: false }]);
    const locked = page.registry.run('s', 'Delete', { id: 'b', locked: false });
    host.setKey('locked', true);
    gate.resolve();
    expect(await call.catch(({ message }) => message)).to.match(/disabled while its extension/);
    await locked;
    expect(page.ran).to.deep.equal(['b']);
  });
});

describe('Paste', () => {
  // The other engines paste at once, by a command, or ask in a window of their own.
  inChromium(it)(
    'goes into no field that a list has reused while the browser was asking',
    async () => {
      let gate;
      const clipboard = { read: () => gate.promise };
      const text = [{ types: ['text/plain'], getType: async () => new Blob(['text']) }];
      Object.defineProperty(navigator, 'clipboard', { value: clipboard, configurable: true });
      afterTest(() => delete navigator.clipboard);
      page.registry.add('s', editItems());
      page.show(
        '<cm-surface id="s" selector="input" identity="data-id"><input data-id="a"></cm-surface>',
      );
      const field = page.find('input');

      for (const id of ['b', 'b']) {
        gate = deferred();
        await menu.openOn(field);
        await menu.click('Paste');
        field.dataset.id = id;
        gate.resolve(text);
      }
      await until(() => field.value);
      await settle();
      expect(field.value).to.equal('text');
    },
  );
});
