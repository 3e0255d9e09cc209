import { expect } from '@open-wc/testing';
import { createRegistry, editItems } from 'cm-menu';
import { bar } from '../support/bar.js';
import { click, outlast, press, settle, type, until } from '../support/input.js';
import { trackListeners } from '../support/leaks.js';
import { menu } from '../support/menu.js';
import { custom, item, page } from '../support/page.js';
import { counted, delay, storm } from '../support/state.js';
import { showToolbar, toolbarAt } from '../support/toolbar.js';
import { VIEWS } from '../support/views.js';
import { recordWarnings } from '../support/warnings.js';

for (const { name, row, show } of VIEWS) {
  describe(`refresh() in a ${name}`, () => {
    it('asks everyone for the registry, one plugin for a plugin, and nobody for another surface', async () => {
      let count = 0;
      const plugin = page.registry.plugin('p');
      page.registry.register('s', () => [row(`Host ${count}`)]);
      plugin.register(['s', 't'], () => [row(`Provider ${count}`)]);
      plugin.add(
        's',
        row(() => `Field ${count}`),
      );
      const changes = page.record('change', page.registry);
      const view = await show();
      await view.shows('Host 0 | Provider 0 | Field 0');
      await settle();
      count = 1;
      plugin.refresh('s');
      await view.shows('Host 0 | Provider 1 | Field 1');
      count = 2;
      page.registry.refresh('other');
      plugin.refresh('other');
      createRegistry().refresh();
      await settle();
      expect(view.text()).to.equal('Host 0 | Provider 1 | Field 1');
      page.registry.refresh();
      await view.shows('Host 2 | Provider 2 | Field 2');
      expect(changes).to.eql([]);
    });

    if (name === 'watch') return;

    it('reads the payload again', async () => {
      let file = 'a';
      page.registry.register('s', (payload) => [row(payload)]);
      const view = await show({ payload: () => file });
      await view.shows('a');
      file = 'b';
      page.registry.refresh('s');
      await view.shows('b');
    });

    it('stops a provider that refreshes the element', async () => {
      const warnings = recordWarnings();
      const provider = counted(() => {
        page.find('[name=s]').refresh();
        return [row('A')];
      });
      page.registry.register('s', provider);
      const view = await show();
      await view.shows('A');
      if (name === 'palette') page.find('[name=s]').refresh();
      await until(() => warnings.length);
      await settle();
      const { calls } = provider;
      await settle();
      expect([provider.calls, warnings.length]).to.eql([calls, 1]);
    });
  });
}

describe('refresh()', () => {
  it('reaches a child registry’s views, and a surface inside a submenu', async () => {
    let count = 0;
    const parent = createRegistry();
    page.root.registry = createRegistry({ parent });
    parent.register('inner', () => [item(`N ${count}`)]);
    page.withItems([{ label: 'Sub', surface: 'inner' }]);
    await menu.openOn(page.box);
    await menu.expand('Sub');
    count++;
    parent.refresh('inner');
    await menu.shows('N 1', 1);
  });

  it('does not starve a late provider whose plugin keeps calling it', async () => {
    const plugin = page.registry.plugin('p');
    plugin.register('t', () => delay(100).then(() => [item('Late')]));
    storm(() => plugin.refresh());
    await (await showToolbar([item('A')])).shows('A | Late');
  });

  it('refuses what is no surface’s name, and does nothing for a disposed plugin', () => {
    const plugin = page.registry.plugin('p');
    for (const { refresh } of [page.registry, plugin]) {
      expect(() => refresh({})).to.throw(TypeError, /pass a surface's name, or nothing/);
    }
    plugin.dispose();
    expect(plugin.refresh).not.to.throw();
  });
});

describe('checking after input', () => {
  it('evaluates a named toolbar’s fields after a click and after typing, and calls no provider', async () => {
    const ids = [];
    const provider = counted(() => [item(() => `Find ${page.find('#before').value}`.trim())]);
    page.registry.register('t', provider);
    const toolbar = await showToolbar([item('Delete', { disabled: () => !ids.length })]);
    expect(toolbar.button('Delete').ariaDisabled).to.equal('true');
    page.on(page.find('#before'), 'click', (event) => (event.stopPropagation(), ids.push(1)));
    await click(page.find('#before'));
    await until(() => !toolbar.button('Delete').ariaDisabled);
    await type('ab');
    await toolbar.shows('Find ab | Delete');
    expect(provider.calls).to.equal(1);
  });

  it('enables the edit items of a toolbar as focus and the selection move', async () => {
    const toolbar = await showToolbar(editItems());
    const enabled = () =>
      toolbar.buttons
        .filter((each) => !each.ariaDisabled)
        .map((each) => each.ariaLabel)
        .join();
    await click(page.find('#before'));
    await until(() => enabled() === 'Paste');
    await type('a');
    await until(() => enabled() === 'Paste,Select all');
    await press('Shift+ArrowLeft');
    await until(() => enabled() === 'Cut,Copy,Paste,Select all');
    await click([600, 400]);
    await until(() => enabled() === '');
  });

  it('asks the providers only when the payload or the selection has changed', async () => {
    const provider = counted(({ text }) => [{ label: `For ${text}`, items: [item('In')] }]);
    page.registry.register('s', provider);
    const element = page.show('<input><cm-menubar name="s"></cm-menubar>');
    element.payload = () => ({ text: page.find('input').value });
    await bar.button('For ');
    provider.calls = 0;
    await click(page.find('input'));
    await settle();
    expect(provider.calls).to.equal(0);
    await type('a');
    await bar.button('For a');
    expect(provider.calls).to.equal(1);
  });

  it('leaves alone a row’s toolbar and what is off screen, which catches up when it is seen', async () => {
    const label = counted(() => `For ${page.find('input').value}`);
    page.registry.add('s', { label, items: [item('In')] });
    page.show(`<input><cm-surface name="s"><cm-toolbar></cm-toolbar></cm-surface>
      <div><cm-toolbar name="s"></cm-toolbar><cm-menubar name="s"></cm-menubar></div>`);
    const named = toolbarAt('[name=s] + cm-menubar').element.previousElementSibling;
    await toolbarAt(named).shows('For ');
    page.find('div').style.marginTop = '5000px';
    await settle();
    label.calls = 0;
    await click(page.find('input'));
    await type('a');
    await settle();
    expect(label.calls).to.equal(0);
    page.find('div').style.marginTop = '';
    await toolbarAt(named).shows('For a');
    await bar.button('For a');
  });

  it('has one set of listeners for all toolbars, which goes with the last', async () => {
    const listeners = trackListeners();
    page.registry.add('t', item('A'));
    page.show('<cm-toolbar name="t"></cm-toolbar>'.repeat(3));
    await toolbarAt().shows('A');
    expect(listeners().filter((type) => type === 'selectionchange')).to.have.length(1);
    page.show('');
    expect(listeners()).not.to.include('selectionchange');
  });

  for (const markup of ['<input>', '<input type="email">', '<p contenteditable>x</p>']) {
    it(`keeps the caret in ${markup} while the page has selected text, and comes to rest`, async () => {
      const label = counted(() => 'Other');
      page.withItems([custom('Name', markup), { label }]);
      getSelection().selectAllChildren(page.box);
      void page.find('cm-surface').open({ x: 300, y: 100 });
      const field = await until(() => menu.find('input, p'));
      await click(field);
      for (const key of ['End', 'a', 'd', 'ArrowLeft', 'b', 'c']) {
        await press(key);
        await settle();
      }
      expect(field.value ?? field.textContent).to.include('abcd');
      const { calls } = label;
      await settle();
      expect(label.calls).to.equal(calls);
    });
  }

  it('gives a link its new address after a rename in a custom row', async () => {
    const href = () => `#${menu.find('input')?.value ?? ''}`;
    const provider = counted(() => [{ type: 'link', label: 'Go', href }]);
    page.withItems([custom('Name', '<input>')]);
    page.registry.register('s', provider);
    await menu.openOn(page.box);
    await click(menu.find('input'));
    await type('new');
    await until(() => menu.row('Go').getAttribute('href') === '#new');
    expect([menu.find('input').value, provider.calls]).to.eql(['new', 1]);
  });
});

describe('<cm-surface live>', () => {
  let doc;
  const wrap = {
    type: 'checkbox',
    label: 'Wrap',
    keepOpen: true,
    checked: ({ wraps }) => wraps,
    onClick: (_, { checked }) => (doc = { ...doc, wraps: checked }),
  };
  const showLive = (items, properties) =>
    Object.assign(page.withItems(items), { live: true, payload: () => doc, ...properties });
  beforeEach(() => (doc = { name: 'a', wraps: false }));

  it('keeps a checkbox right with immutable state, and fires no second request', async () => {
    const requests = page.record('contextmenu-request');
    showLive([wrap]);
    await menu.openOn(page.box);
    for (const state of ['true', 'false']) {
      await press('Home', 'Enter');
      await until(() => menu.row('Wrap').ariaChecked === state);
    }
    expect(requests).to.have.length(1);
  });

  it('follows a payload that is assigned, and runs on it', async () => {
    const save = {
      id: 'save',
      label: ({ name }) => name,
      onClick: ({ name }) => page.ran.push(name),
    };
    const surface = showLive([save], { payload: doc });
    await menu.openOn(page.box);
    surface.payload = { name: 'b' };
    await menu.click('b');
    expect(page.ran).to.eql(['b']);
  });

  it('keeps what a listener or open() has supplied, and reads the rest again', async () => {
    let chosen = [1];
    const label = ({ name }, { selection }) => `${name} ${selection.length}`;
    const surface = showLive([{ label }], { selection: () => chosen });
    void surface.open({ x: 50, y: 50 }, { name: 'given' });
    await menu.shows('given 1');
    chosen = [1, 2];
    surface.refresh();
    await menu.shows('given 2');
    surface.close();

    page.on(surface, 'contextmenu-request', ({ detail }) => (detail.selection = [1, 2, 3]));
    await menu.openOn(page.box);
    doc = { name: 'b' };
    surface.refresh();
    await menu.shows('b 3');
  });

  it('reports a payload function that throws, and keeps the menu', async () => {
    const surface = showLive([{ label: (name) => name }], { payload: () => doc.name });
    await menu.openOn(page.box);
    doc = undefined;
    surface.refresh();
    await until(() => page.errors.length);
    await outlast(0);
    expect([menu.text(), page.errors[0].phase]).to.eql(['a', 'request']);
  });
});
