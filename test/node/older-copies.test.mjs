// A page that holds a released copy of the library beside this one.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundleRelease, FIRST, needsHistory, SECOND, THIRD } from '../support/releases.mjs';
import { serve, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const script = (name) => `<script src="/dist/cm-${name}.min.js"></script>`;
const WARNING = /an older copy of the library has defined the elements/;

async function show(test, scripts, pages) {
  const html = `<!doctype html><script>
      warnings = []; console.warn = (format, text) => warnings.push(text);
    </script>${scripts}<cm-surface id="s" shortcuts><p tabindex="0">Text</p></cm-surface>`;
  return open(test, `${await serve(test, '.', { '/index.html': html, ...pages })}/index.html`);
}

for (const commit of [FIRST, SECOND]) {
  describe(`beside ${commit}`, needsHistory, () => {
    it('a plugin’s core that has loaded first costs the host nothing', async (test) => {
      const plugin = `import { registry } from './core.js';
        window.old = { registry, plugin: registry.plugin('p') };
        old.plugin.add('s', { label: 'Old' });`;
      const page = await show(test, `<script src="/old.js"></script>${script('menu')}`, {
        '/old.js': await bundleRelease(commit, plugin),
      });
      const found = await page.evaluate(async () => {
        const { registry } = window.CmMenu;
        registry.add('s', { type: 'link', label: 'Docs', href: '#docs', shortcut: 'G D' });
        window.old.plugin.add('s', {
          type: 'custom',
          label: 'Own',
          mount: (box) => box.append('Mounted'),
        });
        return [
          registry === window.old.registry,
          (await registry.resolve('s')).map(({ type, shortcut }) => `${type} ${shortcut}`),
          registry
            .inspect('s')
            .contributions.flatMap(({ items }) => items.map(({ label }) => label)),
          window.warnings,
        ];
      });
      assert.deepEqual(found, [
        true,
        ['link G D', 'action undefined', 'custom undefined'],
        ['Docs', 'Old', 'Own'],
        [],
      ]);
      await page.menu.openOn('p');
      assert.equal(await page.$eval('cm-menu', ({ textContent }) => textContent), 'Mounted');
      await page.evaluate(() => window.old.plugin.dispose());
      await page.waitForFunction(() => !document.querySelector('cm-menu').textContent);
      await page.keyboard.type('gd');
      await page.waitForFunction(() => location.hash === '#docs');
    });

    it('its registry and its plugins’ handles take signals, and can be replaced', async (test) => {
      const plugin = `import { registry } from './core.js';
        window.old = registry.plugin('p');
        old.add('s', { label: 'Old' });
        registry.plugin('q').add('s', { label: 'Other' });`;
      const markup = '<cm-items hidden surface="s"><cm-item>Markup</cm-item></cm-items>';
      const page = await show(test, `<script src="/old.js"></script>${script('menu')}${markup}`, {
        '/old.js': await bundleRelease(commit, plugin),
      });
      const found = await page.evaluate(async () => {
        const { registry } = window.CmMenu;
        const labels = async () => (await registry.resolve('s')).map(({ label }) => label).join();
        const controller = new AbortController();
        window.old.add('s', { label: 'Brief' }, { signal: controller.signal });
        const before = await labels();
        controller.abort();
        const aborted = await labels();
        registry.plugin('p', { replace: true }).add('s', { label: 'New' });
        return [before, aborted, await labels()];
      });
      assert.deepEqual(found, ['Markup,Old,Brief,Other', 'Markup,Old,Other', 'Markup,New,Other']);
    });

    it('its elements keep all that was released working, with one warning', async (test) => {
      const scripts = ['menu', 'menu', 'manifest', 'remote'].map(script).join('');
      const page = await show(test, `<script src="/old.js"></script>${scripts}`, {
        '/old.js': await bundleRelease(commit, `import './index.js'`),
        '/guest.js': `importScripts('/dist/cm-guest.min.js');
          CmGuest.connectHost({ activate: (plugin) => plugin.add('s', { type: 'link', label: 'Docs', href: '#docs' }) });`,
      });
      await page.evaluate(() => {
        const { registry, createExtensionHost, connectPlugin } = window.CmMenu;
        registry.add('s', { label: 'Go' });
        createExtensionHost().add({
          name: 'a',
          contributes: {
            commands: { command: 'c', title: 'Bound' },
            menus: { s: [{ command: 'c' }] },
            keybindings: { command: 'c', key: 'ctrl+k ctrl+s' },
          },
        });
        return connectPlugin('guest', { surfaces: ['s'], start: () => new Worker('/guest.js') })
          .ready;
      });
      await page.menu.openOn('p');
      assert.deepEqual(await page.menu.labels(), ['Go', 'Bound', 'Docs']);
      await page.menu.click('Docs');
      await page.waitForFunction(() => location.hash === '#docs');
      const warnings = await page.evaluate(() => window.warnings);
      assert.deepEqual(
        warnings.map((text) => WARNING.test(text)),
        [true],
      );
    });

    it('it gives no warning, and shares the menu, if it loads second', async (test) => {
      const page = await show(
        test,
        `${script('menu')}${script('menu')}<script src="/old.js"></script>`,
        {
          '/old.js': await bundleRelease(
            commit,
            `import * as old from './index.js'; window.old = old`,
          ),
        },
      );
      await page.evaluate(
        () =>
          void window.old.showMenu({
            items: [{ type: 'link', label: 'Docs', href: '#' }],
            x: 9,
            y: 9,
          }),
      );
      await page.menu.row('Docs');
      assert.deepEqual(await page.evaluate(() => window.warnings), []);
    });
  });
}

for (const first of ['old.customizeMenu("s")', 'CmMenu.customizeShortcuts()']) {
  it(`has both dialogs beside ${THIRD}, after ${first}`, needsHistory, async (test) => {
    const page = await show(test, `${script('all')}<script src="/old.js"></script>`, {
      '/old.js': await bundleRelease(
        THIRD,
        `import * as old from './customize.js'; window.old = old`,
      ),
    });
    await page.evaluate(() => void window.CmMenu.registry.add('s', { label: 'Open' }));
    const calls = [
      first,
      'CmMenu.customizeShortcuts()',
      'old.customizeMenu("s")',
      'CmMenu.customizeMenu("s")',
    ];
    for (const call of calls) {
      await page.evaluate(`void ${call}`);
      const name = call.includes('Shortcuts') ? 'Remove the shortcut of Open' : 'Show Open';
      await page.waitForSelector(`body >>> [aria-label="${name}"]`, { visible: true });
      await page.keyboard.press('Escape');
      await page.waitForFunction(
        () => !document.querySelector('cm-customize, cm-customize-shortcuts'),
      );
    }
  });
}

for (const commit of [FIRST, SECOND, THIRD]) {
  it(
    `a registry and a plugin's handle of ${commit} take search providers`,
    needsHistory,
    async (test) => {
      const plugin = `import { registry } from './core.js'; window.old = registry.plugin('p');`;
      const page = await show(test, `<script src="/old.js"></script>${script('all')}`, {
        '/old.js': await bundleRelease(commit, plugin),
      });
      await page.evaluate(() => {
        const { registry, showPalette } = window.CmMenu;
        for (const [name, author] of Object.entries({ Host: registry, Plugin: window.old })) {
          const provider = (_, { query }) => [{ label: `${name} ${query}` }];
          author.register('commandPalette', provider, { search: true });
        }
        void showPalette();
      });
      await page.keyboard.type('x');
      assert.deepEqual(await page.menu.labels(), ['Host x', 'Plugin x']);
    },
  );
}
