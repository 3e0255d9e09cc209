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

  for (const [label, ...queries] of [
    ['Word Wrap', 'wordwrap', 'word-wrap', 'wowr', 'ww', 'wordw', 'ordwr', '(word) wrap'],
    ['Log out', 'logout', 'log-out'],
    ['Send e‑mail', 'email', 'e-mail', 'sendemail'],
    ['Re-open', 'reopen'],
    ['Don’t save', "don't", 'dont', 'donʼt sa', 'don`t'],
    ["Copier l'image", 'l’image', 'coim'],
    ['Save (all)', 'saveall', 'save [all]'],
    ['Git: Pull from…', 'gitpull', 'git:pu', 'gpf'],
    ['Open a recent file', 'opre', 'orf'],
    ['Édition avancée', 'edav'],
    ['이름 바꾸기', '이름바꾸기', 'ㅇㅂ'],
  ]) {
    it(`forgives ${queries.join(', ')} for "${label}"`, () => {
      for (const query of queries) {
        expect(search([entry(label), entry('Zzz')], query), query).to.deep.equal([label]);
      }
    });
  }

  it('does not find scattered letters, words out of order, or only what it ignores', () => {
    for (const query of ['wdwp', 'wrwo', 'dw', '-', '()', 'wordwraps']) {
      expect(search([entry('Word Wrap')], query), query).to.be.empty;
    }
  });

  it('ranks forgiven matches after all others, the closest first', () => {
    const labels = ['Autologout', 'Log out', 'Log out of all', 'Then log out', 'Log in or out'];
    const entries = [
      entry('Logout', [entry('Inside')]),
      ...labels.toReversed().map((label) => entry(label)),
    ];
    expect(search(entries, 'logout')).to.deep.equal([labels[0], 'Inside', ...labels.slice(1)]);
  });

  it('forgives in the path too', () =>
    expect(search([entry('Text editor', [entry('Word Wrap')])], 'texteditor wowr')).to.have.length(
      1,
    ));

  it('comes to an end where every word could be the next', () => {
    const label = 'a '.repeat(1500);
    expect(search([entry(`b ${label}bb`)], `${'a'.repeat(998)}bb`)).to.have.length(1);
    expect(search([entry(`${label}cb`)], `${'a'.repeat(999)}b`)).to.be.empty;
  });

  it('marks what it has forgiven', () => {
    const marks = (query) => splitAtMatches('Word Wrap', wordsOf(query)).join('|');
    expect(['wowr', 'word-wrap', 'ordwr'].map(marks)).to.deep.equal([
      '|Wo|rd |Wr|ap',
      '|Word| |Wrap',
      'W|ord Wr|ap',
    ]);
  });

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
