// The benchmark makes the same count over 1,000 openings.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { leftovers } from '../../bench/sections/memory.mjs';
import { chromiumOptions } from '../../scripts/browsers.mjs';

it('has no more nodes, listeners or effects after many openings of a menu, a picker and the palette', async (test) => {
  const browser = await puppeteer.launch(chromiumOptions());
  test.after(() => browser.close());
  const results = Object.entries(await leftovers(browser, 50));
  assert.deepEqual(
    results.map(([view, { nodes, listeners, effects }]) => [view, nodes, listeners, effects]),
    [
      ['A menu', 0, 0, 0],
      ['A picker', 0, 0, 0],
      ['The palette', 0, 0, 0],
    ],
  );
});
