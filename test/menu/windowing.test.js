import { expect } from '@open-wc/testing';
import { frame, play, pointOf, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { item, page } from '../support/page.js';

async function open(list, layout) {
  page.withItems(list, { maxItems: Infinity, ...layout });
  await menu.openOn(page.box);
}

function expectInView(label) {
  const [row, list] = [menu.row(label), menu.list()].map((element) =>
    element.getBoundingClientRect(),
  );
  expect(row.top, label).to.be.at.least(list.top);
  expect(row.bottom, label).to.be.at.most(list.bottom + 0.5);
}

async function scrollList(top) {
  menu.list().scrollTop = top;
  await frame();
  await frame();
}

function expectNoGap() {
  const lines = [...menu.list().querySelectorAll('[part~=item], [part=heading], [part=separator]')];
  const list = menu.list().getBoundingClientRect();
  expect(lines[0].getBoundingClientRect().top).to.be.at.most(list.top + 5);
  expect(lines.at(-1).getBoundingClientRect().bottom).to.be.at.least(list.bottom - 5);
  expect(lines.length).to.be.below(100);
}

const tall = (label) => ({
  label,
  render: () =>
    Object.assign(document.createElement('div'), { textContent: label, style: 'height: 70px' }),
});
const mixed = (count) =>
  numbered(count).flatMap(({ label }, index) => [
    index % 9 === 4 && { type: 'separator' },
    index % 7 === 3 ? tall(label) : { label, description: index % 3 ? undefined : 'Second line' },
  ]);

describe('a long list', () => {
  it('renders under 100 of 20,000 rows, and says where each stands', async () => {
    await open([...numbered(19_999), { type: 'separator' }, item('Last')]);
    expect(menu.rows.length).to.be.within(10, 99);
    await press('End');
    expect(menu.row('Last')).to.include({ ariaPosInSet: '20000', ariaSetSize: '20000' });
    expectNoGap();
    await press('Enter');
    expect(page.ran).to.deep.equal(['Last']);
  });

  it('brings each row that a key goes to into view, whatever the rows’ heights', async () => {
    await open([...mixed(2000), item('Zebra'), ...numbered(100, 'Tail')]);
    for (const [keys, label] of [
      [['ArrowUp'], 'Tail 100'],
      [['ArrowDown'], 'Item 1'],
      [['z'], 'Zebra'],
      [Array(30).fill('ArrowUp'), 'Item 1971'],
      [['Home'], 'Item 1'],
    ]) {
      await press(...keys);
      expect(menu.focused).to.equal(label);
      expectInView(label);
      expectNoGap();
    }
  });

  it('fills the viewport wherever it is scrolled to, at one width that fits the longest label', async () => {
    const long = 'The longest label, far from the top';
    await open([...mixed(1000), { label: long }]);
    const { width } = menu.rect();
    for (const share of [0.5, 0.1, 0.9, 1, 1]) {
      await scrollList(menu.list().scrollHeight * share);
      expectNoGap();
      expect(menu.rect().width).to.equal(width);
    }
    expect(menu.row(long).title).to.equal('');
  });

  it('moves its rows by just the distance scrolled, also upwards into rows it has not measured', async () => {
    await open(mixed(1000));
    await press('End');
    for (let step = 0; step < 8; step++) {
      const row = menu.rows.find((each) => each.getBoundingClientRect().top > menu.rect().top);
      const { top } = row.getBoundingClientRect();
      await scrollList(menu.list().scrollTop - 150);
      expect(row.getBoundingClientRect().top).to.be.closeTo(top + 150, 1.5);
    }
  });

  it('keeps the keyboard when the wheel takes the focused row away', async () => {
    await open(numbered(2000));
    await press('ArrowDown');
    await play(
      ['wheel', menu.rect().left + 2, pointOf(menu.list())[1], 3000].map((value) =>
        typeof value === 'number' ? Math.round(value) + 1 : value,
      ),
    );
    await until(() => !menu.row('Item 1'));
    expect(document.activeElement).to.equal(menu.element);
  });

  it('keeps sections as named groups', async () => {
    await open(
      ['A', 'B'].map((label) => ({ type: 'section', label, items: numbered(500, label) })),
    );
    await press('End');
    expect(menu.row('B 500').closest('[role=group]').ariaLabel).to.equal('B');
  });

  it('is searched whole', async () => {
    await open(numbered(2000), { filter: true });
    await type('item');
    expectNoGap();
    await type(' 1999');
    expect(menu.text()).to.equal('Item 1999');
    expectInView('Item 1999');
  });
});
