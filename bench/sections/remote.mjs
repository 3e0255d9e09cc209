// A plugin in a worker: how soon its items show, and what it leaves behind.
import { setTimeout as delay } from 'node:timers/promises';
import { builtScript } from '../bundle.mjs';
import { fixed } from '../print.mjs';
import { median } from '../samples.mjs';
import { stage } from '../stage.mjs';

/** Runs in the worker. Each handler holds its payload, and the worker a weak reference to both. */
async function plugin() {
  self.references = [];
  (await self.CmGuest.connectHost()).register('bench', (payload) =>
    Array.from({ length: 20 }, (_, index) => {
      const onClick = () => payload;
      self.references.push(new WeakRef(onClick), new WeakRef(payload));
      return { label: `Remote ${index + 1}`, onClick };
    }),
  );
}

/** Runs in the page. Counts the frames from the first that has the host's rows to the first that has the guest's. */
async function host(source) {
  window.references = [];
  window.lags = [];
  document.querySelector('cm-surface').payload = () => {
    const payload = { name: 'a.txt' };
    window.references.push(new WeakRef(payload));
    return payload;
  };
  const start = () => new Worker(URL.createObjectURL(new Blob([source])));
  window.plugin = window.CmMenu.connectPlugin('remote', { start, surfaces: ['bench'] });
  await window.plugin.ready;
}

function watchFrames() {
  const probe = document.body.appendChild(document.createElement('div'));
  // A resize observer hears of a frame after all its animation callbacks, just before it is painted.
  const beforePaint = () =>
    new Promise((resolve) => {
      const observer = new ResizeObserver(() => resolve(observer.disconnect()));
      observer.observe(probe);
    });
  addEventListener(
    'contextmenu',
    async () => {
      let lag = 0;
      await beforePaint();
      for (
        ;
        !document.querySelector('cm-menu').shadowRoot.textContent.includes('Remote 20');
        lag++
      ) {
        await new Promise(requestAnimationFrame);
        await beforePaint();
      }
      window.lags.push(lag);
    },
    true,
  );
}

const countHeld = () => self.references.filter((reference) => reference.deref()).length;

async function countPorts({ page }) {
  const prototype = await page.evaluateHandle(() => MessagePort.prototype);
  const ports = await page.queryObjects(prototype);
  return ports.evaluate(({ length }) => length).finally(() => ports.dispose());
}

export async function remote(browser, openings) {
  const each = await stage(browser, 'cm-menu', 5);
  const { page } = each;
  await page.addScriptTag({ content: builtScript('cm-remote') });
  await each.open();
  await each.close();
  await page.evaluate(watchFrames);
  const before = await each.heap();
  const portsBefore = await countPorts(each);
  await page.evaluate(host, `${builtScript('cm-guest')}\n(${plugin})();`);

  for (let round = 1; round <= openings; round++) {
    await page.mouse.click(100, 20, { button: 'right' });
    await page.waitForFunction((count) => window.lags.length === count, { polling: 2 }, round);
    await page.keyboard.press('Escape');
  }
  const lags = await page.evaluate(() => window.lags);
  const [worker] = page.workers();
  await each.heap();
  await worker.client.send('HeapProfiler.collectGarbage');
  if ((await worker.evaluate(() => self.references.length)) !== openings * 40) {
    throw new Error('The worker did not answer every opening.');
  }
  const held = (await page.evaluate(countHeld)) + (await worker.evaluate(countHeld));

  await page.evaluate(() => window.plugin.dispose());
  for (let tries = 0; page.workers().length && tries < 100; tries++) await delay(50);
  const listeners = (await each.heap()).JSEventListeners - before.JSEventListeners;
  const left = page.workers().length + (await countPorts(each)) - portsBefore + listeners;
  await each.end();
  return { lag: median(lags), slow: lags.filter((lag) => lag > 1).length / openings, held, left };
}

export async function report(browser) {
  const { lag, slow, held, left } = await remote(browser, 1000);
  console.log(
    `\nA worker’s rows came more than a frame late in ${fixed(slow * 100)}% of openings.`,
  );
  return [
    ['Frames from the host’s rows to a worker’s', lag, 1],
    ['Handlers and payloads held after 1,000 openings', held, 0],
    ['Workers, ports and listeners left by `dispose()`', left, 0],
  ];
}
