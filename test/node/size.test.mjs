import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { ALARMS, firstModulesOf, measureSizes } from '../../scripts/sizes.mjs';

const sizes = await measureSizes();

for (const [name, alarm] of Object.entries(ALARMS)) {
  it(`has let nothing large into the ${name} by accident`, () =>
    assert.ok(sizes[name] <= alarm, `${sizes[name]} bytes gzipped; the alarm is at ${alarm}`));
}

// A size alarm lets many kilobytes through. Whoever adds a module here has to add it to the list too.
it('loads only the listed modules with the page through cm-menu/lazy', async () => {
  const listed = readFileSync('test/node/lazy-modules.txt', 'utf8').trim().split('\n');
  assert.deepEqual(await firstModulesOf('dist/lazy.js'), listed);
});
