import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const anchorsIn = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const brokenIn = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/(?<=\]\(|<img src=")[^)"]+/g), String)
    .filter((link) => !link.startsWith('https://'))
    .filter((link) => {
      const [name, anchor] = link.split('#');
      const file = name ? path.join(path.dirname(page), name) : page;
      return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
    })
    .map((link) => `${page}: ${link}`);

/** The links to no file or heading, in the Markdown of a checkout or an installed package. */
export function brokenLinks(folder) {
  const pages = readdirSync(path.join(folder, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', 'CHANGELOG.md', 'llms.txt', ...pages.map((name) => `docs/${name}`)].flatMap(
    (page) => brokenIn(path.join(folder, page)),
  );
}
