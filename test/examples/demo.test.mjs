import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { startDemo } from '../../scripts/start-demo.mjs';
import { clickInShadow, expectAccessible, shows, useBrowser } from '../support/site.mjs';

const open = useBrowser();
let demo;
before(async () => (demo = await startDemo()));
after(() => demo.stop());

const SECOND_MOD = 'tbody tr:nth-child(2)';

const PAGES = [
  {
    path: '',
    target: SECOND_MOD,
    aim: 'Remove mod',
    late: 'Update to 4.0',
    result: [SECOND_MOD, '4.0'],
  },
  {
    path: 'plain.html',
    target: 'li:nth-child(2)',
    aim: 'Remove RaceMenu',
    late: 'Update to 4',
    result: ['li[data-version="4"]', 'RaceMenu'],
  },
];
for (const { path, target, aim, late, result } of PAGES) {
  it(`lets a slow plugin’s item arrive with no jump, and act on its mod, in demo/${path}`, async (test) => {
    const page = await open(test, demo.url + path);
    await page.menu.openOn(target);
    const row = await page.menu.row(aim);
    await row.hover();
    const { y } = await row.boundingBox();
    assert.ok((await page.menu.labels()).includes('Move to top'));
    assert.ok(!(await page.menu.labels()).includes(late));
    await page.menu.row(late);
    assert.ok(Math.abs((await row.boundingBox()).y - y) < 1);
    await page.menu.click(late);
    await shows(page, ...result);
  });
}

it('shows a plugin’s fault and a clash in the inspector', async (test) => {
  const page = await open(test, demo.url);
  await page.menu.openOn(SECOND_MOD);
  await shows(page, 'aside', 'could not read its settings');
  await shows(page, 'aside', 'shortcut clash');
});

it('lets a person search, hide, pin, reload and reset among fifty plugins', async (test) => {
  const page = await open(test, demo.url);
  const { menu, keyboard } = page;
  const use = (name) => clickInShadow(page, `cm-customize >>> [aria-label="${name}"]`);
  const menuNow = async () => {
    await menu.openOn(SECOND_MOD);
    await menu.loaded();
    return menu.labels();
  };

  await page.locator('::-p-text(Fifty plugins)').click();
  const original = await menuNow();
  assert.ok(original.includes('Check texture files') && !original.includes('Clean terrain files'));
  await keyboard.type('terrain arch opt');
  await keyboard.press('Enter');
  await shows(page, SECOND_MOD, 'Optimise terrain archives');

  await menuNow();
  await menu.click('Customise menu…');
  await page.waitForSelector('cm-customize >>> [aria-label="Show Updater"]', { visible: true });
  await use('Show Texture Checker');
  await use('Pin Terrain Cleaner');
  await expectAccessible(page);
  await keyboard.press('Escape');
  const changed = await menuNow();
  assert.ok(!changed.includes('Check texture files') && changed.includes('Clean terrain files'));

  await page.reload();
  assert.deepEqual(await menuNow(), changed);
  await menu.click('Customise menu…');
  await clickInShadow(page, 'cm-customize >>> ::-p-text(Reset all)');
  await clickInShadow(page, 'cm-customize >>> ::-p-text(Done)');
  assert.deepEqual(await menuNow(), original);
});

const SCENES = [
  ['audio', '.wave', 'Smooth', 'Smoothed.'],
  ['notes', '[data-path="Journal/Tuesday.md"]', 'Count Words', 'has 3 words'],
  ['letters', 'li.unread', 'Mark Harbour office as read', 'Marked Harbour office'],
  ['map', '[data-name=Lima] circle', 'Show coordinates', 'Lima: -12°'],
  ['editor', 'canvas', 'Clear', 'Cleared the canvas'],
];
for (const [scene, target, label, status] of SCENES) {
  it(`has a working, accessible ${scene} scene`, async (test) => {
    const page = await open(test, `${demo.url}#${scene}`);
    await page.menu.openOn(target);
    await expectAccessible(page);
    await page.menu.click(label);
    await shows(page, 'main > [role=status]', status);
  });
}

it('fetches an extension’s code only when its command is chosen, in the menu or the palette', async (test) => {
  const page = await open(test, `${demo.url}#extensions`);
  const fetched = [];
  page.on('request', (request) => {
    const [, name] = /extensions\/(\w+)\/main/.exec(request.url()) ?? [];
    if (name) fetched.push(name);
  });
  await page.reload();
  await page.menu.openOn('[data-index="0"]');
  await expectAccessible(page);
  assert.deepEqual(fetched, []);
  await page.menu.click('Stage Changes');
  await shows(page, '[data-extension=git]', 'Code loaded');
  assert.deepEqual(fetched, ['git']);

  await page.click('#palette');
  await page.keyboard.type('web page\n');
  await shows(page, 'main > [role=status]', 'Wrote README.html');
  assert.deepEqual(fetched, ['git', 'markdown']);
});

it('outlives a worker that hangs, and draws a sandboxed panel’s menu', async (test) => {
  const page = await open(test, `${demo.url}#isolation`);
  const { menu } = page;
  await menu.openOn('[data-index="0"]');
  await menu.click('Add to favourites');
  await page.click('#hang');
  await menu.openOn('[data-index="0"]');
  await shows(page, 'main > [role=status]', 'gave no sign of life');
  await menu.click('Open');
  await page.click('#hang');
  await menu.openOn('[data-index="0"]');
  await menu.row('Show name’s hash');

  await page.keyboard.press('Escape');
  const panel = await (await page.$('iframe')).contentFrame();
  await panel.click('li', { button: 'right' });
  await menu.click('Remove from favourites');
  await panel.waitForSelector('li', { hidden: true });
});

it('keeps a menu through the live grid’s ticks, and edits in the real editor', async (test) => {
  const page = await open(test, `${demo.url}#widgets`);
  const centreOf = (selector) =>
    page.$eval(selector, (element) => {
      const { x, y, height } = element.getBoundingClientRect();
      return [x + 30, y + height / 2];
    });
  await page.waitForSelector('.cm-line');
  await page.mouse.click(...(await centreOf('[data-symbol=Cocoa]')), { button: 'right' });
  const row = await page.$('[data-symbol=Cocoa]');
  await page.waitForFunction((old) => !old.isConnected, {}, row);
  await expectAccessible(page);
  await page.menu.click('Buy Cocoa');
  await shows(page, 'main > [role=status]', 'Bought Cocoa');

  await page.mouse.click(...(await centreOf('.cm-line')), { count: 2 });
  await page.mouse.click(...(await centreOf('.cm-line')), { button: 'right' });
  await page.keyboard.type('upper\n');
  await shows(page, '.cm-line', 'SELECT some words');
});

it('assigns a card among 10,000 people though the source fails, and ticks its labels', async (test) => {
  const page = await open(test, `${demo.url}#board`, { tolerates: /directory is not answering/ });
  const { menu, keyboard } = page;
  await (await page.waitForSelector('.board li')).focus();
  await keyboard.press('a');
  await menu.row('Ada Ashby');
  for (const [text, first] of [
    ['zo', 'Zoë Ashby'],
    [' wo', 'Zoë Woodby'],
    ['odw', 'Zoë Woodwick'],
  ]) {
    await keyboard.type(text);
    await menu.row(first);
    await menu.loaded();
  }
  await keyboard.press('i');
  await menu.row('Try again');
  await expectAccessible(page);
  await keyboard.press('Enter');
  await menu.click('Zoë Woodwick');
  await shows(page, '.board li', 'Zoë Woodwick');

  await keyboard.type('lblo\n');
  await shows(page, '.board li', 'Blocked');
  await keyboard.press('Escape');
  await menu.click('This week');
  await shows(page, 'main [role=status]', 'Sourdough has Blocked.');
});

it('finds a file and goes to a line through the workbench’s palette', async (test) => {
  const page = await open(test, `${demo.url}#workbench`);
  await (await page.waitForSelector('#commands')).click();
  await page.keyboard.type('index.\n');
  await shows(page, '.editor b', 'index.ts');
  await page.click('#commands');
  await page.keyboard.type('gotoline\n2');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await shows(page, 'main > [role=status]', 'At line 2 of index.ts.');
  assert.equal(await page.evaluate(() => document.activeElement.selectionStart), 42);
});

/** Each works the board's three controls, in the open menu of the first card. */
const HANDS = {
  async mouse(page) {
    await page.menu.openOn('.board li');
    await page.click('[aria-label=Green]');
    const { x, y, width, height } = await (await page.$('cm-menu .slider')).boundingBox();
    await page.mouse.move(x + width * 0.3, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width + 50, y + 80, { steps: 4 });
    await page.mouse.up();
    await page.click('cm-menu .field');
  },
  async keyboard(page) {
    await page.focus('.board li');
    for (const key of [
      'ContextMenu',
      'ArrowDown',
      'ArrowLeft',
      'ArrowDown',
      'End',
      'ArrowUp',
      'ArrowUp',
    ]) {
      await page.keyboard.press(key);
    }
  },
  async touch(page) {
    await page.setViewport({ width: 375, height: 667, hasTouch: true });
    await page.tap('.board button');
    await (await page.waitForSelector('[aria-label=Green]')).tap();
    const { x, y, width, height } = await (await page.$('cm-menu .slider')).boundingBox();
    const touch = await page.touchscreen.touchStart(x + width * 0.3, y + height / 2);
    for (const share of [0.5, 0.8, 1]) await touch.move(x + width * share, y + height / 2);
    await touch.end();
    await page.tap('cm-menu .field');
  },
};
for (const [hand, work] of Object.entries(HANDS)) {
  it(`lets the board’s swatches, slider and field be worked by ${hand}`, async (test) => {
    const page = await open(test, `${demo.url}#board`, { hasTouch: hand === 'touch' });
    await page.waitForSelector('.board');
    await work(page);
    await shows(page, 'main [role=status]', 'Sourdough is green, at 32 px.');
    await page.waitForSelector('cm-menu .field:focus');
    await expectAccessible(page);
    // These are the shortcuts of Remove and Duplicate.
    for (const key of ['Home', 'Delete', 'g', 'd', 'Enter']) await page.keyboard.press(key);
    await page.waitForSelector('cm-menu', { hidden: true });
    assert.deepEqual(
      await page.$$eval('.board span', (titles) => titles.map(({ textContent }) => textContent)),
      ['gdourdough', 'Tide tables', 'Night trains'],
    );
  });
}

it('fills five places from the same plugins, and empties them all of one that is switched off', async (test) => {
  const page = await open(test, `${demo.url}#workbench`);
  const ROW = '.workbench li:first-child';
  const labelsOf = (selector) =>
    page.$$eval(selector, (all) => all.map((each) => each.ariaLabel ?? each.textContent).join());
  async function places() {
    await page.hover(`${ROW} span`);
    await page.waitForSelector(`${ROW} cm-toolbar >>> [role=toolbar]`, { visible: true });
    const found = [
      await labelsOf(`${ROW} cm-toolbar >>> button`),
      await labelsOf('.editor cm-toolbar >>> button'),
      await labelsOf('cm-menubar >>> [role=menuitem]'),
    ];
    await page.menu.openOn(`${ROW} span`);
    found.push((await page.menu.labels()).join());
    await page.keyboard.press('Escape');
    await page.click('#commands');
    found.push((await page.menu.labels()).join());
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    return found.map((labels) => /Stage Changes|Git/.test(labels));
  }
  await page.waitForSelector('.editor cm-toolbar >>> [role=toolbar]', { visible: true });
  await expectAccessible(page);
  assert.deepEqual(await places(), Array(5).fill(true));
  await page.click('[name=Git]');
  await page.waitForSelector('.editor cm-toolbar >>> [aria-label="Stage Changes"]', {
    hidden: true,
  });
  await page.waitForSelector('cm-menubar >>> ::-p-text(Git)', { hidden: true });
  assert.deepEqual(await places(), Array(5).fill(false));
});

it('keeps a shortcut that a person has changed, and shows it everywhere, until its Reset', async (test) => {
  const page = await open(test, `${demo.url}#workbench`);
  const SAVE = '.editor cm-toolbar >>> [aria-label=Save]';
  async function press(modifier, key) {
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }
  async function inDialog(button) {
    await clickInShadow(page, 'cm-menubar >>> ::-p-text(View)');
    await page.menu.click('Keyboard Shortcuts…');
    await clickInShadow(page, `cm-customize >>> [aria-label^="${button}"]`);
  }
  async function shownKeys() {
    const textOf = async (selector) =>
      (await page.waitForSelector(selector, { visible: true })).evaluate(
        (each) => each.textContent,
      );
    const inList = async () => {
      const keys = await (
        await page.menu.row('Save')
      ).$eval('[part=shortcut]', (each) => each.textContent);
      await page.keyboard.press('Escape');
      return keys;
    };
    await (await page.waitForSelector(SAVE, { visible: true })).hover();
    const inTooltip = await textOf('.editor cm-toolbar >>> [part=button-tooltip] kbd');
    await clickInShadow(page, 'cm-menubar >>> ::-p-text(File)');
    const inMenu = await inList();
    await page.click('#commands');
    await page.keyboard.type('save');
    return [inTooltip, inMenu, await inList()];
  }

  await inDialog('Change the shortcut of Save');
  await press('Alt', 'j');
  await expectAccessible(page);
  await page.reload();
  assert.deepEqual(await shownKeys(), Array(3).fill('Alt+J'));
  await press('Alt', 'j');
  await shows(page, 'body', 'Saved ');

  await inDialog('Reset Save');
  await page.reload();
  assert.deepEqual(await shownKeys(), Array(3).fill('Ctrl+S'));
  await press('Control', 's');
  await shows(page, 'body', 'Saved ');
});
