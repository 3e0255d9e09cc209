import { startDevServer } from '@web/dev-server';

/** Serves the demo as `npm start` does, on the first free port. */
export async function startDemo() {
  const server = await startDevServer({
    readCliArgs: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
  return { url: `http://localhost:${server.config.port}/demo/`, stop: () => server.stop() };
}
