// The site as `npm run docs` has built it.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { menuOf, serve } from '../support/site.mjs';

export const BUILT = 'site/dist';

/** The names of the manual's pages, without `.md`. */
export const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => path.parse(name).name);

/** Serves the site far from the root, as a plain file server would, and returns its address. */
export async function serveSite(test) {
  const base = '/some/base/';
  const files = readdirSync(BUILT, { recursive: true }).map((name) => [
    base + name.replaceAll(path.sep, '/'),
    () => readFileSync(path.join(BUILT, name)),
  ]);
  const pages = Object.fromEntries(files);
  return (
    (await serve(test, '.tmp/nothing', { ...pages, [base]: pages[`${base}index.html`] })) + base
  );
}

/** The frame of the page's live example, once that has loaded. */
export async function exampleIn(page) {
  await page.waitForSelector('.cm-content');
  const element = await page.waitForSelector('.live-example iframe');
  await element.scrollIntoView();
  const frame = await element.contentFrame();
  await frame.waitForFunction(() => window.checkLoop && document.readyState === 'complete');
  return Object.assign(frame, { menu: menuOf(frame) });
}
