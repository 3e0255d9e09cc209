// The manual's recipes for htmx and Turbo, on a real server.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { shows, useBrowser } from '../support/site.mjs';
import { serveFiles } from './file-server.mjs';
import { example, installLibrary } from './support.mjs';

before(installLibrary);
const open = useBrowser();

const script = (file) => `<script src="/${file}"></script>`;
const HTMX = {
  head: [
    'htmx.org/dist/htmx.js',
    'idiomorph/dist/idiomorph-ext.js',
    'morphdom/dist/morphdom-umd.js',
  ]
    .map(script)
    .join(''),
  surface: example('markup', 'html', 'hx-post'),
};
const TURBO = {
  head: `${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}<meta name="turbo-refresh-method" content="morph">
    <script type="module">${example('markup', 'js', 'requestSubmit')}</script>`,
  surface: example('markup', 'html', '<form'),
};

/** Ways to morph the page into the server's newest. They run in the page. */
const MORPHS = {
  htmx: {
    idiomorph() {
      document.body.setAttribute('hx-ext', 'morph');
      return window.htmx.ajax('GET', '/', { target: 'main', select: 'main', swap: 'morph' });
    },
    async morphdom() {
      const fresh = new DOMParser().parseFromString(await (await fetch('/')).text(), 'text/html');
      window.morphdom(
        document.querySelector('#files').parentNode,
        fresh.querySelector('cm-surface'),
      );
    },
  },
  Turbo: { 'a page refresh': () => window.Turbo.visit(location.href, { action: 'replace' }) },
};

for (const [name, { head, surface }] of Object.entries({ htmx: HTMX, Turbo: TURBO })) {
  describe(`with ${name}`, () => {
    async function start(test) {
      const { origin, files } = await serveFiles(test, {
        head: script('cm-menu/dist/cm-menu.min.js') + head,
        surface: surface.replace('<cm-surface', '$& mark'),
      });
      const page = await open(test, origin);
      await page.evaluate(() => (window.isFirstLoad = true));
      return { page, files };
    }

    async function unlock(page, file, id) {
      await page.menu.click(`Unlock ${file}`);
      await shows(page, `#file-${id}`, 'is free');
      assert.equal(await page.evaluate(() => window.isFirstLoad), true);
    }

    it('an item posts, and the row changes, twice', async (test) => {
      const { page } = await start(test);
      await page.menu.openOn('#file-8');
      await unlock(page, 'photo.png', 8);
      await page.menu.openOn('#file-7');
      assert.deepEqual(await page.menu.labels(), ['Unlock notes.md']);
      await unlock(page, 'notes.md', 7);
    });

    for (const [way, morph] of Object.entries(MORPHS[name])) {
      it(`a morph by ${way} leaves the open menu working`, async (test) => {
        const { page, files } = await start(test);
        await page.menu.openOn('#file-7');
        await page.keyboard.press('ArrowDown');
        await page.evaluate(() =>
          addEventListener('cm-close', ({ detail }) => (window.reason ??= detail.reason)),
        );
        files.unshift({ id: '6', name: 'new.txt' });
        await page.evaluate(morph);
        await shows(page, '#file-6', 'new.txt');
        await page.waitForSelector('#file-7[data-cm-target]');
        await page.waitForSelector('cm-menu:popover-open >>> [part~=active]:focus', {
          visible: true,
        });
        await unlock(page, 'notes.md', 7);
        assert.equal(await page.evaluate(() => window.reason), 'select');
      });
    }

    it('Back leaves nothing behind', async (test) => {
      const { page } = await start(test);
      await page.menu.openOn('#file-7');
      await page.evaluate(() => {
        // A person's click would close the menu before the snapshot is taken.
        document.querySelector('a').click();
        window.restored = 0;
        new MutationObserver((records) => {
          const added = records.flatMap(({ addedNodes, removedNodes }) => [
            ...addedNodes,
            ...removedNodes,
          ]);
          if (
            location.pathname === '/' &&
            window.hasLeft &&
            added.some((node) => node.localName === 'cm-menu')
          ) {
            window.restored++;
          }
        }).observe(document, { childList: true, subtree: true });
      });
      await shows(page, 'h1', 'About');
      await page.evaluate(() => {
        window.hasLeft = true;
        history.back();
      });
      await page.waitForSelector('#file-7');
      await page.waitForFunction(() => !document.querySelector('cm-menu, [data-cm-target]'));
      // Turbo takes its snapshot a moment later, when the menu has closed.
      if (name === 'htmx') assert.equal(await page.evaluate(() => window.restored), 1);
      await page.menu.openOn('#file-7');
      assert.deepEqual(await page.menu.labels(), ['Unlock notes.md']);
      await unlock(page, 'notes.md', 7);
    });
  });
}
