// What ten times the work costs.
import { readFileSync } from 'node:fs';
import { median } from './measures.mjs';
import { stage } from './stage.mjs';

const ROUNDS = 3;

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

async function inFreshPage(browser, use) {
  const each = await stage(browser, 'cm-menu', 0);
  await each.page.addScriptTag({ content: read('../dist/cm-customize.min.js') });
  const content = `${read('workloads.js')}; window.WORKLOADS = WORKLOADS;`;
  await each.page.addScriptTag({ type: 'module', content });
  await each.page.waitForFunction(() => window.WORKLOADS);
  const result = await use(each);
  await each.end();
  return result;
}

const cost = (browser, title, size) =>
  inFreshPage(browser, async ({ page, time }) => {
    await page.evaluate(
      (name, count) => void (window.work = window.WORKLOADS[name][1](count)),
      title,
      size,
    );
    return time(() => page.evaluate(() => window.work()));
  });

/** For each workload, the medians of its cost at its size and at ten times that. */
export async function scaling(browser) {
  const sizes = await inFreshPage(browser, ({ page }) =>
    page.evaluate(() => Object.entries(window.WORKLOADS).map(([title, [size]]) => [title, size])),
  );
  const results = [];
  for (const [title, size] of sizes) {
    const [small, large] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      small.push(await cost(browser, title, size));
      large.push(await cost(browser, title, size * 10));
    }
    results.push({ title, size, small: median(small), large: median(large) });
  }
  return results;
}
