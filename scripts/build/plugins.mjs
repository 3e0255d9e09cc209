import { existsSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { minifyHTMLLiterals } from 'minify-literals';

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
