import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { actions, collectErrors, deferred, menuOf } from '../support/notation.js';

let registry;
beforeEach(() => (registry = createRegistry()));

describe('a registry', () => {
  it('serves a name, a list of names, or all', async () => {
    registry.add('s', { label: 'One' });
    registry.add(['s', 't'], { label: 'Both' });
    registry.register('*', () => actions('All'));
    expect([
      await menuOf(registry, 's'),
      await menuOf(registry, 't'),
      await menuOf(registry, 'u'),
    ]).to.deep.equal(['One | Both | All', 'Both | All', 'All']);
  });

  it('undoes one registration of the same item, however often it is asked', async () => {
    const item = { label: 'A' };
    const undo = registry.add('s', item);
    registry.add('s', item);
    undo();
    undo();
    expect(await menuOf(registry)).to.equal('A');
  });

  it('fires change for each real change', () => {
    let count = 0;
    registry.addEventListener('change', () => count++);
    for (const undo of [registry.add('s', []), registry.define('s', {})]) {
      undo();
      undo();
    }
    registry.setOverrides('s', []);
    expect(count).to.equal(5);
  });

  it('layers definitions, and undoes each alone', async () => {
    registry.add('s', actions('A', 'B', 'C'));
    registry.define('s', { maxItems: 2 });
    const undo = registry.define('s', { overflowLabel: 'Rest' });
    expect(await menuOf(registry)).to.equal('A | Rest[B | C]');
    undo();
    expect(await menuOf(registry)).to.equal('A | More[B | C]');
  });

  it('adds to its parent, and tells it nothing but faults', async () => {
    const child = createRegistry({ parent: registry });
    const errors = collectErrors(registry);
    let changes = 0;
    child.add('s', [{ label: 'Child' }, 7]);
    child.addEventListener('change', () => changes++);
    registry.add('s', { label: 'Parent' });
    expect([await menuOf(child), await menuOf(registry), changes, errors.length]).to.deep.equal([
      'Parent | Child',
      'Parent',
      1,
      1,
    ]);
  });

  const WRONG_CALLS = [
    ['surface', () => registry.register('', () => [])],
    ['surface', () => registry.add([], [])],
    ['surface[1]', () => registry.add(['s', 3], [])],
    ['provider', () => registry.register('s', [])],
    ['options.order', () => registry.register('s', () => [], { order: NaN })],
    ['options.timeout', () => registry.register('s', () => [], { timeout: -1 })],
    ['items', () => registry.add('s', () => [])],
    ['id', () => registry.plugin()],
    ['options.label', () => registry.plugin('p', { label: 1 })],
    ['options', () => registry.define('s')],
    ['options.maxItems', () => registry.define('s', { maxItems: 0 })],
    ['options.groups', () => registry.define('s', { groups: 'a' })],
    ['surface', () => registry.resolve()],
    ['options.selection', () => registry.resolve('s', 1, { selection: 1 })],
    ['surface', () => registry.inspect(1)],
    ['overrides', () => registry.setOverrides('s', {})],
    ['options.parent', () => createRegistry({ parent: {} })],
  ];
  for (const [argument, call] of WRONG_CALLS) {
    it(`names ${argument} in ${call}`, () =>
      expect(call).to.throw(TypeError, `${argument} must be`));
  }
});

describe('a plugin', () => {
  it('is one plain object while it lives, and a new one after', () => {
    const plugin = registry.plugin('p');
    expect(plugin).to.have.all.keys('id', 'register', 'add', 'refresh', 'dispose');
    expect(registry.plugin('p')).to.equal(plugin);
    plugin.dispose();
    expect(registry.plugin('p')).not.to.equal(plugin);
  });

  it('takes all its items with it, and none of its successor’s', async () => {
    const { add, register, dispose } = registry.plugin('p');
    add('s', { label: 'A' });
    register('*', () => actions('B'));
    dispose();
    registry.plugin('p').add('s', { label: 'New' });
    dispose();
    expect(await menuOf(registry)).to.equal('New');
  });

  it('refuses items once it is disposed', () => {
    const plugin = registry.plugin('p');
    plugin.dispose();
    expect(() => plugin.add('s', [])).to.throw(TypeError, '"p" is disposed');
  });
});

describe('resolve', () => {
  it('gives plain rows with their computed fields', async () => {
    const item = {
      id: 'c',
      type: 'checkbox',
      label: ({ name }) => name,
      checked: () => 'mixed',
      disabled: () => 1,
      shortcut: 'Mod+K',
    };
    registry.plugin('p').add('s', Object.freeze([false, Object.freeze(item)]));
    expect(await registry.resolve('s', { name: 'N' })).to.deep.equal([
      {
        type: 'checkbox',
        key: 'p/c',
        id: 'c',
        label: 'N',
        disabled: true,
        checked: 'mixed',
        shortcut: 'Mod+K',
        plugin: 'p',
        items: undefined,
      },
    ]);
  });

  it('gives providers a context whose signal aborts at the end', async () => {
    let context;
    registry.register(
      's',
      (payload, given) => void (context = { ...given, abortedAtFirst: given.signal.aborted }),
    );
    await registry.resolve('s', 'payload');
    expect(context).to.deep.include({
      surface: 's',
      selection: ['payload'],
      trigger: 'api',
      abortedAtFirst: false,
    });
    expect(context.signal.aborted).to.equal(true);
  });

  it('fills lazy submenus, and those of other surfaces by their own layout', async () => {
    registry.define('other', { groups: ['z'] });
    registry.add('other', [
      { label: 'Last' },
      { label: (payload, { surface }) => `${payload} ${surface}`, group: 'z' },
    ]);
    registry.add('s', [
      { label: 'Lazy', items: async () => [{ label: 'Deep', items: () => actions('A') }] },
      { label: 'Other', surface: 'other' },
      { label: 'None', items: () => [] },
    ]);
    expect(await menuOf(registry, 's', 'P')).to.equal('Lazy[Deep[A]] | Other[P other | - | Last]');
  });

  it('rejects when its signal aborts', async () => {
    const controller = new AbortController();
    let signal;
    registry.register('s', (payload, context) => ((signal = context.signal), deferred().promise));
    const result = registry
      .resolve('s', null, { signal: controller.signal })
      .catch((reason) => reason);
    controller.abort('enough');
    expect([await result, signal.aborted]).to.deep.equal(['enough', true]);
  });

  it('stops waiting for a plugin that is disposed', async () => {
    registry.add('s', { label: 'A' });
    registry.plugin('p').register('s', () => deferred().promise);
    const result = menuOf(registry);
    registry.plugin('p').dispose();
    expect(await result).to.equal('A');
  });
});

describe('inspect', () => {
  it('tells who registered what and how it last ran, as plain data, calling no provider', async () => {
    collectErrors(registry);
    let calls = 0;
    registry.plugin('good', { label: 'Good' }).register('s', () => void calls++);
    registry.plugin('bad').register('s', () => Promise.reject(new Error('boom')));
    registry.add('t', { label: 'Elsewhere' });
    expect(registry.inspect('s').contributions.map(({ outcome }) => outcome)).to.deep.equal([
      undefined,
      undefined,
    ]);
    await registry.resolve('s');

    const { plugins, contributions } = structuredClone(registry.inspect('s'));
    expect(calls).to.equal(1);
    expect(plugins[0]).to.deep.equal({ id: 'good', label: 'Good' });
    expect(contributions.map(({ plugin, outcome }) => `${plugin} ${outcome}`)).to.deep.equal([
      'good ok',
      'bad error',
    ]);
    expect(contributions[0].duration).to.be.at.least(0);
    expect(contributions[1].error).to.include('boom');
    expect(registry.inspect().contributions).to.have.length(3);
  });

  it('finds clashes of ids and of shortcuts however they are spelt', async () => {
    registry.add('s', [
      { id: 'x', label: 'A', shortcut: 'ctrl+k' },
      { id: 'sub', items: [] },
      { id: 'sub', items: [] },
    ]);
    registry
      .plugin('p')
      .register('*', () => [
        { label: 'Sub', items: [{ id: 'x', label: 'B', shortcut: 'Control + K' }] },
      ]);
    await registry.resolve('s');
    expect(registry.inspect('s').clashes).to.have.deep.members([
      { kind: 'shortcut', surface: 's', value: 'ctrl+k', keys: ['x', 'p/x'] },
      { kind: 'id', surface: 's', value: 'x', keys: ['x', 'p/x'] },
    ]);
    registry.setOverrides('s', [{ key: 'p/x', property: 'shortcut', value: '' }]);
    expect(registry.inspect('s').clashes).to.have.length(1);
  });
});
