// Each live example, in the site and as a file of its own. `npm run test:ssr` builds those of the frameworks into apps.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../support/shell.mjs';
import { clickInShadow, serve, shows, useBrowser } from '../support/site.mjs';
import { exampleIn, PAGES, serveSite } from './support.mjs';

const open = useBrowser();
const folder = scratchFolder();
cpSync('dist', path.join(folder, 'node_modules/cm-menu/dist'), { recursive: true });

/** Chooses the labels in turn in the menu of `target`. */
async function choose({ menu }, target, ...labels) {
  await menu.openOn(target);
  for (const label of labels) await menu.click(label);
}

const hasRows = (example, count) =>
  example.waitForFunction((wanted) => document.querySelectorAll('li').length === wanted, {}, count);

async function deletesFiles(example) {
  await choose(example, 'li', 'Delete notes.txt');
  await hasRows(example, 1);
  await example.click('input');
  await clickInShadow(example, 'cm-toolbar >>> [aria-label=Delete]:not([aria-disabled=true])');
  await hasRows(example, 0);
}

/** What a reader would do in each page's example. `logs` waits for a line in the console. */
const VISITS = {
  async index(example) {
    await choose(example, 'li', 'Duplicate');
    await hasRows(example, 4);
  },
  async 'getting-started'(example, { logs }) {
    await choose(example, 'li', 'Open');
    await logs('notes.md');
    await choose(example, 'li', 'Remove');
    await hasRows(example, 1);
  },
  async items(example) {
    await choose(example, 'p', 'Starred');
    await example.waitForSelector('cm-menu >>> [aria-checked=true]', { visible: true });
  },
  async hosting(example, { logs }) {
    await example.click('button');
    await example.menu.click('Update');
    await logs('SkyUI 6');
  },
  async theming(example) {
    await example.menu.openOn('p');
    const row = await example.menu.row('Remove');
    assert.equal(await row.evaluate((element) => getComputedStyle(element).fontWeight), '700');
  },
  async shortcuts(example, { keyboard }) {
    await choose(example, 'li', 'Remove');
    await example.click('li');
    await keyboard.press('Delete');
    await hasRows(example, 0);
  },
  async accessibility(example, { keyboard, logs }) {
    await example.click('p');
    await keyboard.down('Shift');
    await keyboard.press('F10');
    await keyboard.up('Shift');
    await example.menu.row('Open');
    await keyboard.press('o');
    await logs('Opened');
  },
  async state(example) {
    await choose(example, 'p', 'Count: 0');
    await example.menu.row('Count: 1');
    await example.waitForSelector('cm-toolbar >>> [aria-label="Count: 1"]', { visible: true });
  },
  async markup(example, { logs }) {
    await choose(example, 'li', 'Unlock');
    await logs('Unlocked notes.md');
  },
  async recipes(example) {
    await choose(example, 'canvas', 'Mark this spot');
    await example.waitForFunction(
      () => document.querySelector('canvas').getContext('2d').getImageData(150, 75, 1, 1).data[0],
    );
  },
  async loading(example, { logs }) {
    await choose(example, 'p', 'List the exports');
    await logs('showPalette');
  },
  async testing(example, { logs }) {
    await (await example.waitForSelector('button')).click();
    await logs('Mailed');
  },
  async frameworks(example) {
    await choose(example, 'p', 'Sync');
    await shows(example, 'p', 'Sync is on');
  },
  react: deletesFiles,
  vue: deletesFiles,
  svelte: deletesFiles,
  angular: deletesFiles,
  async tutorial(example) {
    await choose(example, 'li', 'Remove');
    await hasRows(example, 1);
  },
  async plugins(example, { logs }) {
    await choose(example, 'p', 'Update SkyUI');
    await logs('Updated');
  },
  async ordering(example) {
    await example.menu.openOn('p');
    assert.deepEqual(await example.menu.labels(), ['Preview', 'Export', 'Archive', 'Delete']);
    await example.menu.click('Export');
    await example.menu.row('CSV');
  },
  async overrides(example, { keyboard }) {
    await choose(example, 'p', 'Customise menu…');
    await clickInShadow(example, 'cm-customize >>> [aria-label="Show Open"]');
    await keyboard.press('Escape');
    await example.menu.openOn('p');
    assert.deepEqual(await example.menu.labels(), ['Shortcuts…', 'Customise menu…']);
  },
  async manifests(example) {
    await choose(example, 'li', 'Rename in Capitals');
    await shows(example, 'li', 'NOTES.MD');
  },
  async remote(example) {
    await example.waitForFunction(() => window.CmMenu.registry.inspect().plugins.length);
    await choose(example, 'p', 'Update SkyUI');
    await example.waitForSelector('cm-menu:popover-open', { hidden: true });
  },
  async toolbar(example, { logs }) {
    await clickInShadow(example, 'cm-toolbar >>> [aria-label=More]');
    await example.menu.click('Print');
    await logs('Printed');
  },
  async palette(example, { keyboard, logs }) {
    await example.click('button');
    await example.menu.row('New File');
    await keyboard.type('new\n');
    await logs('Created');
  },
  async pickers(example, { keyboard }) {
    await choose(example, 'p', 'Rename…');
    await keyboard.type('Fixed');
    await example.menu.click('Rename to “Fixed”');
    await shows(example, 'p', 'Fixed');
  },
  async commands(example, { logs }) {
    await logs('Opened photo.png');
    await choose(example, 'p', 'Open');
    await logs('Opened notes.md');
    await shows(example, 'nav button', 'Open');
  },
};

/** A page's first block of code, if that is live and comes before any heading but the title. */
function exampleOf(name) {
  const [top] = readFileSync(`docs/${name}.md`, 'utf8').split(/^## /m);
  const [, language, flags, code] = /^```(\w+)(.*)\n([^]*?)^```/m.exec(top) ?? [];
  return flags?.includes('live') ? { language, code } : undefined;
}

it('begins each page but those of the reference with a live example', () => {
  const [, reference] = readFileSync('llms.txt', 'utf8').split('## Reference');
  const tasks = PAGES.filter((name) => !reference.includes(`(docs/${name}.md)`));
  assert.deepEqual(PAGES.filter(exampleOf), tasks);
  assert.deepEqual(Object.keys(VISITS).sort(), tasks.toSorted());
});

for (const [name, visit] of Object.entries(VISITS)) {
  it(`runs the example of ${name}.md in the site`, async (test) => {
    const page = await open(test, `${await serveSite(test)}${name}.html`);
    const logs = (text) => shows(page, '.console', text);
    await visit(await exampleIn(page), { keyboard: page.keyboard, logs });
    assert.deepEqual(
      await page.$$eval('.console :is(.error, .warn)', (all) =>
        all.map((line) => line.textContent),
      ),
      [],
    );
  });

  const { language, code } = exampleOf(name) ?? {};
  if (language !== 'html') continue;

  it(`runs the example of ${name}.md from a file`, async (test) => {
    writeFileSync(path.join(folder, `${name}.html`), code);
    const root = code.includes('need a server') ? await serve(test, folder) : pathToFileURL(folder);

    const page = await open(test, 'about:blank');
    await page.evaluateOnNewDocument(() => {
      window.logged = '';
      console.log = (...values) => (window.logged += `${values.join(' ')}\n`);
    });
    await page.goto(`${root}/${name}.html`);
    const logs = (text) => page.waitForFunction((line) => window.logged.includes(line), {}, text);
    await visit(page, { keyboard: page.keyboard, logs });
  });
}
