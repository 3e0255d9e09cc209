// The palette beside its peers, and rows with toolbars beside rows with none.
import { median } from './measures.mjs';
import { stage } from './stage.mjs';

/** For each contender, medians of an opening and of a keystroke. */
export async function palettes(browser, names, count, rounds) {
  const results = [];
  for (const name of names) {
    const each = await stage(browser, name, count);
    const press = (key) => each.time(() => each.page.keyboard.press(key));
    const [openings, keys] = [[], []];
    for (let round = 0; round < rounds; round++) {
      openings.push(await press('F2'));
      for (const key of 'm 99') keys.push(await press(key));
      const [best] = await each.visibleRows();
      if (!best?.includes('99')) throw new Error(`${name} found "${best}".`);
      await each.close();
    }
    results.push({ opening: median(openings), key: median(keys) });
    await each.end();
  }
  return results;
}

/** What `count` openings of the palette leave behind, counted from after the first. */
export async function paletteGrowth(browser, count) {
  const each = await stage(browser, 'cm-palette', 20);
  const { keyboard } = each.page;
  async function openAndCount(times) {
    for (let round = 0; round < times; round++) {
      await keyboard.press('F2');
      if (round === times - 1 && !(await each.visibleRows()).length) {
        throw new Error('The palette did not open.');
      }
      await keyboard.press('Escape');
    }
    await each.time(() => undefined);
    return each.heap();
  }
  const before = await openAndCount(1);
  const after = await openAndCount(count);
  await each.end();
  return {
    nodes: after.Nodes - before.Nodes,
    listeners: after.JSEventListeners - before.JSEventListeners,
  };
}

/** Medians of adding 5,000 rows to a fresh page and drawing them, each with one of these elements. */
export async function rowsWith(browser, elements, rounds) {
  const costs = elements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, element] of elements.entries()) {
      const each = await stage(browser, 'cm-toolbar', 0);
      const rows = Array.from({ length: 5000 }, (_, row) => `<li>Row ${row} ${element}</li>`);
      await each.page.evaluate((markup) => void (window.markup = markup), rows.join(''));
      costs[index].push(
        await each.time(() =>
          each.page.$eval('ul', (list) => void (list.innerHTML = window.markup)),
        ),
      );
      await each.end();
    }
  }
  return costs.map(median);
}

export const ROW_ELEMENTS = [
  '<x-empty button-groups="inline" reveal></x-empty>',
  '<cm-toolbar button-groups="inline" reveal></cm-toolbar>',
  '<cm-toolbar button-groups="inline"></cm-toolbar>',
];

/** Runs in the page: rows that each have a surface and a toolbar, inside an outer surface with a selector. */
function drawRows(count, attributes) {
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

/** Medians for `count` rows and for ten times as many, in the form of `scaling`. */
export async function rowScaling(browser, count, rounds) {
  const results = [];
  for (const [title, work] of Object.entries(ROW_WORK)) {
    const costs = [[], []];
    for (let round = 0; round < rounds; round++) {
      for (const [index, size] of [count, 10 * count].entries()) {
        const each = await stage(browser, 'cm-toolbar', 0);
        costs[index].push(await work(each, size));
        await each.end();
      }
    }
    const [small, large] = costs.map(median);
    results.push({ title, size: count, small, large });
  }
  return results;
}
