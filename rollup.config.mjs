import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import license from 'rollup-plugin-license';
import { minify } from './scripts/build/minify.mjs';
import {
  leaveComputedImports,
  minifyTemplates,
  typescript,
  withoutLitStyles,
  withoutUnusedFloating,
} from './scripts/build/plugins.mjs';
import { templateTypes } from './scripts/build/template-types.mjs';

const entries = {
  index: 'src/index.ts',
  core: 'src/core.ts',
  customize: 'src/customize/index.ts',
  lazy: 'src/lazy/index.ts',
};
/** The entry points that are built apart, so that they add nothing to the others. */
const addOns = {
  manifest: 'src/manifest/index.ts',
  remote: 'src/remote/index.ts',
  guest: 'src/remote/guest/index.ts',
};
// Each family shortens its names apart, so that a change in one leaves the others' bytes alone.
const mainFamily = Object.values(entries);
const external = /^(lit|@lit\/|@floating-ui\/|strip-json-comments)/;

/** Has Chromium compile the main script as it loads, not during the first right click. */
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad\n';
const bannerOf = (name) =>
  `${name === 'cm-menu' ? COMPILE_AT_ONCE : ''}/*! cm-menu, MIT. What it bundles: ${name}.licenses.txt */`;

/** A classic script with its dependencies inside, which adds its exports to the global `CmMenu`. */
const script = (input, name, family = mainFamily) => ({
  input,
  output: {
    file: `dist/${name}.min.js`,
    format: 'iife',
    name: 'CmMenu',
    extend: true,
    sourcemap: true,
    plugins: minify(bannerOf(name)),
  },
  plugins: [
    typescript(family),
    minifyTemplates(),
    withoutLitStyles(),
    withoutUnusedFloating(),
    nodeResolve({ browser: true }),
    license({ thirdParty: { output: `dist/${name}.licenses.txt` } }),
  ],
});

/** An add-on takes the global registry from the core, and shares no chunk with it. */
const fromCore = (id) => ({
  name: 'from-core',
  resolveId: (source) => (source === '../core.js' ? { id, external: 'absolute' } : null),
});

/** An add-on as a module and as a classic script, with its declarations. */
function addOn([name, input]) {
  const family = [input];
  const classic = script(input, `cm-${name}`, family);
  classic.plugins.unshift(fromCore('core'));
  classic.output.globals = { core: 'CmMenu' };
  if (name === 'guest') classic.output.name = 'CmGuest';
  const module = {
    input,
    external,
    output: { file: `dist/${name}.js`, sourcemap: true, plugins: minify() },
    plugins: [fromCore('./core.js'), typescript(family)],
  };
  return [declarationsOnCore(name, input), module, classic];
}

/**
 * Declarations that take their shared types from `core.d.ts`. TypeScript drops one of two
 * augmentations of `Surfaces` made through different entry points, unless the interface is declared
 * in one of them, and has been augmented there first.
 */
const declarationsOnCore = (name, input = entries[name]) => ({
  input,
  external,
  output: {
    file: `dist/${name}.d.ts`,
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
      renderChunk: (code) =>
        code.replace(/^export \{ ((?:Cm\w+, )+)/m, 'export type { $1};\nexport { '),
    },
  ],
});

export default [
  {
    input: entries,
    external,
    output: {
      dir: 'dist',
      chunkFileNames: 'chunks/[name].js',
      hoistTransitiveImports: false,
      // Every chunk is minified alone, so the core is the smaller for being in few.
      manualChunks: (id) =>
        /(dot-path|slash-path|make-registry)\.ts$/.test(id) ? 'registry' : undefined,
      sourcemap: true,
      plugins: [...minify(), leaveComputedImports()],
    },
    plugins: [typescript(mainFamily), minifyTemplates()],
  },
  { input: entries.core, output: { file: 'dist/core.d.ts' }, plugins: [dts(), templateTypes()] },
  declarationsOnCore('index'),
  declarationsOnCore('customize'),
  ...Object.entries(addOns).flatMap(addOn),
  script(entries.index, 'cm-menu'),
  script(entries.customize, 'cm-customize'),
];
