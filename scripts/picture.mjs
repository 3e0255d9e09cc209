// Takes the README's picture, of a real menu in the demo.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browsers.mjs';
import { startDemo } from './start-demo.mjs';

const [demo, browser] = await Promise.all([startDemo(), puppeteer.launch(chromiumOptions())]);
const page = await browser.newPage();
await page.setViewport({ width: 1100, height: 720, deviceScaleFactor: 2 });
await page.goto(demo.url);
await page.waitForSelector('table');
await page.addStyleTag({ content: '.plugins, main > button { visibility: hidden }' });
await page.mouse.click(190, 166, { button: 'right' });
await page.waitForSelector('cm-menu >>> [part=description]', { visible: true });
await page.hover('cm-menu >>> [aria-haspopup]');
await page.waitForSelector('cm-menu >>> [role=menuitemradio]', { visible: true });
await page.screenshot({
  path: 'docs/menu.png',
  clip: { x: 10, y: 100, width: 744, height: 440 },
  captureBeyondViewport: false,
});
await Promise.all([demo.stop(), browser.close()]);
