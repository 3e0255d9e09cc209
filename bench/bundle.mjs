// What a page loads for one contender.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const fileOf = (path) => fileURLToPath(new URL(path, import.meta.url));

/** One of the built classic scripts, such as `cm-menu`. */
export const builtScript = (name) => readFileSync(fileOf(`../dist/${name}.min.js`), 'utf8');

const bundles = new Map();

/** A contender's scripts and its style sheet. Its exports become `window.contender`. */
export function bundleOf(name) {
  if (!bundles.has(name)) bundles.set(name, bundle(name));
  return bundles.get(name);
}

async function bundle(name) {
  const { outputFiles } = await build({
    entryPoints: [fileOf(`contenders/${name}.js`)],
    bundle: true,
    minify: true,
    globalName: 'contender',
    outdir: 'unused',
    write: false,
    external: ['font/*'],
    loader: { '.png': 'dataurl' },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const textOf = (extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  const library = name === 'cm-menu' ? 'cm-menu' : 'cm-all';
  const ours = name.startsWith('cm-') ? [builtScript(library)] : [];
  return { scripts: [...ours, textOf('.js')], css: textOf('.css') };
}
