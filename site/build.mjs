// Writes the site to `site/dist`, as files that work under any path.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vitepress';
import { writeStaticFiles } from './static-files.mjs';

// VitePress writes one fixed base path into its files. So it gets this one, which is then replaced.
const BASE = '/base-of-the-site/';
const RUNTIME_BASE = 'window.__VP_SITE_DATA__.base';

/** All pages lie in one folder, so `./` is the base for each of them. */
const withRelativeLinks = (text) => text.replaceAll(BASE, './');

/** The router compares the base with the page's path, so scripts need it in full. */
const withRuntimeBase = (script) =>
  script.replace(new RegExp(`"${BASE}([^"]*)"`, 'g'), `(${RUNTIME_BASE}+"$1")`);

function relocate(name, text) {
  if (name.endsWith('.html')) {
    const setBase = `<script>${RUNTIME_BASE} = new URL('.', location).pathname</script>`;
    return withRelativeLinks(text).replace('</body>', `${setBase}</body>`);
  }
  // The search index is JSON inside one string in single quotes.
  if (name.includes('localSearchIndex')) return text.replaceAll(BASE, `'+${RUNTIME_BASE}+'`);
  return withRuntimeBase(text);
}

await (await writeStaticFiles()).dispose();
await build('site', { base: BASE });

for (const name of readdirSync('site/dist', { recursive: true }).filter((each) =>
  /\.(html|js|css)$/.test(each),
)) {
  const file = path.join('site/dist', name);
  const text = readFileSync(file, 'utf8');
  if (!text.includes(BASE)) continue;
  const relocated = relocate(name, text);
  if (relocated.includes(BASE)) {
    throw new Error(`${file} has the base path in a form that is not replaced.`);
  }
  writeFileSync(file, relocated);
}
