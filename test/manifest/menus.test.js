import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { createExtensionHost } from 'cm-menu/manifest';
import { commands, manifest, offering } from '../support/manifests.js';
import { collectErrors, menuOf } from '../support/notation.js';

let registry, host, errors;
beforeEach(() => {
  registry = createRegistry();
  errors = collectErrors(registry);
  host = createExtensionHost({ registry });
});

const inGroup = (title, group) => [title, { group }];

describe('manifests’ entries', () => {
  beforeEach(() => {
    host.add(
      offering('a', ['None', inGroup('Z', 'm@1'), inGroup('Nine', '9@-5'), inGroup('M3', 'm@3')]),
    );
    host.add(
      offering('b', [inGroup('A', 'm@1'), inGroup('Ten', '10'), inGroup('Go', 'navigation@9')]),
    );
  });

  it('come in VS Code’s order across extensions', async () =>
    expect(await menuOf(registry)).to.equal('Go | - | Ten | - | Nine | - | A | Z | M3 | - | None'));

  it('follow the host’s groups where those say otherwise', async () => {
    registry.define('s', { groups: ['m', '*', '10'] });
    expect(await menuOf(registry)).to.equal('A | Z | M3 | - | Go | - | Nine | - | None | - | Ten');
  });

  it('take items from code among them, by group and order', async () => {
    registry.add('s', [
      { label: 'M2', group: 'm', order: 2 },
      { label: 'Own', group: 'k' },
      { label: 'Plain' },
    ]);
    registry.plugin('p').register('s', async () => [{ label: 'Late' }], { group: 'n' });
    expect(await menuOf(registry)).to.equal(
      'Go | - | Ten | - | Nine | - | Own | - | A | Z | M2 | M3 | - | Late | - | Plain | None',
    );
  });

  it('show beside a plugin’s list that is endless or unreadable', async () => {
    const before = await menuOf(registry);
    const { proxy, revoke } = Proxy.revocable([], {});
    for (const list of [Array(2 ** 31), proxy]) registry.plugin('p').add('s', list);
    revoke();
    expect(await menuOf(registry)).to.equal(before);
  });

  it('overflow under their extensions’ names, and take overrides', async () => {
    registry.define('s', { maxItems: 2 });
    registry.setOverrides('s', [
      { key: 'test.a/*', property: 'visible', value: false },
      { key: 'test.a/Z', property: 'visible', value: true },
      { key: 'test.b/Go', property: 'label', value: 'Run' },
    ]);
    expect(await menuOf(registry)).to.equal('Run | - | More[test.b{Ten | - | A} | - | test.a{Z}]');
  });

  it('show in a child registry, and in a submenu of another surface', async () => {
    const child = createRegistry({ parent: registry });
    child.add('outer', { label: 'Sub', surface: 's' });
    expect(await menuOf(child, 'outer')).to.equal(`Sub[${await menuOf(registry)}]`);
  });
});

describe('inspect', () => {
  it('lists an extension’s commands before any opening, and their real clashes alone', async () => {
    const keybindings = ['ctrl+j', 'f2'].map((key) => ({ command: 'X', key }));
    host.add(
      offering(
        'a',
        [
          ['X', { when: 'p' }],
          ['X', { when: 'q' }],
        ],
        { keybindings },
      ),
    );
    const { contributions, clashes } = registry.inspect('s');
    expect(contributions.at(-1).items[0]).to.include({ key: 'test.a/X', shortcut: 'ctrl+j' });
    expect(clashes).to.be.empty;
    await registry.resolve('s');
    registry.add('s', { label: 'Host', shortcut: 'F2' });
    expect(registry.inspect('s').clashes.map(({ keys }) => keys)).to.deep.equal([
      ['Host', 'test.a/X'],
    ]);
  });
});

describe('names', () => {
  const filling = manifest('b', {
    commands: commands('B'),
    menus: { sub: [{ command: 'B' }, { command: 'A' }] },
  });
  const holding = manifest('a', {
    commands: commands('A'),
    submenus: [{ id: 'sub', label: 'Sub' }],
    menus: { s: [{ submenu: 'sub' }] },
  });

  for (const order of [
    [filling, holding],
    [holding, filling],
  ]) {
    it(`reach across extensions when ${order[0].name} comes first`, async () => {
      const added = order.map((each) => host.add(each));
      const [submenu] = await registry.resolve('s');
      expect([submenu.key, ...submenu.items.map(({ key }) => key)]).to.deep.equal([
        'test.a/sub',
        'test.b/A',
        'test.b/B',
      ]);
      expect(errors).to.be.empty;

      added[order.indexOf(filling)].dispose();
      expect(await menuOf(registry)).to.equal('');
      host.add(filling);
      expect(await menuOf(registry)).to.equal('Sub[A | B]');
    });
  }

  it('make no surface of an extension’s own submenu, and take none from another', async () => {
    const submenus = [{ id: 's', label: 'Decoy' }];
    host.add(offering('thief', ['Inside'], { submenus }));
    expect(await menuOf(registry)).to.equal('');
    host.add(offering('a', ['A']));
    expect(await menuOf(registry)).to.equal('A');
  });

  it('cannot multiply another extension’s entries until they are refused', async () => {
    const many = Array.from({ length: 2000 }, (_, index) => `A${index}`);
    const ids = Array.from({ length: 100 }, (_, index) => `sub${index}`);
    const menus = Object.fromEntries(ids.map((id) => [id, [{ submenu: 'shared' }]]));
    const submenus = [...ids, 'shared'].map((id) => ({ id, label: id }));
    host.add(
      manifest('a', {
        commands: commands(...many),
        menus: { s: [{ command: 'A0' }], shared: many.map((command) => ({ command })) },
      }),
    );
    host.add(
      manifest('b', { submenus, menus: { ...menus, s: ids.map((submenu) => ({ submenu })) } }),
    );
    expect((await registry.resolve('s'))[0].label).to.equal('A0');
    expect([...new Set(errors.map(({ plugin }) => plugin))]).to.deep.equal(['test.b']);
  });

  it('reach the host’s commands while those are there', async () => {
    const undo = host.command('files.reveal', () => undefined);
    host.add(manifest('a', { menus: { s: [{ command: 'files.reveal' }] } }));
    expect(await menuOf(registry)).to.equal('files.reveal');
    undo();
    expect(await menuOf(registry)).to.equal('');
  });

  it('leave nothing in the registry once their extensions have gone', () => {
    for (const { dispose } of [host.add(filling), host.add(holding)]) dispose();
    expect(registry.inspect()).to.deep.equal({ plugins: [], contributions: [], clashes: [] });
  });
});

describe('the palette', () => {
  it('has every command by category, under its own extension’s clause alone', async () => {
    const declared = commands('B', 'A', 'Never').map((each) => ({ ...each, category: 'Git' }));
    const hiding = (command) => ({ commandPalette: [{ command, when: 'false' }] });
    host.add(manifest('a', { commands: declared, menus: hiding('Never') }));
    host.add(manifest('b', { menus: hiding('A') }));
    expect(await menuOf(registry, 'commandPalette')).to.equal('Git: A | Git: B');
  });
});

describe('keys', () => {
  const entries = ['p', 'q'].map((key) => [key, { when: key }]);

  it('are the payload’s own fields, over those of setKey', async () => {
    host.add(offering('a', entries));
    host.setKey('p', true);
    const menus = [undefined, { q: 1 }, { p: undefined }, Object.create({ q: 1 })].map((payload) =>
      menuOf(registry, 's', payload),
    );
    expect(await Promise.all(menus)).to.deep.equal(['p', 'p | q', '', 'p']);
  });

  it('are asked for again at each opening, and cost only manifests’ items if that fails', async () => {
    createExtensionHost({ registry, keys: ({ file }) => file.keys }).add(offering('a', entries));
    registry.add('s', { label: 'Host' });
    const payload = { file: { keys: { p: true } } };
    const first = menuOf(registry, 's', payload);
    payload.file = undefined;
    expect(await Promise.all([first, menuOf(registry, 's', payload)])).to.deep.equal([
      'Host | p',
      'Host',
    ]);
    expect(errors.map(({ plugin }) => plugin)).to.deep.equal([undefined]);
  });
});

describe('keybindings', () => {
  const shortcuts = async (keys) =>
    (await registry.resolve('s', keys)).map(({ shortcut }) => shortcut);

  it('go to the last match of an extension, and to the earliest extension', async () => {
    const keybindings = [
      { command: 'A', key: 'ctrl+k' },
      { command: 'B', key: 'Ctrl-K', when: 'b' },
      { command: 'B', key: 'ctrl+k ctrl+s' },
    ];
    host.add(offering('a', ['A', 'B'], { keybindings }));
    host.add(
      offering('b', ['C'], {
        keybindings: ['C', 'A'].map((command) => ({ command, key: 'ctrl+k' })).reverse(),
      }),
    );
    expect(await shortcuts({})).to.deep.equal(['ctrl+k', undefined, undefined]);
    expect(await shortcuts({ b: true })).to.deep.equal([undefined, 'Ctrl+K', undefined]);
    expect(errors).to.be.empty;
  });
});
