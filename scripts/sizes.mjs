import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { minify } from 'terser';
import { rollup } from 'rollup';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** The gzipped bytes of the built script, and of the core entry point once bundled and minified. */
export async function measureSizes() {
  const { output } = await (await rollup({ input: 'dist/core.js' })).generate({});
  const { code } = await minify(output[0].code, {
    module: true,
    ecma: 2022,
    compress: { passes: 3 },
  });
  return { bundle: gzipped(readFileSync('dist/cm-menu.min.js')), core: gzipped(code) };
}
