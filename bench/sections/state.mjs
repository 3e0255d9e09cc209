// One of 100 plugins changes a label in an open menu: through tracked state, and through a refresh of all.
import { printComparison, printHeadings } from '../print.mjs';
import { repeatedly } from '../stage.mjs';

async function change(each) {
  let label;
  const cost = await each.time(async () => {
    label = await each.page.evaluate(() => window.change());
  });
  if (!(await each.visibleRows()).includes(label)) throw new Error('The change did not show.');
  return cost;
}

export const changes = (browser, entrants) =>
  repeatedly(browser, entrants, {
    pages: 3,
    rounds: 24,
    prepare: (each) => each.open(),
    measure: change,
  });

export async function report(browser) {
  const samples = await changes(
    browser,
    [true, false].map((isTracked) => ['cm-state', 500, { plugins: 100, isTracked }]),
  );
  printHeadings('main-thread ms', 'tracked state', '`registry.refresh()`', 'ratio');
  const result = printComparison('One of 100 plugins changes a label in an open menu', samples);
  return [['A change of tracked state ÷ a refresh of all', result, 0.5]];
}
