// For the tests that run in Node and drive whole pages in Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findFirefox } from '../../scripts/browsers.mjs';

const TYPES = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
};

/** Serves a folder, and `pages` (contents, or functions that give them) by their paths, until the test ends. Returns the origin. */
export async function serve(test, folder, pages = {}, headers = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const given =
      pages[pathname] ?? (() => readFile(path.join(folder, pathname)).catch(() => undefined));
    const body = typeof given === 'function' ? await given() : given;
    const status = body !== undefined ? 200 : pathname === '/favicon.ico' ? 204 : 404;
    response
      .writeHead(status, {
        'content-type': TYPES[path.extname(pathname)] ?? 'text/plain',
        ...headers,
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const LAUNCH_OPTIONS = {
  Chromium: chromiumOptions,
  Firefox: () => ({ browser: 'firefox', executablePath: findFirefox() }),
};

/** Starts a browser for a test file or a suite. Returns a function that opens a page, and fails the test on any error there. */
export function useBrowser(engine = 'Chromium') {
  let browser;
  before(async () => (browser = await puppeteer.launch(LAUNCH_OPTIONS[engine]())));
  after(() => browser.close());

  return async (test, url, { hasTouch, usesClipboard, tolerates } = {}) => {
    const context = await browser.createBrowserContext();
    // Firefox asks only about what another site has copied.
    if (usesClipboard && engine === 'Chromium') {
      await context.overridePermissions(url, ['clipboard-read', 'clipboard-sanitized-write']);
    }
    const page = await context.newPage();
    const problems = [];
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) =>
        /error|warn/.test(message.type()) &&
        !message.text().startsWith('Lit is in dev mode') &&
        // The browser may ask for it just as the test's server closes.
        !message.location().url?.endsWith('/favicon.ico') &&
        problems.push(message.text()),
    );
    test.after(async () => {
      await context.close();
      assert.deepEqual(
        problems.filter((problem) => !tolerates?.test(problem)),
        [],
      );
    });
    await page.setViewport({ width: 1200, height: 800, hasTouch });
    await page.goto(url);
    return Object.assign(page, { menu: menuOf(page) });
  };
}

/** The menu of a page or a frame. */
export function menuOf(page) {
  const row = (label) =>
    page.waitForFunction(
      (text) => {
        const labels =
          document
            .querySelector('cm-menu:popover-open')
            ?.shadowRoot.querySelectorAll('[part~=item] [part=label]') ?? [];
        return [...labels].find(({ textContent }) => textContent === text)?.parentNode;
      },
      {},
      label,
    );

  return {
    row,
    async openOn(selector) {
      await (await page.waitForSelector(selector)).click({ button: 'right' });
      await page.waitForSelector('cm-menu:popover-open');
    },
    labels: () =>
      page.$$eval('cm-menu >>> [part~=item] [part=label]', (labels) =>
        labels.map(({ textContent }) => textContent),
      ),
    click: async (label) => (await row(label)).click(),
    loaded: () =>
      page.waitForFunction(
        () => !document.querySelector('cm-menu').shadowRoot.querySelector('[aria-busy]'),
      ),
  };
}

/** Clicks what a selector with `>>>` finds. Puppeteer's locator alone misses an element that comes later to a shadow root. */
export async function clickInShadow(page, selector) {
  await page.waitForSelector(selector, { visible: true });
  await page.locator(selector).click();
}

/** Waits until an element's text includes `text`. */
export const shows = (page, selector, text) =>
  page.waitForFunction(
    (where, wanted) =>
      document.querySelector(where)?.textContent.replace(/\s+/g, ' ').includes(wanted),
    {},
    selector,
    text,
  );

/** Fails with what axe finds in a page or a frame. The frames inside it need a call of their own. */
export async function expectAccessible(page, options = {}) {
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  const { violations } = await page.evaluate(
    (given) => window.axe.run({ iframes: false, ...given }),
    options,
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}
