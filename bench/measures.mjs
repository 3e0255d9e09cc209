import { setTimeout as delay } from 'node:timers/promises';
import { stage } from './stage.mjs';

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Medians of repeated openings. The contenders take turns, so that drift hits them all alike. */
export async function openings(browser, entrants, rounds) {
  const stages = [];
  for (const entrant of entrants) stages.push(await stage(browser, ...entrant));
  const costs = stages.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, each] of stages.entries()) {
      costs[index].push(await each.open());
      await each.close();
    }
  }
  for (const each of stages) await each.end();
  return costs.map((list) => median(list.slice(1)));
}

/** Medians of the first opening in fresh pages. */
export async function firstOpenings(browser, names, rounds, options) {
  const costs = names.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) {
      const each = await stage(browser, name, 20, options);
      costs[index].push(await each.open());
      await each.end();
    }
  }
  return costs.map(median);
}

/** Medians of one keystroke in the search field, and of one arrow key, in the floor and in 2,000 items. */
export async function keystrokes(browser) {
  const floor = await stage(browser, 'floor', 30, { keys: true });
  const ours = await stage(browser, 'cm-menu', 2000, { filter: true });
  async function timeKeys(keys) {
    const costs = [[], []];
    for (const key of keys) {
      for (const [index, each] of [floor, ours].entries()) {
        costs[index].push(await each.time(() => each.page.keyboard.press(key)));
      }
    }
    return costs.map(median);
  }

  await floor.open();
  await ours.open();
  const search = await timeKeys(
    [1, 2, 3].flatMap(() => [...'item 12', ...Array(7).fill('Backspace')]),
  );
  await ours.page.keyboard.type('item 1999');
  if (String(await ours.visibleRows()) !== 'Menu item 1999') {
    throw new Error('The search did not find its item.');
  }
  await ours.page.keyboard.press('Escape');
  const arrow = await timeKeys(Array(15).fill('ArrowDown'));
  for (const key of ['PageDown', 'PageDown']) await ours.page.keyboard.press(key);
  const scrollingArrow = await timeKeys(Array(15).fill('ArrowDown'));
  if ((await floor.page.evaluate(() => document.activeElement.textContent)) !== 'Menu item 30') {
    throw new Error('The floor did not follow the arrow key.');
  }
  await floor.end();
  await ours.end();
  return { arrow, scrollingArrow, search };
}

/** Medians of setting up a page and idling, with the pointer elsewhere; and of the pointer's first coming. */
export async function idling(browser, names, rounds) {
  const costs = names.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of names.entries()) {
      const each = await stage(browser, name, 20, { timesSetUp: true });
      costs[index].push(each);
      await each.end();
    }
  }
  const mediansOf = (field) => costs.map((list) => median(list.map((each) => each[field])));
  return { setUp: mediansOf('setUpTime'), approach: mediansOf('approachTime') };
}

/** Runs in the page. Notes the time from each press until the main thread has finished a frame with rows in it. */
function timeFirstFrames() {
  const hasRows = () =>
    !!(document.querySelector('cm-menu')?.shadowRoot ?? document).querySelector(
      window.contender.rowSelector,
    );
  const onPress = ({ timeStamp }) =>
    requestAnimationFrame(function check() {
      if (!hasRows()) return requestAnimationFrame(check);
      // It runs straight after the frame, and before what a contender has put off until then.
      window.scheduler.postTask(() => (window.frameTime = performance.now() - timeStamp), {
        priority: 'user-blocking',
      });
    });
  addEventListener('mousedown', onPress, true);
}

/** Medians of the time from the press to the first frame, on a CPU that is four times slower. */
export async function firstFrames(browser, names, rounds) {
  const stages = [];
  for (const name of names) stages.push(await stage(browser, name, 20));
  for (const { page } of stages) await page.evaluate(timeFirstFrames);
  const times = stages.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, each] of stages.entries()) {
      const { page } = each;
      // A throttled page spins while it idles, so only the one at work is.
      await page.emulateCPUThrottling(4);
      await page.evaluate(() => (window.frameTime = 0));
      await page.mouse.down({ button: 'right' });
      await delay(250);
      times[index].push(await (await page.waitForFunction(() => window.frameTime)).jsonValue());
      await page.emulateCPUThrottling(null);
      await page.mouse.up({ button: 'right' });
      await each.close();
    }
  }
  for (const each of stages) await each.end();
  return times.map((list) => median(list.slice(1)));
}

export async function rowsInDom(browser, count) {
  const each = await stage(browser, 'cm-menu', count);
  await each.open();
  const { length } = await each.visibleRows();
  await each.end();
  return length;
}

export async function idleSurfaces(browser, count) {
  const each = await stage(browser, 'cm-menu', 20);
  const before = await each.heap();
  const time = await each.time(() =>
    each.page.evaluate(
      (length) =>
        document.body.insertAdjacentHTML(
          'beforeend',
          '<cm-surface name="idle"></cm-surface>'.repeat(length),
        ),
      count,
    ),
  );
  const after = await each.heap();
  await each.end();
  return {
    microseconds: (time * 1000) / count,
    bytes: (after.JSHeapUsedSize - before.JSHeapUsedSize) / count,
    listeners: after.JSEventListeners - before.JSEventListeners,
  };
}

/** What `count` openings leave behind, counted from after the first, which parses the templates. */
export async function growth(browser, count) {
  const each = await stage(browser, 'cm-menu', 20);
  await each.page.evaluate(() => {
    window.opens = 0;
    addEventListener('cm-open', () => window.opens++);
  });
  await each.open();
  await each.close();
  const before = await each.heap();
  for (let round = 0; round < count; round++) {
    await each.page.mouse.click(100, 20, { button: 'right' });
    await each.page.keyboard.press('Escape');
  }
  if ((await each.page.evaluate(() => window.opens)) !== count + 1) {
    throw new Error('A menu did not open.');
  }
  await each.time(() => undefined);
  const after = await each.heap();
  await each.end();
  const grown = (name) => after[name] - before[name];
  return {
    bytes: grown('JSHeapUsedSize'),
    nodes: grown('Nodes'),
    listeners: grown('JSEventListeners'),
  };
}

/** The cost of refusing a tree of 10^12 items. */
export async function refusal(browser) {
  const each = await stage(browser, 'cm-menu', 20);
  await each.page.evaluate(() => {
    const tree = (depth) => ({
      label: 'Node',
      items: depth ? Array(10).fill(tree(depth - 1)) : undefined,
    });
    window.CmMenu.registry.add('huge', tree(12));
    window.CmMenu.registry.addEventListener(
      'error',
      (event) => (window.refused = event.detail.error.message),
    );
  });
  const heap = () => each.devtools.send('Runtime.getHeapUsage').then(({ usedSize }) => usedSize);
  await each.heap();
  const before = await heap();
  const time = await each.time(() =>
    each.page.evaluate(() => window.CmMenu.registry.resolve('huge')),
  );
  const bytes = (await heap()) - before;
  if (!(await each.page.evaluate(() => window.refused))) {
    throw new Error('The menu was not refused.');
  }
  await each.end();
  return { time, bytes };
}
