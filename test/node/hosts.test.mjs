// The built script in pages that are hard to live in.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { build } from 'esbuild';
import { codeBlocks } from '../support/shell.mjs';
import { serve, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const SCRIPT = '<script src="/dist/cm-menu.min.js"></script>';
const SURFACE = '<cm-surface id="s"><p>Text</p></cm-surface>';

async function show(test, html, pages = {}, headers = {}) {
  const origin = await serve(
    test,
    '.',
    { '/index.html': `<!doctype html>${html}`, ...pages },
    headers,
  );
  return open(test, `${origin}/index.html`);
}

const bundled = async (contents) =>
  (await build({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false })).outputFiles[0]
    .text;

it('imports in Node, where it resolves menus', async () => {
  const [library, core] = await Promise.all([
    import('cm-menu'),
    import('cm-menu/core'),
    import('cm-menu/customize'),
  ]);
  core.registry.add('s', { label: 'Go' });
  assert.equal((await library.registry.resolve('s'))[0].label, 'Go');
});

it('has neither Lit nor the DOM in cm-menu/core', async () => {
  assert.doesNotMatch(
    await bundled('import * as core from "./dist/core.js"; console.log(core)'),
    /HTMLElement|document\.|window\./,
  );
});

it('shares one registry, and one open menu, among copies', async (test) => {
  const page = await show(
    test,
    `<script src="/plugin.js"></script>${SCRIPT}<script>first = { ...CmMenu }</script>${SCRIPT}<script src="/app.js"></script>${SURFACE}`,
    {
      '/plugin.js': await bundled(
        `import { registry } from './dist/core.js'; registry.plugin('p').add('s', { label: 'From core' })`,
      ),
      '/app.js': await bundled(
        `import * as library from './dist/index.js'; window.third = library`,
      ),
    },
  );
  await page.evaluate(() =>
    ['first', 'CmMenu', 'third'].forEach((label) => window[label].registry.add('s', { label })),
  );
  await page.menu.openOn('p');
  assert.deepEqual(await page.menu.labels(), ['first', 'CmMenu', 'third', 'From core']);
  await page.evaluate(
    () => void window.third.showMenu({ items: [{ label: 'Other' }], x: 9, y: 9 }),
  );
  await page.menu.row('Other');
  assert.equal((await page.$$('cm-menu')).length, 1);
});

it('uses properties that were set before its elements were defined, or after', async (test) => {
  const page = await show(
    test,
    `<cm-registry isolated>${SURFACE}</cm-registry><script src="/core.js"></script>
    <script>
      Object.assign(document.querySelector('cm-surface'), { payload: 'early', selection: ['early'], items: [{ label: (payload, { selection }) => payload + ' ' + selection }] });
      document.querySelector('cm-registry').registry = own;
    </script>${SCRIPT}
    <script>document.querySelector('cm-surface').selection = ['late']</script>`,
    {
      '/core.js': await bundled(
        `import { createRegistry } from './dist/core.js'; window.own = createRegistry(); own.add('s', { label: 'Own' })`,
      ),
    },
  );
  await page.menu.openOn('p');
  assert.deepEqual(await page.menu.labels(), ['early late', 'Own']);
});

it('works under the documented policy, beside the host’s own Lit', async (test) => {
  const [policy] = codeBlocks('docs/in-the-page.md', 'http');
  assert.match(policy, /default-src 'self'[^]*require-trusted-types-for/);
  assert.doesNotMatch(policy, /unsafe/);
  const app = await bundled(`
    import { html, render } from 'lit';
    render(html\`${SURFACE}\`, document.body);
    CmMenu.registry.define('s', { filter: true, maxItems: Infinity });
    CmMenu.registry.add('s', [
      { label: 'Edit', color: 'rgb(1, 2, 3)', icon: 'trash-2', onClick: () => CmMenu.customizeMenu('s') },
      ...Array.from({ length: 99 }, (_, index) => ({ type: 'checkbox', label: 'Row ' + index })),
    ]);`);
  const page = await show(
    test,
    `${SCRIPT}<script src="/dist/cm-customize.min.js"></script><script src="/node_modules/lucide/dist/umd/lucide.min.js"></script><body><script src="/app.js"></script>`,
    { '/app.js': app },
    {
      'content-security-policy': policy
        .replace('Content-Security-Policy:', '')
        .replace(/\s+/g, ' ')
        .trim(),
    },
  );
  await page.menu.openOn('p');
  const looks = await (
    await page.menu.row('Edit')
  ).evaluate((row) => [getComputedStyle(row).color, row.offsetHeight, !!row.querySelector('svg')]);
  assert.deepEqual(looks, ['rgb(1, 2, 3)', 28, true]);
  await page.menu.click('Edit');
  await page.waitForSelector('cm-customize >>> dialog:modal', { visible: true });
});

for (const ending of ['Escape', 'Enter']) {
  it(`holds no target, event or payload after closing by ${ending}`, async (test) => {
    const page = await show(
      test,
      `${SCRIPT}<cm-surface id="s" selector="p"><p>Text</p></cm-surface>`,
    );
    await page.evaluate(() => {
      const { registry } = window.CmMenu;
      const node = document.createElement('b');
      window.forever = new Promise(() => undefined);
      registry.register('s', (payload) => [
        { id: 'go', label: 'Go', shortcut: 'F2', onClick: () => payload },
        { render: () => node },
      ]);
      registry.register('s', () => window.forever);
      addEventListener('contextmenu-request', ({ detail }) => {
        window.held = ['target', 'originalEvent', 'payload'].map((name) => [
          name,
          new WeakRef(detail[name]),
        ]);
      });
    });
    const point = await page.$eval('p', (target) => [50, target.offsetTop + 5]);
    await page.mouse.click(...point, { button: 'right' });
    await page.waitForFunction(() => !!document.querySelector('cm-menu'));
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press(ending);
    await page.evaluate(() => document.querySelector('p').remove());
    // The browser itself remembers the last node clicked.
    await page.mouse.click(600, 600);
    const devtools = await page.createCDPSession();
    let held;
    for (let attempt = 0; attempt < 10 && held?.length !== 0; attempt++) {
      await devtools.send('HeapProfiler.collectGarbage');
      held = await page.evaluate(() =>
        window.held.filter(([, reference]) => reference.deref()).map(([name]) => name),
      );
    }
    assert.deepEqual(held, []);
  });
}
