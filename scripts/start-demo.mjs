import { demoBuild } from './build-demo.mjs';

const ROOT = '.tmp/demo';

/** Serves the demo without the manual, on a free port. */
export async function startDemo() {
  const build = await demoBuild(ROOT);
  await build.rebuild();
  const { port } = await build.serve({ host: '127.0.0.1', port: 0, servedir: ROOT });
  return { url: `http://127.0.0.1:${port}/demo/`, stop: () => build.dispose() };
}
