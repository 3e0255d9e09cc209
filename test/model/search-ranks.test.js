import { expect } from '@open-wc/testing';
import { createSearch, splitAtMatches, wordsOf } from '../../src/model/search.ts';

const search = (labels, query) =>
  createSearch(labels.map((label) => ({ type: 'action', label })))(query).map(({ label }) => label);

describe('the ranks of a search', () => {
  const RANKED = {
    パス: ['パス', 'パスをコピー', 'フルパス', 'バス'],
    cote: ['Cote', 'Coterie', 'Côte', 'Côtelette', 'La cote', 'Picote'],
    côte: ['Côte', 'La côte', 'Entrecôte', 'Cote'],
    мой: ['Мой файл', 'Домой', 'Мои файлы'],
    share: ['🔗 Share', 'Share with…', 'Re-share', 'Unshare'],
    일: ['일정', '파일', '이름'],
  };
  for (const [query, labels] of Object.entries(RANKED)) {
    it(`for "${query}" put exact before folded, and start before middle`, () => {
      expect(search(labels.toReversed(), query)).to.deep.equal(labels);
    });
  }

  for (const [label, steps] of Object.entries({
    이름: ['ㅇ', '이', '일', '이르', '이름'],
    확인: ['ㅎ', '호', '화', '확', '확이', '확인'],
    열기: ['여', '열', '엵', '열기'],
    パスワード: ['ぱ', 'ぱs', 'ぱす', 'ぱすｗ', 'ぱすわー'],
  })) {
    it(`find "${label}" at every step of an input method`, () => {
      for (const step of steps) expect(search([label, 'Other'], step), step).to.deep.equal([label]);
    });
  }

  it('mark the syllables that an unfinished one reaches', () =>
    expect(splitAtMatches('이름 바꾸기', wordsOf('일'))).to.deep.equal(['', '이름', ' 바꾸기']));
});
