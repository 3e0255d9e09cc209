import { expect } from '@open-wc/testing';
import { devtools, inChromium, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

async function open(list, layout = { filter: true }) {
  page.withItems(list, layout);
  await menu.openOn(page.box);
}

describe('search results', () => {
  it('have Enter run the best one, though it has come late', async () => {
    const late = deferred();
    await open([item('Unblur'), { label: 'Effects', items: () => late.promise }]);
    await type('blur');
    late.resolve(items('Blur'));
    await menu.shows('Blur | Unblur');
    await press('Enter');
    expect(page.ran).to.deep.equal(['Blur']);
  });

  for (const [how, move] of Object.entries({
    key: () => press('ArrowDown'),
    pointer: () => menu.hover('Deblur'),
  })) {
    it(`keep the one that a person has moved to by ${how}`, async () => {
      const late = deferred();
      await open([...items('Unblur', 'Deblur'), { label: 'Effects', items: () => late.promise }]);
      await type('blur');
      await move();
      late.resolve(items('Blur'));
      await menu.shows('Blur | Unblur | Deblur');
      await press('Enter');
      expect(page.ran).to.deep.equal(['Deblur']);
    });
  }

  it('come from a lazy submenu that arrives during the search, but not from those inside it', async () => {
    const late = deferred();
    const endless = () => [item('Blur'), { label: 'Deeper', items: endless }];
    page.registry.register('s', () => late.promise);
    await open(items('One'));
    await type('bl');
    late.resolve([{ label: 'Effects', items: endless }]);
    await menu.shows('Blur');
  });

  it('give up their path before their label', async () => {
    const label = 'Convert to smart object';
    await open({
      label,
      shortcut: 'Ctrl+Shift+Alt+S',
      path: ['Layer operations', 'Smart objects and filters'],
    });
    await type('conv');
    const [[text], [path], [keys]] = ['label', 'path', 'shortcut'].map(menu.parts);
    expect(text.scrollWidth).to.equal(text.clientWidth);
    expect(path.scrollWidth).to.be.above(path.clientWidth);
    expect(path.getBoundingClientRect().right).to.be.at.most(keys.getBoundingClientRect().left);
    expect(menu.rows[0].title).to.equal('Layer operations › Smart objects and filters');
  });

  // Only Chromium's driver has an input method.
  inChromium(it)('stay while a Korean syllable is being built', async () => {
    await open(items('이름 바꾸기', '삭제'));
    for (const text of ['ㅇ', '이', '일', '이르', '이름']) {
      await devtools('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await until(() => menu.field.value === text);
      expect(menu.text()).to.equal('이름 바꾸기');
    }
  });
});

describe('typeahead', () => {
  for (const [label, key] of [
    ['🔗 Share', 's'],
    ['ℹ️ About', 'a'],
    ['• Bullet', 'b'],
    ['.gitignore', '.'],
    ['1️⃣ First', 'f'],
  ]) {
    it(`reaches "${label}" by "${key}"`, async () => {
      await open(items('Open', label), {});
      await press(key);
      expect(menu.focused).to.equal(label);
    });
  }
});
