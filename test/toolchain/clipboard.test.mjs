import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { run } from '../support/shell.mjs';
import { serve } from '../support/site.mjs';
import { installLibrary, TOOLCHAIN } from './support.mjs';

before(installLibrary);

it('cuts, copies, pastes and undoes in three engines', () => {
  const output = run('npx web-test-runner test/toolchain/clipboard.test.js', '.', {
    ENGINES: 'chromium,firefox,webkit',
  });
  assert.match(output, /all tests passed/);
});

it('cuts on a page that is not a secure context, and tells how to paste', async (test) => {
  const html = `<!doctype html><script src="/node_modules/cm-menu/dist/cm-menu.min.js"></script>
    <cm-surface id="s"><input value="text"></cm-surface>
    <script>CmMenu.registry.add('s', CmMenu.editItems())</script>`;
  const origin = await serve(test, TOOLCHAIN, { '/': html });
  const options = chromiumOptions();
  options.args.push('--host-resolver-rules=MAP insecure.test 127.0.0.1', '--no-proxy-server');
  const browser = await puppeteer.launch(options);
  test.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(origin.replace('127.0.0.1', 'insecure.test'));
  assert.equal(await page.evaluate(() => isSecureContext), false);

  const choose = async (label) => {
    await page.click('input', { button: 'right', offset: { x: 10, y: 10 } });
    await page.locator(`::-p-aria([name="${label}"][role="menuitem"])`).click();
  };
  const value = () => page.$eval('input', (field) => field.value);
  await choose('Select all');
  await choose('Cut');
  assert.equal(await value(), '');
  await choose('Paste');
  await page.waitForSelector('cm-menu >>> ::-p-text(Press Ctrl+V to paste)', { visible: true });
  await page.keyboard.down('Control');
  await page.keyboard.press('v');
  assert.equal(await value(), 'text');
});

for (const names of ['lit-html cm-menu', 'lit-html']) {
  it(`pastes under a policy that requires Trusted Types, and allows ${names}`, async (test) => {
    const html = `<!doctype html>
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'self'; require-trusted-types-for 'script'; trusted-types ${names}">
      <script src="/node_modules/cm-menu/dist/cm-menu.min.js"></script>
      <cm-surface id="s" selector="div, textarea"><div contenteditable>text</div><textarea></textarea></cm-surface>`;
    const origin = await serve(test, TOOLCHAIN, { '/': html });
    const browser = await puppeteer.launch(chromiumOptions());
    test.after(() => browser.close());
    await browser
      .defaultBrowserContext()
      .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
    const page = await browser.newPage();
    await page.goto(origin);
    await page.evaluate(async () => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(event.violatedDirective),
      );
      window.CmMenu.registry.add('s', window.CmMenu.editItems());
      const parts = {
        'text/html': new Blob(['<b>bold</b>'], { type: 'text/html' }),
        'text/plain': 'line\n'.repeat(500),
      };
      await navigator.clipboard.write([new ClipboardItem(parts)]);
    });
    const pasteInto = async (selector) => {
      await page.click(selector, { button: 'right' });
      await page.locator('::-p-aria([name="Paste"][role="menuitem"])').click();
    };
    await pasteInto('div');
    await page.waitForSelector('div b');
    assert.deepEqual(await page.evaluate(() => window.violations), []);

    await pasteInto('textarea');
    if (names === 'lit-html') {
      await page.waitForSelector('cm-menu >>> ::-p-text(Press Ctrl+V to paste)', { visible: true });
    } else {
      await page.waitForFunction(
        () => document.querySelector('textarea').value === 'line\n'.repeat(500),
      );
      assert.deepEqual(await page.evaluate(() => window.violations), []);
    }
  });
}
