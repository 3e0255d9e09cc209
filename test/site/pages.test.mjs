import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../../scripts/free-port.mjs';
import { expectAccessible, shows, useBrowser } from '../support/site.mjs';
import { BUILT, exampleIn, PAGES, serveSite } from './support.mjs';

const open = useBrowser();
const PHONE = { width: 360, height: 740 };
// An example is too short for a title, a language and landmarks.
const FRAGMENT = {
  preload: false,
  runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
  rules: { 'document-title': { enabled: false }, 'html-has-lang': { enabled: false } },
};

const hydrated = (page) => page.waitForFunction(() => document.querySelector('#app').__vue_app__);

it('lists each page in llms.txt, which makes the sidebar', () => {
  const listed = readFileSync('llms.txt', 'utf8').match(/(?<=\(docs\/)[\w-]+(?=\.md\))/g);
  assert.deepEqual([...listed, 'index'].sort(), PAGES.toSorted());
});

/** Whether an address in the site names a file, and an element in that if it has a hash. */
function leadsSomewhere(address, root) {
  if (!address.startsWith(root)) return false;
  const [name, id] = address.slice(root.length).split('#');
  const file = path.join(BUILT, name || 'index.html');
  if (!existsSync(file)) return false;
  return !id || name.startsWith('demo/') || readFileSync(file, 'utf8').includes(` id="${id}"`);
}

for (const name of PAGES) {
  it(`${name}.html has no dead link, asks no other host, passes axe and fits a phone`, async (test) => {
    const root = await serveSite(test);
    const page = await open(test, 'about:blank');
    const requested = [];
    page.on('request', (request) => requested.push(request.url()));
    await page.goto(`${root}${name}.html`);
    await hydrated(page);
    if (await page.$('.live-example')) await expectAccessible(await exampleIn(page), FRAGMENT);

    const addresses = await page.$$eval('a[href]:not([href^=https]), img', (all) =>
      all.map(({ href, src }) => href ?? src),
    );
    assert.ok(addresses.length > 5);
    assert.deepEqual(
      addresses.filter((address) => !leadsSomewhere(address, root)),
      [],
    );
    await expectAccessible(page);

    await page.setViewport(PHONE);
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await page.waitForSelector('html.dark');
    await page.waitForFunction(() => !document.getAnimations().length);
    await expectAccessible(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);

    assert.ok(requested.length > 3);
    assert.deepEqual(
      requested.filter((url) => /^(http|ws)/.test(url) && !url.startsWith(root)),
      [],
    );
  });
}

it('searches, and goes from page to page and back without loading anew', async (test) => {
  const root = await serveSite(test);
  const page = await open(test, root);
  await hydrated(page);
  await page.evaluate(() => (window.isFirstLoad = true));
  await page.click('main a::-p-text(Get started)');
  await shows(page, 'h1', 'Get started');

  await page.click('#local-search button');
  await (await page.waitForSelector('#localsearch-input')).type('row its buttons');
  await shows(page, '.result.selected', 'Give each row its buttons');
  await shows(page, '.result.selected .excerpt', 'a toolbar shows the items');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await shows(page, 'h1', 'Toolbars');
  assert.equal(page.url(), `${root}toolbar.html#give-each-row-its-buttons`);
  const example = await exampleIn(page);
  await example.waitForSelector('cm-toolbar >>> [aria-label=Save]', { visible: true });

  await page.goBack();
  await shows(page, 'h1', 'Get started');
  await (await exampleIn(page)).menu.openOn('li');
  assert.equal(await page.evaluate(() => window.isFirstLoad), true);
});

async function expectDemo(page, root) {
  await Promise.all([page.waitForNavigation(), page.click('nav a::-p-text(Demo)')]);
  await page.menu.openOn('main tbody td');
  const chapter = await page.$eval('a[href^="../"][href*=".html"]', ({ href }) => href);
  assert.ok(leadsSomewhere(chapter, root), chapter);
}

it('leads to the demo, and from there to a chapter', async (test) => {
  const root = await serveSite(test);
  const page = await open(test, root);
  await hydrated(page);
  await expectDemo(page, root);
});

it('serves the manual and the demo as `npm start` does', async (test) => {
  const PORT = await freePort();
  const root = `http://localhost:${PORT}/`;
  const server = spawn(process.execPath, ['site/start.mjs'], {
    env: { ...process.env, PORT },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const page = await open(test, 'about:blank');
  test.after(() => server.kill());
  while (!(await fetch(root).catch(() => undefined))) {
    assert.equal(server.exitCode, null);
    await pause(100);
  }
  page.setDefaultTimeout(60_000);
  await page.goto(root);
  await (await exampleIn(page)).menu.openOn('li');
  await expectDemo(page, root);
});
