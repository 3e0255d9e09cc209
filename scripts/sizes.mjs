import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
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
    external: ['react', 'react-dom'],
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
    for (const imported of metafile.outputs[file].imports) {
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

/** The built script's bytes before compression, by source folder or package, the largest first. */
export function bundleShares() {
  const map = new SourceMap(JSON.parse(readFileSync('dist/cm-menu.min.js.map', 'utf8')));
  const shares = {};
  readFileSync('dist/cm-menu.min.js', 'utf8')
    .split('\n')
    .forEach((line, row) => {
      for (let column = 0; column < line.length; column++) {
        const { originalSource } = map.findEntry(row, column);
        const owner = /floating-ui|(?<=@)lit|^\w+(?=\/)/.exec(originalSource)?.[0] ?? 'other';
        shares[owner] = (shares[owner] ?? 0) + 1;
      }
    });
  return Object.entries(shares).sort((a, b) => b[1] - a[1]);
}
