// Keys in an open menu of 2,000 items, beside a bare page that does the same.
import { printComparison, printHeadings } from '../print.mjs';
import { repeatedly } from '../stage.mjs';

const ENTRANTS = [
  ['cm-menu', 2000, { filter: true }],
  ['bare', 2000, { filter: true }],
];

const QUERY = 'item 12';
const SEARCH_KEYS = [...QUERY, ...Array(QUERY.length).fill('Backspace')];

async function search(each, round) {
  const place = round % SEARCH_KEYS.length;
  const cost = await each.press(SEARCH_KEYS[place]);
  if (place === QUERY.length - 1 && (await each.visibleRows())[0] !== 'Menu item 12') {
    throw new Error(`${each.name} did not find its item.`);
  }
  return cost;
}

/** The row that has focus, or that the search field points to. */
const activeRow = () => {
  const root = document.querySelector('cm-menu')?.shadowRoot;
  return (root?.querySelector('[part~=active]') ?? document.activeElement).textContent;
};

async function moveDown(each) {
  const before = await each.page.evaluate(activeRow);
  const cost = await each.press('ArrowDown');
  if ((await each.page.evaluate(activeRow)) === before) {
    throw new Error(`${each.name} did not follow the arrow key.`);
  }
  return cost;
}

export const searchKeys = (browser, entrants) =>
  repeatedly(browser, entrants, {
    pages: 3,
    rounds: 3 * SEARCH_KEYS.length,
    prepare: (each) => each.open(),
    measure: search,
  });

/** After two pages down, each arrow key scrolls our list. The bare page takes no notice of PageDown. */
const arrowKeys = (browser, pagesDown) =>
  repeatedly(browser, ENTRANTS, {
    pages: 3,
    rounds: 14,
    async prepare(each) {
      await each.open();
      for (const key of ['ArrowDown', ...Array(pagesDown).fill('PageDown')]) await each.press(key);
    },
    measure: moveDown,
  });

export async function report(browser) {
  const searches = await searchKeys(browser, ENTRANTS);
  const arrows = await arrowKeys(browser, 0);
  const scrollingArrows = await arrowKeys(browser, 2);
  printHeadings('main-thread ms', 'cm-menu', 'a bare page', 'ratio');
  return [
    ['An arrow key in 2,000 items', arrows],
    ['An arrow key that scrolls them', scrollingArrows],
    ['A search keystroke in them', searches],
  ].map(([title, samples]) => [`${title} ÷ a bare page`, printComparison(title, samples), 1.5]);
}
