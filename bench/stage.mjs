// One contender in a fresh page, and the means to measure it.
import { setTimeout as delay } from 'node:timers/promises';
import { bundleOf } from './bundle.mjs';
import { inTurns } from './samples.mjs';

const rowOf = (row) =>
  Array.from({ length: 20 }, (_, column) => `<td>${row}.${column}</td>`).join('');
/** 20,000 cells. */
const TABLE = `<table>${Array.from({ length: 1000 }, (_, row) => `<tr>${rowOf(row)}</tr>`).join('')}</table>`;

/** After the set-up, for all alike: content that has been moved into a wrapper is slower to select in. */
function fillArea(markup) {
  const area = document.querySelector('#area');
  (area.firstElementChild ?? area).innerHTML = markup;
}

/** Runs in the page. Inline scripts are compiled on the main thread, so all of their cost is counted. */
function loadAndSetUp(count, options) {
  const add = (tag, textContent) =>
    document.head.append(Object.assign(document.createElement(tag), { textContent }));
  if (window.bundle.css) add('style', window.bundle.css);
  for (const script of window.bundle.scripts) add('script', script);
  const labels = Array.from({ length: count }, (_, index) => `Menu item ${index + 1}`);
  window.contender.setUp(document.querySelector('#area'), labels, options);
}

/** Long enough for deferred work to run: Vaadin's and Radix's take a few frames. */
const QUIET_TIME = 80;

/**
 * The contender's `setUp` gets the options too. With `isHeavy` the page holds a large table, with `lacksIdleTime`
 * it has no `requestIdleCallback`, like Safari, and with `timesStart` the stage has a `loadTime` and an `approachTime`.
 */
export async function stage(browser, name, count, options = {}) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.setContent(
    '<!doctype html><body style="margin: 0; font: 13px system-ui"><div id="area" style="min-height: 100vh">Area</div>',
  );
  const devtools = await page.createCDPSession();
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function metrics() {
    const { metrics: list } = await devtools.send('Performance.getMetrics');
    return Object.fromEntries(list.map(({ name: key, value }) => [key, value]));
  }

  /** The main thread's CPU time so far in ms, read once it has gone quiet. */
  async function quietTime() {
    for (let last = (await metrics()).TaskDuration; ;) {
      await delay(QUIET_TIME);
      const now = (await metrics()).TaskDuration;
      if (now - last < 0.001) return now * 1000;
      last = now;
    }
  }

  async function time(action) {
    const before = await quietTime();
    await action();
    return (await quietTime()) - before;
  }

  const visibleRows = () =>
    page.evaluate(() => {
      const root = document.querySelector('cm-menu')?.shadowRoot ?? document;
      const rows = [...root.querySelectorAll(window.contender.rowSelector)];
      return rows
        .filter((row) => row.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
        .map((row) => row.textContent.trim());
    });

  await page.evaluate((bundle) => void (window.bundle = bundle), await bundleOf(name));
  if (options.lacksIdleTime) await page.evaluate(() => delete window.requestIdleCallback);
  // Measuring takes time, so it is done only where it is wanted.
  const measure = options.timesStart ? time : (action) => action();
  const loadTime = await measure(() => page.evaluate(loadAndSetUp, count, options));
  if (options.isHeavy) await page.evaluate(fillArea, TABLE);
  const approachTime = await measure(() => page.mouse.move(100, 20));

  return {
    name,
    page,
    devtools,
    loadTime,
    approachTime,
    time,
    visibleRows,
    press: (key) => time(() => page.keyboard.press(key)),
    end: () => context.close(),

    async heap() {
      await quietTime();
      for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
      return metrics();
    },

    /** Times a real right click, and checks that the menu showed. */
    async open() {
      const cost = await time(() =>
        page.mouse.down({ button: 'right' }).then(() => page.mouse.up({ button: 'right' })),
      );
      const rows = await visibleRows();
      if (rows[0] !== 'Menu item 1' || rows.length < Math.min(count, 20)) {
        throw new Error(`${name} showed ${rows.length} of ${count} rows.`);
      }
      return cost;
    },

    async close() {
      await page.keyboard.press('Escape');
      for (let attempt = 0; (await visibleRows()).length; attempt++) {
        if (attempt > 100) throw new Error(`${name} did not close.`);
        await delay(20);
      }
    },
  };
}

/** An entrant is the arguments of `stage`: a name, a count and options. */
export async function onStage(browser, entrant, use) {
  const each = await stage(browser, ...entrant);
  try {
    return await use(each);
  } finally {
    await each.end();
  }
}

/** Samples of work that is done once in a page. The entrants take turns, in a fresh page each time. */
export const inFreshPages = (browser, entrants, rounds, measure) =>
  inTurns(entrants, rounds, (entrant) => onStage(browser, entrant, measure));

/**
 * Samples of work that is repeated in a page, after `prepare` has run there. The entrants take turns. One page can be a few
 * percent slower than its twin for all its life, so each entrant gets several `pages`, one after the other.
 */
export async function repeatedly(browser, entrants, { pages, rounds, prepare, measure }) {
  const samples = entrants.map(() => []);
  for (let visit = 0; visit < pages; visit++) {
    const stages = [];
    for (const entrant of entrants) stages.push(await stage(browser, ...entrant));
    for (const each of stages) await prepare(each);
    const taken = await inTurns(stages, rounds, measure);
    for (const [index, list] of taken.entries()) samples[index].push(...list);
    for (const each of stages) await each.end();
  }
  return samples;
}
