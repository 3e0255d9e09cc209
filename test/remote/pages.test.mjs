// The built scripts in whole pages.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { remote } from '../../bench/sections/remote.mjs';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { serve, shows, useBrowser } from '../support/site.mjs';

const open = useBrowser();

it('works from classic scripts in a worker and a sandboxed frame, under a strict policy', async (test) => {
  const guest = `CmGuest.connectHost().then((plugin) =>
    plugin.register('s', ({ name }) => [{ label: plugin.id + ' has ' + name, color: 'red' }]));`;
  const pages = {
    '/index.html': `<!doctype html><cm-surface id="s"><p data-name="it">Thing</p></cm-surface>
      <iframe sandbox="allow-scripts" src="frame.html"></iframe>
      <script src="dist/cm-menu.min.js"></script><script src="dist/cm-remote.min.js"></script><script src="host.js"></script>`,
    '/host.js': `CmMenu.connectPlugin('worker', { start: () => new Worker('worker.js'), surfaces: ['s'] });
      CmMenu.connectPlugin('frame', { start: () => document.querySelector('iframe'), surfaces: ['s'] });
      addEventListener('cm-select', ({ detail }) => document.querySelector('p').append(' by ' + detail.item.plugin));`,
    '/worker.js': `importScripts('dist/cm-guest.min.js'); ${guest}`,
    '/frame.html': '<script src="dist/cm-guest.min.js"></script><script src="frame.js"></script>',
    '/frame.js': guest,
  };
  const origin = await serve(test, '.', pages, { 'content-security-policy': "default-src 'self'" });
  const page = await open(test, `${origin}/index.html`);
  await page.menu.openOn('p');
  await page.menu.row('worker has it');
  await page.menu.click('frame has it');
  await shows(page, 'p', 'by frame');
});

it('holds nothing of a closed menu on either side, and nothing at all after dispose', async (test) => {
  const browser = await puppeteer.launch(chromiumOptions());
  test.after(() => browser.close());
  const { held, left } = await remote(browser, 20);
  assert.deepEqual({ held, left }, { held: 0, left: 0 });
});
