import { existsSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { minifyHTMLLiterals } from 'minify-literals';
import { shortNames } from './private-names.mjs';

/** Strips types, which `npm run lint` checks, and shortens the names that are private to these entry points. */
export const typescript = (entryPoints) => ({
  name: 'typescript',
  resolveId(source, importer) {
    if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
    const file = path.resolve(path.dirname(importer), source.replace(/\.js$/, '.ts'));
    return existsSync(file) ? file : null;
  },
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const mangleCache = shortNames(entryPoints);
    return transform(code, {
      loader: 'ts',
      target: 'es2022',
      sourcemap: true,
      sourcefile: id,
      mangleCache,
      mangleProps: new RegExp(`^(${Object.keys(mangleCache).join('|')})$`),
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
  },
});

/** Minifies Lit's `html` and `css` templates. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform: (code, id) => (id.endsWith('.ts') ? minifyHTMLLiterals(code, { fileName: id }) : null),
});

/** Leaves out Lit's support for `static styles`. Our elements adopt their own sheets, in any document. */
export const withoutLitStyles = () => ({
  name: 'without-lit-styles',
  load: (id) =>
    /reactive-element.css-tag\.js$/.test(id)
      ? `const unused = () => {};
        export { unused as adoptStyles, unused as getCompatibleStyle, unused as css };
        export { unused as CSSResult, unused as unsafeCSS, unused as supportsAdoptingStyleSheets };`
      : null,
});
