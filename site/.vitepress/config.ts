import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type DefaultTheme, type MarkdownRenderer, type Plugin } from 'vitepress';
import { searchRoles } from './search-roles.js';

const fromTop = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** `llms.txt` is the manual's table of contents. */
function readSidebar(): DefaultTheme.SidebarItem[] {
  const [, ...groups] = readFileSync(fromTop('llms.txt'), 'utf8').split(/^## /m);
  return groups
    .map((group) => ({
      text: group.slice(0, group.indexOf('\n')),
      items: Array.from(group.matchAll(/^- \[(.+)\]\(docs(\/.+)\.md\)/gm), ([, text, link]) => ({
        text,
        link,
      })),
    }))
    .filter(({ items }) => items.length);
}

/** GitHub's rule, so that a link to a heading works both there and here. */
const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** A fenced block with `live` after its language becomes an example that runs. `live tall` has room for a dialog. */
function liveExamples(markdown: MarkdownRenderer): void {
  const { fence } = markdown.renderer.rules;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info = '', content = '' } = tokens[index] ?? {};
    const [language, ...flags] = info.split(' ');
    const block = fence?.(tokens, index, ...rest) ?? '';
    if (!flags.includes('live')) return block;
    const source = markdown.utils.escapeHtml(content);
    return `<LiveExample language="${language}" :is-tall="${flags.includes('tall')}" source="${source}">${block}</LiveExample>`;
  };
}

/** From the pages' folder, Vite cannot find the other packages that VitePress asks it to optimise. */
const optimiseOnlyVue: Plugin = {
  name: 'optimise-only-vue',
  enforce: 'post',
  config: ({ optimizeDeps = {} }) => void (optimizeDeps.include = ['vue']),
};

export default defineConfig({
  title: 'cm-menu',
  description: 'A context menu for any page or framework, which independent plugins can add to.',
  lang: 'en-GB',
  srcDir: fromTop('docs'),
  outDir: fromTop('site/dist'),
  cacheDir: fromTop('site/node_modules/.cache'),
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    anchor: { slugify },
    config: liveExamples,
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
  },
  transformPageData(page) {
    // As front matter, this would show as a table in the repository.
    if (page.relativePath !== 'index.md') return;
    Object.assign(page.frontmatter, { sidebar: false, aside: false, pageClass: 'front-page' });
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'API', link: '/api' },
      // With a target, the site's router leaves the link to the browser.
      { text: 'Demo', link: '/demo/index.html', target: '_self', noIcon: true },
    ],
    sidebar: readSidebar(),
    search: { provider: 'local', options: { detailedView: true } },
  },
  vite: {
    publicDir: fromTop('.tmp/site'),
    // The pages lie outside this folder, where Vite would find a second Vue.
    resolve: { dedupe: ['vue'] },
    plugins: [optimiseOnlyVue, searchRoles],
  },
});
