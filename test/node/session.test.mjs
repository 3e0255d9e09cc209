// The session alone, with no DOM: whatever happens in whatever order, its invariants hold.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { build } from 'esbuild';
import fc from 'fast-check';

const { outputFiles } = await build({
  stdin: {
    resolveDir: 'src',
    contents: `export * from './session/session.ts'; export * from './registry/collecting/live-collector.ts';
      export * from './registry/collecting/scope.ts'; export * from './registry/create-registry.ts';`,
  },
  bundle: true,
  format: 'esm',
  write: false,
});
const { Session, LiveCollector, plainScope, createRegistry } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const nth = (list, number) => list[number % list.length];

/** A host and three plugins that come and go, answer late, fail, and disable their items. */
class World {
  registry = createRegistry();
  plugins = [];
  pending = [];
  disposed = new Set();
  isLocked = false;
  /** Every row and level that has ever shown, to be used after it has gone. */
  seen = [];
  runs = 0;
  #serial = 0;

  constructor({ isSheet, maxItems }) {
    this.isSheet = isSheet;
    this.registry.addEventListener('error', (event) => event.preventDefault());
    this.registry.define('s', { filter: true, maxItems });
    this.registry.add('s', [
      { label: 'Host', accessKey: 'h', shortcut: 'F2' },
      {
        label: 'Long',
        items: Array.from({ length: 150 }, (_, index) => ({ label: `Row ${index}` })),
      },
    ]);
    for (const slot of [0, 1, 2]) this.reload(slot);
    this.open();
  }

  reload(slot) {
    this.plugins[slot]?.dispose();
    this.disposed.add(this.plugins[slot]?.id);
    const plugin = this.registry.plugin(`p${this.#serial++}`);
    const items = () => [
      { label: 'Run', shortcut: 'F3', disabled: this.isLocked },
      { type: 'separator' },
      { label: 'Off', disabled: true, shortcut: 'F4', accessKey: 'o' },
      { label: 'Shut', disabled: true, items: [{ label: 'Behind', shortcut: 'F5' }] },
      {
        type: 'section',
        label: 'Set',
        items: [{ type: 'checkbox', label: 'Toggle', keepOpen: true }],
      },
      { label: 'Shared', items: [{ label: `In ${plugin.id}` }] },
      { label: `Lazy ${plugin.id}`, items: () => this.late([{ label: 'Inner' }]) },
    ];
    plugin.register('s', () => (slot ? this.late(items()) : items()));
    this.plugins[slot] = plugin;
  }

  late(items) {
    return new Promise((resolve, reject) =>
      this.pending.push({ answer: () => resolve(items), reject }),
    );
  }

  open() {
    const collector = new LiveCollector([plainScope(this.registry, 's')]);
    let isClosed = false;
    const run = ({ entry }) => {
      assert.ok(!isClosed, 'nothing runs in a closed menu');
      assert.ok(!entry.disabled && !/Off|Behind/.test(entry.label), 'nothing disabled runs');
      assert.ok(
        !this.disposed.has(entry.origin.plugin?.id ?? 'host'),
        'nothing of a disposed plugin runs',
      );
      assert.ok(!this.isUsingGoneRow, 'no row runs that has gone');
      this.runs++;
    };
    this.session = new Session({
      collector,
      listHeight: 400,
      isSheet: this.isSheet,
      onKeptOpen: (choice) => void run(choice),
      onClosed(reason, choice) {
        assert.ok(!isClosed, 'it closes once');
        if (choice) run(choice);
        isClosed = true;
        collector.end();
      },
    });
    this.session.catchUp();
  }

  onShownRow(number, act) {
    const level = nth(this.session.shownLevels, number);
    if (level.rows.length) act(level, nth(level.rows, number >> 2));
  }

  onOldRow(number, act) {
    const [level, row] = nth(this.seen, number) ?? [];
    if (!row) return;
    this.isUsingGoneRow = !this.session.shownLevels.includes(level) || !level.rows.includes(row);
    act(level, row);
    this.isUsingGoneRow = false;
  }
}

const EVENTS = {
  step: ({ session }, number) => session.step(number % 2 ? 1 : -1),
  jump: ({ session }, number) => session.jumpTo(nth(['first', 'last'], number)),
  page: ({ session }, number) => session.page((number % 41) - 20),
  confirm: ({ session }) => session.confirm(),
  back: ({ session }) => session.back(),
  type: ({ session }, number) => session.typeAhead(nth([...'rlsto'], number), number),
  accessKey: ({ session }, number) => session.pressAccessKey(nth([...'hoz'], number)),
  search: ({ session }, number) => session.search(nth(['', '', 'r', 'in', 'row 1', 'zz'], number)),
  shortcut({ session }, number) {
    const [entry] = session.findShortcuts([`F${2 + (number % 4)}`]);
    if (entry) session.run({ entry, isAlt: false });
  },
  point: (world, number) => world.onShownRow(number, (...at) => world.session.pointAt(...at)),
  choose: (world, number) => world.onShownRow(number, (...at) => world.session.choose(...at)),
  pointAtOld: (world, number) => world.onOldRow(number, (...at) => world.session.pointAt(...at)),
  chooseOld: (world, number) => world.onOldRow(number, (...at) => world.session.choose(...at)),
  scroll: ({ session }, number) => session.scroll(nth(session.shownLevels, number), number),
  answer: (world) => world.pending.pop()?.answer(),
  answerAll: (world) => world.pending.splice(0).forEach(({ answer }) => answer()),
  fail: (world) => world.pending.pop()?.reject(new Error('offline')),
  reload: (world, number) => world.reload(number % 3),
  lock(world) {
    world.isLocked = !world.isLocked;
    world.session.refresh();
  },
  wait: ({ session }) => session.waitedLong(),
  reopen(world, number) {
    if (number % 4 === 0) world.session.close('api');
    if (!world.session.isOpen) world.open();
  },
};

function checkInvariants({ levels, shownLevels, currentLevel, isSheet }) {
  assert.ok(shownLevels.includes(currentLevel), 'keys act on a level that shows');
  assert.equal(shownLevels.length, isSheet ? 1 : levels.length);
  levels.forEach(({ rows, active, depth, parent, slice }, index) => {
    assert.equal(depth, index);
    assert.equal(new Set(rows.map(({ id }) => id)).size, rows.length, 'no row shows twice');
    assert.ok(rows.every((row, place) => row.index === place));
    if (active) {
      assert.equal(
        rows.filter((row) => row === active).length,
        1,
        'one row is active, and it shows',
      );
      assert.doesNotMatch(active.entry.type, /separator|section/);
    }
    if (depth) {
      assert.equal(parent, levels[depth - 1].active?.entry, 'a submenu hangs from the active row');
      assert.ok(!parent.disabled);
    }
    assert.ok(slice.end <= rows.length && slice.end - slice.start <= 60, 'few rows are drawn');
  });
}

it('keeps its invariants through random events', async () => {
  const event = fc.tuple(fc.constantFrom(...Object.keys(EVENTS)), fc.nat(5000), fc.boolean());
  const totals = { runs: 0, deepest: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.record({ isSheet: fc.boolean(), maxItems: fc.constantFrom(4, 20) }),
      fc.array(fc.noBias(event), { minLength: 1, maxLength: 120, size: 'max' }),
      async (options, events) => {
        const world = new World(options);
        try {
          for (const [name, number, isDrawnAtOnce] of events) {
            EVENTS[name](world, number);
            await tick();
            if (isDrawnAtOnce) world.session.catchUp();
            checkInvariants(world.session);
            world.onShownRow(number, (...at) => world.seen.push(at));
            totals.deepest = Math.max(totals.deepest, world.session.levels.length);
          }
        } finally {
          world.session.close('api');
        }
        totals.runs += world.runs;
      },
    ),
    { seed: 9, numRuns: 300 },
  );
  assert.ok(totals.runs > 200 && totals.deepest > 2, JSON.stringify(totals));
});
