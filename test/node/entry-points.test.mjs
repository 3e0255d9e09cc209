// The ways to load the library, on servers and in pages.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { bundleRelease, needsHistory, SECOND, THIRD } from '../support/releases.mjs';
import { run } from '../support/shell.mjs';
import { clickInShadow, serve, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
    format: 'iife',
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  });
  return outputFiles[0].text;
}

async function show(test, html, pages) {
  const head = `<!doctype html><script>warnings = []; console.warn = (format, text) => warnings.push(text)</script>`;
  return open(test, await serve(test, '.', { '/': head + html, ...pages }));
}

describe('on an edge server', () => {
  const SERVERS = {
    'Cloudflare Workers': { conditions: ['workerd', 'worker', 'browser'] },
    Vercel: { conditions: ['edge-light', 'browser'], minify: true },
    'no conditions': { platform: 'neutral', mainFields: ['module', 'main'] },
  };
  const NAMES = [
    '',
    '/lazy',
    '/core',
    '/plugin',
    '/toolbar',
    '/palette',
    '/customize',
    '/manifest',
    '/remote',
    '/react',
  ];
  for (const [server, options] of Object.entries(SERVERS)) {
    it(`every entry point loads under ${server}, and defines no global of the DOM`, async () => {
      for (const name of NAMES) {
        const code = await bundle(
          `import * as all from 'cm-menu${name}'; globalThis.all = all;`,
          options,
        );
        const globals = {
          EventTarget,
          Event,
          CustomEvent,
          AbortController,
          setTimeout,
          performance,
        };
        runInNewContext(code, globals);
        assert.deepEqual(
          ['HTMLElement', 'document', 'customElements'].filter((each) => each in globals),
          [],
          name,
        );
      }
    });
  }

  it('leaves Lit its own stand-ins in Node, which an app’s server rendering needs', () => {
    const program = `await import('cm-menu/customize'); const { LitElement } = await import('lit');
      console.log(typeof LitElement.prototype.setAttribute, typeof document, typeof HTMLElement)`;
    assert.equal(
      run(`node --input-type=module -e "${program}"`).trim(),
      'function undefined undefined',
    );
  });
});

it('loads each classic script as a module, straight and through a bundler', async (test) => {
  const files = Object.keys(exports).filter((name) => /(?<!all)\.min\.js$/.test(name));
  const importsFrom = (root) => files.map((file) => `import '${root}${file.slice(1)}';`).join('');
  for (const program of [importsFrom(''), await bundle(importsFrom('cm-menu'))]) {
    const page = await show(test, '<script type="module" src="/main.js"></script>', {
      '/main.js': program,
    });
    const kinds =
      '[CmMenu.showMenu, CmMenu.showPalette, CmMenu.connectPlugin, CmGuest.connectHost, customElements.get("cm-toolbar")]';
    assert.deepEqual(
      await page.evaluate(`${kinds}.map((each) => typeof each)`),
      Array(5).fill('function'),
    );
  }
});

it('has the menu, the toolbar, the palette and the dialog in one script', async (test) => {
  const page = await show(
    test,
    `<script src="/dist/cm-all.min.js"></script><cm-toolbar name="commandPalette"></cm-toolbar><script>
      CmMenu.bindPalette('F8');
      CmMenu.registry.add('commandPalette', [
        { label: 'File', items: [{ label: 'New' }] },
        { label: 'Arrange', onClick: () => CmMenu.customizeMenu('commandPalette') },
      ]);
    </script>`,
  );
  await clickInShadow(page, 'cm-toolbar >>> [aria-label=File]');
  await page.menu.row('New');
  await page.keyboard.press('F8');
  await page.menu.click('Arrange');
  await page.waitForSelector('cm-customize >>> dialog[open]', { visible: true });
});

describe('cm-menu/plugin', async () => {
  const plugin = await bundle(`import { registry } from 'cm-menu/plugin';
    window.methods = Object.keys(registry).sort();
    window.count = 0;
    window.mine = registry.plugin('mine');
    window.registry = registry;
    mine.register('s', () => [{ label: 'Plugin ' + count }]);
    mine.add('s', { label: () => 'Field ' + count });`);
  const BODY = `<cm-toolbar name="s"></cm-toolbar><script>registry.register('s', () => [{ label: 'Host ' + count }])</script>`;
  const HOSTS = {
    'this release': () => readFileSync('dist/cm-all.min.js'),
    'the last release': () => bundleRelease(THIRD, `import './toolbar.js'`),
  };
  const shows = (page, text) =>
    page.waitForFunction(
      (wanted) =>
        document.querySelector('cm-toolbar').shadowRoot?.querySelector('[part=bar]')
          ?.textContent === wanted,
      {},
      text,
    );

  for (const [host, read] of Object.entries(HOSTS)) {
    for (const order of [
      ['plugin', 'host'],
      ['host', 'plugin'],
    ]) {
      it(`adds and refreshes with ${host}, loaded as ${order}`, needsHistory, async (test) => {
        const scripts = order.map((name) => `<script src="/${name}.js"></script>`).join('');
        const page = await show(test, scripts + BODY, {
          '/plugin.js': plugin,
          '/host.js': await read(),
        });
        await shows(page, 'Host 0Plugin 0Field 0');
        await page.evaluate('count++, mine.refresh()');
        await shows(page, 'Host 0Plugin 1Field 1');
        await page.evaluate('count++, registry.plugin("later").refresh(), registry.refresh("s")');
        await shows(page, 'Host 2Plugin 2Field 2');
        await page.evaluate('mine.dispose()');
        await shows(page, 'Host 2');
        assert.deepEqual(await page.evaluate('warnings'), []);
        if (order[0] === 'host') return;
        assert.deepEqual(
          await page.evaluate('methods.join()'),
          'add,define,getOverrides,plugin,refresh,register,setOverrides',
        );
      });
    }
  }

  for (const commit of [SECOND, THIRD]) {
    it(`gives refresh to the handles of ${commit}`, needsHistory, async (test) => {
      const old = `import { registry } from './core.js'; window.count = 0; window.old = registry.plugin('old');
        old.register('s', () => [{ label: 'Old ' + count }]);`;
      const page = await show(
        test,
        '<script src="/old.js"></script><script src="/dist/cm-all.min.js"></script><cm-toolbar name="s"></cm-toolbar>',
        { '/old.js': await bundleRelease(commit, old) },
      );
      await shows(page, 'Old 0');
      await page.evaluate('count++, old.refresh()');
      await shows(page, 'Old 1');
    });
  }
});

it(
  'warns once that followState and routeLinks do not work under the last release’s elements',
  needsHistory,
  async (test) => {
    const page = await show(
      test,
      '<script src="/old.js"></script><script src="/new.js"></script>',
      {
        '/old.js': await bundleRelease(THIRD, `import './index.js'`),
        '/new.js': await bundle(
          `import { followState, routeLinks } from 'cm-menu/core'; followState(() => {}); routeLinks(() => {});`,
        ),
      },
    );
    assert.deepEqual(
      await page.evaluate('warnings.map((text) => /older copy.*followState/.test(text))'),
      [true],
    );
  },
);

describe('before-load.css', () => {
  const BODY = `<link rel="stylesheet" href="/dist/before-load.css">
    <cm-menubar name="s"></cm-menubar><p>A</p><cm-toolbar name="s"></cm-toolbar>
    <cm-registry><div style="display: grid; grid-template-columns: 1fr 1fr"><cm-surface name="s">
      <cm-items><cm-item>Markup</cm-item></cm-items><p>B <cm-toolbar></cm-toolbar></p><p>C <cm-toolbar reveal></cm-toolbar></p>
    </cm-surface></div></cm-registry>
    <cm-toolbar name="s" hidden></cm-toolbar><p>D</p>`;
  const places = (page) =>
    page.$$eval('p', (all) =>
      all.map((each) => each.getBoundingClientRect()).map(({ x, y }) => [x, y].map(Math.round)),
    );

  for (const [name, css] of Object.entries({
    'by default': '',
    'with a theme': ':root { --cm-item-height: 50px; --cm-font: 20px/2 serif }',
  })) {
    it(`lets nothing shift ${name}`, async (test) => {
      const page = await show(test, `<style>${css}</style>${BODY}`);
      const before = await places(page);
      await page.addScriptTag({ url: '/dist/cm-all.min.js' });
      assert.deepEqual(await places(page), before);
      await page.evaluate(`CmMenu.registry.add('s', { label: 'File', items: [{ label: 'New' }] })`);
      await page.waitForSelector('cm-menubar >>> [role=menuitem]', { visible: true });
      await page.waitForSelector('p cm-toolbar >>> button', { visible: true });
      assert.deepEqual(await places(page), before);
    });
  }
});
