// A real Vite dev server, whose files are saved while the page is open.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, it } from 'node:test';
import { codeBlocks, run } from '../support/shell.mjs';
import { clickInShadow, useBrowser } from '../support/site.mjs';
import { example, installLibrary, project, tool } from './support.mjs';

before(installLibrary);
const open = useBrowser();

const SURFACE = '<cm-surface id="modlist" shortcuts><p tabindex="0">SkyUI</p></cm-surface>';
const index = (body) => `<!doctype html>${body}<script type="module" src="/main.js"></script>`;

async function startVite(test, name, files) {
  const [{ createServer }, { default: vue }] = await Promise.all([
    import('vite'),
    import('@vitejs/plugin-vue'),
  ]);
  const root = project(test, name, files);
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('cm-') };
  const server = await createServer({
    root,
    logLevel: 'error',
    plugins: [vue({ template: { compilerOptions } })],
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  const page = await open(test, server.resolvedUrls.local[0]);
  test.after(() => server.close());
  return { page, root };
}

/** `write(version)` gives the file's text. It notes that it has loaded, and its item logs its version. */
async function expectNewestCode(test, { name, file, write, files }) {
  const { page, root } = await startVite(test, name, { ...files, [file]: write(0) });
  const logged = [];
  page.on('console', (message) => /^Ran/.test(message.text()) && logged.push(message.text()));
  await page.waitForFunction(() => window.version === 0);
  await page.evaluate(() => (window.isFirstLoad = true));

  for (const version of [1, 2, 3]) {
    writeFileSync(path.join(root, file), write(version));
    await page.waitForFunction((wanted) => window.version === wanted, {}, version);
    await page.menu.openOn('p');
    const labels = await page.menu.labels();
    assert.equal(labels.length, 1);
    await page.menu.click(labels[0]);
    await page.keyboard.press('F2');
  }
  assert.equal(await page.evaluate(() => window.isFirstLoad), true);
  assert.deepEqual(logged, ['Ran 1', 'Ran 1', 'Ran 2', 'Ran 2', 'Ran 3', 'Ran 3']);
}

for (const [name, text] of [
  ['plugin', 'replace: true'],
  ['host', 'new AbortController'],
]) {
  it(`runs the newest code of the manual’s ${name}`, (test) =>
    expectNewestCode(test, {
      name,
      file: 'items.js',
      files: { 'index.html': index(SURFACE), 'main.js': `import 'cm-menu'; import './items.js';` },
      write: (version) => `import { registry } from 'cm-menu/core';
        ${example('plugins', 'js', text).replace(/onClick.*\('\w+'\)/, `shortcut: 'F2', onClick: () => console.log('Ran ${version}')`)}
        window.version = ${version};`,
    }));
}

it('runs the newest code of a <cm-item> in a Vue component', (test) =>
  expectNewestCode(test, {
    name: 'vue',
    file: 'Items.vue',
    files: {
      'index.html': index(`${SURFACE}<div id="app"></div>`),
      'main.js': `import 'cm-menu'; import { createApp } from 'vue'; import Items from './Items.vue';
        createApp(Items).mount('#app');`,
    },
    write: (version) => `<script setup>
        import { onMounted } from 'vue';
        const run = () => console.log('Ran ${version}');
        onMounted(() => (window.version = ${version}));
      </script>
      <template>
        <cm-items hidden surface="modlist"><cm-item shortcut="F2" @cm-run="run">Open</cm-item></cm-items>
      </template>`,
  }));

it('builds every example of the manual in a new Vite app', (test) => {
  // Those of the page on testing are a test runner's, and `npm run test:ssr` builds the frameworks'.
  const OTHERS = /^(testing|react|vue|svelte|angular)\./;
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md') && !OTHERS.test(name));
  const examples = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) => [
    ...codeBlocks(page, 'ts'),
    ...codeBlocks(page, 'js'),
    ...codeBlocks(page, 'html').flatMap(
      (html) => html.match(/(?<=<script type="module">)[^]*?(?=<\/script>)/g) ?? [],
    ),
  ]);
  assert.ok(examples.length > 50);
  const files = Object.fromEntries(examples.map((code, index) => [`example-${index}.ts`, code]));
  const worker = Object.keys(files).find((name) => files[name].includes("'cm-menu/guest'"));
  const main = `${Object.keys(files)
    .map((name) => `import('./${name}');`)
    .join('\n')}
    new Worker(new URL('./${worker}', import.meta.url), { type: 'module' });`;
  const folder = project(test, 'examples', {
    ...files,
    'main.js': main,
    'index.html': index(''),
    'shout.js': '',
  });
  assert.match(run(`${tool('vite')} build`, folder), /built in/);
});

it('runs the manual’s toolbar, row buttons, palette and dark theme together in a new Vite app', async (test) => {
  // The pages' first examples are for a script tag. These are the same with a bundler.
  const toolbar = example('toolbar', 'html', 'editor/title');
  const asModule = (html) =>
    `import * as CmMenu from 'cm-menu'; ${/<script>([^]*)<\/script>/.exec(html)[1]}`;
  const { page } = await startVite(test, 'views', {
    'index.html': index(
      toolbar.replace(/<!doctype html>|<script[^]*?<\/script>/g, '') +
        example('toolbar', 'html', 'reveal'),
    ),
    'toolbar.ts': `import 'cm-menu/toolbar'; ${asModule(toolbar)}`,
    'palette.ts': example('palette', 'ts', 'bindPalette'),
    'commands.ts': asModule(example('palette', 'html', 'keywords')),
    'dark.css': example('theming', 'css', '.dark'),
    'main.js': `import './toolbar.ts'; import './palette.ts'; import './commands.ts'; import './dark.css';
      import { registry } from 'cm-menu';
      registry.add('files', { label: 'Dark', group: 'inline', onClick() { ${example('theming', 'js', 'classList')} } });`,
  });
  const coloursOfPalette = async () => {
    await page.keyboard.down('Control');
    await page.keyboard.press('k');
    await page.keyboard.up('Control');
    await page.keyboard.type('settings');
    assert.deepEqual(await page.menu.labels(), ['Open Preferences']);
    const colours = await page.$eval('cm-menu >>> [part=menu]', (box) => {
      const { backgroundColor, color } = getComputedStyle(box);
      return [backgroundColor, color];
    });
    await page.keyboard.press('Escape');
    return colours;
  };
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await clickInShadow(page, 'cm-toolbar >>> [aria-label=More]');
  await page.menu.click('Print');
  assert.deepEqual(await coloursOfPalette(), ['rgb(255, 255, 255)', 'rgb(28, 28, 32)']);
  await page.hover('li');
  await clickInShadow(page, 'li cm-toolbar >>> [aria-label=Dark]');
  assert.deepEqual(await coloursOfPalette(), ['rgb(24, 24, 27)', 'rgb(242, 242, 244)']);
});
