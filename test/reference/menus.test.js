// The menus of other plugin systems, which this one must be able to express.
import { expect } from '@open-wc/testing';
import { dotPath, showMenu, slashPath } from 'cm-menu';
import { click, pointOf, press, until } from '../support/input.js';
import { loadScript } from '../support/load-script.js';
import { menu } from '../support/menu.js';
import { actions, menuOf } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

const resolved = (...values) => menuOf(page.registry, ...values);
const rootsOf = (bar) => [...bar.shadowRoot.querySelectorAll('[role=menuitem]')];

describe('a mod manager (Mod Organizer 2)', () => {
  function register(layout) {
    const [a, b] = ['A', 'B'].map((id) => page.registry.plugin(id));
    a.add('s', { label: 'A1' });
    b.add('s', { label: 'B1' });
    a.add('s', { label: 'A2' });
    page.registry.define('s', { groups: ['open', '*', 'danger'], ...layout });
    page.registry.add('s', [
      { label: 'Remove', group: 'danger' },
      { label: 'Open', group: 'open' },
    ]);
  }

  it('puts plugins’ items between the host’s groups', async () => {
    register();
    expect(await resolved()).to.equal('Open | - | A1 | A2 | B1 | - | Remove');
  });

  it('lists the overflow by plugin', async () => {
    register({ maxItems: 4, overflowLabel: 'Others…' });
    expect(await resolved()).to.equal('Open | - | A1 | Others…[A{A2} | - | B{B1}] | - | Remove');
  });

  it('gives callbacks the clicked row and the whole selection, from before the list exists', async () => {
    const plugin = page.registry.plugin('p');
    plugin.add(
      ['modlist', 'pluginlist', 'downloads', 'filetree', 'saves'],
      [
        { label: (mod, { selection }) => `Enable ${selection.length} mods` },
        { label: 'Rename', onClick: ({ name }) => page.ran.push(name) },
        { label: 'Compare', visible: (mod, { selection }) => selection.length === 2 },
      ],
    );
    plugin.register('modlist', (mod, { selection }) => [
      { label: 'Merge', items: actions(...selection) },
    ]);
    page.show(
      '<cm-surface id="modlist" selector="p"><p data-name="b">B</p></cm-surface>',
    ).selection = ['a', 'b', 'c'];
    await menu.openOn(page.find('p'));
    await menu.expand('Merge');
    expect([menu.text(), menu.text(1)]).to.deep.equal([
      'Enable 3 mods | Rename | Merge',
      'a | b | c',
    ]);
    await menu.click('Rename');
    expect(page.ran).to.deep.equal(['b']);
    expect(await resolved('saves', 'a', { selection: ['a', 'b'] })).to.equal(
      'Enable 2 mods | Rename | Compare',
    );
  });
});

describe('an audio editor (dotted paths)', () => {
  it('sorts groups by their numbers', async () => {
    const surface = 'SampleEditor.Wave';
    page.registry.add(surface, [
      { ...dotPath('effectsgroup.Smooth'), order: 200, disabled: (document) => !document },
      { ...dotPath('effectsgroup.Amplitude.Amplify'), order: 200 },
      { ...dotPath('editgroup.Paste'), order: 100 },
    ]);
    expect(await resolved(surface)).to.equal('Paste | - | Smooth | Amplitude[Amplify]');
    for (const document of [null, {}]) {
      expect((await page.registry.resolve(surface, document))[2].disabled).to.equal(!document);
    }
    expect(
      page.registry.inspect(surface).contributions[0].items.map(({ label }) => label),
    ).to.deep.equal(['Smooth', 'Amplify', 'Paste']);
  });

  it('sorts groups of one number by name', async () => {
    page.registry.add(
      's',
      ['200', 'tools', '30', 'edit'].map((group) => ({
        ...dotPath(`${group}.${group}`),
        order: 5,
      })),
    );
    expect(await resolved()).to.equal('30 | - | 200 | - | edit | - | tools');
  });

  it('orders a menu bar’s roots by number alone', async () => {
    const paths = {
      'File.openclose.Open': 10,
      'Effects.100.Amplitude.Amplify': 30,
      'View.pluginsgroup.Show Sample Editor': 20,
    };
    page.registry.add(
      'main',
      Object.entries(paths).map(([path, order]) => ({ ...dotPath(path, { root: true }), order })),
    );
    const bar = page.show('<cm-menubar name="main"></cm-menubar>');
    await until(() => rootsOf(bar).length);
    expect(rootsOf(bar).map((root) => root.textContent.trim())).to.deep.equal([
      'File',
      'View',
      'Effects',
    ]);
  });
});

describe('a note app (Notehub)', () => {
  const onClick = ({ path }) => page.ran.push(path);
  const provider = async ({ path, isDirectory }) => {
    page.ran.push('asked');
    if (isDirectory) {
      return ['edit', 'more-horizontal', 'trash-2'].map((icon) => ({
        type: 'action',
        label: icon,
        icon,
      }));
    }
    return (
      path.endsWith('.md') && [
        { type: 'action', label: 'Count Words', icon: 'hash', onClick },
        { type: 'separator' },
        {
          type: 'submenu',
          label: 'Export As',
          icon: 'file-output',
          items: ['PDF', 'HTML'].map((label) => ({ type: 'action', label, onClick })),
        },
        { type: 'action', label: 'Archive', color: 'var(--danger)', onClick },
      ]
    );
  };
  let surface;
  before(() => loadScript('/node_modules/lucide/dist/umd/lucide.min.js'));
  beforeEach(() => {
    page.registry.plugin('notes').register('explorer-item', provider);
    surface = page.show('<cm-surface id="explorer-item"><p>Note</p></cm-surface>');
  });

  it('offers a note’s items, and gives onClick the payload first', async () => {
    surface.payload = { path: 'a.md', isDirectory: false };
    await menu.openOn(page.find('p'));
    await menu.expand('Export As');
    expect([menu.text(), menu.text(1)]).to.deep.equal([
      'Count Words | - | Export As | Archive',
      'PDF | HTML',
    ]);
    await menu.click('PDF');
    expect(page.ran).to.deep.equal(['asked', 'a.md']);
  });

  it('offers a folder others, and draws Lucide’s names, old ones too', async () => {
    surface.payload = { path: 'a', isDirectory: true };
    await menu.openOn(page.find('p'));
    expect(
      menu.parts('icon').map((icon) => icon.querySelector('svg').getBBox().width > 10),
    ).to.deep.equal([true, true, true]);
  });

  it('never calls an unloaded plugin', async () => {
    page.registry.plugin('notes').dispose();
    expect([await resolved('explorer-item', { path: 'a.md' }), page.ran]).to.deep.equal(['', []]);
  });
});

describe('a map (OpenSphere)', () => {
  const isSouthernPoint = (feature, { selection }) =>
    selection.length === 1 && feature.latitude < 0;
  const tools = (...more) => ({
    type: 'section',
    label: 'Tools',
    tooltip: 'Spatial tools',
    items: [
      {
        label: 'One',
        items: [
          {
            label: 'Two',
            items: [
              { label: 'Item 1', order: 10 },
              { label: 'Item 2', order: 30, visible: isSouthernPoint },
              ...more,
            ],
          },
        ],
      },
    ],
  });
  const extra = { label: 'Extra', order: 20 };

  it('builds the same tree from a path as from one piece', async () => {
    page.registry.plugin('a').add('s', tools());
    page.registry.plugin('b').add('s', { ...extra, path: ['Tools', 'One', 'Two'] });
    page.registry.add('whole', tools(extra));
    for (const surface of ['s', 'whole']) {
      expect(await resolved(surface, { latitude: -1 })).to.equal(
        'Tools{One[Two[Item 1 | Extra | Item 2]]}',
      );
    }
    expect(await resolved('s', { latitude: 1 })).to.equal('Tools{One[Two[Item 1 | Extra]]}');
  });

  it('serves SVG shapes, with layers, a projection and an item that a listener handles', async () => {
    const state = { roads: false, projection: 'Flat' };
    page.registry.add('s', [
      tools(),
      {
        type: 'checkbox',
        label: 'Roads',
        keepOpen: true,
        checked: () => state.roads,
        onClick: (feature, { checked }) => (state.roads = checked),
      },
      ...['Flat', 'Globe'].map((label) => ({
        type: 'radio',
        label,
        checked: () => state.projection === label,
        onClick: () => (state.projection = label),
      })),
      { id: 'identify', label: 'Identify' },
    ]);
    page.show(
      '<cm-surface id="s" selector="circle"><svg><circle cx="50" cy="50" r="30" data-latitude="-5"/></svg></cm-surface>',
    );
    page.on(
      document,
      'cm-select',
      ({ detail }) => detail.id === 'identify' && page.ran.push(detail.payload.latitude),
    );

    await menu.openOn(page.find('circle'));
    expect(menu.parts('heading')[0].title).to.equal('Spatial tools');
    await menu.expand('One', 'Two');
    expect(menu.text(2)).to.equal('Item 1 | Item 2');
    await menu.click('Roads');
    await until(() => menu.row('Roads').ariaChecked === 'true');
    await menu.click('Globe');
    await menu.openOn(page.find('circle'));
    expect(['Flat', 'Globe'].map((label) => menu.row(label).ariaChecked)).to.deep.equal([
      'false',
      'true',
    ]);
    await menu.click('Identify');
    expect(page.ran).to.deep.equal(['-5']);
  });
});

describe('a scene editor (Unity)', () => {
  beforeEach(() => page.registry.define('s', { separatorGap: 11 }));
  const ordered = (...orders) => orders.map((order) => ({ label: `${order}`, order }));

  for (const [orders, text] of [
    [[101, 100, 112], '100 | 101 | - | 112'],
    [[1, 2, 3, 51, 52], '1 | 2 | 3 | - | 51 | 52'],
    [[1, 11], '1 | 11'],
  ]) {
    it(`separates ${orders} as ${text}`, async () => {
      page.registry.add('s', ordered(...orders));
      expect(await resolved()).to.equal(text);
    });
  }

  it('puts items with no order last, and gives a parent its first child’s order', async () => {
    page.registry.add('s', [
      slashPath('Plain'),
      { ...slashPath('Sub/A'), order: 3 },
      { ...slashPath('Sub/B'), order: 0 },
      ...ordered(1, 2, 13),
    ]);
    expect(await resolved()).to.equal('1 | 2 | Sub[B | A] | 13 | - | Plain');
  });

  it('reads hotkeys, and runs them with the menu closed', async () => {
    const list = ['D %#&d', 'G _g', 'Up _PGUP', 'B #b'].map((text) => item(text, slashPath(text)));
    expect(list.map(({ shortcut }) => shortcut)).to.deep.equal([
      'Mod+Shift+Alt+D',
      'G',
      'PageUp',
      'Shift+B',
    ]);
    page.withItems([
      ...list,
      item('Off', { shortcut: 'O', disabled: true }),
      item('Hidden', { shortcut: 'H', visible: false }),
    ]).shortcuts = true;
    page.box.innerHTML = '<input>';
    page.box.focus();
    await press(
      `${/Mac/.test(navigator.platform) ? 'Meta' : 'Control'}+Shift+Alt+D`,
      'g',
      'PageUp',
      'Shift+B',
      'o',
      'h',
    );
    page.find('input').focus();
    await press('g');
    expect(page.ran).to.deep.equal(['D %#&d', 'G _g', 'Up _PGUP', 'B #b']);
  });

  it('runs the first of the innermost surface’s items for a shared shortcut, and reports the clash', async () => {
    page.registry.add('outer', item('Outer', { shortcut: 'G' }));
    page.registry.add('s', [
      item('Second', { shortcut: 'G', order: 2 }),
      item('First', { shortcut: 'g', order: 1 }),
    ]);
    page.show(
      '<cm-surface id="outer" shortcuts="global"><cm-surface id="s" shortcuts><p id="box" tabindex="0">Box</p></cm-surface></cm-surface>',
    );
    page.box.focus();
    await press('g');
    expect([page.ran, page.registry.inspect('s').clashes[0].keys]).to.deep.equal([
      ['First'],
      ['Second', 'First'],
    ]);
  });

  it('shows Assets both in the menu bar and in the project view', async () => {
    page.registry.add('main', { label: 'Assets', surface: 'assets' });
    page.registry.add('assets', [item('Create', { shortcut: 'F2' }), item('Import')]);
    const bar = page.show(
      '<cm-menubar name="main" shortcuts="global"></cm-menubar><cm-surface id="assets"><p id="box" class="box">Project</p></cm-surface>',
    );
    await click(await until(() => rootsOf(bar)[0]));
    await menu.click('Import');
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('Create | Import');
    await press('Escape', 'F2');
    expect(page.ran).to.deep.equal(['Import', 'Create']);
  });

  it('joins the items of a component’s type and of all components, and gives a field its own', async () => {
    const component = { mass: 1 };
    page.registry.add('rigidbody', {
      label: 'Double mass',
      onClick: (payload) => page.ran.push(payload),
    });
    page.registry.add(['component', 'rigidbody'], { label: 'Copy' });
    page.show(
      '<cm-surface name="rigidbody component"><p>Body</p><cm-surface id="field"><input></cm-surface></cm-surface>',
    ).payload = component;
    page.find('#field').items = items('Reset', 'Set to Now');
    await menu.openOn(page.find('p'));
    expect(menu.text()).to.equal('Double mass | Copy');
    await menu.click('Double mass');
    await menu.openOn(page.find('input'));
    expect([page.ran[0] === component, menu.text()]).to.deep.equal([true, 'Reset | Set to Now']);
  });

  it('builds a canvas’s menu on the spot, at the pointer or below an element', async () => {
    const list = [
      { type: 'checkbox', label: 'Snap', checked: true },
      { label: 'Off', disabled: true },
      { type: 'separator' },
      slashPath('Add/Node'),
    ];
    let result;
    page.show('<canvas></canvas>');
    const canvas = page.find('canvas');
    page.on(canvas, 'contextmenu', (event) => (result = showMenu({ items: list, event })));
    await menu.openOn(canvas);
    expect([menu.text(), pointOf([menu.rect().x, menu.rect().y]), page.nativeMenus]).to.deep.equal([
      'Snap | Off | - | Add',
      pointOf(canvas),
      [false],
    ]);
    await menu.expand('Add');
    await menu.click('Node');
    expect(await result).to.equal(list[3]);

    showMenu({ items: list, anchor: canvas });
    await menu.opened();
    expect(menu.rect().top).to.equal(canvas.getBoundingClientRect().bottom);
  });
});

describe('overrides (Unity’s prefab modifications)', () => {
  it('replace the last list, rest on the host’s defaults, and leave the source alone', async () => {
    const { registry } = page;
    const hide = (key) => ({ key, property: 'visible', value: false });
    const source = actions('A', 'B', 'C');
    registry.add('s', source);
    registry.define('s', { overrides: [{ key: 'C', property: 'label', value: 'Default' }] });
    registry.setOverrides('s', [hide('A')]);
    registry.setOverrides('s', [hide('B')]);
    expect(await resolved()).to.equal('A | Default');
    registry.setOverrides('s', [
      ...registry.getOverrides('s'),
      hide('A'),
      { key: 'C', property: 'label', value: 'Mine' },
    ]);
    expect(await resolved()).to.equal('Mine');
    registry.setOverrides('s', []);
    expect([await resolved(), source]).to.deep.equal(['A | B | Default', actions('A', 'B', 'C')]);
  });
});
