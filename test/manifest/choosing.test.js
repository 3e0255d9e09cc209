import { expect } from '@open-wc/testing';
import { setIcons, showMenu } from 'cm-menu';
import { customizeMenu } from 'cm-menu/customize';
import { createExtensionHost } from 'cm-menu/manifest';
import { click, play, press, type, until } from '../support/input.js';
import { commands, manifest, offering } from '../support/manifests.js';
import { menu } from '../support/menu.js';
import { deferred, menuOf } from '../support/notation.js';
import { afterTest, page } from '../support/page.js';

let host, surface, loads;
beforeEach(() => {
  host = createExtensionHost({ registry: page.registry });
  surface = page.withItems([]);
  loads = 0;
});

/** Options whose code handles these commands by noting them in `page.ran`. */
const handling = (...ids) => ({
  async load() {
    loads++;
    const activate = (api) => ids.forEach((id) => api.command(id, () => page.ran.push(id)));
    return { activate };
  },
});

async function choose(label) {
  await menu.openOn(page.box);
  await menu.click(label);
  await menu.closed();
}

const ran = (...labels) => until(() => page.ran.join() === labels.join());

describe('an extension’s code', () => {
  it('loads when a command is chosen, once, and then runs inside the gesture', async () => {
    const given = [];
    const activate = (api) =>
      api.command('Run', (payload, { selection }) =>
        given.push([payload, selection, !!window.event]),
      );
    const later = () => (loads++, new Promise((resolve) => setTimeout(resolve, 0, { activate })));
    host.add(offering('a', ['Run']), { load: later });
    surface.payload = 'P';
    await menu.openOn(page.box);
    expect(loads).to.equal(0);
    await menu.click('Run');
    await until(() => given.length);
    await choose('Run');
    expect([loads, given]).to.deep.equal([
      1,
      [
        ['P', ['P'], false],
        ['P', ['P'], true],
      ],
    ]);
  });

  it('runs all that is chosen while it activates, in order', async () => {
    const gate = deferred();
    const { load } = handling('A', 'B');
    const activate = async (api) => gate.promise.then(load).then((code) => code.activate(api));
    host.add(offering('a', ['A', 'B']), { load: () => ({ activate }) });
    await choose('B');
    await choose('A');
    gate.resolve();
    await ran('B', 'A');
    expect(loads).to.equal(1);
  });

  const FAILURES = {
    offline: () => Promise.reject(new Error('offline')),
    sudden() {
      throw new Error('sudden');
    },
    'export "activate"': () => ({}),
    'cannot handle "Other"': () => ({
      activate(api) {
        api.add('s', { label: 'Half done' });
        api.setKey('on', true);
        api.command('Other', () => undefined);
      },
    }),
  };
  for (const [message, failure] of Object.entries(FAILURES)) {
    it(`is reported, undone and tried again after failing with: ${message}`, async () => {
      const tries = [failure, handling('Run').load];
      host.add(offering('a', ['Run', ['Keyed', { when: 'on' }]]), { load: () => tries.shift()() });
      await choose('Run');
      await until(() => page.errors.length);
      expect(page.errors[0]).to.include({ plugin: 'test.a', phase: 'handler' });
      expect(page.errors[0].message).to.include(message);
      expect(await menuOf(page.registry)).to.equal('Run');
      await choose('Run');
      await ran('Run');
    });
  }

  it('is the declaring extension’s, which is blamed too', async () => {
    host.add(manifest('a', { commands: commands('Run', 'Forgotten') }), handling('Run'));
    host.add(manifest('b', { menus: { s: [{ command: 'Run' }, { command: 'Forgotten' }] } }));
    await choose('Run');
    await choose('Forgotten');
    await until(() => page.errors.length);
    expect([page.ran, page.errors[0].plugin]).to.deep.equal([['Run'], 'test.a']);
    expect(page.errors[0].message).to.include('nothing handles "Forgotten"');
  });

  it('is not loaded for a command that the host handles', async () => {
    host.add(offering('a', ['Run']), handling('Run'));
    host.command('Run', () => page.ran.push('Host'));
    await choose('Run');
    expect([page.ran, loads]).to.deep.equal([['Host'], 0]);
  });

  it('is undone with its extension', async () => {
    let kept;
    function activate(api) {
      kept = api;
      api.command('Run', () => page.ran.push('Run'));
      api.setKey('on', false);
      api.register('s', () => [{ label: 'From code' }]);
    }
    host.setKey('on', true);
    host.add(offering('b', [['Keyed', { when: 'on' }]]));
    const { dispose } = host.add(offering('a', ['Run']), { load: () => ({ activate }) });
    await choose('Run');
    await ran('Run');
    expect(await menuOf(page.registry)).to.equal('From code | Run');
    dispose();
    expect(await menuOf(page.registry)).to.equal('Keyed');
    expect(() => kept.setKey('on', false)).to.throw(TypeError, 'has ended');
  });

  it('is not activated if its extension goes while it loads', async () => {
    const gate = deferred();
    const { dispose } = host.add(offering('a', ['Run']), { load: () => gate.promise });
    await choose('Run');
    dispose();
    gate.resolve({ activate: () => page.ran.push('activated') });
    await menuOf(page.registry);
    await press('a');
    expect([page.ran, page.errors]).to.deep.equal([[], []]);
  });
});

describe('an open menu', () => {
  it('follows keys and extensions, and keeps its rows', async () => {
    const declared = [
      ...commands('Open', 'Keyed'),
      { command: 'Wrap', title: 'Wrap', toggled: 'on', enablement: '!on' },
    ];
    host.add(offering('a', ['Open', 'Wrap', ['Keyed', { when: 'on' }]], { commands: declared }));
    await menu.openOn(page.box);
    const row = menu.row('Wrap');
    expect([row.role, row.ariaChecked, row.ariaDisabled]).to.deep.equal([
      'menuitemcheckbox',
      'false',
      null,
    ]);
    host.setKey('on', true);
    await menu.shows('Keyed | Open | Wrap');
    expect([row.ariaChecked, row.ariaDisabled, row.isConnected]).to.deep.equal([
      'true',
      'true',
      true,
    ]);
    const { dispose } = host.add(offering('b', ['New']));
    await menu.shows('Keyed | New | Open | Wrap');
    dispose();
    await menu.shows('Keyed | Open | Wrap');
  });

  it('can be used while a key changes in every frame', async () => {
    host.add(offering('a', ['Run']), handling('Run'));
    let tick = 0;
    const timer = setInterval(() => host.setKey('tick', tick++), 4);
    afterTest(() => clearInterval(timer));
    await choose('Run');
    await ran('Run');
  });

  it('has asked for its keys once, though its surface has two names', async () => {
    const asked = [];
    const own = createExtensionHost({
      registry: page.registry,
      keys: (payload) => void asked.push(payload),
    });
    own.add(offering('a', ['A']));
    own.add(manifest('b', { commands: commands('B'), menus: { t: [{ command: 'B' }] } }));
    Object.assign(surface, { name: 's t', payload: 'P' });
    await menu.openOn(page.box);
    expect([menu.text(), asked]).to.deep.equal(['A | B', ['P']]);
  });

  it('has the groups of its surface’s several names in one order', async () => {
    const entries = (...groups) => groups.map((group) => ({ command: group || 'None', group }));
    const menus = { s: entries('', 'y'), t: entries('z', 'x', 'w') };
    host.add(manifest('a', { commands: commands('None', ...'wxyz'), menus }));
    surface.name = 's t';
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('w | - | x | - | y | - | z | - | None');
  });

  it('shows titles as text, and runs the other command while Alt is held', async () => {
    const title = '<img src=x onerror=alert(1)>';
    const contributes = {
      commands: commands(title, 'Beside'),
      menus: { s: [{ command: title, alt: 'Beside' }] },
    };
    host.add(manifest('a', contributes), handling('Beside'));
    await menu.openOn(page.box);
    await menu.hover(title);
    await play(['keyDown', 'Alt']);
    await menu.click('Beside');
    await play(['keyUp', 'Alt']);
    await ran('Beside');
  });

  it('draws icons by name, or through the host, in the page’s colour scheme', async () => {
    const icons = ['$(sync~spin)', 'a.svg', { light: 'day.svg', dark: 'night.svg' }];
    const declared = icons.map((icon, index) => ({ command: `${index}`, title: `${index}`, icon }));
    const extension = offering('a', ['0', '1', '2'], { commands: declared });
    const drawn = async () => (
      await menu.openOn(page.box),
      menu.parts('icon').map((icon) => icon.textContent)
    );
    setIcons((name) => new Text(name));
    afterTest(() => setIcons(undefined));
    const { dispose } = host.add(extension);
    expect(await drawn()).to.deep.equal(['sync', '', '']);
    dispose();
    await menu.closed();

    page.style(':root { color-scheme: dark }');
    createExtensionHost({ registry: page.registry, icon: (name, id) => `${id}/${name}` }).add(
      extension,
    );
    expect(await drawn()).to.deep.equal(['test.a/sync', 'test.a/a.svg', 'test.a/night.svg']);
  });
});

describe('a keybinding', () => {
  it('runs with the menu closed, from another extension’s submenu, under its clauses', async () => {
    const submenus = [{ id: 'sub', label: 'Sub' }];
    host.add(manifest('a', { submenus, menus: { s: [{ submenu: 'sub', when: 'shown' }] } }));
    const keybindings = [
      { command: 'Run', key: 'h', mac: 'k', when: '!bound' },
      { command: 'Run', key: 'k', linux: 'g', when: 'bound', args: 7 },
    ];
    host.add(
      manifest('b', {
        commands: commands('Run'),
        menus: { sub: [{ command: 'Run' }] },
        keybindings,
      }),
    );
    host.command('Run', (payload, { args }) => page.ran.push(args));
    surface.shortcuts = true;
    page.box.focus();
    for (const payload of [{ bound: 1 }, { shown: 1 }, { shown: 1, bound: 1 }]) {
      surface.payload = payload;
      await press('g', 'h');
    }
    expect(page.ran).to.deep.equal([undefined, 7]);
  });
});

describe('manifests’ items', () => {
  it('make a palette that is searched', async () => {
    const many = Array.from({ length: 500 }, (_, index) => `Command ${index}`);
    host.add(manifest('a', { commands: commands(...many) }), handling('Command 437'));
    showMenu({
      surface: 'commandPalette',
      registry: page.registry,
      filter: true,
      maxItems: Infinity,
      x: 9,
      y: 9,
    });
    await menu.opened();
    await type('437');
    await press('Enter');
    await ran('Command 437');
  });

  it('make a bar’s roots, which follow a key', async () => {
    const menus = { bar: [{ submenu: 'git', when: 'git' }], git: [{ command: 'Pull' }] };
    const submenus = [{ id: 'git', label: 'Git' }];
    host.add(manifest('a', { commands: commands('Pull'), submenus, menus }), handling('Pull'));
    const bar = page.show('<cm-menubar name="bar"></cm-menubar>');
    await press('a');
    host.setKey('git', true);
    await click(await until(() => bar.shadowRoot.querySelector('[role=menuitem]')));
    await menu.click('Pull');
    await ran('Pull');
  });

  it('are moved and hidden in the dialog', async () => {
    host.add(offering('a', ['A', 'C', ['Go', { group: 'navigation@5' }]]));
    host.add(offering('b', ['B']));
    customizeMenu('s', { registry: page.registry });
    const dialog = document.querySelector('cm-customize');
    afterTest(() => dialog.remove());
    const use = (name) => click(dialog.shadowRoot.querySelector(`[aria-label="${name}"]`));
    await use('Move C up');
    expect(await menuOf(page.registry)).to.equal('Go | - | A | C | B');
    await use('Move A up');
    await use('Show test.b');
    expect(await menuOf(page.registry)).to.equal('A | Go | - | C');
  });
});
