// What a real server sees while a person types in a real browser.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { it } from 'node:test';
import { serve, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const TEXT = 'alexandria';

/** Answers only the whole text, and leaves all other requests waiting. */
async function startDirectory(test) {
  const requests = [];
  const server = createServer((request, response) => {
    const query = new URL(request.url, 'http://localhost').searchParams.get('q');
    const closed = once(response, 'close').then(() =>
      response.writableEnded ? 'answered' : 'aborted',
    );
    requests.push({ query, closed });
    server.emit(`asked:${query}`);
    if (query !== TEXT) return;
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end('["Alexandria Oakley"]');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return { server, requests, url: `http://127.0.0.1:${server.address().port}` };
}

const CASES = {
  'a picker in a menu': {
    add: `registry.add('s', { type: 'picker', label: 'Assign', items: find })`,
    async open(page) {
      await page.menu.openOn('p');
      await page.menu.click('Assign');
    },
  },
  'a search provider in the palette': {
    add: `registry.register('commandPalette', find, { search: true })`,
    open: (page) => page.evaluate(() => void window.CmMenu.showPalette()),
  },
};

for (const [name, { add, open: openList }] of Object.entries(CASES)) {
  it(`makes one or two requests for ten quick characters in ${name}, and aborts those it abandons`, async (test) => {
    const { server, requests, url } = await startDirectory(test);
    const html = `<!doctype html><cm-surface name="s"><p>Row</p></cm-surface>
      <script src="/dist/cm-all.min.js"></script><script>
        const { registry } = CmMenu;
        const find = async (_, { query, signal }) => {
          const names = await (await fetch('${url}/?q=' + query, { signal })).json();
          return names.map((label) => ({ label, onClick: () => (document.title = label) }));
        };
        ${add};
      </script>`;
    const page = await open(test, `${await serve(test, '.', { '/index.html': html })}/index.html`);
    const isAsked = once(server, 'asked:');
    await openList(page);
    await isAsked;

    // The keys are sent without waiting for each other, so that a busy machine cannot make a pause between them.
    await Promise.all([...TEXT].map((key) => page.keyboard.press(key)));
    await page.menu.row('Alexandria Oakley');
    await page.keyboard.press('Enter');
    assert.equal(await page.title(), 'Alexandria Oakley');

    const typed = requests.filter(({ query }) => query);
    assert.ok(typed.length <= 2, typed.map(({ query }) => query).join());
    assert.deepEqual(
      await Promise.all(requests.map(({ closed }) => closed)),
      requests.map(({ query }) => (query === TEXT ? 'answered' : 'aborted')),
    );
  });
}
