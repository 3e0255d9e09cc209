// What openings leave behind, and what idle surfaces and a refused tree cost.
import { fixed, printHeadings, printRow } from '../print.mjs';
import { onStage } from '../stage.mjs';

const rightClick = (page) => page.mouse.click(100, 20, { button: 'right' });

/** How each view is opened with real input, how many Escapes close it, and a row that only it shows. */
const VIEWS = {
  'A menu': { open: rightClick, escapes: 1, row: 'Menu item 1' },
  'A picker': {
    async open(page) {
      await rightClick(page);
      for (const key of ['End', 'ArrowRight', 'a']) await page.keyboard.press(key);
    },
    escapes: 3,
    row: 'Found a',
  },
  'The palette': { open: (page) => page.keyboard.press('F2'), escapes: 1, row: 'Command 1' },
};

async function countsIn(each) {
  const { Nodes, JSEventListeners, JSHeapUsedSize } = await each.heap();
  const effects = await each.page.evaluate(() => window.effects);
  return { nodes: Nodes, listeners: JSEventListeners, effects, bytes: JSHeapUsedSize };
}

/** Counted from after a first opening, which makes the element that all later ones use. */
async function growth(each, { open, escapes, row }, openings) {
  const { page } = each;
  // Reading styles or text from here, as `visibleRows` does, would be much slower.
  const shows = (text) =>
    window.effects > 0 && document.querySelector('cm-menu').shadowRoot.textContent.includes(text);
  async function openAndClose() {
    await open(page);
    if (!(await page.evaluate(shows, row))) throw new Error(`"${row}" did not show.`);
    for (let count = 0; count < escapes; count++) await page.keyboard.press('Escape');
  }

  await openAndClose();
  const before = await countsIn(each);
  for (let round = 0; round < openings; round++) await openAndClose();
  const after = await countsIn(each);
  return Object.fromEntries(Object.keys(after).map((name) => [name, after[name] - before[name]]));
}

/** For each view, how many more nodes, listeners, effects and bytes there are after so many openings. */
export async function leftovers(browser, openings) {
  const results = {};
  for (const [title, view] of Object.entries(VIEWS)) {
    results[title] = await onStage(browser, ['cm-views', 20], (each) =>
      growth(each, view, openings),
    );
  }
  return results;
}

async function idleSurfaces(each, count) {
  const markup = '<cm-surface name="idle"></cm-surface>';
  const add = (html, times) => document.body.insertAdjacentHTML('beforeend', html.repeat(times));
  const before = await each.heap();
  const time = await each.time(() => each.page.evaluate(add, markup, count));
  const after = await each.heap();
  return {
    microseconds: (time * 1000) / count,
    bytes: (after.JSHeapUsedSize - before.JSHeapUsedSize) / count,
    listeners: after.JSEventListeners - before.JSEventListeners,
  };
}

/** The cost of refusing a tree of 10^12 items. */
async function refusal({ page, time }) {
  await page.evaluate(() => {
    const { registry } = window.CmMenu;
    const tree = (depth) => ({
      label: 'Node',
      items: depth ? Array(10).fill(tree(depth - 1)) : undefined,
    });
    registry.add('huge', tree(12));
    registry.addEventListener('error', () => (window.isRefused = true));
  });
  const cost = await time(() => page.evaluate(() => window.CmMenu.registry.resolve('huge')));
  if (!(await page.evaluate(() => window.isRefused))) throw new Error('The menu was not refused.');
  return cost;
}

export async function report(browser) {
  const goals = [];
  printHeadings('growth over 1,000 openings', 'nodes', 'listeners', 'effects', 'heap, MB');
  for (const [title, grown] of Object.entries(await leftovers(browser, 1000))) {
    const { nodes, listeners, effects, bytes } = grown;
    printRow(title, nodes, listeners, effects, fixed(bytes / 1e6, 2));
    goals.push([
      `${title}: nodes, listeners or effects left`,
      Math.max(nodes, listeners, effects),
      0,
    ]);
  }

  const idle = await onStage(browser, ['cm-menu', 20], (each) => idleSurfaces(each, 10_000));
  console.log(
    `\nAn idle surface costs ${fixed(idle.microseconds, 0)} µs and ${fixed(idle.bytes, 0)} bytes of JavaScript heap.`,
  );
  const refusing = await onStage(browser, ['cm-menu', 20], refusal);
  console.log(`Refusing 10^12 items takes ${fixed(refusing)} ms.`);
  return [...goals, ['Listeners added by 10,000 idle surfaces', idle.listeners, 0]];
}
