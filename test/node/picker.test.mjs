// Pickers and search providers with no DOM, in a menu's session and in the palette's, on a clock of the test's own.
import assert from 'node:assert/strict';
import { it, mock } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { build } from 'esbuild';
import fc from 'fast-check';

const modules = [
  'session/session',
  'palette/session',
  'registry/collecting/live-collector',
  'registry/collecting/scope',
  'registry/create-registry',
];
const { outputFiles } = await build({
  stdin: {
    resolveDir: 'src',
    contents: modules.map((name) => `export * from './${name}.ts';`).join('\n'),
  },
  bundle: true,
  format: 'esm',
  write: false,
});
const { Session, PaletteSession, LiveCollector, plainScope, createRegistry } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const TYPING_PAUSE = 200;
const TIMEOUT = 10_000;

/** Each gives a session, and what Enter and the list mean in it. */
const VIEWS = {
  menu(collector, onRun) {
    const onClosed = (_, choice) => choice && onRun(choice);
    const session = new Session({ collector, listHeight: 400, onKeptOpen: onRun, onClosed });
    return { session, level: () => session.currentLevel, enter: () => session.confirm() };
  },
  palette(collector, onRun) {
    const session = new PaletteSession({
      collector,
      readScopes: (scopes) => scopes,
      targetsOf: () => undefined,
      listHeight: 400,
      sort: (commands) => commands,
      onKeptOpen: onRun,
      onClosed: (choice) => choice && onRun(choice),
    });
    return {
      session,
      level: () => session.level,
      enter: () => session.choose(session.level.active, {}),
    };
  },
};

const KINDS = {
  picker(registry, provider) {
    registry.add('s', { type: 'picker', label: 'Pick', items: provider });
  },
  'search provider'(registry, provider) {
    registry.define('s', { filter: true });
    registry.register('s', provider, { search: true });
  },
};

/** Every text has a row that all others have too, and one of its own. Their order depends on the text. */
const labelsFor = (query) =>
  query.length % 2 ? ['Shared', `For ${query}`] : [`For ${query}`, 'Shared'];

class World {
  text = '';
  calls = [];
  /** The key of the row that the person has moved to since the last keystroke. */
  movedTo;
  runs = [];

  constructor(view, kind) {
    this.registry = createRegistry();
    this.registry.addEventListener('error', (event) => event.preventDefault());
    KINDS[kind](this.registry, (_, { query, signal }) => this.#provide(query, signal));
    const collector = new LiveCollector([plainScope(this.registry, 's', undefined)]);
    Object.assign(
      this,
      VIEWS[view](collector, ({ entry }) => void this.runs.push(entry)),
    );
    this.session.catchUp();
    this.session.painted();
    if (kind === 'picker') {
      if (!this.level().active) this.session.step(1);
      this.enter();
      this.session.catchUp();
    } else this.type('q');
  }

  #provide(query, signal) {
    const rows = labelsFor(query).map((label) => ({ label, keepOpen: true, query }));
    return new Promise((resolve, reject) => {
      const call = { query, signal };
      const settle = (outcome) => {
        call.outcome ??= outcome;
        if (outcome === 'ok') resolve(rows);
        else reject(new Error('Down'));
      };
      this.calls.push(Object.assign(call, { settle }));
    });
  }

  /** A keystroke is drawn before the next event, as in the views. */
  type(text) {
    if (text !== this.text) this.movedTo = undefined;
    this.text = text;
    this.session.search(text);
    this.session.catchUp();
  }

  get labels() {
    return this.level().rows.map(({ entry }) => entry.label);
  }

  pressEnter() {
    const shown = this.level().active?.entry;
    const count = this.runs.length;
    this.enter();
    const run = this.runs[count];
    if (!run) return;
    assert.equal(run.key, shown?.key, 'Enter runs the row that was drawn as active');
    const isForText = run.copy.original.query === this.text;
    assert.ok(isForText || run.key === this.movedTo, `"${run.label}" has run for "${this.text}"`);
  }
}

const STEPS = {
  type: (world, number) => world.type(world.text + 'ab'[number % 2]),
  // A search provider's results end with the first character.
  erase: (world) => world.type(world.text.replace(/[ab]$/, '')),
  answer: ({ calls }, number) => calls.at(-1 - (number % Math.min(3, calls.length)))?.settle('ok'),
  fail: ({ calls }, number) => calls.at(-1 - (number % Math.min(3, calls.length)))?.settle('error'),
  hesitate: (_, number) => mock.timers.tick(number % TYPING_PAUSE),
  pause: () => mock.timers.tick(TYPING_PAUSE),
  async complete({ session, calls }) {
    mock.timers.tick(TYPING_PAUSE);
    session.catchUp();
    calls.at(-1).settle('ok');
    await tick();
    session.catchUp();
  },
  draw: ({ session }) => session.catchUp(),
  refresh: ({ registry }) => registry.refresh(),
  move(world, number) {
    world.session.step(number % 2 ? 1 : -1);
    world.movedTo = world.level().active?.entry.key;
  },
  enter: (world) => world.pressEnter(),
};

async function finish(world, outcome) {
  const { session, calls } = world;
  for (let round = 0; round < 3; round++) {
    mock.timers.tick(TYPING_PAUSE);
    session.catchUp();
    if (outcome === 'timeout') mock.timers.tick(TIMEOUT);
    // The oldest answer comes last.
    else for (const call of calls.toReversed()) call.settle(outcome);
    await tick();
    session.catchUp();
  }
  assert.equal(session.isWaiting, false);
  const last = calls.at(-1);
  assert.equal(last.query, world.text);
  const isOk = last.outcome === 'ok';
  assert.deepEqual(world.labels, isOk ? labelsFor(world.text) : ['Try again']);
}

for (const view of Object.keys(VIEWS)) {
  for (const kind of Object.keys(KINDS)) {
    it(`ends a ${kind}’s list in the ${view} as the answer to the last text, and runs only what was meant`, async (test) => {
      mock.timers.enable({ apis: ['setTimeout'] });
      test.after(() => mock.timers.reset());
      const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(999)), {
        maxLength: 40,
        size: 'max',
      });
      const seen = { runs: 0, refusals: 0 };

      async function play(script, outcome) {
        const world = new World(view, kind);
        try {
          for (const [name, number] of script) {
            const before = world.runs.length;
            await STEPS[name](world, number);
            if (name === 'enter') seen[world.runs.length > before ? 'runs' : 'refusals']++;
            await tick();
            if (!world.session.isOpen) return;
            const live = world.calls.filter(({ signal, outcome: end }) => !end && !signal.aborted);
            assert.ok(
              live.every(({ query }) => query === world.text),
              'an abandoned call goes on',
            );
          }
          await finish(world, outcome);
        } finally {
          world.session.feed.stop();
        }
      }

      const endings = fc.constantFrom('ok', 'ok', 'error', 'timeout');
      await fc.assert(fc.asyncProperty(steps, endings, play), { seed: 7, numRuns: 500 });
      assert.ok(seen.runs > 30 && seen.refusals > 30, JSON.stringify(seen));
    });
  }
}
