// The README and the tutorial, run as they are written. `npm run test:site` runs the other pages' examples.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { brokenLinks } from '../support/links.mjs';
import { codeBlocks } from '../support/shell.mjs';
import { clickInShadow, serve, shows, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const INSTALLED = Object.fromEntries(
  ['cm-menu', 'cm-all'].map((name) => [
    `/node_modules/cm-menu/dist/${name}.min.js`,
    readFileSync(`dist/${name}.min.js`),
  ]),
);

async function show(test, html, options = {}) {
  const index = html.startsWith('<!doctype') ? html : `<!doctype html>${html}`;
  const origin = await serve(test, '.', { '/index.html': index, ...INSTALLED });
  return open(test, `${origin}/index.html`, options);
}

it('runs the README’s example', async (test) => {
  const page = await show(test, codeBlocks('README.md', 'html')[0]);
  await page.menu.openOn('p');
  await page.menu.click('Greet');
  await shows(page, 'p', 'Right-click me, hello');
});

describe('the tutorial', () => {
  const parts = codeBlocks('docs/tutorial.md', 'html');
  const afterStep = (step) => parts.slice(0, step + 1).join('');

  it('begins with a menu, and a key that removes a file', async (test) => {
    const page = await show(test, afterStep(0));
    await page.menu.openOn('li');
    await page.menu.click('Open notes.md');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Delete');
    assert.deepEqual(await page.$$eval('li', (rows) => rows.map((row) => row.textContent)), [
      'notes.md',
    ]);
  });

  it('1: has a checkbox between the host’s items', async (test) => {
    const page = await show(test, afterStep(1));
    await page.menu.openOn('li');
    assert.deepEqual(await page.menu.labels(), ['Open notes.md', 'Favourite', 'Remove']);
    await page.menu.click('Favourite');
    await page.menu.openOn('li');
    const row = await page.menu.row('Favourite');
    assert.equal(await row.evaluate(({ ariaChecked }) => ariaChecked), 'true');
  });

  it('2: gets a submenu late, where a file has versions', async (test) => {
    const page = await show(test, afterStep(2));
    await page.menu.openOn('li');
    await page.menu.click('Restore');
    await page.menu.click('Version 2');
    await shows(page, 'li', 'notes.md, version 2');
    await page.menu.openOn('li:nth-child(2)');
    await page.menu.loaded();
    assert.deepEqual(await page.menu.labels(), ['Open photo.png', 'Favourite', 'Remove']);
  });

  it('3: loses only the broken plugin’s items, and names it', async (test) => {
    const broken = afterStep(2).replace('fetchVersions(file.name)', 'fetchVersion(file.name)');
    const page = await show(test, broken, { tolerates: /history/ });
    const logged = new Promise((resolve) => page.once('console', resolve));
    await page.menu.openOn('li');
    assert.match((await logged).text(), /history[^]*fetchVersion is not defined/);
    assert.deepEqual(await page.menu.labels(), ['Open notes.md', 'Favourite', 'Remove']);
  });

  it('4: searches, and keeps an item hidden after a reload', async (test) => {
    const page = await show(test, parts.join(''));
    await page.menu.openOn('li');
    await page.keyboard.type('vers');
    await page.menu.row('Version 1');
    await page.keyboard.press('Escape');
    await page.menu.click('Customise menu…');
    await clickInShadow(page, 'cm-customize >>> [aria-label="Show Favourite"]');
    await page.reload();
    await page.menu.openOn('li');
    await page.menu.row('Restore');
    assert.deepEqual(await page.menu.labels(), [
      'Open notes.md',
      'Restore',
      'Remove',
      'Customise menu…',
    ]);
  });
});

it('links only to files and headings that exist', () => assert.deepEqual(brokenLinks('.'), []));
