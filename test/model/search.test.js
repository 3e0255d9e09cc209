import { expect } from '@open-wc/testing';
import { createSearch, splitAtMatches, wordsOf } from '../../src/model/search.ts';

const entry = (label, children) => ({
  type: children ? 'submenu' : 'action',
  label,
  children,
  origin: {},
});
const search = (entries, query) => createSearch(entries)(query).map(({ label }) => label);

describe('searching', () => {
  it('ranks the whole label, a prefix, a word, a part, then the path', () => {
    const entries = [
      entry('Port', [entry('Inside')]),
      ...['Export', 'Open port', 'Portal', 'port', 'Other'].map((label) => entry(label)),
    ];
    expect(search(entries, 'port')).to.deep.equal([
      'port',
      'Portal',
      'Open port',
      'Export',
      'Inside',
    ]);
  });

  it('finds words in any order', () =>
    expect(search([entry('Pack mesh files')], 'files pack')).to.have.length(1));

  for (const [label, query] of [
    ['Éditer', 'edit'],
    ['Edit', 'ÉDIT'],
    ['Straße', 'strasse'],
    ['Łódź', 'lodz'],
    ['ΟΔΟΣ', 'οδος'],
    ['İzmir', 'izmir'],
    ['a.*(b', '.*('],
  ]) {
    it(`finds "${label}" by "${query}"`, () =>
      expect(search([entry(label)], query)).to.deep.equal([label]));
  }

  it('does not look behind a disabled submenu', () => {
    expect(search([{ ...entry('Sub', [entry('Inside')]), disabled: true }], 'inside')).to.be.empty;
  });

  it('marks whole characters of the label as it is written', () => {
    expect(splitAtMatches('Cafe\u0301 Straße', wordsOf('fe asse'))).to.deep.equal([
      'Ca',
      'fe\u0301',
      ' Str',
      'aße',
    ]);
  });
});
