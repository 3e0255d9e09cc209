// A browser with a window on the desktop. The driver only loads pages and reads them; all input comes from X.
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findFirefox } from '../../scripts/browsers.mjs';
import { serve } from '../support/site.mjs';
import { Desktop, until } from './desktop.mjs';

const LAUNCH_OPTIONS = {
  Chromium() {
    const { executablePath, args } = chromiumOptions();
    const more = [
      '--force-renderer-accessibility',
      '--disable-gpu',
      '--test-type',
      '--start-maximized',
    ];
    return { executablePath, args: [...args, ...more], ignoreDefaultArgs: ['--enable-automation'] };
  },
  Firefox: () => ({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: { 'accessibility.force_disabled': -1, 'focusmanager.testmode': false },
  }),
};

const SCRIPTS = ['menu', 'toolbar', 'palette', 'customize']
  .map((name) => `<script src="/dist/cm-${name}.min.js"></script>`)
  .join('');

export const BROWSERS = (process.env.BROWSERS ?? Object.keys(LAUNCH_OPTIONS).join()).split(',');

/** Starts a desktop and a browser for a suite. Returns them, with a function that shows a page. */
export function useHeaded(name, { withOrca }) {
  const desktop = new Desktop();
  const headed = { desktop };
  let browser;
  before(async () => {
    await desktop.start({ withOrca });
    const options = { ...LAUNCH_OPTIONS[name](), headless: false, defaultViewport: null };
    browser = await puppeteer.launch({ ...options, env: desktop.env });
    [headed.page] = await browser.pages();
  });
  after(async () => {
    await browser?.close();
    desktop.stop();
  });

  headed.show = async (test, body, setUp) => {
    const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Mods</title>
      ${SCRIPTS}<body>${body}<script>(${setUp})(CmMenu)</script>`;
    await headed.page.goto(`${await serve(test, '.', { '/index.html': html })}/index.html`);
    // Focus starts in the address bar.
    await until(async () => {
      await headed.moveTo(600, 450);
      desktop.xdotool('click', 1);
      return headed.page.evaluate(() => document.hasFocus());
    });
    // The click has left a caret in the last text. When Tab reaches that, Orca may follow the caret and not speak.
    await headed.page.evaluate(() => getSelection().removeAllRanges());
  };

  /** Moves the mouse to a point of the page. */
  headed.moveTo = async (x, y) => {
    const [left, top] = await headed.page.evaluate(() => [
      window.mozInnerScreenX ?? screenX + (outerWidth - innerWidth) / 2,
      window.mozInnerScreenY ?? screenY + outerHeight - innerHeight - (outerWidth - innerWidth) / 2,
    ]);
    desktop.xdotool('mousemove', Math.round(left + x), Math.round(top + y));
  };
  return headed;
}
