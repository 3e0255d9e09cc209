import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Gzipped bytes that only an accident would reach, such as all of Lucide getting in. */
export const ALARMS = {
  bundle: 116_000,
  lazy: 52_500,
  core: 34_000,
  plugin: 9000,
  react: 21_000,
  all: 150_000,
  customize: 62_000,
  manifest: 19_000,
  remote: 13_500,
  guest: 9200,
  toolbar: 58_000,
  palette: 67_000,
};

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/**
 * The files that load with the page of an app, or with `isAll` later too. Their dependencies are inside, but for React.
 * An entry point stands for an app that uses all its exports.
 */
async function filesOf(file, isAll = false) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    // jQuery-contextMenu's style sheet names a font, which loads only for icons.
    external: ['react', 'react-dom', 'font/*'],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    outdir: 'unused',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const loaded = new Set([`unused/${path.basename(file)}`]);
  for (const file of loaded) {
    const { imports, cssBundle } = metafile.outputs[file];
    if (cssBundle) loaded.add(cssBundle);
    for (const imported of imports) {
      const isLoaded = isAll || imported.kind === 'import-statement';
      if (isLoaded && !imported.external) loaded.add(imported.path);
    }
  }
  return [...loaded].map((file) => ({
    ...metafile.outputs[file],
    contents: outputFiles.find((output) => output.path === path.resolve(file)).contents,
  }));
}

export const measureApp = async (file, isAll) =>
  (await filesOf(file, isAll)).reduce((sum, { contents }) => sum + gzipped(contents), 0);

/** The modules of ours, and the packages, that have code in those files. */
export async function firstModulesOf(file) {
  const names = (await filesOf(file))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(
      ([name]) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(name)?.[1] ?? name.slice('dist/'.length),
    );
  return [...new Set(names)].sort();
}

const measureScript = (name) => gzipped(readFileSync(`dist/cm-${name}.min.js`));

/** The gzipped bytes of the classic scripts, and of some entry points as an app's bundler leaves them. */
export async function measureSizes() {
  return {
    bundle: measureScript('menu'),
    lazy: await measureApp('dist/lazy.js'),
    core: await measureApp('dist/core.js'),
    plugin: await measureApp('dist/plugin.js'),
    react: await measureApp('dist/react.js'),
    all: measureScript('all'),
    customize: measureScript('customize'),
    manifest: measureScript('manifest'),
    remote: measureScript('remote'),
    guest: measureScript('guest'),
    toolbar: measureScript('toolbar'),
    palette: measureScript('palette'),
  };
}
