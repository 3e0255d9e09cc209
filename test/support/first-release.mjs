// The first release, built from the repository's history. A page or another tab may still be running it.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { build } from 'esbuild';

const COMMIT = '8c5cf6c';

const git = (...words) => spawnSync('git', words, { encoding: 'utf8' });

/** For a test's options. */
export const needsHistory = {
  skip: git('cat-file', '-e', COMMIT).status !== 0 && `this clone lacks the commit ${COMMIT}`,
};

const fromHistory = {
  name: 'history',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ path: file, importer, namespace }) => ({
      namespace: 'history',
      path: path.posix.join(namespace === 'history' ? path.posix.dirname(importer) : 'src', file),
    }));
    onLoad({ filter: /./, namespace: 'history' }, ({ path: file }) => ({
      loader: 'ts',
      contents: git('show', `${COMMIT}:${file.replace(/\.js$/, '.ts')}`).stdout,
    }));
  },
};

/** Its `cm-menu/core`, and `persistOverrides`. */
export async function loadFirstRelease() {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from './core.js'; export * from './storage/persist-overrides.js';`,
    },
    plugins: [fromHistory],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
