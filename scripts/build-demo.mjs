// The demo as static files, which work in any folder. The site holds them, and the demo's tests serve them alone.
import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { context } from 'esbuild';

const demoFiles = (pattern) =>
  ['.', 'scenes', 'guests', 'extensions'].flatMap((folder) =>
    readdirSync(path.join('demo', folder), { recursive: folder !== '.' })
      .map((name) => path.posix.join(folder, name.replaceAll(path.sep, '/')))
      .filter((file) => pattern.test(file)),
  );

function copyFiles(root) {
  const copy = (from, to) => cpSync(from, path.join(root, to));
  for (const file of demoFiles(/\.(html|css)$|manifest\.json$/)) {
    copy(`demo/${file}`, `demo/${file}`);
  }
  // Servers take `.ts` for a video, and would run `.html`.
  for (const file of demoFiles(/\.(ts|html)$|manifest\.json$/)) {
    copy(`demo/${file}`, `demo/source/${file}.txt`);
  }
  copy('node_modules/lucide/dist/umd/lucide.min.js', 'demo/lucide.min.js');
  for (const name of readdirSync('dist').filter((each) => /\.(min\.js|licenses\.txt)/.test(each))) {
    copy(`dist/${name}`, `dist/${name}`);
  }
}

/** An esbuild context that writes `demo/`, and the classic scripts as `dist/`, into `root`. */
export const demoBuild = (root) =>
  context({
    // As entry points, the extensions keep their names, by which people can see them load.
    entryPoints: demoFiles(/(main|hasher)\.ts$/).map((file) => `demo/${file}`),
    outdir: path.join(root, 'demo'),
    outbase: 'demo',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    sourcemap: true,
    logLevel: 'warning',
    plugins: [{ name: 'static-files', setup: (build) => build.onEnd(() => copyFiles(root)) }],
  });
