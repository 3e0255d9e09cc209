// connectPlugin with no browser: workers, ports and the clock are fakes, and things happen in any order.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { it } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import fc from 'fast-check';
import { createRegistry } from '../../dist/core.js';
import { Collector } from '../../dist/registry/collecting/collector.js';
import { plainScope } from '../../dist/registry/collecting/scope.js';
import { connectPlugin } from '../../dist/remote.js';
import { FakeClock } from '../support/fake-clock.mjs';

const TIMEOUT = 1000;
const COMMAND_TIMEOUT = 20_000;
/** How long a guest that is well takes to answer. */
const LATENCY = 30;

/** Node's own lets go of a listener's signal when it collects garbage. */
class Target {
  listeners = new Set();

  addEventListener(type, listener, { signal } = {}) {
    const entry = { type, listener };
    if (!signal?.aborted) this.listeners.add(entry);
    signal?.addEventListener('abort', () => this.listeners.delete(entry));
  }

  dispatchEvent(event) {
    for (const { type, listener } of [...this.listeners]) if (type === event.type) listener(event);
  }
}

/** A worker that speaks the protocol. Its thread is taken until `busyUntil`. */
class FakeWorker extends Target {
  onmessage = null;
  busyUntil = 0;
  /** Set once it has given a reason to be ended. */
  mayBeEnded = false;
  isEnded = false;
  hasArrived = false;
  #serial = 0;

  constructor(world) {
    super();
    this.world = world;
    this.startTime = world.clock.time;
  }

  arrive() {
    this.hasArrived = true;
    this.dispatchEvent(
      new MessageEvent('message', { data: { cmMenu: 'hello', nonce: 'n', protocols: [1] } }),
    );
  }

  fail(message) {
    this.mayBeEnded = true;
    this.dispatchEvent(Object.assign(new Event('error'), { message }));
  }

  postMessage(greeting, [port]) {
    if (!port) return;
    this.port = port;
    port.onQuestions = (questions) => questions.forEach((question) => this.#answer(question));
    this.#send({ kind: 'add', ref: 1, surfaces: ['s'], items: [{ label: 'Work', onClick: 2 }] });
    this.#send({ kind: 'register', ref: 3, surfaces: ['s'], options: {} });
  }

  terminate() {
    const { clock, isDisposed } = this.world;
    const isOverdue =
      !this.hasArrived &&
      clock.time - this.startTime >= (this.world.isGoingOnline ? TIMEOUT : 60_000);
    this.world.wrongEnds += !(this.mayBeEnded || isDisposed || isOverdue);
    this.isEnded = true;
  }

  #answer({ kind, call, payload }) {
    if (/abort|release|end/.test(kind)) return;
    if (kind === 'run') this.busyUntil = Math.max(this.busyUntil, this.world.clock.time) + payload;
    this.#send({ kind: 'reply', call, items: [] });
  }

  #send(message) {
    const { clock } = this.world;
    const data = JSON.stringify({ ...message, plugin: 'guest', serial: ++this.#serial });
    this.world.mail.push({
      due: Math.max(clock.time, this.busyUntil) + LATENCY,
      deliver: () => this.port.peer.onmessage({ data }),
    });
  }
}

class World {
  clock = new FakeClock();
  registry = createRegistry();
  page = new Target();
  workers = [];
  openPorts = new Set();
  mail = [];
  wrongEnds = 0;
  commandsRun = 0;
  isDisposed = false;

  constructor(mock) {
    const { clock, openPorts, page } = this;
    mock.method(globalThis, 'setTimeout', (callback, delay) => clock.after(delay, callback));
    mock.method(globalThis, 'clearTimeout', (cancel) => cancel?.());
    mock.method(performance, 'now', clock.now);
    globalThis.navigator ??= {};
    Object.defineProperty(navigator, 'onLine', { value: true, configurable: true });
    globalThis.addEventListener = page.addEventListener.bind(page);
    globalThis.MessageChannel = class {
      port2 = {};
      port1 = {
        postMessage: (data) => this.port2.onQuestions?.(data),
        close: () => openPorts.delete(this),
      };
      constructor() {
        this.port2.peer = this.port1;
        openPorts.add(this);
      }
    };

    this.registry.addEventListener('error', (event) => event.preventDefault());
    this.registry.add('s', { label: 'Host' });
    this.handle = connectPlugin('guest', {
      registry: this.registry,
      surfaces: ['s'],
      timeout: TIMEOUT,
      commandTimeout: COMMAND_TIMEOUT,
      start: () => this.workers[this.workers.push(new FakeWorker(this)) - 1],
    });
  }

  get worker() {
    const last = this.workers.at(-1);
    return last.isEnded ? undefined : last;
  }

  /** Returns what the menu has in its first frame. */
  open() {
    this.menu?.end();
    this.menu = new Collector([plainScope(this.registry, 's', 0)]);
    const [{ entries }] = this.menu.collect();
    assert.equal(entries[0].label, 'Host');
    return entries;
  }

  async pass(duration) {
    const end = this.clock.time + duration;
    for (;;) {
      await settle();
      this.mail.sort((a, b) => a.due - b.due);
      const due = Math.min(this.mail[0]?.due ?? end, end);
      if (this.clock.step(due)) continue;
      if (!(this.mail[0]?.due <= end)) return;
      this.mail.shift().deliver();
    }
  }
}

const STEPS = {
  pass: (world, amount) => world.pass(amount),
  open: (world) => world.open(),
  arrive: ({ worker }) => worker && !worker.hasArrived && worker.arrive(),
  drop: ({ worker }) => worker && !worker.hasArrived && worker.fail(''),
  crash: ({ worker }) => worker && !worker.hasArrived && worker.fail('no config'),
  hang({ worker, mail }) {
    if (!worker?.hasArrived) return;
    Object.assign(worker, { busyUntil: Infinity, mayBeEnded: true });
    mail.length = 0;
  },
  blockHost: ({ clock }, amount) => (clock.time += amount),
  choose(world, amount) {
    const work = world.open().find(({ label }) => label === 'Work');
    if (!work) return;
    world.commandsRun++;
    if (amount > COMMAND_TIMEOUT - 2 * TIMEOUT) world.worker.mayBeEnded = true;
    void work.copy.onClick(amount, { ...work.origin.context, selection: [] });
  },
  online(world) {
    world.isGoingOnline = true;
    world.page.dispatchEvent(new Event('online'));
    world.isGoingOnline = false;
  },
  async flap(world) {
    for (let count = 0; count < 15; count++) {
      STEPS.drop(world);
      world.open();
      await settle();
    }
  },
};

const name = fc.constantFrom(
  ...Object.keys(STEPS),
  'pass',
  'pass',
  'pass',
  'arrive',
  'arrive',
  'choose',
);
const steps = fc.array(fc.tuple(name, fc.constantFrom(40, 300, 1100, 6000, 17_000, 70_000)), {
  maxLength: 40,
  size: 'max',
});

it('keeps a guest that answers, never waits for one that hangs, bounds its starts, and leaves nothing', async (test) => {
  const seen = { commands: 0, ends: 0, mostStarts: 0 };
  const check = async (sequence) => {
    const world = new World(test.mock);
    const { workers, clock } = world;
    try {
      await settle();
      for (const [step, amount] of sequence) {
        await STEPS[step](world, amount);
        await settle();
        assert.equal(world.wrongEnds, 0, 'a guest that was well has been ended');
        assert.ok(workers.filter(({ isEnded }) => !isEnded).length <= 1);
        const starts = workers.filter(({ startTime }) => startTime > clock.time - 60_000).length;
        assert.ok(starts <= 10, `${starts} starts in a minute`);
        seen.mostStarts = Math.max(seen.mostStarts, starts);
      }
      seen.ends += workers.length - 1;
      seen.commands += world.commandsRun;

      // One that hangs is gone in the end, once a menu has wanted it.
      const { worker } = world;
      world.open();
      await world.pass(COMMAND_TIMEOUT + 2 * TIMEOUT);
      if (worker?.busyUntil === Infinity) assert.ok(worker.isEnded, 'a hung guest runs on');

      world.isDisposed = true;
      world.handle.dispose();
      world.menu.end();
      await settle();
      const listeners = [
        ...getEventListeners(world.registry, 'change'),
        ...[world.page, ...workers].flatMap((each) => [...each.listeners]),
      ];
      const left = [
        workers.filter(({ isEnded }) => !isEnded).length,
        world.openPorts.size,
        clock.timers.size,
        listeners.length,
      ];
      assert.deepEqual(left, [0, 0, 0, 0], 'workers, ports, timers and listeners');
    } finally {
      test.mock.reset();
    }
  };
  await fc.assert(fc.asyncProperty(steps, check), {
    seed: Number(process.env.SEED ?? 23),
    numRuns: Number(process.env.RUNS ?? 500),
  });
  assert.ok(seen.commands > 100 && seen.ends > 500 && seen.mostStarts === 10, JSON.stringify(seen));
});
