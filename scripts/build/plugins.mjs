import { existsSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import MagicString from 'magic-string';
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

/** Tells an app's bundler to leave an import of a computed address to the browser. Minifiers drop such comments. */
export const leaveComputedImports = () => ({
  name: 'leave-computed-imports',
  renderChunk(code) {
    const marked = new MagicString(code).replaceAll(
      /\bimport\((?!")/g,
      'import(/* @vite-ignore *//* webpackIgnore: true */',
    );
    return marked.hasChanged()
      ? { code: marked.toString(), map: marked.generateMap({ hires: true }) }
      : null;
  },
});

/** Conditions in floating-ui that `menu/float.ts` never meets, since it gives none of their options. */
const NEVER_MET = {
  'floating-ui.dom.mjs': ["boundary === 'clippingAncestors'"],
  'floating-ui.core.mjs': [
    "fallbackAxisSideDirection !== 'none'",
    '(_middlewareData$arrow = middlewareData.arrow) != null',
  ],
};

/** Makes those conditions false, so that the code behind them is left out. */
export const withoutUnusedFloating = () => ({
  name: 'without-unused-floating',
  transform(code, id) {
    const conditions = NEVER_MET[path.basename(id)];
    if (!conditions) return null;
    const text = new MagicString(code);
    for (const condition of conditions) {
      if (!code.includes(condition)) this.error(`floating-ui no longer has "${condition}".`);
      text.replaceAll(condition, 'false');
    }
    return { code: text.toString(), map: text.generateMap({ hires: true }) };
  },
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
