// An app's own tests, in the runners that it may have, set up as the manual says.
import assert from 'node:assert/strict';
import { exec } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { before, it } from 'node:test';
import { promisify } from 'node:util';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { installMissing } from '../../scripts/install-missing.mjs';
import { run } from '../support/shell.mjs';
import { serve } from '../support/site.mjs';
import { example, installLibrary, project, tool, TOOLCHAIN } from './support.mjs';

before(installLibrary);

const MANUALS_TEST = { 'manual.spec.jsx': example('testing', 'jsx', 'ModList') };
/** A runner that finds Node's own around it would report to that. */
const ALONE = { NODE_TEST_CONTEXT: undefined, NO_COLOR: '1' };

for (const environment of ['jsdom', 'happy-dom']) {
  it(`passes in Vitest under ${environment}`, (test) => {
    const config = example('testing', 'js', 'vitest.config.js').replace('jsdom', environment);
    const folder = project(
      test,
      environment,
      { ...MANUALS_TEST, 'vitest.config.js': config },
      'app',
    );
    const output = run(`${tool('vitest')} run 2>&1`, folder, ALONE);
    assert.match(output, /Test Files +4 passed \(4\)/);
    assert.doesNotMatch(output, /^std(out|err) \|/m);
  });
}

it('passes in Jest under jsdom', (test) => {
  const config = example('testing', 'js', 'jest.config.js');
  const folder = project(test, 'jest', { ...MANUALS_TEST, 'jest.config.js': config }, 'app');
  const output = run(`${tool('jest')} --runInBand 2>&1`, folder, ALONE);
  assert.match(output, /Test Suites: 4 passed, 4 total/);
  assert.doesNotMatch(output, /console\.\w+/);
});

for (const version of ['18', '19']) {
  it(`passes the React ${version} components’ tests in Vitest under jsdom`, (test) => {
    const config = example('testing', 'js', 'vitest.config.js');
    const folder = project(test, `react-${version}`, { 'vitest.config.js': config }, 'react');
    if (version === '18') {
      // Copies, so that each of these packages finds this React beside it.
      installMissing('test/react');
      cpSync('test/react/node_modules', `${folder}/node_modules`, { recursive: true });
      for (const name of ['cm-menu', '@testing-library/react']) {
        cpSync(`${TOOLCHAIN}/node_modules/${name}`, `${folder}/node_modules/${name}`, {
          recursive: true,
        });
      }
    }
    assert.match(run(`node -p "require('react').version"`, folder), new RegExp(`^${version}`));
    const output = run(`${tool('vitest')} run 2>&1`, folder, ALONE);
    assert.match(output, /Tests +2 passed \(2\)/);
    assert.doesNotMatch(output, /^std(out|err) \|/m);
  });
}

it('passes the React components’ tests in Jest', (test) => {
  const config = example('testing', 'js', 'jest.config.js');
  const folder = project(test, 'react-jest', { 'jest.config.js': config }, 'react');
  // Babel transforms the library as the first test imports it.
  const output = run(`${tool('jest')} --runInBand --testTimeout=60000 2>&1`, folder, ALONE);
  assert.match(output, /Tests: +2 passed, 2 total/);
  assert.doesNotMatch(output, /console\.\w+/);
});

it('passes in Playwright', async (test) => {
  const folder = project(
    test,
    'playwright',
    { 'mods.spec.js': example('testing', 'js', 'mods.spec.js') },
    'app',
  );
  run(`${tool('vite')} build`, folder);
  const dist = `${folder}/dist`;
  const baseURL = await serve(test, dist, { '/': () => readFile(`${dist}/index.html`) });
  const config = { testMatch: 'mods.spec.js', use: { baseURL, launchOptions: chromiumOptions() } };
  writeFileSync(`${folder}/playwright.config.js`, `export default ${JSON.stringify(config)}`);
  // Not `run`, which would keep this process from serving.
  const { stdout } = await promisify(exec)(`${tool('playwright')} test`, { cwd: folder }).catch(
    (failure) => failure,
  );
  assert.match(stdout, /1 passed/);
});
