/** The script in `examples/` that compiles and mounts each language. HTML needs none. */
const RUNNERS: Record<string, string | undefined> = {
  js: 'module',
  tsx: 'react',
  vue: 'vue',
  svelte: 'svelte',
  ts: 'angular',
};

const DOCTYPE = '<!doctype html>';

/** The page that runs an example. `root` is the site's full address. */
export function examplePage(
  source: string,
  language: string,
  root: string,
  isDark: boolean,
): string {
  // These stay on one line, so that an error's line number is that of the example.
  const head = [
    DOCTYPE,
    `<meta name="color-scheme" content="${isDark ? 'dark' : 'light'}">`,
    `<link rel="stylesheet" href="${root}examples/frame.css">`,
    `<script src="${root}examples/frame.js"></script>`,
  ].join('');

  const runner = RUNNERS[language];
  if (!runner) return head + source.replace(DOCTYPE, '').replaceAll('node_modules/cm-menu/', root);

  const quoted = JSON.stringify(source).replaceAll('<', '\\u003c');
  return `${head}<body>
    <script src="${root}examples/${runner}.js"></script>
    <script>Runner.mount(${quoted}).catch(console.error)</script>`;
}
