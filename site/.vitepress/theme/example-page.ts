/** The script in `examples/` that compiles and mounts each language. HTML needs none. */
const RUNNERS: Record<string, string | undefined> = {
  js: 'module',
  tsx: 'react',
  vue: 'vue',
  svelte: 'svelte',
  ts: 'angular',
};

const DOCTYPE = '<!doctype html>';
const INSTALLED = 'node_modules/cm-menu/';
const LIBRARY_TAG = /<script src="node_modules\/cm-menu\/([^"]+)"><\/script>/g;

const quoted = (text: string): string => JSON.stringify(text).replaceAll('<', '\\u003c');

/**
 * A tag, on one line, that runs one of the site's scripts. The frame has no origin, so if it
 * loaded the script itself, the browser would show each error from there as "Script error."
 */
async function inlineScript(address: string): Promise<string> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) return `<script src="${address}"></script>`;
  const text = quoted(`${await response.text()}\n//# sourceURL=${address}`);
  return `<script>document.head.append(Object.assign(document.createElement('script'), { text: ${text} }))</script>`;
}

async function withLibrary(html: string, root: string): Promise<string> {
  let page = html.replaceAll(INSTALLED, root);
  for (const [tag, file] of html.matchAll(LIBRARY_TAG)) {
    const inline = await inlineScript(root + file);
    page = page.replace(tag.replace(INSTALLED, root), () => inline);
  }
  return page;
}

/** The page that runs an example. `root` is the site's full address. */
export async function examplePage(
  source: string,
  language: string,
  root: string,
  isDark: boolean,
): Promise<string> {
  // These stay on one line, so that an error's line number is that of the example.
  const head = [
    DOCTYPE,
    `<meta name="color-scheme" content="${isDark ? 'dark' : 'light'}">`,
    `<link rel="stylesheet" href="${root}examples/frame.css">`,
    await inlineScript(`${root}examples/frame.js`),
  ].join('');

  const runner = RUNNERS[language];
  if (!runner) return head + (await withLibrary(source.replace(DOCTYPE, ''), root));

  return `${head}<body>
    ${await inlineScript(`${root}examples/${runner}.js`)}
    <script>Runner.mount(${quoted(source)}).catch(console.error)</script>`;
}
