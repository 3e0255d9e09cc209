import { existsSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { minifyHTMLLiterals } from 'minify-literals';
import { minifySync } from 'oxc-minify';
import { minify } from 'terser';
import { findPrivateNames } from './private-names.mjs';

/** Strips types. `npm run lint` checks them. */
export const typescript = () => ({
  name: 'typescript',
  resolveId(source, importer) {
    if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
    const file = path.resolve(path.dirname(importer), source.replace(/\.js$/, '.ts'));
    return existsSync(file) ? file : null;
  },
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    return transform(code, {
      loader: 'ts',
      target: 'es2022',
      sourcemap: true,
      sourcefile: id,
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
  },
});

/** Minifies Lit's `html` and `css` templates. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform: (code, id) => (id.endsWith('.ts') ? minifyHTMLLiterals(code, { fileName: id }) : null),
});

/** Inlines and compresses. With `shortensProperties`, private properties get short names too. */
const terser = (shortensProperties) => ({
  name: 'terser',
  renderChunk(code, { modules }) {
    const libraries = Object.entries(modules)
      .filter(([id]) => id.includes('node_modules'))
      .map(([, module]) => module.code ?? '');
    const properties = shortensProperties && {
      builtins: true,
      regex: new RegExp(`^(${findPrivateNames(libraries).join('|')})$`),
    };
    const compress = { passes: 3, unsafe_arrows: true, keep_fargs: false };
    return minify(code, { ecma: 2022, compress, mangle: { properties }, sourceMap: true });
  },
});

/** Its way of naming variables and private members compresses better than Terser's. */
const oxc = () => ({
  name: 'oxc',
  renderChunk(code, { fileName }) {
    const result = minifySync(fileName, code, { compress: { target: 'es2022' }, sourcemap: true });
    return { code: result.code, map: JSON.stringify(result.map) };
  },
});

/** Prints the script with ordinary quotes, under its banner. */
const print = (banner) => ({
  name: 'print',
  renderChunk: (code) =>
    minify(code, {
      ecma: 2022,
      compress: true,
      mangle: false,
      format: { comments: false, preamble: banner },
      sourceMap: true,
    }),
});

/** The steps that minify a classic script. */
export const minifyScript = ({ banner, shortensProperties }) => [
  terser(shortensProperties),
  oxc(),
  print(banner),
];
