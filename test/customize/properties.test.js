// What the dialog promises, on generated menus. The editor makes the edits, and `resolve` is the judge.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createRegistry } from '../../src/core.ts';
import { Editor } from '../../src/customize/editor.ts';
import { topicOf, topicOfPlugin } from '../../src/customize/topic.ts';
import { everyRow, rowsOf } from '../../src/customize/rows.ts';
import { collectErrors } from '../support/notation.js';

const PAYLOADS = [0, 1, 2];
const AUTHORS = [undefined, 'p', 'q'];
const RUNS = { seed: 31, numRuns: 250, includeErrorInReport: true };

const sometimes = (...values) => fc.constantFrom(undefined, undefined, ...values);
const fields = {
  label: fc.constantFrom('A', 'B', 'C', 'D', 'E'),
  hasId: fc.boolean(),
  group: sometimes('a', 'b'),
  order: sometimes(1, 5),
  hiddenFor: sometimes(...PAYLOADS),
  /** A provider leaves the item out for this payload. */
  absentFor: sometimes(...PAYLOADS),
};
const leaf = fc.record({ ...fields, after: sometimes('i0', 'i1'), path: sometimes(['P'], ['Q']) });
const submenu = fc.record({
  ...fields,
  label: fc.constantFrom('P', 'Q', 'R'),
  items: fc.array(fc.record(fields), { minLength: 1, maxLength: 3 }),
});
const menus = fc.tuple(
  ...AUTHORS.map(() => fc.array(fc.oneof(leaf, leaf, submenu), { minLength: 1, maxLength: 4 })),
);
const edit = fc.record({
  kind: fc.constantFrom('move', 'move', 'tick', 'pin'),
  row: fc.nat(),
  to: fc.nat(),
  payload: fc.constantFrom(...PAYLOADS),
});
const edits = fc.array(edit, { maxLength: 5 });

/** Each command has an address and a description of its own, which the library does not go by. */
function stage(lists) {
  const registry = createRegistry();
  collectErrors(registry);
  registry.define('s', { groups: ['b', '*', 'a'], maxItems: Infinity });
  let count = 0;
  const write = ({ hasId, hiddenFor, absentFor, items, ...rest }) => {
    const serial = count++;
    const children = items?.map(write);
    return (payload) =>
      // Nothing could tell a namesake with no id from one that is missing.
      hasId && payload === absentFor
        ? []
        : {
            ...rest,
            id: hasId && !items ? `i${serial}` : undefined,
            ...(!items && { type: 'link', href: `#${serial}`, description: `#${serial}` }),
            visible: payload !== hiddenFor,
            items: children?.flatMap((child) => child(payload)),
            ...(items && { group: undefined }),
          };
  };
  lists.forEach((list, index) => {
    const writers = list.map((each) => write(each.items ? { ...each, hasId: false } : each));
    const author = index ? registry.plugin(AUTHORS[index]) : registry;
    author.register('s', (payload) => writers.flatMap((writer) => writer(payload)));
  });
  return registry;
}

function withEditor(registry, payload, work) {
  const editor = new Editor(registry, 's', payload, () => undefined);
  editor.sync();
  const result = work(editor);
  editor.end();
  return result;
}

const levelOf = (editor, row) =>
  [editor.entries, ...everyRow(editor.entries).map(({ children }) => children)]
    .map((entries) => rowsOf(entries))
    .find((rows) => rows.includes(row));

const pick = (list, index) => list[index % list.length];

function editRow(editor, row, { kind, to }) {
  if (!row) return;
  const rows = levelOf(editor, row);
  if (kind === 'move') editor.move(rows, rows.indexOf(row), to % rows.length);
  else if (kind === 'tick') editor.setShown(row, !editor.shown.has(row.uid));
  else editor.setPinned(topicOf(row), !editor.flag(topicOf(row), 'pinned'));
}

function applyAll(registry, list) {
  for (const each of list) {
    withEditor(registry, each.payload, (editor) =>
      editRow(editor, pick(everyRow(editor.entries), each.row), each),
    );
  }
}

const described = (items) =>
  items?.map((each) => ({
    ...each,
    description: each.href?.replace(/.*#/, '#'),
    items: described(each.items),
  }));
const resolve = async (registry, payload) => described(await registry.resolve('s', payload));

const commandsIn = (items = []) =>
  items.flatMap((each) => each.description ?? commandsIn(each.items ?? each.children));
const outline = (items) =>
  items.map(({ type, label, description, items: below }) =>
    below ? [label, outline(below)] : (description ?? type),
  );
const allMenus = (registry, read = outline) =>
  Promise.all(PAYLOADS.map(async (payload) => read(await resolve(registry, payload))));

/** The menus, with no separators and without one row of whichever level it stands in. */
const menusWithout = (registry, { description, label }) => {
  const isIt = (each) =>
    description ? each.description === description : each.items && each.label === label;
  const strip = (items) =>
    items
      .filter((each) => each.type !== 'separator' && !isIt(each))
      .map((each) => each.description ?? [each.label, strip(each.items)]);
  return allMenus(registry, strip);
};

const holds = (check, ...more) =>
  fc.assert(
    fc.asyncProperty(menus, edits, ...more, (lists, earlier, ...rest) => {
      const registry = stage(lists);
      applyAll(registry, earlier);
      return check(registry, ...rest);
    }),
    RUNS,
  );

describe('in any menu, after any edits', function () {
  this.timeout(60_000);

  it('a move changes the order of no two other items, for any payload', () =>
    holds(async (registry, move) => {
      const row = withEditor(registry, move.payload, ({ entries }) =>
        pick(everyRow(entries), move.row),
      );
      if (!row) return;
      const before = await menusWithout(registry, row);
      applyAll(registry, [{ ...move, kind: 'move' }]);
      expect(await menusWithout(registry, row)).to.deep.equal(before);
    }, edit));

  it('the opposite step undoes a step, separators too', () =>
    holds(async (registry, { row: index, to, payload }) => {
      const before = await allMenus(registry);
      withEditor(registry, payload, (editor) => {
        const { uid } = pick(everyRow(editor.entries), index) ?? {};
        for (const direction of to % 2 ? [1, -1] : [-1, 1]) {
          editor.sync();
          const row = everyRow(editor.entries).find((each) => each.uid === uid);
          const rows = levelOf(editor, row) ?? [];
          const from = rows.indexOf(row);
          if (!rows[from + direction]) return;
          editor.step(rows, from, from + direction);
        }
      });
      expect(await allMenus(registry)).to.deep.equal(before);
    }, edit));

  it('a row’s Reset undoes all that was done to that row', () =>
    holds(
      async (registry, { row: index, payload }, done) => {
        const row = withEditor(registry, payload, (editor) =>
          pick(
            [...editor.shown.values()].filter(({ description }) => description),
            index,
          ),
        );
        if (!row) return;
        const onRow = (work) =>
          withEditor(registry, payload, (editor) =>
            work(
              editor,
              everyRow(editor.entries).find((each) => each.description === row.description),
            ),
          );
        const reset = () => onRow((editor, now) => (editor.resetterOf(topicOf(now)) || Boolean)());
        reset();
        const before = await allMenus(registry);
        for (const each of done) onRow((editor, now) => editRow(editor, now, each));
        reset();
        expect(await allMenus(registry)).to.deep.equal(before);
        expect(onRow((editor, now) => editor.resetterOf(topicOf(now)))).to.equal(false);
      },
      edit,
      edits,
    ));

  it('a plugin’s Reset undoes all that was done to its items', () =>
    holds(async (registry, done) => {
      const plugin = { id: 'p' };
      const reset = () =>
        withEditor(registry, 0, (editor) =>
          (editor.resetterOf(topicOfPlugin(plugin)) || Boolean)(),
        );
      reset();
      const before = await allMenus(registry);
      for (const each of done) {
        withEditor(registry, each.payload, (editor) => {
          // To show a row in a hidden submenu is to show that submenu too, which may be another's.
          const rows = editor.rowsOfPlugin(plugin).filter(({ uid }) => editor.shown.has(uid));
          editRow(editor, pick(rows, each.row), each);
        });
      }
      reset();
      expect(await allMenus(registry)).to.deep.equal(before);
    }, edits));

  it('a tick says whether the menu shows its row, and changes no other command', () =>
    holds(
      async (registry, { row: index, payload }, pluginTick) => {
        const ticked = () =>
          withEditor(registry, payload, ({ entries, shown }) =>
            everyRow(entries).flatMap(
              ({ uid, description }) => (shown.has(uid) && description) || [],
            ),
          );
        const inMenu = async () => commandsIn(await resolve(registry, payload));
        if (pluginTick !== undefined) {
          withEditor(registry, payload, (editor) => editor.setPluginShown({ id: 'q' }, pluginTick));
        }
        const before = await inMenu();
        expect(ticked()).to.deep.equal(before);

        const row = withEditor(registry, payload, (editor) => {
          const chosen = pick(everyRow(editor.entries), index);
          const wasShown = editor.shown.has(chosen?.uid);
          editRow(editor, chosen, { kind: 'tick' });
          editor.sync();
          if (chosen) expect(editor.shown.has(chosen.uid)).to.equal(!wasShown);
          return wasShown && chosen;
        });
        const after = await inMenu();
        expect(ticked()).to.deep.equal(after);
        const hidden = row ? commandsIn([row]) : [];
        if (row) expect(after).to.have.members(before.filter((each) => !hidden.includes(each)));
      },
      edit,
      sometimes(false, false, true),
    ));
});
