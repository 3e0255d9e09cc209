import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { codeBlocks } from '../support/shell.mjs';
import { shows, useBrowser } from '../support/site.mjs';
import { exampleIn, serveSite } from './support.mjs';

const open = useBrowser();
const [ORIGINAL] = codeBlocks('docs/getting-started.md', 'html');

const openPage = async (test, name, options) =>
  open(test, `${await serveSite(test)}${name}.html`, options);

/** Does something that runs the example again, and returns its new frame. */
async function rerun(page, act) {
  const old = await page.waitForSelector('.live-example iframe');
  await act();
  await page.waitForFunction((frame) => !frame.isConnected, {}, old);
  return exampleIn(page);
}

async function pressWithControl(page, key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

const typeCode = (page, code) => page.keyboard.sendCharacter(code);

/** The editor indents what is typed, by as much as it has had time to parse. What is pasted stays as it is. */
async function pasteCode(page, code) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await pressWithControl(page, 'v');
}

const replaceCode = (page, code, enter = typeCode) =>
  rerun(page, async () => {
    await (await page.waitForSelector('.cm-content')).click();
    await pressWithControl(page, 'a');
    await enter(page, code);
  });

const reset = (page) => rerun(page, () => page.click('.live-example button::-p-text(Reset)'));

async function expectLabels(example, labels) {
  await example.menu.openOn('li');
  assert.deepEqual(await example.menu.labels(), labels);
}

it('runs an edit, copies it, and goes back on Reset, all without adding to the history', async (test) => {
  const page = await openPage(test, 'getting-started', { usesClipboard: true });
  const entries = await page.evaluate(() => history.length);
  const edited = ORIGINAL.replace("'Open'", "'<b>Öffnen</b>'");
  const example = await replaceCode(page, edited.trimEnd(), pasteCode);
  await expectLabels(example, ['<b>Öffnen</b>', 'Remove']);
  await page.evaluate(() => navigator.clipboard.writeText('Something else'));
  await page.click('.live-example button::-p-text(Copy)');
  await shows(page, '.code .bar', 'Copied');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), edited);
  await expectLabels(await reset(page), ['Open', 'Remove']);
  assert.equal(await page.evaluate(() => history.length), entries);
});

describe('a fault shows beside the example, and Reset ends it', () => {
  const FAULTS = {
    'a syntax error': ['<p>Text</p>\n<script>const = 1</script>', /SyntaxError.*\(line 2\)/],
    'a rejection': ['<script>Promise.reject(new Error("No luck"))</script>', /No luck/],
    'a wrong argument': [ORIGINAL.replace("'files', [", '['), /TypeError: .*[^)]$/],
    'a script that is missing': ['<script src="nothing.js"></script>', /Could not load/],
    'a reach into the page': ['<script>parent.document.body.remove()</script>', /SecurityError/],
    'an endless for': ['<script>for (;;) {}</script>', /A loop ran for 2 seconds/],
    'an endless while': [
      '<script>while (true) console.log(1)</script>',
      /A loop ran for 2 seconds/,
    ],
    'an endless do': ['<script>do ; while (true)</script>', /A loop ran for 2 seconds/],
  };
  for (const [name, [code, message]] of Object.entries(FAULTS)) {
    it(name, async (test) => {
      const page = await openPage(test, 'getting-started', { tolerates: /./ });
      await replaceCode(page, code);
      const line = await page.waitForSelector('.console .error');
      assert.match(await line.evaluate(({ textContent }) => textContent), message);
      await expectLabels(await reset(page), ['Open', 'Remove']);
      assert.equal(await page.$('.console p'), null);
    });
  }
});

it('leaves loops that end as they are', async (test) => {
  const page = await openPage(test, 'getting-started');
  await replaceCode(
    page,
    `<script>
      let sum = 0;
      outer: for (const a of [1, 2]) for (const b of [10, 20]) if (b > 10) continue outer; else sum += a + b;
      if (!sum) while (false) sum++; else do sum++; while (sum < 25);
      console.log('Sum', sum, 'while (true) {}');
    </script>`,
  );
  await shows(page, '.console', 'Sum 25 while (true) {}');
});

for (const [name, code, message] of [
  ['react', 'export default function App() { throw new Error("No render"); }', 'No render'],
  ['vue', '<template><p></template>', 'missing end tag'],
  ['svelte', '<script lang="ts">while (true) {}</script>', 'A loop ran'],
  ['angular', 'import pad from "left-pad"; pad();', 'but not left-pad'],
]) {
  it(`shows a fault in the example of ${name}.md`, async (test) => {
    const page = await openPage(test, name, { tolerates: /./ });
    await replaceCode(page, code);
    await shows(page, '.console .error', message);
  });
}

it('lets Tab leave the editor', async (test) => {
  const page = await openPage(test, 'getting-started');
  await (await page.waitForSelector('.cm-content')).click();
  await page.keyboard.press('Tab');
  assert.equal(await page.$('.live-example:focus-within'), null);
});
