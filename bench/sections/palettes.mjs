// The palette beside its peers.
import { printComparison, printHeadings } from '../print.mjs';
import { pick } from '../samples.mjs';
import { repeatedly } from '../stage.mjs';

const QUERY = 'm 99';

/** Times an opening, and the mean of a query's keystrokes. */
async function openAndSearch(each) {
  const opening = await each.press('F2');
  let typing = 0;
  for (const key of QUERY) typing += await each.press(key);
  const [first] = await each.visibleRows();
  if (!first?.includes('99')) throw new Error(`${each.name} found "${first}".`);
  await each.close();
  return { opening, key: typing / QUERY.length };
}

const CASES = [
  { count: 1000, rounds: 6, goal: 0.5, names: ['cm-palette', 'lumino-palette', 'cmdk'] },
  // cmdk is left out to keep the run short. Like Lumino, it draws every row.
  { count: 20_000, rounds: 3, goal: 0.1, names: ['cm-palette', 'lumino-palette'] },
];

export async function report(browser) {
  printHeadings('main-thread ms', 'cm-menu', 'Lumino, themed', 'cmdk', 'ratio to the best');
  const goals = [];
  for (const { count, rounds, goal, names } of CASES) {
    const [ours, lumino, cmdk = []] = await repeatedly(
      browser,
      names.map((name) => [name, count]),
      { pages: 3, rounds, prepare: openAndSearch, measure: openAndSearch },
    );
    const commands = `${count.toLocaleString('en')} commands`;
    const titles = { opening: `Opening ${commands}`, key: `A keystroke in ${commands}` };
    for (const [field, title] of Object.entries(titles)) {
      const result = printComparison(title, pick([ours, lumino, cmdk], field));
      goals.push([`${title} ÷ the best peer`, result, goal]);
    }
  }
  return goals;
}
