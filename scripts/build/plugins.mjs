import { existsSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { minifyHTMLLiterals } from 'minify-literals';
import { minify } from 'terser';
import { findPrivateNames } from './private-names.mjs';

/** Strips types, with any further `options` of esbuild. `npm run lint` checks them. */
export const typescript = (options) => ({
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
      ...options,
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
  },
});

/** Minifies Lit's `html` and `css` templates. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform: (code, id) => (id.endsWith('.ts') ? minifyHTMLLiterals(code, { fileName: id }) : null),
});

/** Minifies a classic script. With `shortensProperties`, its private properties get short names too. */
export const minifyScript = ({ preamble, shortensProperties }) => ({
  name: 'minify-script',
  async renderChunk(code, { modules }) {
    const libraries = Object.entries(modules)
      .filter(([id]) => id.includes('node_modules'))
      .map(([, module]) => module.code ?? '');
    const properties = shortensProperties && {
      builtins: true,
      regex: new RegExp(`^(${findPrivateNames(libraries).join('|')})$`),
    };
    // One kind of declaration can be joined into fewer statements. The length stays, and so does the map.
    return minify(code.replace(/(?<=^\s*|\()const(?= )/gm, 'let  '), {
      ecma: 2022,
      compress: { passes: 3, unsafe_arrows: true, keep_fargs: false },
      mangle: { properties },
      format: { comments: false, preamble },
      sourceMap: true,
    });
  },
});
