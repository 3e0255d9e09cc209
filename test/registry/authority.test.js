// Plugins against each other, in a real menu. test/node/authority.test.mjs tries thousands with no DOM.
import { expect } from '@open-wc/testing';
import { createRegistry, showMenu } from 'cm-menu';
import { customizeMenu } from 'cm-menu/customize';
import fc from 'fast-check';
import { rowsByLabel, scenarios, stage } from '../support/authors.js';
import { click, frame, press, rightClick, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { actions, deferred, menuOf } from '../support/notation.js';
import { afterTest, item, items, page } from '../support/page.js';
import { recordWarnings } from '../support/warnings.js';

const hide = (...keys) =>
  page.registry.setOverrides(
    's',
    keys.map((key) => ({ key, property: 'visible', value: false })),
  );

describe('one more plugin', () => {
  it('changes nothing that another author’s handler is given', async function () {
    this.timeout(60_000);
    let ran = 0;
    const check = async (scenario, choice) => {
      const alone = createRegistry();
      const calm = stage(alone, scenario, false);
      const rows = rowsByLabel(await alone.resolve('s', calm.payload, calm));
      const runnable = [...calm.commands].filter(
        ([label, { isExempt }]) => !isExempt && rows.get(label)?.isEnabled,
      );
      fc.pre(runnable.length > 0);
      const [label, { evaluatedWith }] = runnable[choice % runnable.length];

      const registry = createRegistry();
      const { commands, payload, selection } = stage(registry, scenario, true);
      showMenu({ registry, surface: 's', payload, selection, filter: true, x: 50, y: 50 });
      await menu.opened();
      await type(label);
      await until(() => menu.active === label);
      await press('Enter');
      expect(commands.get(label).ranWith).to.equal(evaluatedWith);
      ran++;
    };
    // Search looks into one generation of lazy submenus.
    const eager = scenarios.filter(({ authors }) => !JSON.stringify(authors).includes('isLazy'));
    await fc.assert(fc.asyncProperty(eager, fc.nat(), check), { seed: 3, numRuns: 15 });
    expect(ran).to.equal(15);
  });

  it('cannot shorten the selection, from a provider or from a handler', async () => {
    const selection = ['a', 'b', 'c'];
    let deleted;
    const surface = page.withItems({
      label: 'Delete',
      onClick: (payload, context) => (deleted = context.selection),
    });
    surface.selection = selection;
    const pop = (payload, context) => void context.selection.pop();
    page.registry
      .plugin('p')
      .register('s', (...given) => [pop(...given), { label: 'Pop', keepOpen: true, onClick: pop }]);
    await menu.openOn(page.box);
    await menu.click('Pop');
    await menu.click('Delete');
    expect([deleted, selection.length]).to.deep.equal([['a', 'b', 'c'], 3]);
  });

  it('cannot have a disabled command run, by search or by shortcut', async () => {
    page.withItems(item('Open'), { filter: true });
    const git = (fields, ...children) => ({ label: 'Git', items: children, ...fields });
    page.registry.plugin('a').add('s', git({}, item('Pull')));
    page.registry.plugin('b').add('s', git({ disabled: true }, item('Force', { shortcut: 'F2' })));
    await menu.openOn(page.box);
    await press('F2');
    await type('force');
    await menu.click('Force');
    expect(page.ran).to.be.empty;
  });

  for (const [kind, fields] of Object.entries({
    hidden: { visible: false },
    disabled: { disabled: true },
    section: { type: 'section' },
  })) {
    it(`cannot take the host’s root from a bar with a ${kind} namesake`, async () => {
      page.registry.add('s', item('Save', { path: ['File'] }));
      page.registry.plugin('p').add('s', { label: 'File', items: items('Mine'), ...fields });
      const bar = page.show('<cm-menubar name="s"></cm-menubar>');
      await click(await until(() => bar.shadowRoot.querySelector('[role=menuitem]')));
      await menu.click('Save');
      expect(page.ran).to.deep.equal(['Save']);
    });
  }

  it('costs only its icon with one that is no node', async () => {
    page.withItems(item('Host'));
    const icon = { nodeType: 1, cloneNode: () => Object.create(null) };
    page.registry.plugin('p').add('s', item('Odd', { icon }));
    await menu.openOn(page.box);
    await menu.shows('Host | Odd');
    expect(page.errors.map(({ plugin }) => plugin)).to.deep.equal(['p']);
  });

  it('gives way in an open menu, once the host’s late answer needs the room', async () => {
    const late = deferred();
    page.withItems(item('Open'));
    page.registry.register('s', () => late.promise);
    page.registry.plugin('p').add('s', Object.assign(Array(99_999), items('Flood')));
    await menu.openOn(page.box);
    await menu.shows('Open | Flood');
    late.resolve(items('Late'));
    await menu.shows('Open | Late');
  });
});

describe('an item', () => {
  it('has each field read once in an opening, and is still what its handler is given', async () => {
    const reads = [];
    const watch = (name, object) =>
      new Proxy(object, {
        get: (target, field) => (reads.push(`${name}.${String(field)}`), target[field]),
      });
    let given;
    const written = watch('item', {
      label: 'Run',
      accessKey: 'r',
      shortcut: 'F2',
      path: watch('path', ['Sub']),
      alt: watch('alt', { label: 'Walk' }),
      onClick(payload, context) {
        given = [this, context.item];
      },
    });
    page.withItems([written]);
    await menu.openOn(page.box);
    await menu.expand('Sub');
    await menu.click('Run');
    expect(given.map((each) => each === written)).to.deep.equal([true, true]);
    expect(reads).to.include('item.onClick');
    expect(reads.filter((name, index) => reads.indexOf(name) < index)).to.be.empty;
  });
});

describe('the host’s shortcut', () => {
  beforeEach(() => {
    page.registry.plugin('p').add('s', item('Thief', { shortcut: 'Control+j', order: -1 }));
  });

  it('runs with the menu closed or open, and has the only hint', async () => {
    page.withItems(item('Host', { shortcut: 'Ctrl+J' })).shortcuts = true;
    page.box.focus();
    await press('Control+j');
    await menu.openOn(page.box);
    expect(menu.rows.map((row) => row.ariaKeyShortcuts)).to.deep.equal([null, 'Control+J']);
    await press('Control+j');
    expect(page.ran).to.deep.equal(['Host', 'Host']);
  });

  it('runs from a submenu of another surface that nobody has opened', async () => {
    page.withItems({ label: 'Edit', surface: 'edit' });
    page.registry.add('edit', item('Host', { shortcut: 'Ctrl+J' }));
    await menu.openOn(page.box);
    await press('Control+j');
    expect(page.ran).to.deep.equal(['Host']);
  });

  it('runs from another root of a bar', async () => {
    page.registry.add('bar', item('Host', { shortcut: 'Ctrl+J', path: ['Edit'] }));
    page.registry.plugin('p').add('bar', item('Thief', { shortcut: 'Ctrl+J', path: ['Mine'] }));
    const bar = page.show('<cm-menubar name="bar"></cm-menubar>');
    await click(await until(() => bar.shadowRoot.querySelectorAll('[role=menuitem]')[1]));
    await menu.shows('Thief');
    await press('Control+j');
    expect(page.ran).to.deep.equal(['Host']);
  });
});

describe('the way back to the dialog', () => {
  const wayBack = { id: 'cm-customize', label: 'Customise' };
  const HOLDERS = {
    surface: { surface: 'settings' },
    provider: { items: () => [wayBack] },
    'late provider': { items: async () => [wayBack] },
    'provider in a provider': { items: () => [{ label: 'Deep', items: () => [wayBack] }] },
    'surface in a submenu': { items: [{ label: 'Deep', surface: 'settings' }] },
  };
  const control = (name) =>
    document.querySelector('cm-customize').shadowRoot.querySelector(`[aria-label="${name}"]`);

  for (const [kind, fields] of Object.entries(HOLDERS)) {
    it(`keeps a submenu that holds it through a ${kind}, and no other`, async () => {
      page.withItems([
        item('Open'),
        { label: 'View', ...fields },
        { label: 'Recent', items: () => items('A') },
      ]);
      page.registry.add('settings', wayBack);
      hide('View', 'Recent');
      await menu.openOn(page.box);
      await menu.shows('Open | View');
      await press('Escape');

      customizeMenu('s', { registry: page.registry });
      afterTest(() => document.querySelector('cm-customize').remove());
      await until(() => control('Show View').disabled);
      expect(control('Show Recent').disabled).to.equal(false);
    });
  }

  it('keeps a bar’s root', async () => {
    page.registry.add('s', { label: 'View', surface: 'settings' });
    page.registry.add('settings', wayBack);
    hide('View');
    const bar = page.show('<cm-menubar name="s"></cm-menubar>');
    await until(() => bar.shadowRoot.querySelector('[role=menuitem]')?.textContent === 'View');
  });

  it('is not sought where it shows, nor for ever in an endless tree', async () => {
    let calls = 0;
    const endless = () => (calls++, ['A', 'B'].map((label) => ({ label, items: endless })));
    page.withItems([item('Open'), { label: 'Tree', items: endless }]);
    const undo = page.registry.add('s', wayBack);
    hide('Tree');
    await menu.openOn(page.box);
    expect(calls).to.equal(0);
    undo();
    await menu.shows('Open');
    expect(calls).to.equal(10);
  });
});

describe('the dialog', () => {
  const toggle = async (name, index = 0) => {
    const root = document.querySelector('cm-customize').shadowRoot;
    await click(root.querySelectorAll(`[aria-label="Show ${name}"]`)[index]);
  };
  const open = () => {
    customizeMenu('s', { registry: page.registry });
    afterTest(() => document.querySelector('cm-customize').remove());
  };

  it('hides one of two things that share a plain key', async () => {
    page.registry.add('s', actions('Import/Export', 'Import/*'));
    page.registry.plugin('Import').add('s', actions('Export', '*'));
    open();
    await toggle('Export');
    await toggle('*');
    expect(await menuOf(page.registry)).to.equal('Import/Export | Import/*');
    await toggle('Export');
    await toggle('Import');
    expect(await menuOf(page.registry)).to.equal('Import/Export | Import/*');
  });

  it('shows one of two that a stored plain key hides', async () => {
    page.registry.add('s', actions('Import/Export'));
    page.registry.plugin('Import').add('s', actions('Export'));
    hide('Import/Export');
    open();
    await toggle('Export');
    expect(await menuOf(page.registry)).to.equal('Export');
  });

  it('hides a path-made submenu for good, though the host’s path goes', async () => {
    const undo = page.registry.add('s', { label: 'Host', path: ['Tools'] });
    page.registry.plugin('p').add('s', { label: 'P', path: ['Tools'] });
    open();
    await toggle('Tools');
    undo();
    expect(await menuOf(page.registry)).to.equal('');
  });
});

describe('a registry element', () => {
  it('takes a child of its own registry', async () => {
    page.withItems(item('Old'));
    const child = createRegistry({ parent: page.root.registry });
    page.root.registry = child;
    await menu.openOn(page.box);
    child.add('s', item('New'));
    page.registry.add('s', item('Newer'));
    await until(() => menu.rows.length === 3);
  });

  it('takes the registry of one inside it', async () => {
    page.show(
      '<cm-registry><cm-surface id="s"><div id="box" class="box"></div></cm-surface></cm-registry>',
    );
    const inner = page.find('cm-registry').registry;
    page.root.registry = inner;
    inner.add('s', item('Once'));
    await menu.openOn(page.box);
    await menu.shows('Once');
  });
});

describe('a selector that is not valid', () => {
  it('is named once, and leaves the gesture to the surface around it', async () => {
    const warnings = recordWarnings();
    page.registry.add('outer', item('Outer'));
    page.show(
      '<cm-surface id="outer"><cm-surface id="s" selector="li >" shortcuts><div id="box" class="box" tabindex="0"></div></cm-surface></cm-surface>',
    );
    page.box.focus();
    await press('F2');
    await rightClick(page.box);
    await menu.shows('Outer');
    expect(warnings)
      .to.have.length(1)
      .and.match(/selector="li >" is no valid/);
  });
});

describe('many changes in separate tasks', () => {
  const inTask = (action) => new Promise((resolve) => setTimeout(() => resolve(action())));

  /** Makes 300 changes, each in a task of its own. */
  async function expectOneRebuildAFrame(countRebuilds, change, isDone) {
    await frame();
    let frames = 0;
    let isCounting = true;
    const count = () => isCounting && (frames++, requestAnimationFrame(count));
    count();
    const before = countRebuilds();
    await Promise.all(Array.from({ length: 300 }, (_, index) => inTask(() => change(index))));
    await until(isDone);
    isCounting = false;
    expect(countRebuilds() - before).to.be.within(1, frames + 1);
    expect(frames, 'frames, which must be fewer for this to tell').to.be.below(200);
  }

  /** Each collecting asks the registry's store for the surface's overrides once. */
  function countCollectings() {
    const { overrides } = page.registry[Symbol.for('cm-menu.store')];
    let count = 0;
    overrides.get = (name) => void (count += name === 's');
    return () => count;
  }

  const late = () =>
    Array.from({ length: 300 }, (_, index) => {
      const answer = deferred();
      page.registry.plugin(`p${index}`).register('s', () => answer.promise);
      return answer;
    });
  const entry = (index) => ({ label: `Item ${index}`, path: [index < 299 ? 'File' : 'Last'] });

  it('rebuild a bar at most once a frame, as registrations', async () => {
    const bar = page.show('<cm-menubar name="s"></cm-menubar>');
    await expectOneRebuildAFrame(
      countCollectings(),
      (index) => page.registry.add('s', entry(index)),
      () => bar.shadowRoot.textContent.includes('Last'),
    );
  });

  it('rebuild a bar at most once a frame, as late answers', async () => {
    const answers = late();
    const bar = page.show('<cm-menubar name="s"></cm-menubar>');
    await expectOneRebuildAFrame(
      countCollectings(),
      (index) => answers[index].resolve([entry(index)]),
      () => bar.shadowRoot.textContent.includes('Last'),
    );
  });

  it('rebuild an open menu at most once a frame', async () => {
    page.withItems(item('Open'));
    await menu.openOn(page.box);
    await expectOneRebuildAFrame(
      countCollectings(),
      (index) => page.registry.add('s', entry(index)),
      () => menu.row('Last'),
    );
  });

  it('rebuild the dialog at most once a frame', async () => {
    const answers = late();
    customizeMenu('s', { registry: page.registry });
    const dialog = document.querySelector('cm-customize');
    afterTest(() => dialog.remove());
    let updates = 0;
    dialog.addController({ hostUpdated: () => updates++ });
    await expectOneRebuildAFrame(
      () => updates,
      (index) => answers[index].resolve(index < 299 ? [] : [entry(index)]),
      () => dialog.shadowRoot.textContent.includes('Last'),
    );
  });
});
