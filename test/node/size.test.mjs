import assert from 'node:assert/strict';
import { it } from 'node:test';
import { measureSizes } from '../../scripts/sizes.mjs';

const sizes = await measureSizes();

// The targets are missed, and docs/performance.md says why. The ceilings keep the gap from growing.
const BUDGETS = {
  bundle: { target: 30_000, ceiling: 38_500 },
  core: { target: 7000, ceiling: 9200 },
};

for (const [name, { target, ceiling }] of Object.entries(BUDGETS)) {
  const size = sizes[name];
  it(`keeps the ${name} under its ceiling of ${ceiling} bytes gzipped`, () =>
    assert.ok(size <= ceiling, `${size} bytes`));
  it(
    `meets the ${name}’s target of ${target} bytes gzipped`,
    { todo: size > target && `missed: ${size} bytes` },
    () => assert.ok(size <= target),
  );
}
