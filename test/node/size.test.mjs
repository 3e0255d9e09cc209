import assert from 'node:assert/strict';
import { it } from 'node:test';
import { CEILINGS, measureSizes } from '../../scripts/sizes.mjs';

const sizes = await measureSizes();

for (const [name, ceiling] of Object.entries(CEILINGS)) {
  it(`keeps the ${name} under its ceiling of ${ceiling} bytes gzipped`, () =>
    assert.ok(sizes[name] <= ceiling, `${sizes[name]} bytes`));
}
