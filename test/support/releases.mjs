// The earlier releases, built from the repository's history. A page or another tab may still be running one.
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { build } from 'esbuild';

export const FIRST = '8c5cf6c';
export const SECOND = 'b88a084';
export const THIRD = '6b42a32';

const git = (...words) => spawnSync('git', words, { encoding: 'utf8' });

/** For a test's options. */
export const needsHistory = {
  skip: git('cat-file', '-e', FIRST).status !== 0 && `this clone lacks the commit ${FIRST}`,
};

const fromHistory = (commit) => ({
  name: 'history',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ path: file, importer, namespace }) => {
      if (importer.includes('node_modules')) return undefined;
      const folder = namespace === 'history' ? path.posix.dirname(importer) : 'src';
      return { namespace: 'history', path: path.posix.join(folder, file) };
    });
    onLoad({ filter: /./, namespace: 'history' }, ({ path: file }) => ({
      loader: 'ts',
      resolveDir: '.',
      contents: execFileSync('git', ['show', `${commit}:${file.replace(/\.js$/, '.ts')}`]),
    }));
  },
});

/** Bundles a program whose relative imports are of a release's `src/`. */
export async function bundleRelease(commit, contents, format = 'iife') {
  const { outputFiles } = await build({
    stdin: { contents },
    plugins: [fromHistory(commit)],
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    bundle: true,
    format,
    write: false,
  });
  return outputFiles[0].text;
}

/** A release's `cm-menu/core`, and `persistOverrides`. */
export async function loadRelease(commit) {
  const contents = `export * from './core.js'; export * from './storage/persist-overrides.js';`;
  const code = await bundleRelease(commit, contents, 'esm');
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

export const loadFirstRelease = () => loadRelease(FIRST);
