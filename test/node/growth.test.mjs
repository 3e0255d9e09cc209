// Counts work, and never time: how often a waiting `resolve`, `run` or `watch` goes through all that is registered.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createRegistry } from 'cm-menu/core';

const COUNT = 2000;

const WAYS = {
  resolve: (registry) => registry.resolve('s').then(({ length }) => length),
  run: (registry) => registry.run('s', 'last'),
  watch: (registry) =>
    new Promise((resolve) => {
      const watch = registry.watch('s', (items) => {
        if (!items.some(({ id }) => id === 'last')) return;
        watch.dispose();
        resolve(items.length);
      });
    }),
};

for (const [name, start] of Object.entries(WAYS)) {
  it(`has ${name} collect a few times for ${COUNT} registrations in as many microtasks`, async () => {
    const registry = createRegistry();
    const store = registry[Symbol.for('cm-menu.store')];
    let answer;
    registry.define('s', { maxItems: Infinity });
    registry.register('s', () => new Promise((resolve) => (answer = resolve)));
    // Each collecting reads the overrides once for each of its two names.
    let reads = 0;
    store.overrides.get = () => void reads++;

    const result = start(registry);
    for (let index = 0; index < COUNT; index++) await registry.add('s', { label: `${index}` });
    answer([{ id: 'last', label: 'Last', onClick: () => COUNT + 1 }]);
    assert.equal(await result, COUNT + 1);
    assert.ok(reads > 0 && reads <= 10, `${reads} reads`);
  });
}

it('has a waiting resolve call a provider that comes meanwhile, and stop waiting for one that goes', async () => {
  const registry = createRegistry();
  const undo = registry.register('s', () => new Promise(() => {}));
  const result = registry.resolve('s');
  registry.register('s', () => (undo(), [{ label: 'New' }]));
  assert.deepEqual(
    (await result).map(({ label }) => label),
    ['New'],
  );
});
