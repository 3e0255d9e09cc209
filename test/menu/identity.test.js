import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { play, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

async function open(list, layout) {
  page.withItems(list, layout);
  await menu.openOn(page.box);
}
const nodesOf = (row) => [
  row,
  row.id,
  ...row.children,
  row.querySelector('[part=label]').firstChild,
];
const expectSame = (now, before) =>
  now.forEach((node, index) => expect(node).to.equal(before[index]));

describe('a row', () => {
  it('keeps its element, id and children when rows come before it, and when it is toggled', async () => {
    let isOn = false;
    const earlier = [];
    const onClick = () => ((isOn = true), earlier.push(item('New')));
    page.registry.register('s', () => [
      ...earlier,
      {
        type: 'checkbox',
        label: 'Grid',
        shortcut: 'F2',
        description: 'Lines',
        checked: isOn,
        keepOpen: true,
        onClick,
      },
    ]);
    await open([]);
    const before = nodesOf(menu.row('Grid'));
    await menu.click('Grid');
    await menu.shows('New | Grid');
    expect(menu.row('Grid').ariaChecked).to.equal('true');
    expectSame(nodesOf(menu.row('Grid')), before);
  });

  it('keeps its element and id as a search narrows, and no other row gets them', async () => {
    await open(items('Blur', 'Blend'), { filter: true });
    await type('bl');
    const [blur, blend] = menu.rows;
    await type('e');
    expectSame([menu.rows[0], menu.field.getAttribute('aria-activedescendant')], [blend, blend.id]);
    expect(blend.id).not.to.equal(blur.id);
  });

  it('has its new label spoken when only that changes', async () => {
    await open(item('Close', { alt: item('Close all') }));
    await press('ArrowDown');
    await play(['keyDown', 'Alt']);
    const spoken = menu.panels[0].querySelector('[aria-live]').textContent;
    await play(['keyUp', 'Alt']);
    expect(spoken).to.equal('Close all');
  });
});

describe('radio sets', () => {
  const radio = (label, name) => ({ type: 'radio', label, name });
  const groups = () => {
    const holders = menu.rows.map((row) => row.closest('[role=group]'));
    return holders
      .map((holder) => (holder ? [...new Set(holders.filter(Boolean))].indexOf(holder) : '-'))
      .join('');
  };
  const CASES = [
    [
      'two named ones',
      [radio('A', 'x'), radio('B', 'x'), radio('C', 'y'), radio('D', 'y')],
      '0011',
      '0011',
    ],
    ['a named and an unnamed one', [radio('A'), radio('B'), radio('C', 'y')], '001', '001'],
    ['two that an action parts', [radio('A'), item('Go'), radio('B')], '0-1', '001'],
  ];
  for (const [what, list, alone, inSection] of CASES) {
    it(`have a group each: ${what}`, async () => {
      await open(list);
      expect(groups()).to.equal(alone);
    });

    it(`have a group each in a section: ${what}`, async () => {
      await open({ type: 'section', label: 'Sort', items: list });
      expect(groups()).to.equal(inSection);
      for (const row of menu.rows) expect(row.closest('[role=group]').ariaLabel).to.equal('Sort');
      await expectAccessible(menu.element);
    });
  }
});

describe('a lazy submenu that fails', () => {
  const FAULTS = {
    rejects: () => Promise.reject(new Error('offline')),
    throws: () => JSON.parse(''),
    'returns no array': () => 'items',
  };
  for (const [fault, fail] of Object.entries(FAULTS)) {
    it(`says so when it ${fault}, and is asked again when it is entered again`, async () => {
      let calls = 0;
      await open({ label: 'Lazy', items: () => (++calls > 1 ? items('Inner') : fail()) });
      await press('ArrowDown', 'ArrowRight');
      await until(() => menu.status === 'Could not load');
      expect([calls, page.errors.length]).to.deep.equal([1, 1]);
      await press('ArrowLeft', 'ArrowRight');
      await until(() => menu.focused === 'Inner');
      await press('ArrowLeft', 'ArrowRight');
      expect(calls).to.equal(2);
    });
  }

  it('is asked again by the pointer, for another surface’s provider that timed out', async () => {
    let calls = 0;
    page.registry.register('other', () => (++calls > 1 ? items('Inner') : deferred().promise), {
      timeout: 30,
    });
    await open([{ label: 'Lazy', surface: 'other' }, item('Two'), item('Three')]);
    await menu.expand('Lazy');
    await until(() => menu.status === 'Could not load');
    await menu.click('Lazy');
    await menu.shows('Inner', 1);
  });
});
