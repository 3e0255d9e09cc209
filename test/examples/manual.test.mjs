// The manual's examples, run as they are written, and its links.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { codeBlocks } from '../support/shell.mjs';
import { clickInShadow, serve, shows, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const INSTALLED = Object.fromEntries(
  ['cm-menu', 'cm-customize', 'cm-manifest'].map((name) => [
    `/node_modules/cm-menu/dist/${name}.min.js`,
    readFileSync(`dist/${name}.min.js`),
  ]),
);

async function show(test, html, files = {}, options = {}) {
  const index = html.startsWith('<!doctype') ? html : `<!doctype html>${html}`;
  const origin = await serve(test, '.', { '/index.html': index, ...INSTALLED, ...files });
  return open(test, `${origin}/index.html`, options);
}

const filesIn = (page) => page.$$eval('li', (rows) => rows.map(({ textContent }) => textContent));

it('runs the README’s example', async (test) => {
  const page = await show(test, codeBlocks('README.md', 'html')[0]);
  await page.menu.openOn('li');
  await page.menu.click('Update SkyUI');
  await shows(page, 'li', 'SkyUI (updated)');
  await page.menu.openOn('li');
  await page.menu.click('Remove');
  assert.deepEqual(await filesIn(page), ['RaceMenu']);
});

it('runs the first extension', async (test) => {
  const [html, json, js] = ['html', 'json', 'js'].map(
    (kind) => codeBlocks('docs/manifests.md', kind)[0],
  );
  const page = await show(test, html, { '/manifest.json': json, '/shout.js': js });
  await page.waitForFunction(() => window.CmMenu.registry.inspect().plugins.length);
  await page.menu.openOn('li');
  await page.menu.click('Rename in Capitals');
  await shows(page, 'li', 'NOTES.MD');
});

describe('the tutorial', () => {
  const parts = codeBlocks('docs/tutorial.md', 'html');
  const [app, favourites, history] = codeBlocks('docs/tutorial.md', 'js');
  const SCRIPTS = { '/app.js': app, '/favourites.js': favourites, '/history.js': history };
  const withParts = (test, count, scripts = SCRIPTS, options = {}) =>
    show(test, parts.slice(0, count).join(''), scripts, options);

  it('1: leaves the browser its menu', async (test) => {
    const page = await withParts(test, 1);
    await page.evaluate(() =>
      addEventListener('contextmenu', (event) => {
        document.querySelector('output').value = event.defaultPrevented ? 'ours' : 'native';
        // A real native menu would swallow the driver's input.
        event.preventDefault();
      }),
    );
    await page.click('li', { button: 'right' });
    await shows(page, 'output', 'native');
  });

  it('2: opens and removes files, by mouse and by key', async (test) => {
    const page = await withParts(test, 2);
    await page.menu.openOn('li');
    await page.menu.click('Open notes.md');
    await shows(page, 'output', 'Opened notes.md');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Delete');
    assert.deepEqual(await filesIn(page), ['notes.md', 'budget.csv']);
  });

  it('3: has a checkbox between the host’s items', async (test) => {
    const page = await withParts(test, 3);
    await page.menu.openOn('li');
    assert.deepEqual(await page.menu.labels(), ['Open notes.md', 'Favourite', 'Remove']);
    await page.menu.click('Favourite');
    await page.menu.openOn('li');
    const row = await page.menu.row('Favourite');
    assert.equal(await row.evaluate(({ ariaChecked }) => ariaChecked), 'true');
  });

  it('4: gets a submenu late, where a file has versions', async (test) => {
    const page = await withParts(test, 4);
    await page.menu.openOn('li');
    await page.menu.click('Restore');
    await page.menu.click('Version 2');
    await shows(page, 'li', 'notes.md, version 2');
    await page.menu.openOn('li:nth-child(2)');
    await page.menu.loaded();
    assert.deepEqual(await page.menu.labels(), ['Open photo.png', 'Favourite', 'Remove']);
  });

  it('5: loses only the broken plugin’s items, and names it', async (test) => {
    const broken = history.replace('fetchVersions(file.name)', 'fetchVersion(file.name)');
    const options = { tolerates: /history/ };
    const page = await withParts(test, 4, { ...SCRIPTS, '/history.js': broken }, options);
    const logged = new Promise((resolve) => page.once('console', resolve));
    await page.menu.openOn('li');
    assert.match((await logged).text(), /history[^]*fetchVersion is not defined/);
    assert.deepEqual(await page.menu.labels(), ['Open notes.md', 'Favourite', 'Remove']);
  });

  it('6: searches, and keeps an item hidden after a reload', async (test) => {
    const page = await withParts(test, parts.length);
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

it('links only to files and headings that exist', () => {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const anchorsIn = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const brokenIn = (page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/(?<=\]\(|<img src=")[^)"]+/g), String)
      .filter((link) => !link.startsWith('https://'))
      .filter((link) => {
        const [name, anchor] = link.split('#');
        const file = name ? path.join(path.dirname(page), name) : page;
        return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
      })
      .map((link) => `${page}: ${link}`);
  const all = ['README.md', 'CHANGELOG.md', ...pages.map((name) => `docs/${name}`)];
  assert.deepEqual(all.flatMap(brokenIn), []);
});
