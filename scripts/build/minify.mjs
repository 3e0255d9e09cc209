import { minifySync } from 'oxc-minify';
import { minify as terserMinify } from 'terser';
import uglifyJs from 'uglify-js';
import { groupAlike } from './group-alike.mjs';

/** One step: `minifier` gets a chunk's code, and whether that is a module. */
const step = (name, minifier) => ({
  name,
  renderChunk: (code, chunk, { format }) => minifier(code, format === 'es'),
});

/** Of all that it can do, only this: functions that need no `this` become arrows. */
const arrows = () =>
  step('terser', (code, module) => {
    const compress = { defaults: false, arrows: true, unsafe_arrows: true, join_vars: true };
    return terserMinify(code, { ecma: 2022, module, compress, mangle: false, sourceMap: true });
  });

/** Its way of naming variables and private members compresses best. */
const oxc = () =>
  step('oxc', (code, module) => {
    const options = { module, compress: { target: 'es2022' }, sourcemap: true };
    const result = minifySync('chunk.js', code, options);
    return { code: result.code, map: JSON.stringify(result.map) };
  });

/** It inlines functions and reuses variables. A getter may be a plugin's, so reading a property counts as an effect. */
const uglify = (preamble) =>
  step('uglify', (code, module) => {
    const compress = { functions: false, pure_getters: false };
    const options = { module, compress, mangle: false, output: { preamble }, sourceMap: true };
    const result = uglifyJs.minify(code, options);
    if (result.error) throw result.error;
    return result;
  });

/** The steps that minify a chunk. Each finds savings that the others do not. */
export const minify = (banner) => [
  oxc(),
  uglify(),
  oxc(),
  groupAlike(),
  arrows(),
  oxc(),
  uglify(banner),
];
