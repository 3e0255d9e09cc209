import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import license from 'rollup-plugin-license';
import { minifyTemplates, typescript } from './scripts/build/plugins.mjs';

const entries = { index: 'src/index.ts', core: 'src/core.ts', customize: 'src/customize/index.ts' };
const external = /^(lit|@lit\/|@floating-ui\/)/;

const minify = () => terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false } });

/** A classic script with its dependencies inside, which adds its exports to the global `CmMenu`. */
const script = (input, name) => ({
  input,
  output: {
    file: `dist/${name}.min.js`,
    format: 'iife',
    name: 'CmMenu',
    extend: true,
    sourcemap: true,
    plugins: [minify()],
  },
  plugins: [
    typescript(),
    minifyTemplates(),
    nodeResolve({ browser: true }),
    license({ thirdParty: { output: `dist/${name}.licenses.txt` } }),
  ],
});

export default [
  {
    input: entries,
    external,
    output: { dir: 'dist', chunkFileNames: 'chunks/[name].js', sourcemap: true },
    plugins: [typescript(), minifyTemplates()],
  },
  {
    input: entries,
    external,
    output: { dir: 'dist', chunkFileNames: 'chunks/[name].d.ts' },
    plugins: [dts()],
  },
  script(entries.index, 'cm-menu'),
  script(entries.customize, 'cm-customize'),
];
