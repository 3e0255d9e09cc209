import { inspect } from 'node:util';
import { serveSource } from './scripts/serve-source.mjs';
import { inputPlugin } from './scripts/test-runner/input-plugin.mjs';
import { launchers } from './scripts/test-runner/launchers.mjs';
import { reactPlugin } from './scripts/test-runner/react-plugin.mjs';

// The runner holds console output back, and may exit on an uncaught error before it has printed it.
process.on('uncaughtExceptionMonitor', (error) => process.stderr.write(`${inspect(error)}\n`));

// ENGINES lists the browsers to run in. In place of src/, the tests get the minified scripts with BUNDLE
// set, and the built `cm-menu/lazy` with LAZY. REACT is the major version for the components' tests.
const engines = (process.env.ENGINES ?? 'chromium').split(',');
const unknown = engines.find((engine) => !(engine in launchers));
if (unknown) {
  throw new Error(`ENGINES names "${unknown}"; use ${Object.keys(launchers).join(', ')}.`);
}

const replacement =
  (process.env.BUNDLE && '/test/support/bundle.js') ||
  (process.env.LAZY && '/test/support/lazy.js');

// `npm run test:remote` has the guests' tests, which wait out real time limits. The toolchain's tests need its packages.
const ALL_TESTS = ['test/**/*.test.{js,jsx}', '!test/{remote,toolchain}/**', '!**/node_modules/**'];

// Once loaded, `cm-menu/lazy` runs the same code as `cm-menu`. These tests use each function that it loads late.
const LATE_CODE_TESTS = [
  'test/edit/browser-menu-item.test.js',
  'test/menu/cm-menubar.test.js',
  'test/page/rehearsal.test.js',
  'test/picker/{for-programs,in-menus}.test.js',
  'test/registry/{run,watch}.test.js',
  'test/surface/{cm-surface,shortcuts,show-menu}.test.js',
  'test/testing/helpers.test.js',
];

export default {
  files: process.env.LAZY ? LATE_CODE_TESTS : ALL_TESTS,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: await Promise.all(engines.map((engine) => launchers[engine]())),
  concurrentBrowsers: 1,
  concurrency: 1,
  plugins: [reactPlugin(process.env.REACT ?? '19'), ...serveSource(replacement), inputPlugin()],
  testFramework: { config: { timeout: 15_000 } },
  testsFinishTimeout: 90_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
};
