import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { minify } from 'terser';
import { rollup } from 'rollup';

/** The most bytes that each may have, gzipped. */
export const CEILINGS = { bundle: 50_000, core: 11_000, remote: 6000, guest: 6000 };

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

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
