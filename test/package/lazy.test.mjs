// An app that imports `cm-menu/lazy`, built by Vite, on a network that the test holds up or breaks.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { ALARMS } from '../../scripts/sizes.mjs';
import { pack, run, scratchFolder } from '../support/shell.mjs';
import { serve, shows, useBrowser } from '../support/site.mjs';

const folder = scratchFolder();
const FILES = {
  'package.json': '{ "type": "module" }',
  'vite.config.js': 'export default { build: { modulePreload: false } }',
  'main.js': `import * as lazy from 'cm-menu/lazy'; window.CmMenu = lazy;`,
  'index.html': '<script type="module" src="main.js"></script>',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);
run(`npm install --prefer-offline "${pack()}" vite@8`, folder);
run('npx vite build', folder);

const assets = readdirSync(path.join(folder, 'dist/assets')).sort();
const [early, late] = assets.map((name) => readFileSync(path.join(folder, 'dist/assets', name)));

it('is split in two, with the menu and floating-ui in the late part', () => {
  assert.deepEqual(
    assets.map((name) => name.split('-')[0]),
    ['index', 'late'],
  );
  for (const sign of ['--cm-background', 'aria-posinset', 'getClippingRect']) {
    assert.ok(late.includes(sign) && !early.includes(sign), sign);
  }
  const { length } = gzipSync(early, { level: 9 });
  assert.ok(length <= ALARMS.lazy, `${length} bytes`);
});

it('has the exports of cm-menu, and works in Node', () => {
  const check = `import * as lazy from 'cm-menu/lazy';
    lazy.registry.add('s', { label: 'Open' });
    const [{ label }] = await lazy.registry.resolve('s');
    console.log(label, String(Object.keys(lazy)) === String(Object.keys(await import('cm-menu'))));`;
  writeFileSync(path.join(folder, 'node.js'), check);
  assert.equal(run('node node.js', folder).trim(), 'Open true');
});

/** Runs in the page. */
function setUp() {
  const { registry } = window.CmMenu;
  const note = (text) => document.querySelector('output').append(`${text};`);
  registry.add('s', {
    label: 'Rename',
    shortcut: 'F2',
    onClick: ({ name }) => note(`renamed ${name}`),
  });
  registry.add('files', [
    {
      label: 'Remove',
      shortcut: 'Delete',
      onClick: ({ id }, { selection }) => note(`removed ${id} ${selection}`),
    },
    { label: 'Inbox', shortcut: 'G I', onClick: () => note('inbox') },
    { label: 'Info', shortcut: 'I', onClick: () => note('info') },
  ]);
  window.selected = ['a'];
  document.querySelector('#files').selection = window.selected;
  registry.add('bar', { label: 'Save', path: ['File'] });
  registry.addEventListener('error', (event) => {
    event.preventDefault();
    note(`error ${event.detail.phase}`);
  });
  addEventListener('contextmenu', (event) => {
    note(event.defaultPrevented ? 'ours' : 'native');
    // A real native menu would swallow the driver's input.
    event.preventDefault();
  });
  addEventListener('cm-open', () => note('opened'));
}

/** Holds up requests for the late part until the test answers or fails them. */
class Network extends EventEmitter {
  requests = 0;
  #state = 'slow';

  async fetch() {
    this.requests++;
    this.emit('asked');
    if (this.#state === 'slow') await once(this, 'changed');
    return this.#state === 'up' ? late : undefined;
  }

  answer = () => this.#onceAsked('up');
  fail = () => this.#onceAsked('down');
  recover = () => (this.#state = 'up');

  async #onceAsked(state) {
    if (!this.requests) await once(this, 'asked');
    this.#state = state;
    this.emit('changed');
  }
}

for (const engine of ['Chromium', 'Firefox']) {
  describe(engine, () => {
    const open = useBrowser(engine);

    async function openApp(test, { isEverIdle = false, hasTouch = false } = {}) {
      const network = new Network();
      const origin = await serve(test, folder, {
        '/app.html': `<!doctype html><h1>App</h1>
          <script>${isEverIdle ? '' : 'requestIdleCallback = () => {}'}</script>
          <cm-surface id="s" shortcuts><p tabindex="0" data-name="a.txt">a.txt</p></cm-surface>
          <cm-surface id="bare"><address>No items</address></cm-surface><output></output>
          <cm-surface id="files" selector="li" identity="data-id" shortcuts>
            <li tabindex="-1" data-id="a">A <button tabindex="-1">Open</button></li><li tabindex="-1" data-id="b">B</li>
          </cm-surface>
          <script type="module" src="/assets/${assets[0]}"></script><script type="module">(${setUp})()</script>`,
        [`/assets/${assets[0]}`]: early,
        [`/assets/${assets[1]}`]: () => network.fetch(),
      });
      const page = await open(test, `${origin}/app.html`, {
        hasTouch,
        tolerates: /Failed to load resource|late-/,
      });
      const log = () => page.$eval('output', ({ textContent }) => textContent);
      const loaded = () => page.evaluate(() => window.CmMenu.registry.resolve('s'));
      return { page, network, log, loaded };
    }

    it('runs and watches once the code has come, and then runs before the call returns', async (test) => {
      const { page, network, log } = await openApp(test);
      await page.evaluate(() => {
        const { registry } = window.CmMenu;
        const note = (text) => document.querySelector('output').append(`${text};`);
        registry.watch('s', () => note('disposed')).dispose();
        const watch = registry.watch('s', ([{ run }]) => (run(), watch.dispose()), {
          payload: { name: 'old' },
        });
        watch.refresh({ payload: { name: 'watched' } });
        window.early = registry.run('s', ['Rename'], { name: 'early' });
      });
      await network.answer();
      await shows(page, 'output', 'watched');
      await page.evaluate(() => window.early);
      assert.deepEqual((await log()).split(';').sort(), ['', 'renamed early', 'renamed watched']);
      const atOnce = await page.evaluate(() => {
        void window.CmMenu.registry.run('s', ['Rename'], { name: 'now' });
        return document.querySelector('output').lastChild.textContent;
      });
      assert.equal(atOnce, 'renamed now;');
    });

    const addBar = (page) =>
      page.evaluate(() =>
        document.body.insertAdjacentHTML('beforeend', '<cm-menubar name="bar"></cm-menubar>'),
      );
    const barShows = (page) =>
      page.waitForFunction(() =>
        document.querySelector('cm-menubar').shadowRoot.querySelector('[role=menuitem]'),
      );

    it('loads the rest when the page is idle', async (test) => {
      const { page, network } = await openApp(test, { isEverIdle: true });
      await network.answer();
      await page.menu.openOn('p');
      assert.equal(network.requests, 1);
    });

    const triggers = {
      'a pointer enters a surface': (page) => page.hover('p'),
      'focus enters a surface': (page) => page.keyboard.press('Tab'),
      'a bar connects': addBar,
    };
    for (const [name, trigger] of Object.entries(triggers)) {
      it(`loads the rest when ${name}, and not before`, async (test) => {
        const { page, network } = await openApp(test);
        await page.click('h1');
        assert.equal(network.requests, 0);
        await trigger(page);
        await network.answer();
        if (trigger === addBar) await barShows(page);
      });
    }

    it('answers a right click that comes sooner, as it would a late answer', async (test) => {
      const { page, network, log } = await openApp(test);
      await page.click('address', { button: 'right' });
      await page.click('p', { button: 'right' });
      assert.equal(await log(), 'native;ours;');
      await network.answer();
      await page.menu.click('Rename');
      await shows(page, 'output', 'native;ours;opened;renamed a.txt;');
    });

    it('answers Shift+F10 that comes sooner, once and on the first row', async (test) => {
      const { page, network, log } = await openApp(test);
      await page.focus('p');
      await page.keyboard.down('Shift');
      await page.keyboard.press('F10');
      await page.keyboard.up('Shift');
      await network.answer();
      await page.menu.row('Rename');
      await page.keyboard.press('Enter');
      await shows(page, 'output', 'renamed a.txt');
      assert.equal((await log()).replaceAll('ours;', ''), 'opened;renamed a.txt;');
    });

    for (const isLifted of engine === 'Chromium' ? [true, false] : []) {
      const finger = isLifted ? 'lifted' : 'still down';
      it(`answers a long press that comes sooner, with the finger ${finger}`, async (test) => {
        const { page, network, log } = await openApp(test, { hasTouch: true });
        await page.evaluate(() =>
          addEventListener('contextmenu-request', () => (window.asked = 1)),
        );
        const target = await page.$('p');
        const touch = await target.touchStart();
        await page.waitForFunction(() => window.asked);
        if (isLifted) await touch.end();
        await network.answer();
        const row = await page.menu.row('Rename');
        if (!isLifted) await touch.end();
        await row.tap();
        await shows(page, 'output', 'renamed a.txt');
        assert.equal((await log()).replaceAll('ours;', ''), 'opened;renamed a.txt;');
      });
    }

    it('answers a shortcut and showMenu that come sooner', async (test) => {
      const { page, network } = await openApp(test);
      await page.focus('p');
      await page.keyboard.press('F2');
      await page.evaluate(() => {
        window.chosen = window.CmMenu.showMenu({ items: [{ label: 'Once' }], x: 50, y: 50 });
      });
      await network.answer();
      await page.menu.click('Once');
      await shows(page, 'output', 'renamed a.txt;opened;');
      assert.deepEqual(await page.evaluate(() => window.chosen), { label: 'Once' });
    });

    const MEANWHILE = {
      'another file is selected': [() => (window.selected[0] = 'b'), 'removed a a;'],
      'its file has gone': [() => document.querySelector('li').remove(), ''],
      'its row has been given to another file': [
        () => (document.querySelector('li').dataset.id = 'c'),
        '',
      ],
    };
    for (const [change, [makeChange, expected]] of Object.entries(MEANWHILE)) {
      it(`runs a shortcut that comes sooner on nothing but its own file, when ${change}`, async (test) => {
        const { page, network, log, loaded } = await openApp(test);
        await page.focus('li');
        await page.keyboard.press('Delete');
        await page.click('[data-id=b]');
        await page.evaluate(makeChange);
        await network.answer();
        await loaded();
        assert.equal(await log(), expected);
      });
    }

    it('opens no menu that was asked for sooner on a row that has been given to another file', async (test) => {
      const { page, network, loaded } = await openApp(test);
      await page.click('[data-id=b]', { button: 'right' });
      await page.$eval('[data-id=b]', ({ dataset }) => void (dataset.id = 'c'));
      await network.answer();
      await loaded();
      assert.equal(await page.$('cm-menu'), null);
    });

    it('answers two strokes that come sooner, and not the second as a shortcut of its own', async (test) => {
      const { page, network, log, loaded } = await openApp(test);
      await page.focus('li');
      await page.keyboard.type('gii');
      await network.answer();
      await loaded();
      assert.equal(await log(), 'inbox;info;');
    });

    it('takes an import that the app has let fail in silence for a failed one, and tries again', async (test) => {
      const { page, network, log } = await openApp(test);
      await page.evaluate(() =>
        addEventListener('vite:preloadError', (event) => event.preventDefault()),
      );
      await addBar(page);
      await network.fail();
      await shows(page, 'output', 'error request');
      network.recover();
      await page.click('p', { button: 'right' });
      await barShows(page);
      assert.equal(await log(), 'error request;native;');
    });

    it('rejects a resolve that is aborted while it waits for the rest', async (test) => {
      const { page } = await openApp(test);
      const reason = await page.evaluate(() => {
        const controller = new AbortController();
        const menu = window.CmMenu.registry.resolve('s', {}, { signal: controller.signal });
        controller.abort('enough');
        return menu.catch((cause) => cause);
      });
      assert.equal(reason, 'enough');
    });

    const turns = {
      Escape: (page) => page.keyboard.press('Escape'),
      'a click elsewhere': (page) => page.click('h1'),
      'close()': (page) => page.$eval('#s', (surface) => surface.close()),
      'the removal of its target': (page) => page.$eval('p', (target) => target.remove()),
    };
    for (const [name, turn] of Object.entries(turns)) {
      it(`opens no menu after ${name}`, async (test) => {
        const { page, network, log, loaded } = await openApp(test);
        await page.click('p', { button: 'right' });
        await turn(page);
        await network.answer();
        await loaded();
        assert.equal(await log(), 'ours;');
        assert.equal(await page.$('cm-menu'), null);
      });
    }

    it('reports a failed import once, and leaves the browser its menu until a retry succeeds', async (test) => {
      const { page, network, log, loaded } = await openApp(test);
      await addBar(page);
      await page.click('p', { button: 'right' });
      await network.fail();
      await shows(page, 'output', 'error request');

      await page.click('p', { button: 'right' });
      await assert.rejects(loaded(), /dynamically imported module/);

      network.recover();
      await page.click('p', { button: 'right' });
      await barShows(page);
      assert.equal(await log(), 'ours;error request;native;native;');
      await page.menu.openOn('p');
      assert.deepEqual(await page.menu.labels(), ['Rename']);
    });
  });
}
