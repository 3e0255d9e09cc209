// What ten times the work costs.
import { readFileSync } from 'node:fs';
import { fixed, printComparison, printHeadings } from '../print.mjs';
import { inTurns } from '../samples.mjs';
import { onStage } from '../stage.mjs';

const ROUNDS = 3;

async function loadWorkloads({ page }) {
  const source = readFileSync(new URL('../workloads.js', import.meta.url), 'utf8');
  await page.addScriptTag({ type: 'module', content: `${source}; window.WORKLOADS = WORKLOADS;` });
  await page.waitForFunction(() => window.WORKLOADS);
  return page.evaluate(() =>
    Object.entries(window.WORKLOADS).map(([title, [size]]) => [title, size]),
  );
}

const inPageWork = (title) => async (each, size) => {
  const { page, time } = each;
  await loadWorkloads(each);
  await page.evaluate(
    (name, count) => void (window.work = window.WORKLOADS[name][1](count)),
    title,
    size,
  );
  return time(() => page.evaluate(() => window.work()));
};

/** Runs in the page: rows that each have a surface and a toolbar, inside an outer surface with a selector. */
function drawRows(count, attributes) {
  window.CmMenu.registry.add('rows', { label: 'Edit', group: 'inline' });
  const row = (
    index,
  ) => `<cm-surface name="rows" selector="li"><li data-id="${index}" style="float: left; width: 120px; height: 30px; contain: strict">
    <cm-toolbar button-groups="inline" ${attributes}></cm-toolbar>Row</li></cm-surface>`;
  const rows = Array.from({ length: count }, (_, index) => row(index)).join('');
  // Small enough for all rows to be on screen, since a toolbar that is not costs nothing.
  document.querySelector('#area').innerHTML =
    `<cm-surface name="panel" selector="section"><section style="zoom: 0.2">${rows}</section></cm-surface>`;
}

const ROW_WORK = {
  'Redrawing rows with a surface and a toolbar each': async ({ page, time }, count) => {
    await time(() => page.evaluate(drawRows, count, ''));
    // As a framework does when it renders the list again.
    return time(() =>
      page.$$eval('section > cm-surface', (surfaces) =>
        surfaces.forEach((surface, id) => (surface.payload = { id })),
      ),
    );
  },
  'Hovering over 20 such rows, with `reveal`': async ({ page, time }, count) => {
    await time(() => page.evaluate(drawRows, count, 'reveal'));
    const points = await page.$$eval('li', (rows) =>
      rows.slice(0, 21).map((row) => row.getBoundingClientRect().toJSON()),
    );
    const hover = ({ right, y }) => page.mouse.move(right - 1, y + 1);
    await time(() => hover(points.pop()));
    const cost = await time(async () => {
      for (const point of points.reverse()) await hover(point);
    });
    const isRevealed = await page.$eval(
      'cm-toolbar',
      ({ shadowRoot }) => !!shadowRoot?.textContent,
    );
    if (!isRevealed) throw new Error('The hovered row shows no toolbar.');
    return cost;
  },
};

export async function report(browser) {
  const workloads = await onStage(browser, ['cm-empty', 0], loadWorkloads);
  const works = [
    ...workloads.map(([title, size]) => [title, size, inPageWork(title)]),
    ...Object.entries(ROW_WORK).map(([title, work]) => [title, 100, work]),
  ];

  printHeadings('main-thread ms', 'ten times the size', 'that size', 'ratio');
  const ratios = [];
  for (const [title, size, work] of works) {
    const samples = await inTurns([10 * size, size], ROUNDS, (count) =>
      onStage(browser, ['cm-empty', 0], (each) => work(each, count)),
    );
    ratios.push(printComparison(`${title}: ${fixed(size, 0)}`, samples));
  }
  const [worst] = ratios.toSorted((a, b) => b.value - a.value);
  return [['Ten times the work ÷ once, at worst', worst, 16]];
}
