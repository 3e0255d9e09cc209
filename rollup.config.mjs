// The ES modules in dist/ are TypeScript's own output. This makes the classic scripts of them, and joins
// the declarations into one file for each entry point.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import license from 'rollup-plugin-license';
import { beforeLoad } from './dist/menu/before-load.js';
import { templateTypes } from './scripts/build/template-types.mjs';

const FROM_MAIN_SCRIPT = ['dist/core.js', 'dist/index.js'].map((file) => path.resolve(file));

/** Has Chromium compile the main script as it loads, not during the first right click. */
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad\n';

/** A classic script with its dependencies inside. An add-on needs the main script beside it. */
function script(entry, name, { global = 'CmMenu', isAddOn = false, hint = '' } = {}) {
  const preamble = `${hint}/*! cm-menu, MIT. What it bundles: ${name}.licenses.txt */`;
  return {
    input: `dist/${entry}.js`,
    external: isAddOn ? FROM_MAIN_SCRIPT : [],
    output: {
      file: `dist/${name}.min.js`,
      format: 'iife',
      name: global,
      extend: true,
      // The script adds its global to `this`, which a module does not have.
      banner: '(function () {',
      footer: '}).call(globalThis);',
      globals: () => 'CmMenu',
      sourcemap: true,
      plugins: [terser({ ecma: 2022, format: { preamble, comments: false } })],
    },
    plugins: [
      nodeResolve({ browser: true }),
      license({ thirdParty: { output: `dist/${name}.licenses.txt` } }),
    ],
  };
}

const ENTRY_POINTS = `index plugin customize manifest remote guest testing toolbar palette
  react vue svelte angular`.split(/\s+/);

/**
 * The declarations are joined in one build, so that a class that several entry points need is declared once.
 * They take their shared types from `core.d.ts`. TypeScript drops one of two augmentations of `Surfaces` made
 * through different entry points, unless the interface is declared in one of them, and has been augmented there first.
 */
const declarations = {
  input: Object.fromEntries(ENTRY_POINTS.map((name) => [name, `.tmp/declarations/${name}.d.ts`])),
  external: /^(lit|@lit\/|@floating-ui\/|react$|@angular\/)/,
  onwarn(warning, warn) {
    // Helper types and base classes stay unexported on purpose.
    if (!warning.message.includes('private shared type exports')) warn(warning);
  },
  output: {
    dir: 'dist',
    entryFileNames: '[name].d.ts',
    // The one shared chunk has the elements' classes.
    chunkFileNames: 'elements.d.ts',
    minifyInternalExports: false,
    footer: `declare module './core.js' { interface Surfaces {} }`,
  },
  plugins: [
    {
      name: 'types-from-core',
      resolveId: (source) =>
        /\/(core|types)\.js$/.test(source) ? { id: './core.js', external: 'absolute' } : null,
    },
    dts(),
    {
      // The bundler would export the element classes as values, which the modules do not.
      name: 'classes-as-types',
      renderChunk: (code) => code.replace(/^export \{(?= Cm[A-Z])/gm, 'export type {'),
    },
    templateTypes(),
  ],
};

const beforeLoadSheet = {
  name: 'before-load-sheet',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'before-load.css', source: beforeLoad });
  },
};

/** A locale's declarations name only an entry point, so they ship as TypeScript has written them. */
const localeTypes = {
  name: 'locale-types',
  generateBundle() {
    for (const name of readdirSync('.tmp/declarations/locales')) {
      const fileName = `locales/${name}`;
      const source = readFileSync(`.tmp/declarations/${fileName}`);
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
};

export default [
  script('index', 'cm-menu', { hint: COMPILE_AT_ONCE }),
  script('all', 'cm-all', { hint: COMPILE_AT_ONCE }),
  script('customize', 'cm-customize'),
  script('manifest', 'cm-manifest', { isAddOn: true }),
  script('remote', 'cm-remote', { isAddOn: true }),
  script('toolbar', 'cm-toolbar', { isAddOn: true }),
  script('palette', 'cm-palette', { isAddOn: true }),
  script('guest', 'cm-guest', { global: 'CmGuest' }),
  {
    input: '.tmp/declarations/core.d.ts',
    output: { file: 'dist/core.d.ts' },
    plugins: [dts(), beforeLoadSheet, localeTypes],
  },
  declarations,
];
