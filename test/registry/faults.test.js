import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { actions, collectErrors, deferred, menuOf, numbered } from '../support/notation.js';

const boom = () => {
  throw new Error('boom');
};

describe('a faulty plugin', () => {
  let registry, errors, bad;
  beforeEach(() => {
    registry = createRegistry();
    errors = collectErrors(registry);
    registry.add('s', { label: 'Host' });
    bad = registry.plugin('bad');
  });

  function expectOneError(phase, text) {
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include({ plugin: 'bad', surface: 's', phase });
    expect(errors[0].message).to.include(text);
  }

  const PROVIDERS = [
    ['throws', boom, 'boom'],
    ['rejects', async () => boom(), 'boom'],
    ['rejects with nothing', () => Promise.reject(), 'threw undefined'],
    ['returns a number', () => 42, 'must be an array, not 42'],
    ['resolves to text', async () => 'items', 'must be an array, not "items"'],
    [
      'resolves to a list that cannot be read',
      async () => new Proxy([], { get: (list, key) => (key === 'then' ? undefined : boom()) }),
      'boom',
    ],
    ['returns a broken thenable', () => ({ then: boom }), 'boom'],
  ];
  for (const [fault, provider, text] of PROVIDERS) {
    it(`costs only a provider that ${fault}`, async () => {
      bad.register('s', provider);
      expect(await menuOf(registry)).to.equal('Host');
      expectOneError('provider', text);
    });
  }

  it('costs only a provider that hangs, which is told to stop', async () => {
    const aborted = deferred();
    bad.register(
      's',
      (payload, { signal }) => ((signal.onabort = aborted.resolve), deferred().promise),
      { timeout: 20 },
    );
    expect(await menuOf(registry)).to.equal('Host');
    await aborted.promise;
    expectOneError('timeout', 'timed out after 20 ms');
  });

  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const ITEMS = [
    ['text', 'item must be an object, not "text"'],
    [[{ label: 'A' }], 'item must be an object, not an array'],
    [{}, 'item.label must be a string, not undefined'],
    [{ label: 42 }, 'item.label must be a string or function, not 42'],
    [{ label: () => ({}) }, 'item.label must be a string, not an object'],
    [{ label: 'X', type: 'button' }, 'item "X": item.type must be one of action'],
    [{ label: 'X', onClick: 'go()' }, 'item.onClick must be a function'],
    [{ label: 'X', order: NaN }, 'item.order must be a number, not NaN'],
    [{ label: 'X', path: 'A/B' }, 'item.path must be an array'],
    [{ label: 'X', path: ['A', null] }, 'item.path[1]'],
    [{ label: 'X', type: 'section', items: () => [] }, 'item.items must be an array'],
    [{ label: 'X', type: 'checkbox', checked: 'yes' }, 'item.checked must be a boolean or "mixed"'],
    [{ label: 'X', visible: async () => false }, 'returned a promise'],
    [{ label: 'X', disabled: boom }, 'boom'],
    [Object.defineProperty({}, 'label', { get: boom, enumerable: true }), 'boom'],
    [revoked.proxy, 'revoked'],
  ];
  for (const [item, text] of ITEMS) {
    it(`costs only an item of which it says: ${text}`, async () => {
      bad.register('s', () => [item, { label: 'Sibling' }]);
      expect(await menuOf(registry)).to.equal('Host | Sibling');
      expectOneError('item', text);
    });
  }

  for (const [field, value, text] of [
    ['icon', boom, 'boom'],
    ['icon', 5, 'item.icon'],
    ['tooltip', () => 1, 'item.tooltip'],
    ['shortcut', 'Mod+Nope', '"Nope" is no key'],
  ]) {
    it(`costs only the ${field} of which it says: ${text}`, async () => {
      bad.add('s', { label: 'Kept', [field]: value });
      expect(await menuOf(registry)).to.equal('Host | Kept');
      expectOneError('item', text);
    });
  }

  const nested = (depth) =>
    depth ? { label: 'Sub', items: [nested(depth - 1)] } : { label: 'Leaf' };

  it('may nest 32 deep, and no deeper', async () => {
    bad.add('s', [
      nested(32),
      { ...nested(33), label: 'Deep' },
      { label: 'Far', path: Array(33).fill('P') },
    ]);
    const text = await menuOf(registry);
    expect(text)
      .to.include('Leaf')
      .and.not.match(/Deep|Far/);
    expect(errors.map(({ message }) => /deeper than 32/.test(message))).to.deep.equal([true, true]);
  });

  it('costs only an item that holds itself', async () => {
    const cycle = { label: 'Cycle', items: [] };
    cycle.items.push(cycle, cycle);
    bad.add('s', [cycle, { label: 'Sibling' }]);
    expect(await menuOf(registry)).to.equal('Host | Sibling');
    expectOneError('item', 'cycle');
  });

  it('cannot recurse without end through lazy submenus', async () => {
    const endless = () => [{ label: 'Again', items: endless }];
    bad.register('s', endless);
    expect(await menuOf(registry)).to.equal('Host');
    expectOneError('item', 'deeper than 32');
  });

  it('cannot make a surface hold itself', async () => {
    bad.add('s', { label: 'Self', surface: 's' });
    expect(await menuOf(registry)).to.equal('Host');
    expectOneError('item', 'would hold itself');
  });

  it('has an answer past 100,000 items refused before any of it is evaluated', async () => {
    const wide = (depth) =>
      depth ? { label: boom, items: Array(10).fill(wide(depth - 1)) } : { label: boom };
    bad.register('s', () => [wide(12)]);
    bad.register('s', () => Array(2 ** 31));
    expect(await menuOf(registry)).to.equal('Host');
    expectOneError('item', 'at most 100,000 items');
  });

  it('shares that limit with the rest of the menu', async () => {
    registry.add('s', numbered(99_999));
    bad.add('s', actions('One too many'));
    expect((await registry.resolve('s')).at(-1).items.at(-1).label).to.equal('Item 99999');
    expectOneError('item', '100,000');
  });

  it('is logged by name unless the event is cancelled', async () => {
    const logged = [];
    const { error } = console;
    console.error = (...values) => logged.push(values.join(' '));
    try {
      const unheard = createRegistry();
      for (const each of [registry, unheard]) {
        each.plugin('bad').register('s', boom);
        await each.resolve('s');
      }
    } finally {
      console.error = error;
    }
    expect(logged).to.have.length(1);
    expect(logged[0]).to.include('plugin "bad", surface "s": boom');
  });
});
