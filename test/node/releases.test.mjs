// Beside the earlier releases: what they have stored, what they make of ours, and their registries.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as current from 'cm-menu';
import { createExtensionHost } from 'cm-menu/manifest';
import fc from 'fast-check';
import { Editor } from '../../dist/customize/editor.js';
import { MUTING } from '../../dist/model/mute-characters.js';
import {
  FIRST,
  loadFirstRelease,
  loadRelease,
  needsHistory,
  SECOND,
  THIRD,
} from '../support/releases.mjs';
import { offering } from '../support/manifests.js';
import { actions, menuOf } from '../support/notation.js';

const hide = (key) => ({ key, property: 'visible', value: false });

function memory(text = null) {
  return { getItem: () => text, setItem: (key, value) => (text = value) };
}

function tab({ createRegistry, persistOverrides }, storage) {
  const registry = createRegistry();
  registry.addEventListener('error', ({ detail }) => assert.fail(detail.error));
  persistOverrides(registry, { storage });
  return registry;
}

const name = fc.constantFrom('Tools', 'a/Tools', 'Export', '*', 'b/Export', 'x');
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const leaf = record({ label: name, order: fc.nat(2) }, ['label']);
const path = fc.array(fc.constantFrom('P', 'a/P'), { maxLength: 2 });
const submenu = (author) =>
  record({ label: fc.constant(`Sub ${author}`), items: fc.array(leaf, { maxLength: 2 }) });
const listOf = (author) =>
  fc.array(fc.oneof(leaf, submenu(author), record({ label: name, path }, ['label', 'path'])), {
    maxLength: 4,
  });
const AUTHORS = [undefined, 'a', 'b', 'a/b'];
const change = fc.constantFrom(
  { property: 'visible', value: false },
  { property: 'visible', value: true },
  { property: 'label', value: 'Renamed' },
  { property: 'order', value: -1 },
  { property: 'group', value: 'z' },
  { property: 'pinned', value: true },
);

for (const commit of [FIRST, SECOND, THIRD]) {
  describe(`the release ${commit}`, needsHistory, async () => {
    const released = await loadRelease(commit);

    it('has stored overrides that mean what they meant', () => {
      const check = async (lists, choices) => {
        const fill = (registry) => {
          registry.define('s', { maxItems: 6 });
          lists.forEach((items, index) =>
            (index ? registry.plugin(AUTHORS[index]) : registry).add('s', items),
          );
          return registry;
        };
        const storage = memory();
        const before = fill(tab(released, storage));
        const keysIn = (items) => items.flatMap((item) => [item.key, ...keysIn(item.items ?? [])]);
        const keys = [...keysIn(await before.resolve('s')).filter(Boolean), 'a/*', 'b/*'];
        before.setOverrides(
          's',
          choices.map(([choice, rest]) => ({ key: keys[choice % keys.length], ...rest })),
        );
        assert.equal(await menuOf(fill(tab(current, storage))), await menuOf(before));
      };
      const choices = fc.array(fc.tuple(fc.nat(), change), { maxLength: 4 });
      return fc.assert(fc.asyncProperty(fc.tuple(...AUTHORS.map(listOf)), choices, check), {
        seed: 1,
        numRuns: Number(process.env.RUNS ?? 1000),
      });
    });

    it('reads and keeps exact keys in another tab, and loses nothing of its own', () => {
      const storage = memory();
      const [old, now] = [tab(released, storage), tab(current, storage)];
      old.setOverrides('t', [hide('a')]);
      now.setOverrides('s', [hide('["Tools"]')]);
      now.setOverrides('u', []);
      old.setOverrides('v', [hide('b')]);
      assert.deepEqual(old.getOverrides('s'), [hide('["Tools"]')]);
      const later = tab(current, storage);
      assert.deepEqual(
        ['s', 't', 'v'].map((surface) => later.getOverrides(surface)),
        [[hide('["Tools"]')], [hide('a')], [hide('b')]],
      );
    });

    it('applies what it knows in another tab, and keeps moves, namesakes’ keys and the switch', async () => {
      const items = [
        { label: 'A', shortcut: 'E' },
        { label: 'B' },
        { label: 'C' },
        ...['Export', 'Import'].map((label) => ({ label, items: actions('CSV', 'XML') })),
      ];
      const storage = memory();
      const now = tab(current, storage);
      now.add('s', items);
      const editor = new Editor(now, 's', undefined, () => undefined);
      const edit = (work) => (editor.sync(), work(editor.entries));
      edit((rows) => editor.move(rows, 0, 1));
      edit((rows) => editor.setShown(rows[2], false));
      edit((rows) => editor.setShown(rows[3].children[0], false));
      editor.end();
      now.setOverrides('*', [MUTING]);

      const old = tab(released, storage);
      old.add('s', items);
      assert.equal(await menuOf(old), 'A | B | Export[CSV | XML] | Import[CSV | XML]');
      old.setOverrides('s', [...old.getOverrides('s'), hide('XML')]);

      const later = tab(current, storage);
      later.add('s', items);
      assert.equal(await menuOf(later), 'B | A | Import[CSV]');
      assert.equal((await later.resolve('s'))[1].shortcut, undefined);
    });
  });
}

describe('the first release', needsHistory, async () => {
  const released = await loadFirstRelease();

  it('shows manifests’ items in its own registry', async () => {
    const registry = released.createRegistry();
    const host = createExtensionHost({ registry });
    host.add(offering('a', ['B', ['Never', { when: 'never' }], ['Z', { group: 'z', when: 'on' }]]));
    host.add(offering('b', ['A']));
    assert.equal(await menuOf(registry, 's', { on: true }), 'Z | - | A | B');
  });

  it('shares its registries, as a parent and as a child', async () => {
    const parent = released.createRegistry();
    const middle = current.createRegistry({ parent });
    const child = released.createRegistry({ parent: middle });
    let changes = 0;
    child.addEventListener('change', () => changes++);
    parent.define('s', { maxItems: 2, overflowLabel: 'Rest' });
    parent.add('s', [{ label: 'A' }, { label: 'B' }]);
    middle.plugin('p').add('s', { label: 'C' });
    assert.deepEqual(
      [await menuOf(middle), await menuOf(child), changes],
      ['A | Rest[B | C]', 'A | Rest[B | C]', 3],
    );
  });
});
