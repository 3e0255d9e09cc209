// One contender in a fresh page, and the means to measure it.
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const fileOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const bundles = new Map();

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [fileOf(`contenders/${name}.js`)],
    bundle: true,
    minify: true,
    globalName: 'contender',
    outdir: 'unused',
    write: false,
    external: ['font/*'],
    loader: { '.png': 'dataurl' },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const textOf = (extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  const ours = name.startsWith('cm-') ? [...new Set(['cm-menu', name])] : [];
  const library = ours.map((each) => readFileSync(fileOf(`../dist/${each}.min.js`), 'utf8'));
  return { scripts: [...library, textOf('.js')], css: textOf('.css') };
}

const rowOf = (row) =>
  Array.from({ length: 20 }, (_, column) => `<td>${row}.${column}</td>`).join('');
/** 20,000 cells. */
const TABLE = `<table>${Array.from({ length: 1000 }, (_, row) => `<tr>${rowOf(row)}</tr>`).join('')}</table>`;

/** After the set-up, for all alike: content that has been moved into a wrapper is slower to select in. */
function fillArea(markup) {
  const area = document.querySelector('#area');
  (area.firstElementChild ?? area).innerHTML = markup;
}

/** Long enough for deferred work to run: Vaadin's and Radix's take a few frames. */
const QUIET_TIME = 80;

export async function stage(browser, name, count, options) {
  if (!bundles.has(name)) bundles.set(name, await bundle(name));
  const { scripts, css } = bundles.get(name);
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.setContent(
    `<!doctype html><style>${css}</style><body style="margin: 0; font: 13px system-ui"><div id="area" style="min-height: 100vh">Area</div>`,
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

  const visibleRows = () =>
    page.evaluate(() => {
      const root = document.querySelector('cm-menu')?.shadowRoot ?? document;
      const rows = [...root.querySelectorAll(window.contender.rowSelector)];
      return rows
        .filter((row) => row.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
        .map((row) => row.textContent.trim());
    });

  async function time(action) {
    const before = await quietTime();
    await action();
    return (await quietTime()) - before;
  }

  for (const content of scripts) await page.addScriptTag({ content });
  const setUp = () =>
    page.evaluate(
      (length, given) => {
        const labels = Array.from({ length }, (_, index) => `Menu item ${index + 1}`);
        window.contender.setUp(document.querySelector('#area'), labels, given);
      },
      count,
      options,
    );
  // Measuring takes time, so it is done only where it is wanted.
  const measure = options?.timesSetUp ? time : (action) => action();
  const setUpTime = await measure(setUp);
  if (options?.isHeavy) await page.evaluate(fillArea, TABLE);
  const approachTime = await measure(() => page.mouse.move(100, 20));

  return {
    page,
    devtools,
    setUpTime,
    approachTime,
    time,
    visibleRows,
    end: () => context.close(),

    async heap() {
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
