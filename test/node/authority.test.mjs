// No plugin can harm another author. test/registry/authority.test.js runs the same menus with real input.
import assert from 'node:assert/strict';
import { it, mock } from 'node:test';
import { createRegistry } from 'cm-menu/core';
import fc from 'fast-check';
import { rowsByLabel, scenarios, stage } from '../support/authors.js';
import { loadFirstRelease, needsHistory } from '../support/releases.mjs';

// The random authors repeat their ids, and each would be warned.
mock.method(console, 'warn', () => undefined);

const SETTINGS = {
  seed: Number(process.env.SEED ?? 11),
  numRuns: Number(process.env.RUNS ?? 2000),
};
const FEWER = { ...SETTINGS, numRuns: SETTINGS.numRuns / 2 };

const resolved = (registry, payload, options) => registry.resolve('s', payload, options);

/** The items of a watch, once every answer is in. No answer here takes longer than some microtasks. */
async function watched(registry, payload, options) {
  let items;
  const watch = registry.watch('s', (given) => (items = given), options);
  // Each change is told after a pause. A lazy submenu in a late answer is no later than that.
  await new Promise(setImmediate);
  mock.timers.runAll();
  watch.dispose();
  return items;
}

async function observe(create, scenario, isHostileIn, read = resolved) {
  const registry = create();
  const { commands, payload, selection } = stage(registry, scenario, isHostileIn);
  const signal = AbortSignal.timeout(5000);
  const rows = rowsByLabel(await read(registry, payload, { payload, selection, signal }));
  const isUnsettled = (chord) =>
    [...commands.values()].some(
      ({ isExempt, shortcut }) => isExempt && (shortcut === 'F2') === (chord === 'F2'),
    );

  const seen = [...commands]
    .filter(([, { isExempt }]) => !isExempt)
    .map(([label, { author, shortcut, evaluatedWith }]) => {
      const row = rows.get(label);
      // An earlier plugin has a right to a plugin's shortcut, and an exempt item may gain or lose its own.
      const mayChange = author > 0 && (scenario.hostile.isFirst || isUnsettled(shortcut));
      return row
        ? { label, evaluatedWith, ...row, ...(mayChange && { shortcut: undefined }) }
        : { label };
    });
  return { seen, selection };
}

const harmsNobody = (create, given = scenarios, read = resolved) =>
  fc.asyncProperty(given, async (scenario) => {
    assert.deepEqual(
      await observe(create, scenario, true, read),
      await observe(create, scenario, false, read),
    );
  });

it('leaves every other author’s items as they were, whatever one more plugin does', () =>
  fc.assert(harmsNobody(createRegistry), SETTINGS));

it('leaves them as they were in a watch, too', async (test) => {
  mock.timers.enable({ apis: ['setTimeout'] });
  test.after(() => mock.timers.reset());
  await fc.assert(harmsNobody(createRegistry, scenarios, watched), FEWER);
});

/** What each of the ids runs, and on what; or why it runs nothing. */
async function outcomes(scenario, isHostileIn) {
  const registry = createRegistry();
  const { commands, payload, selection } = stage(registry, scenario, isHostileIn);
  const found = {};
  for (const id of ['File', 'Tools', 'a', 'b']) {
    const owners = [...commands.values()].filter((command) => command.id === id);
    // An earlier plugin has a right to a plugin's id, and any standing item to a provider's.
    const isSafe = ({ author, isExempt }) => !isExempt && (!author || !scenario.hostile.isFirst);
    if (!owners.length || !owners.every(isSafe) || owners.some(({ isLazy }) => isLazy)) continue;
    for (const command of owners) command.ranWith = undefined;
    const failure = await registry.run('s', id, payload, { selection }).then(
      () => false,
      () => true,
    );
    found[id] = [failure, owners.map(({ ranWith }) => ranWith)];
  }
  return found;
}

it('lets no plugin change what `run` does for another author’s id', async () => {
  let ran = 0;
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    const alone = await outcomes(scenario, false);
    ran += Object.values(alone).filter(([failure]) => !failure).length;
    assert.deepEqual(await outcomes(scenario, true), alone);
  });
  await fc.assert(property, FEWER);
  assert.ok(ran > FEWER.numRuns / 10, `only ${ran} commands ran`);
});

it('could not say so of the first release', needsHistory, async () => {
  const released = await loadFirstRelease();
  // With late answers it also rejects promises that nobody handles, which would end this process.
  const prompt = scenarios.filter(
    ({ authors, hostile }) => hostile.answer === 'plain' && !authors.some(({ isLate }) => isLate),
  );
  const { failed } = await fc.check(harmsNobody(released.createRegistry, prompt), {
    ...SETTINGS,
    endOnFailure: true,
  });
  assert.ok(failed);
});
