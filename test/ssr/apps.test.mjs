// Production builds that render on a server. The manual's examples are a part of each app, and so are compiled and run.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../../scripts/free-port.mjs';
import { codeBlocks, installWithLibrary, run } from '../support/shell.mjs';
import { shows, useBrowser } from '../support/site.mjs';

const ROOT = path.resolve('test/ssr');
const ENV = {
  PATH: `${ROOT}/node_modules/.bin${path.delimiter}${process.env.PATH}`,
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  HOST: '127.0.0.1',
};

/** Each build checks the types, or is followed by a check. */
const APPS = {
  next: {
    pages: ['react', 'theming'],
    build: 'next build',
    start: [`${ROOT}/node_modules/next/dist/bin/next`, 'start', '--hostname', '127.0.0.1'],
  },
  sveltekit: {
    pages: ['svelte'],
    build: 'vite build && svelte-check --fail-on-warnings',
    start: ['dist'],
  },
  nuxt: {
    pages: ['vue'],
    build: 'nuxt build && nuxt prepare && vue-tsc',
    start: ['.output/server/index.mjs'],
  },
  angular: { pages: ['angular'], build: 'ng build', start: ['dist/server/server.mjs'] },
};

/** An example's first line is a comment that names its file. */
function writeExamples(folder, page) {
  const blocks = codeBlocks(`docs/${page}.md`, '(?:tsx?|vue|svelte|css)');
  for (const code of blocks) {
    const [, file] = /^(?:\/\/|\/\*|<!--) ([\w+./-]+\.\w+)( \*\/| -->)?\n/.exec(code) ?? [];
    assert.ok(
      file || page === 'theming',
      `docs/${page}.md has an example that names no file:\n${code}`,
    );
    if (!file) continue;
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), code);
  }
}

async function startServer(folder, words) {
  const PORT = await freePort();
  const child = spawn(process.execPath, words, {
    cwd: folder,
    env: { ...process.env, ...ENV, PORT },
  });
  const server = { child, origin: `http://127.0.0.1:${PORT}`, errors: '' };
  child.stderr.on('data', (text) => (server.errors += text));
  while (!(await fetch(server.origin).catch(() => undefined))) {
    assert.equal(child.exitCode, null, server.errors);
    await pause(100);
  }
  return server;
}

const open = useBrowser();

/** Shows the server's HTML, and holds back the scripts until `page.release()`. */
async function openWithoutScripts(test, url, hasTouch) {
  const page = await open(test, 'about:blank', { hasTouch });
  const released = new Promise((resolve) => (page.release = resolve));
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (new URL(request.url()).pathname.endsWith('.js')) await released;
    await request.continue();
  });
  // Not `goto`, which waits for the scripts.
  await page.evaluate((address) => void location.assign(address), url);
  await page.waitForSelector('footer');
  await page.waitForFunction(() =>
    [...document.querySelectorAll('[rel=stylesheet]')].every(
      ({ sheet, media }) => sheet && media !== 'print',
    ),
  );
  return page;
}

/** Where the page's own elements are in each frame from now on. */
const followPlaces = (page) =>
  page.evaluate(() => {
    window.places = new Set();
    const note = () => {
      const elements = [...document.querySelectorAll('main p, main input, footer')];
      const boxes = elements.map((element) => element.getBoundingClientRect());
      window.places.add(boxes.map(({ x, y }) => `${Math.round(x)},${Math.round(y)}`).join(' '));
      requestAnimationFrame(note);
    };
    note();
  });

before(() => installWithLibrary(ROOT));

for (const [name, { pages, build, start }] of Object.entries(APPS)) {
  describe(name, () => {
    const folder = path.join(ROOT, '.tmp', name);
    let server;

    before(async () => {
      rmSync(folder, { recursive: true, force: true });
      cpSync(path.join(ROOT, name), folder, { recursive: true });
      cpSync(path.join(ROOT, 'package.json'), path.join(folder, 'package.json'));
      for (const page of pages) writeExamples(folder, page);
      run(build, folder, ENV);
      server = await startServer(folder, start);
    });
    after(() => server?.child.kill());

    for (const hasTouch of [false, true]) {
      it(`keeps typed text and moves nothing${hasTouch ? ' on a touch screen' : ''}, follows a timer, and routes a link`, async (test) => {
        const page = await openWithoutScripts(test, server.origin, hasTouch);
        assert.equal(await page.evaluate(() => customElements.get('cm-surface')), undefined);
        await followPlaces(page);
        await page.type('input', 'typed');
        page.release();
        await page.waitForSelector('cm-toolbar >>> [aria-label="Save 3"]', { visible: true });
        await page.waitForSelector('cm-menubar >>> [role=menuitem]', { visible: true });
        assert.equal(await page.evaluate(() => document.activeElement.value), 'typed');
        const places = await page.evaluate(() => [...window.places]);
        assert.deepEqual(places, places.slice(0, 1));

        await page.menu.openOn('main p');
        await page.menu.click('Settings');
        await shows(page, 'h1', 'Settings');
        // A new document would have lost it.
        assert.ok(await page.evaluate(() => window.places.size));
        assert.equal(server.errors, '');
      });
    }

    it('runs the manual’s first example', async (test) => {
      const page = await open(test, `${server.origin}/files`);
      const DELETE = 'cm-toolbar >>> [aria-label=Delete]';
      await page.waitForSelector(`${DELETE}[aria-disabled]`, { visible: true });
      await page.click('li input');
      await page.waitForSelector(`${DELETE}:not([aria-disabled])`, { visible: true });
      await page.click(DELETE);
      await page.waitForFunction(() => document.querySelectorAll('li').length === 1);
      await page.menu.openOn('li');
      await page.menu.click('Delete plan.md');
      await page.waitForSelector('li', { hidden: true });
    });

    if (name !== 'next') return;

    it('draws React icons, and takes Tailwind’s theme', async (test) => {
      const page = await open(test, server.origin);
      await page.waitForSelector('cm-toolbar svg.lucide-save');
      await page.menu.openOn('main p');
      await page.waitForSelector('cm-menu svg.lucide-settings');
      const colorOf = (element) => getComputedStyle(element).color;
      const [plain, danger] = await Promise.all(
        ['Settings', 'Delete'].map(async (label) => (await page.menu.row(label)).evaluate(colorOf)),
      );
      assert.match(plain, /^(ok)?l(ab|ch)/);
      assert.notEqual(danger, plain);
    });
  });
}
