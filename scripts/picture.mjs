// Takes the manual's pictures, of real menus in the demo.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './browsers.mjs';
import { startDemo } from './start-demo.mjs';

const DESKTOP = { width: 1100, height: 720, deviceScaleFactor: 2 };
const PHONE = { width: 375, height: 667, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
const RIGHT_CLICK = { button: 'right', offset: { x: 166, y: 16 } };

const [demo, browser] = await Promise.all([startDemo(), puppeteer.launch(chromiumOptions())]);

/** `pose` gets the demo's page, and returns the part of it to keep, if not all. */
async function take(name, viewport, pose) {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(demo.url);
  await page.waitForSelector('table');
  await page.addStyleTag({ content: '.plugins, main > button { visibility: hidden }' });
  const clip = await pose(page);
  await page.screenshot({ path: `docs/${name}.png`, clip, captureBeyondViewport: false });
  await page.close();
}

const shown = (page, selector) => page.waitForSelector(selector, { visible: true });
/** Only the slowest plugin's item has a description. */
const allAnswered = (page) => shown(page, 'cm-menu >>> [part=description]');

async function openMenu(page) {
  await page.click('tbody tr', RIGHT_CLICK);
  await allAnswered(page);
}

async function around(page, selector, margin) {
  const { x, y, width, height } = await (await shown(page, selector)).boundingBox();
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

await take('menu', DESKTOP, async (page) => {
  await openMenu(page);
  await page.hover('cm-menu >>> [aria-haspopup]');
  await shown(page, 'cm-menu >>> [role=menuitemradio]');
  return { ...(await around(page, 'table', 14)), height: 440 };
});

await take('search', DESKTOP, async (page) => {
  await page.$eval('.plugins label:last-child input', (fiftyPlugins) => fiftyPlugins.click());
  await page.click('tbody tr', RIGHT_CLICK);
  await page.keyboard.type('terrain');
  await shown(page, 'cm-menu >>> [part=path]');
  await page.waitForSelector('cm-menu >>> [aria-busy]', { hidden: true });
  return around(page, 'cm-menu >>> [part=menu]', 32);
});

await take('dialog', DESKTOP, async (page) => {
  await openMenu(page);
  await page.keyboard.type('custom\n');
  await shown(page, 'cm-customize >>> [aria-label="Show Updater"]');
  return around(page, 'cm-customize >>> [part=dialog]', 20);
});

await take('controls', DESKTOP, async (page) => {
  await page.click('nav [href="#board"]');
  await (await shown(page, '.board li')).click({ button: 'right', offset: { x: 60, y: 70 } });
  return around(page, 'cm-menu >>> [part=menu]', 24);
});

await take('workbench', DESKTOP, async (page) => {
  await page.click('nav [href="#workbench"]');
  await page.locator('.editor cm-toolbar >>> [aria-label=Bookmark]').click();
  await page.click('.editor cm-toolbar >>> [aria-label=More]');
  await page.hover('.workbench li span');
  await shown(page, '.workbench li cm-toolbar >>> [aria-pressed=true]');
  await page.addStyleTag({ content: 'aside { visibility: hidden }' });
  const area = await around(page, '.workbench', 14);
  return { ...area, width: area.width + 150 };
});

await take('palette', DESKTOP, async (page) => {
  await page.click('nav [href="#workbench"]');
  await page.locator('#commands').click();
  await page.keyboard.type('s');
  await shown(page, 'cm-menu >>> [part=match]');
  await page.addStyleTag({ content: 'header, main, aside { visibility: hidden }' });
  return around(page, 'cm-menu >>> [part=menu]', 24);
});

await take('sheet', PHONE, async (page) => {
  await page.tap('[data-cm-trigger]');
  await allAnswered(page);
});

await Promise.all([demo.stop(), browser.close()]);
