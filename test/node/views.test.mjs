// The toolbar, the palette and `watch` as classic scripts, in pages of their own.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { build } from 'esbuild';
import { bundleRelease, needsHistory, SECOND, THIRD } from '../support/releases.mjs';
import { clickInShadow, serve, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const scripts = (...names) =>
  names.map((name) => `<script src="/dist/cm-${name}.min.js"></script>`).join('');
const ROW = `<cm-surface id="s" selector="p"><p tabindex="0">Row <cm-toolbar button-groups="inline"></cm-toolbar></p></cm-surface>`;

const show = async (test, html, pages, options) =>
  open(
    test,
    `${await serve(test, '.', { '/index.html': `<!doctype html>${html}`, ...pages })}/index.html`,
    options,
  );

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

const clickButton = (page, label) => clickInShadow(page, `cm-toolbar >>> [aria-label=${label}]`);

async function useRow(page) {
  await page.evaluate(() => {
    const item = (label, group) => ({ label, group, onClick: () => (document.title += label) });
    document.querySelector('cm-surface').items = [item('A', 'inline'), item('B')];
  });
  await clickButton(page, 'A');
  await clickButton(page, 'More');
  await page.menu.click('B');
  await page.focus('p');
  await page.evaluate(() => void window.CmMenu.showPalette());
  await page.keyboard.type('a\n');
  assert.equal(await page.title(), 'ABA');
}

it('leaves both views out of a page that has only menus', async () => {
  const signsIn = (code) =>
    ['--cm-background', 'button-groups', 'cm-menu:recent'].map((sign) => code.includes(sign));
  for (const code of [
    readFileSync('dist/cm-menu.min.js', 'utf8'),
    await bundle(`import 'cm-menu'`),
  ]) {
    assert.deepEqual(signsIn(code), [true, false, false]);
  }
  const withBoth = await bundle(`import 'cm-menu/toolbar'; export * from 'cm-menu/palette'`);
  assert.deepEqual(signsIn(withBoth), [true, true, true]);
});

it('works whichever script comes first', async (test) => {
  await useRow(await show(test, scripts('toolbar', 'palette', 'menu') + ROW));
});

it('works from their entry points alone', async (test) => {
  const app = await bundle(
    `import 'cm-menu/toolbar'; import { showPalette } from 'cm-menu/palette'; window.CmMenu = { showPalette };`,
  );
  await useRow(await show(test, `${ROW}<script src="/app.js"></script>`, { '/app.js': app }));
});

it('works from a plugin’s own copy, and beside cm-menu/lazy', async (test) => {
  const pages = {
    '/host.js': await bundle(`import 'cm-menu/lazy'`),
    '/app.js': await bundle(
      `import 'cm-menu/toolbar'; import { showPalette } from 'cm-menu/palette'; window.CmMenu = { showPalette };`,
    ),
  };
  await useRow(
    await show(
      test,
      `${ROW}<script src="/host.js"></script><script src="/app.js"></script>`,
      pages,
    ),
  );
});

it('imports on a server, where the palette says what it needs', async () => {
  await import('cm-menu/toolbar');
  const { showPalette } = await import('cm-menu/palette');
  assert.throws(() => showPalette(), /needs a page/);
});

it(
  'gives a released registry `run` and `watch`, and warns once of released elements',
  needsHistory,
  async (test) => {
    const html = `<script>warnings = []; console.warn = (format, text) => warnings.push(text)</script>
    <script src="/old.js"></script>${scripts('menu', 'toolbar', 'palette')}<cm-toolbar name="s"></cm-toolbar>`;
    const old = await bundleRelease(
      SECOND,
      `import { registry } from './index.js'; window.old = registry;`,
    );
    const page = await show(test, html, { '/old.js': old });
    const found = await page.evaluate(async () => {
      window.old.plugin('p').add('s', { id: 'go', label: 'Go', onClick: () => 'ran' });
      const [{ label }] = await new Promise((resolve) => window.old.watch('s', resolve));
      await window.CmMenu.showPalette();
      return [await window.old.run('s', 'go'), label, window.warnings.length];
    });
    assert.deepEqual(found, ['ran', 'Go', 1]);
  },
);

const OLD_VIEWS = `import './toolbar.js'; import { showPalette } from './palette.js'; CmMenu.showPalette = showPalette;`;
const MIXES = {
  'under the last release’s elements': [
    `import * as menu from './index.js'; window.CmMenu = { ...menu };`,
    `<script src="/old.js"></script>${scripts('toolbar', 'palette')}`,
  ],
  'as the last release’s views': [OLD_VIEWS, `${scripts('menu')}<script src="/old.js"></script>`],
};
for (const [name, [program, html]] of Object.entries(MIXES)) {
  it(`works ${name}`, needsHistory, async (test) => {
    const page = await show(test, html + ROW, { '/old.js': await bundleRelease(THIRD, program) });
    await useRow(page);
    // The surface's news reaches the toolbar, whose menus hold what they should.
    await page.$eval('cm-surface', (surface) => {
      const submenu = { label: 'Sort', group: 'inline', items: [{ label: 'Name' }] };
      surface.items = [{ label: 'C', group: 'inline' }, submenu, { label: 'D' }];
    });
    // A locator does not notice a change inside a shadow root.
    await page.waitForFunction(() =>
      document.querySelector('cm-toolbar').shadowRoot.textContent.includes('Sort'),
    );
    for (const [button, label] of [
      ['Sort', 'Name'],
      ['More', 'D'],
    ]) {
      await clickButton(page, button);
      await page.menu.row(label);
      assert.deepEqual(await page.menu.labels(), [label]);
      await page.keyboard.press('Escape');
    }
  });
}

async function countAlive(page) {
  const devtools = await page.createCDPSession();
  let held;
  for (let attempt = 0; attempt < 10 && held?.alive !== 0; attempt++) {
    await devtools.send('HeapProfiler.collectGarbage');
    held = await page.evaluate(() => ({
      wereMade: window.held.length > 0,
      alive: window.held.filter((each) => each.deref()).length,
    }));
  }
  return held;
}

it('keeps no toolbar, bar or markup of a removed iframe alive', async (test) => {
  const page = await show(test, `${scripts('menu', 'toolbar')}<iframe></iframe>`);
  await page.evaluate((row) => {
    window.CmMenu.registry.add('s', { label: 'File', group: 'inline', items: [{ label: 'New' }] });
    const holder = document.body.appendChild(document.createElement('div'));
    holder.innerHTML = `${row}<cm-toolbar name="s"></cm-toolbar><cm-menubar name="s"></cm-menubar>
      <cm-items surface="s"><cm-item>Markup</cm-item></cm-items>`;
    document.querySelector('iframe').contentDocument.body.append(holder);
    window.held = [...holder.children].map((element) => new WeakRef(element));
  }, ROW);
  await page.waitForFunction(() =>
    [...frames[0].document.querySelectorAll('cm-toolbar, cm-menubar')].every(({ shadowRoot }) =>
      shadowRoot?.textContent.includes('File'),
    ),
  );
  await page.evaluate(() => document.querySelector('iframe').remove());
  assert.deepEqual(await countAlive(page), { wereMade: true, alive: 0 });
});

const ENDINGS = {
  async 'a disposed watch, whose handle and items are kept'(page) {
    await page.evaluate(async () => {
      const items = await new Promise((resolve) => {
        window.watch = window.CmMenu.registry.watch('s', resolve, {
          payload: window.makePayload(),
        });
      });
      await items[0].run();
      window.items = items;
      window.watch.dispose();
    });
  },
  async 'a removed toolbar, which is kept'(page) {
    await clickButton(page, 'Go');
    await clickButton(page, 'More');
    await page.menu.row('Other');
    await page.evaluate(() => (window.kept = document.querySelector('cm-toolbar')).remove());
  },
  async 'a closed palette, whose element is kept'(page) {
    await page.evaluate(() => document.querySelector('cm-toolbar').remove());
    for (const key of ['Escape', 'Enter']) {
      await page.focus('p');
      await page.evaluate(() => {
        void window.CmMenu.showPalette();
        window.kept = document.querySelector('cm-menu');
      });
      await page.keyboard.press('o');
      await page.keyboard.press(key);
    }
  },
};
for (const [name, end] of Object.entries(ENDINGS)) {
  it(`holds no payload in ${name}`, async (test) => {
    const page = await show(test, scripts('menu', 'toolbar', 'palette') + ROW);
    await page.evaluate(() => {
      const { registry } = window.CmMenu;
      const forever = new Promise(() => {});
      window.held = [];
      window.makePayload = () => {
        const payload = new Date();
        window.held.push(new WeakRef(payload));
        return payload;
      };
      document.querySelector('cm-surface').payload = window.makePayload;
      registry.add('s', { label: 'Go', group: 'inline', order: -1 });
      registry.register('s', (payload) => [{ label: 'Other', onClick: () => void payload }]);
      registry.register('s', () => forever);
    });
    await end(page);
    if (name.includes('watch')) {
      await page.evaluate(() => document.querySelector('cm-toolbar').remove());
    }
    // The browser itself remembers the last node clicked.
    await page.mouse.click(600, 600);
    assert.deepEqual(await countAlive(page), { wereMade: true, alive: 0 });
  });
}
