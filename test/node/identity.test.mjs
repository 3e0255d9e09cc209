// Which item of a provider's next answer is the same item, as a watch tells by keeping its `run`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { createRegistry } from 'cm-menu/core';

const commandsIn = (items) =>
  items.flatMap((item) => (item.items ? commandsIn(item.items) : item.label ? item : []));

/** For each command of the first answer, the index of the command that it runs after the second, or `-`. */
async function follow(first, second) {
  const registry = createRegistry();
  let [answer, shown, ran] = [first];
  registry.register('s', () => answer);
  const watch = registry.watch('s', (items) => (shown = commandsIn(items)));
  await tick();
  const before = shown;
  answer = second;
  commandsIn(second).forEach((item, index) => (item.onClick = () => (ran = index)));
  watch.refresh();
  let result = '';
  for (const { run } of before) {
    result += await run().then(
      () => ran,
      () => '-',
    );
  }
  watch.dispose();
  return result;
}

const go = (fields) => ({ label: 'Go', ...fields });
const inside = (label, ...items) => ({ label, items });
const [one, two] = [go(), go()];
let count = 0;
const counting = { label: () => `Call ${++count}` };

const CASES = {
  'an id, whatever its label': [[go({ id: 'a' })], [go(), { id: 'a', label: 'Stop' }], '1'],
  'no other id': [[go({ id: 'a' })], [go({ id: 'b' })], '-'],
  'a label, wherever it moves': [[go()], [{ label: 'New' }, go({ group: 'z' })], '1'],
  'no other label': [[go()], [{ label: 'Stop' }], '-'],
  'no other type': [[go()], [go({ type: 'checkbox' })], '-'],
  'an object, whatever its label': [[counting], [go(), counting], '1'],
  'objects before their order': [[one, two], [two, one], '10'],
  'groups before their order': [
    [go({ group: 'a' }), go({ group: 'b' })],
    [go({ group: 'b' })],
    '-0',
  ],
  'the order of namesakes': [[go(), go()], [go(), go()], '01'],
  'labels among items of one id': [
    [go({ id: 'a' }), { id: 'a', label: 'Stop' }],
    [{ id: 'a', label: 'Stop' }],
    '-0',
  ],
  'no other submenu': [[inside('Row', go())], [inside('Column', go())], '-'],
  'no other path': [[go({ path: ['Row'] })], [go({ path: ['Column'] })], '-'],
  'a submenu that a path has come to name': [[inside('Row', go())], [go({ path: ['Row'] })], '0'],
};
for (const [what, [first, second, expected]] of Object.entries(CASES)) {
  it(`goes by ${what}`, async () => assert.equal(await follow(first, second), expected));
}

it('follows an item in a submenu whose computed label changes', async () => {
  const submenu = { ...counting, items: [one] };
  assert.equal(await follow([submenu], [submenu]), '0');
});
