// What the site serves beside its pages: the demo, the classic scripts, and the scripts that run examples.
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { demoBuild } from '../scripts/build-demo.mjs';

const FOLDER = '.tmp/site';

/** Returns the demo's build, which the caller watches or disposes of. */
export async function writeStaticFiles() {
  rmSync(FOLDER, { recursive: true, force: true });
  cpSync('docs/public-surface.txt', `${FOLDER}/public-surface.txt`);
  const demo = await demoBuild(FOLDER);
  await demo.rebuild();

  // These are classic scripts, since a frame with no origin would need CORS headers for a module.
  await build({
    absWorkingDir: path.resolve('site'),
    entryPoints: ['frame', 'module', 'react', 'vue', 'svelte', 'angular'].map(
      (name) => `examples/${name}.ts`,
    ),
    outdir: path.resolve(FOLDER, 'examples'),
    bundle: true,
    minify: true,
    globalName: 'Runner',
    // An alias is resolved from this folder, so the library's adapters get the same copy as the examples.
    alias: Object.fromEntries(
      ['react', 'react-dom', 'vue', 'svelte', '@angular/core'].map((name) => [name, name]),
    ),
    tsconfigRaw: {
      compilerOptions: {
        paths: { 'cm-menu': ['../dist/index.js'], 'cm-menu/*': ['../dist/*.js'] },
      },
    },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    logLevel: 'error',
  });
  return demo;
}
