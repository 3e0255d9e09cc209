import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { it } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createRegistry } from 'cm-menu/core';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const listenersOf = (target, type = 'change') => getEventListeners(target, type).length;

it('has one listener for any number of resolves at once, and none after', async () => {
  const registry = createRegistry();
  const { signal } = new AbortController();
  registry.register('s', async () => [{ label: 'A' }]);
  const results = Array.from({ length: 50 }, () => registry.resolve('s', 0, { signal }));
  assert.deepEqual([listenersOf(registry), listenersOf(signal, 'abort')], [1, 1]);
  await Promise.all(results);
  assert.deepEqual([listenersOf(registry), listenersOf(signal, 'abort')], [0, 0]);
});

it('has one listener for any number of children, and none once they are dropped', async () => {
  const parent = createRegistry();
  let changes = 0;
  (() => {
    const children = Array.from({ length: 1000 }, () => createRegistry({ parent }));
    for (const child of children) child.addEventListener('change', () => changes++);
    parent.add('s', []);
  })();
  assert.deepEqual([listenersOf(parent), changes], [1, 1000]);
  for (let round = 0; round < 100 && listenersOf(parent); round++) {
    await tick();
    collectGarbage();
  }
  assert.equal(listenersOf(parent), 0);
});
