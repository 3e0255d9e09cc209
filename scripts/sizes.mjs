import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { minify } from 'terser';
import { rollup } from 'rollup';

/** The most bytes that each may have, gzipped. */
export const CEILINGS = { bundle: 50_000, core: 11_000, remote: 6000, guest: 6000, lazy: 19_000 };

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** What loads with the page of an app that uses every export of `cm-menu/lazy`, dependencies inside. */
async function measureLazy() {
  const { outputFiles, metafile } = await build({
    entryPoints: ['dist/lazy.js'],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    outdir: 'unused',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  const files = new Set(['unused/lazy.js']);
  for (const file of files) {
    const imports = metafile.outputs[file].imports.filter(
      ({ kind }) => kind === 'import-statement',
    );
    for (const { path } of imports) files.add(path);
  }
  const early = outputFiles.filter(({ path }) =>
    [...files].some((file) => path.replaceAll('\\', '/').endsWith(file)),
  );
  return early.reduce((sum, { contents }) => sum + gzipped(contents), 0);
}

/** The gzipped bytes of the built scripts, and of the core entry point once bundled and minified. */
export async function measureSizes() {
  const { output } = await (await rollup({ input: 'dist/core.js' })).generate({});
  const { code } = await minify(output[0].code, {
    module: true,
    ecma: 2022,
    compress: { passes: 3 },
  });
  return {
    bundle: gzipped(readFileSync('dist/cm-menu.min.js')),
    core: gzipped(code),
    lazy: await measureLazy(),
    manifest: gzipped(readFileSync('dist/cm-manifest.min.js')),
    remote: gzipped(readFileSync('dist/cm-remote.min.js')),
    guest: gzipped(readFileSync('dist/cm-guest.min.js')),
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
        const owner =
          /floating-ui|lit|src\/\w+(?=\/)/.exec(map.findEntry(row, column).originalSource)?.[0] ??
          'other';
        shares[owner] = (shares[owner] ?? 0) + 1;
      }
    });
  return Object.entries(shares).sort((a, b) => b[1] - a[1]);
}
