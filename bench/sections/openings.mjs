// A menu that has been opened before, beside its peers.
import { allMenusWith, MENUS } from '../peers.mjs';
import { printComparison, printHeadings } from '../print.mjs';
import { repeatedly } from '../stage.mjs';

async function openAndClose(each) {
  const cost = await each.open();
  await each.close();
  return cost;
}

/** The first opening in each page is not counted. */
export const laterOpenings = (browser, entrants, pages, rounds) =>
  repeatedly(browser, entrants, { pages, rounds, prepare: openAndClose, measure: openAndClose });

const CASES = [
  { title: '20 items', count: 20, rounds: 18, goal: 1.3 },
  { title: '100 items', count: 100, rounds: 12, goal: 0.8 },
  { title: '200 items', count: 200, rounds: 12, goal: 0.5 },
  { title: '2,000 items', count: 2000, rounds: 6, goal: 0.1 },
  { title: '20 items in a heavy page', count: 20, rounds: 9, goal: 0.7, isHeavy: true },
];

export async function report(browser) {
  printHeadings('main-thread ms', ...Object.values(MENUS), 'ratio to the best');
  const goals = [];
  for (const { title, count, rounds, goal, isHeavy } of CASES) {
    const samples = await laterOpenings(browser, allMenusWith(count, { isHeavy }), 3, rounds);
    goals.push([`${title} ÷ the best peer`, printComparison(title, samples), goal]);
  }
  return goals;
}
