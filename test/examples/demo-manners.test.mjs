// People copy the demo, so it has to show the right way.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, it } from 'node:test';
import { startDemo } from '../../scripts/start-demo.mjs';
import { clickInShadow, expectAccessible, shows, useBrowser } from '../support/site.mjs';

const open = useBrowser();
let demo;
before(async () => (demo = await startDemo()));
after(() => demo.stop());

const STATUS = 'main > [role=status]';
const hasFocus = (page, selector) => page.waitForSelector(`${selector}:focus`);

async function pressAll(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

for (const [label, status] of [
  ['Move to top', 'Moved RaceMenu, Ordinator to the top.'],
  ['Update 2 mods', 'Updated RaceMenu, Ordinator.'],
  ['Duplicate', 'Duplicated RaceMenu, Ordinator.'],
  ['Add to profile 1', 'Add to profile 1: RaceMenu, Ordinator.'],
]) {
  it(`has a plugin’s "${label}" act on all selected mods`, async (test) => {
    const page = await open(test, demo.url);
    await page.locator('::-p-text(Profiles)').click();
    await page.click('[data-index="2"]');
    await page.keyboard.down('Control');
    await page.click('[data-index="3"]');
    await page.keyboard.up('Control');
    await page.menu.openOn('[data-index="3"]');
    await page.menu.loaded();
    await page.menu.click(label);
    await shows(page, STATUS, status);
  });
}

for (const [scene, rows] of [
  ['mods', 'tbody tr'],
  ['workbench', '.list li'],
  ['board', '.board li'],
  ['notes', '.list li'],
  ['letters', '.list li'],
  ['map', '.map g'],
  ['extensions', '.list li'],
  ['isolation', '.list li'],
]) {
  it(`has one tab stop for the rows of ${scene}, which the arrows move`, async (test) => {
    const page = await open(test, `${demo.url}#${scene}`);
    const stops = () =>
      page.$$eval(rows, (all) =>
        all.flatMap((row, index) =>
          row.matches('[tabindex="0"], :has([tabindex="0"])') ? [index] : [],
        ),
      );
    await (await page.waitForSelector(`${rows}[tabindex="0"]`)).evaluate((row) => row.focus());
    assert.deepEqual(await stops(), [0]);
    await pressAll(page, 'ArrowDown', 'ArrowDown', 'ArrowUp');
    assert.deepEqual(await stops(), [1]);
    await hasFocus(page, `${rows}[tabindex="0"]`);
  });
}

it('lets the keyboard open a middle file, and reach the editor’s toolbar for it', async (test) => {
  const page = await open(test, `${demo.url}#workbench`);
  await (await page.waitForSelector('.list li[tabindex="0"]')).focus();
  await pressAll(page, 'ArrowDown');
  await shows(page, '.editor b', 'README.md');
  await pressAll(page, 'Enter');
  await page.waitForSelector('[data-index="1"] cm-toolbar >>> button', { visible: true });
  await pressAll(page, 'Tab', 'Tab');
  await page.waitForSelector('.editor cm-toolbar:focus-within');
  await pressAll(page, 'Home', 'Enter');
  await shows(page, STATUS, 'Saved index.ts.');
});

it('keeps the keyboard on a row of the live grid through its ticks', async (test) => {
  const page = await open(test, `${demo.url}#widgets`);
  await (await page.waitForSelector('.quotes')).focus();
  await pressAll(page, 'ArrowDown');
  const row = await page.$('[data-symbol=Cocoa]');
  await page.waitForFunction((old) => !old.isConnected, {}, row);
  await hasFocus(page, '.quotes');
  await pressAll(page, 'ContextMenu');
  await page.menu.row('Buy Cocoa');
});

it('opens the file that it says it has opened', async (test) => {
  const page = await open(test, `${demo.url}#workbench`);
  await page.menu.openOn('[data-index="3"] span');
  await page.menu.click('Open');
  await shows(page, STATUS, 'Opened photos.zip.');
  await shows(page, '.editor b', 'photos.zip');
});

it('can commit what was staged before Git was switched off and on', async (test) => {
  const page = await open(test, `${demo.url}#workbench`);
  await clickInShadow(page, '.editor cm-toolbar >>> [aria-label="Stage Changes"]');
  await shows(page, STATUS, 'Staged README.md.');
  await page.click('[name=Git]');
  await page.click('[name=Git]');
  await page.menu.openOn('[data-index="0"] span');
  await page.menu.click('Commit Staged');
  await shows(page, STATUS, 'Committed README.md.');
});

it('no longer calls a worker silent once it has been started again', async (test) => {
  const page = await open(test, `${demo.url}#isolation`);
  await page.menu.openOn('[data-index="0"]');
  await page.menu.row('Show name’s hash');
  await page.keyboard.press('Escape');
  await page.click('#hang');
  await page.menu.openOn('[data-index="0"]');
  await shows(page, STATUS, 'gave no sign of life');
  await page.keyboard.press('Escape');
  await page.click('#hang');
  await page.menu.openOn('[data-index="0"]');
  await page.menu.row('Show name’s hash');
  await page.waitForFunction(() => !document.body.textContent.includes('no sign of life'));
});

it('keeps the theme and the direction through a reload, and gives the theme to the frame', async (test) => {
  const page = await open(test, `${demo.url}#isolation`);
  const frameIs = async (scheme) =>
    (await (await page.waitForSelector('iframe')).contentFrame()).waitForFunction(
      (wanted) => getComputedStyle(document.documentElement).colorScheme === wanted,
      {},
      scheme,
    );
  await frameIs('light dark');
  await page.select('header select', 'Dark');
  await frameIs('dark');
  await page.click('#rtl');
  await page.reload();
  await page.waitForSelector('html[dir=rtl][data-theme=Dark] #rtl:checked');
  assert.equal(await page.$eval('header select', ({ value }) => value), 'Dark');
  await frameIs('dark');

  const [first, last] = await page.$eval('aside h2', (heading) => {
    const text = document.createTreeWalker(heading, NodeFilter.SHOW_TEXT).nextNode();
    return [0, text.length - 1].map((offset) => {
      const range = new Range();
      range.setStart(text, offset);
      range.setEnd(text, offset + 1);
      return range.getBoundingClientRect().x;
    });
  });
  assert.ok(first < last, 'The brackets of registry.inspect() come last');
});

it('keeps a mod’s button in sight beside a long name', async (test) => {
  const page = await open(test, demo.url);
  await (await page.waitForSelector('tbody tr[tabindex="0"]')).focus();
  await pressAll(page, 'F2');
  await page.waitForSelector('dialog input:focus');
  await page.keyboard.sendCharacter('W'.repeat(200));
  await pressAll(page, 'Enter');
  await shows(page, 'tbody tr', 'WWW');
  const [button, main] = await Promise.all(
    ['tbody button', 'main'].map(async (selector) => (await page.$(selector)).boundingBox()),
  );
  assert.ok(button.x + button.width <= main.x + main.width);
});

it('shows every file of each scene as it is written, and links to its chapter', async (test) => {
  const page = await open(test, demo.url);
  await page.waitForSelector('nav');
  const ids = await page.$$eval('nav [href^="#"]', (links) =>
    links.map(({ hash }) => hash.slice(1)),
  );
  assert.ok(ids.length > 10);
  const shown = new Set();
  for (const id of ids) {
    await page.click(`nav [href="#${id}"]`);
    await page.waitForSelector(`nav [href="#${id}"][aria-current=true]`);
    const chapter = await page.$eval('.source a', (link) => link.getAttribute('href'));
    assert.ok(existsSync(chapter.replace(/^\.\.(.*)html$/, 'docs$1md')), chapter);

    const files = await page.$$eval('.source summary', (all) =>
      all.map((each) => each.textContent),
    );
    for (const [index, details] of (await page.$$('.source details')).entries()) {
      const file = files[index];
      const text = readFileSync(`demo/${file}`, 'utf8');
      await (await details.$('summary')).click();
      await page.waitForFunction(
        (element, wanted) => element.querySelector('pre').textContent === wanted,
        {},
        details,
        text,
      );
      for (const [, imported] of text.matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)) {
        const wanted = `${path.posix.join(path.posix.dirname(file), imported)}.ts`;
        assert.ok(files.includes(wanted), `The scene ${id} does not show ${wanted}`);
      }
      shown.add(file);
    }
  }
  const all = ['scenes', 'guests', 'extensions'].flatMap((folder) =>
    readdirSync(`demo/${folder}`, { recursive: true }).map((name) => `${folder}/${name}`),
  );
  assert.deepEqual(
    all.filter((file) => file.includes('.') && !shown.has(file)),
    [],
  );
  await expectAccessible(page);
});
