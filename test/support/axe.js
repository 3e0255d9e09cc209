import { expect } from '@open-wc/testing';
import { loadScript } from './load-script.js';

await loadScript('/node_modules/axe-core/axe.min.js');

export async function expectAccessible(element) {
  const { violations, passes } = await window.axe.run(element);
  expect(passes).not.to.be.empty;
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
  ).to.deep.equal([]);
}
