// What the React components load, and what happens before that has come.
import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';
import { build } from 'esbuild';
import { bundleRelease, needsHistory, THIRD } from '../support/releases.mjs';
import { clickInShadow, serve, shows, useBrowser } from '../support/site.mjs';

const open = useBrowser();

const APP = `
  import { Items, Surface, Toolbar, useWatch } from 'cm-menu/react';
  import { useState } from 'react';
  import { createRoot } from 'react-dom/client';

  function App() {
    const [log, setLog] = useState('');
    const watched = useWatch('s', { payload: { id: 'w' } });
    return (
      <Surface name="s" selector="p" identity="data-id">
        <Items surface="s" items={[{ id: 'open', label: ({ id }) => 'Open ' + id + log, onClick: ({ id }) => setLog(log + id) }]} />
        <Toolbar name="s" payload={{ id: 't' }} />
        <p id="a" data-id="a">Row <input /></p>
        <p id="own" onContextMenu={(event) => event.preventDefault()}>The app's own</p>
        <div>No row</div>
        <output>({log}) {watched[0]?.label}</output>
      </Surface>
    );
  }
  createRoot(document.querySelector('main')).render(<App />);`;

const { outputFiles, metafile } = await build({
  stdin: { contents: APP, loader: 'jsx', resolveDir: '.' },
  jsx: 'automatic',
  bundle: true,
  splitting: true,
  format: 'esm',
  outdir: 'app',
  metafile: true,
  write: false,
});
const lateFiles = Object.values(metafile.outputs)
  .flatMap(({ imports }) => imports)
  .filter(({ kind }) => kind === 'dynamic-import')
  .map((each) => `/${each.path}`);

/** `gate` is awaited for each file that is imported late. If it gives false, the file is missing. */
async function show(test, gate, { before = '', pages, tolerates } = {}) {
  const files = outputFiles.map(({ path: file, text }) => {
    const name = `/app/${path.basename(file)}`;
    return [
      name,
      async () => (lateFiles.includes(name) && (await gate()) === false ? undefined : text),
    ];
  });
  const html = `<!doctype html><main></main><script>
      warnings = []; console.warn = (format, text) => warnings.push(text);
      forBrowser = []; addEventListener('contextmenu', (event) => { forBrowser.push(!event.defaultPrevented); event.preventDefault() });
    </script>${before}<script type="module" src="/app/stdin.js"></script>`;
  const origin = await serve(test, '.', { '/': html, ...Object.fromEntries(files), ...pages });
  const page = await open(test, origin, { tolerates });
  await page.waitForSelector('output');
  return page;
}

async function showHeldBack(test) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const page = await show(test, () => released);
  // The components' effects have run by then.
  await page.waitForFunction(() => globalThis[Symbol.for('cm-menu.imports')].size === 3);
  const load = async () => {
    release();
    await page.waitForFunction(() => !globalThis[Symbol.for('cm-menu.imports')].size);
  };
  return Object.assign(page, { load });
}

const rightClick = (page, selector) =>
  page.click(selector, { button: 'right', offset: { x: 5, y: 5 } });

it('holds a right click until the code has come, and then opens its menu there', async (test) => {
  const page = await showHeldBack(test);
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener('contextmenu-request', ({ detail }) =>
      window.heard.push(detail.trigger),
    );
  });
  await rightClick(page, '#a');
  await page.load();
  await page.menu.click('Open a');
  await shows(page, 'output', '(a) Open wa');
  await clickInShadow(page, 'cm-toolbar >>> [aria-label="Open ta"]');
  await shows(page, 'output', '(at)');
  assert.deepEqual(await page.evaluate('[forBrowser, heard[0], warnings]'), [
    [false],
    'pointer',
    [],
  ]);
});

it('leaves to the browser or the app what would get no menu', async (test) => {
  const page = await showHeldBack(test);
  for (const selector of ['div', 'input', '#own']) await rightClick(page, selector);
  await page.keyboard.down('Shift');
  await rightClick(page, '#a');
  await page.load();
  assert.deepEqual(await page.evaluate('forBrowser'), [true, true, false, true]);
  assert.equal(await page.$('cm-menu'), null);
});

for (const [what, act] of Object.entries({
  'the person has moved on': (page) => page.click('div'),
  'the row has become another': (page) => page.$eval('#a', ({ dataset }) => (dataset.id = 'b')),
  'the app has cancelled the event': (page) => rightClick(page, '#own'),
})) {
  it(`opens nothing if ${what}`, async (test) => {
    const page = await showHeldBack(test);
    await rightClick(page, '#a');
    await act(page);
    await page.load();
    await page.waitForSelector('cm-toolbar >>> button', { visible: true });
    assert.equal(await page.$('cm-menu'), null);
  });
}

it('gives the browser’s menu while the code does not load, and tries again', async (test) => {
  let isOnline = false;
  const page = await show(test, () => isOnline, { tolerates: /404|Failed to fetch/ });
  await page.waitForFunction(
    () =>
      performance
        .getEntriesByType('resource')
        .some(({ responseStatus }) => responseStatus === 404) &&
      !globalThis[Symbol.for('cm-menu.imports')].size,
  );
  await rightClick(page, '#a');
  assert.deepEqual(await page.evaluate('forBrowser'), [true]);
  await page.waitForFunction(() => !globalThis[Symbol.for('cm-menu.imports')].size);
  isOnline = true;
  // No driver makes the browser fire it without cutting off the test's server too.
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await page.waitForSelector('cm-toolbar >>> button', { visible: true });
  await shows(page, 'output', 'Open w');
});

it('fetches nothing that the app has loaded already', async (test) => {
  const page = await show(test, () => assert.fail('a late file was fetched'), {
    before: '<script src="/dist/cm-all.min.js"></script>',
  });
  await shows(page, 'output', 'Open w');
  await page.menu.openOn('#a');
  await page.menu.row('Open a');
});

it('works under the last release’s elements, with one warning', needsHistory, async (test) => {
  const page = await show(test, () => true, {
    before: '<script src="/old.js"></script>',
    pages: { '/old.js': await bundleRelease(THIRD, `import './toolbar.js'`) },
  });
  await clickInShadow(page, 'cm-toolbar >>> [aria-label="Open t"]');
  await rightClick(page, '#a');
  await page.menu.click('Open at');
  await shows(page, 'output', '(ta) Open wta');
  assert.deepEqual(await page.evaluate('warnings.map((text) => /older copy/.test(text))'), [true]);
});
