// followState with no DOM.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { effect, signal } from '@preact/signals-core';
import { createRegistry, followState } from 'cm-menu/core';
import fc from 'fast-check';
import { autorun, observable, runInAction } from 'mobx';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 2000, `Never became true: ${condition}`);
    await pause(1);
  }
}

function watchText(registry, options) {
  const listener = (items) =>
    Object.assign(view, { items, text: items.map(({ label }) => label).join() });
  const view = { ...registry.watch('s', listener, options), text: '' };
  return view;
}

it('follows two libraries at once, and MobX after a reading inside an action', async (test) => {
  test.after(followState(autorun));
  test.after(followState(effect));
  const [box, count] = [observable.box('a'), signal(0)];
  const registry = createRegistry();
  registry.register('s', () => [{ id: 'x', label: box.get() + count.value }]);
  const view = watchText(registry);
  test.after(view.dispose);
  await until(() => view.text === 'a0');
  count.value++;
  await until(() => view.text === 'a1');

  // `run` collects at once, and MobX defers an autorun that starts in an action.
  runInAction(() => {
    box.set('b');
    view.refresh();
    view.items[0].run();
  });
  assert.equal(view.text, 'b1');
  await pause(20);
  runInAction(() => box.set('c'));
  await until(() => view.text === 'c1');
});

it('keeps following until each call for one effect has been undone', async (test) => {
  const [first, second] = [followState(effect), followState(effect)];
  test.after(second);
  const count = signal(0);
  const registry = createRegistry();
  registry.add('s', { label: () => `${count.value}` });
  const view = watchText(registry);
  test.after(view.dispose);
  await until(() => view.text === '0');
  first();
  first();
  count.value++;
  await until(() => view.text === '1');
});

it('lets go of a payload, though the effect keeps its function for ever', async (test) => {
  const kept = [];
  test.after(followState((run) => (kept.push(run), run(), () => undefined)));
  const registry = createRegistry();
  registry.register('s', async (payload) => [{ label: () => payload.name }]);
  const held = await (async () => {
    const payload = { name: 'a' };
    const view = watchText(registry, { payload });
    await until(() => view.text === 'a');
    view.dispose();
    return new WeakRef(payload);
  })();
  await pause();
  collectGarbage();
  assert.deepEqual([kept.length > 0, held.deref()], [true, undefined]);
});

it('ends on the last state, whatever the order of changes, refreshes and answers', async (test) => {
  test.after(followState(effect));
  const warn = test.mock.method(console, 'warn');
  const step = fc.tuple(fc.constantFrom('write', 'refresh', 'answer', 'wait'), fc.nat(2));
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (steps) => {
      const registry = createRegistry();
      const states = [signal(0), signal(0), signal(0)];
      const pending = [];
      let plain = 0;
      const late = (items) => new Promise((resolve) => pending.push(() => resolve(items)));
      const plugin = registry.plugin('p');
      registry.register('s', () => [{ label: `${states[0].value}` }]);
      plugin.register('s', () =>
        late([{ label: `${states[1].value} ${plain}` }, { label: () => `${states[2].value}` }]),
      );
      const view = watchText(registry);
      for (const [kind, index] of steps) {
        if (kind === 'write') states[index].value++;
        else if (kind === 'answer') pending.splice(index, 1)[0]?.();
        else if (kind === 'wait') await (index ? pause(1) : null);
        else [registry, plugin, view][index].refresh(void plain++);
      }
      const [a, b, c] = states.map(({ value }) => value);
      await until(() => (pending.pop()?.(), view.text === `${a},${b} ${plain},${c}`)).finally(
        view.dispose,
      );
    },
  );
  await fc.assert(property, { seed: 30, numRuns: 150 });
  assert.equal(warn.mock.callCount(), 0);
});
