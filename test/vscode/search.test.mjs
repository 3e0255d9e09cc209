// Generated labels and queries, against the matcher of VS Code's own command palette.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { searchAmong } from '../../dist/model/search.js';
import './oracle.mjs';

const { matchesWords } = await import('monaco-editor/base/common/filters.js');

const word = fc.stringMatching(/^[Aa][ab]{0,3}$|^[Bb][abc]{0,3}$|^[Cc1][ac]{0,2}$/);
const label = fc
  .array(fc.tuple(word, fc.constantFrom(' ', ' ', ': ', '-', ' (', ') ', '/', '...', "'")), {
    minLength: 1,
    maxLength: 6,
  })
  .map((pieces) => pieces.flat().join(''));
const query = fc.stringMatching(/^[abc1]{1,3}([ -]?[abc1]{1,3}){0,2}$/);

// VS Code also takes any sign in a query for any other, so that `a,b` finds `A/B`. We do not.
it('finds every label that matchesWords finds, for letters, digits, spaces and hyphens', () => {
  let found = 0;
  const property = fc.property(
    fc.array(label, { minLength: 20, maxLength: 20 }),
    query,
    (labels, text) => {
      const ours = searchAmong(labels.map((each) => ({ label: each })))(text).map(
        (each) => each.label,
      );
      const theirs = labels.filter((each) => matchesWords(text, each));
      found += theirs.length;
      assert.deepEqual(
        theirs.filter((each) => !ours.includes(each)),
        [],
      );
    },
  );
  fc.assert(property, { seed: 11, numRuns: 3000 });
  assert.ok(found > 1000, `${found}`);
});
