import { expect } from '@open-wc/testing';
import { frame, press } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { item, items, page } from '../support/page.js';
import { fixWidths, showToolbar, toolbarAt } from '../support/toolbar.js';

describe('a toolbar with too little room', () => {
  let errors;
  beforeEach(() => {
    fixWidths();
    errors = page.record('error', window);
  });
  afterEach(() => expect(errors.map(({ message }) => message)).to.be.empty);

  function resize({ element }, width) {
    element.style.width = `${width}px`;
  }

  it('hides no button that would fit in the place of the "⋯"', async () => {
    const toolbar = await showToolbar(items('A', 'B', 'C', 'D'), 'style="width: 159px"');
    await toolbar.shows('A | B | More');
    resize(toolbar, 160);
    await toolbar.shows('A | B | C | D');
  });

  it('keeps pinned buttons last, in their places, and has the others in its menu', async () => {
    const toolbar = await showToolbar(
      [
        item('A'),
        item('B'),
        item('C', { group: 'g' }),
        item('Pinned', { group: 'g', pinned: true }),
      ],
      'style="width: 130px"',
    );
    await toolbar.shows('A | - | Pinned | More');
    const edges = toolbar.buttons.map(
      (each) => each.getBoundingClientRect().right - toolbar.element.offsetLeft,
    );
    expect(edges).to.deep.equal([40, 89, 129]);
    await toolbar.click('More');
    await menu.shows('B | - | C');
    resize(toolbar, 128);
    await toolbar.shows('Pinned | More');
    await menu.shows('A | B | - | C');
    resize(toolbar, 300);
    await menu.closed();
  });

  it('moves a plugin’s buttons before the host’s, and draws few of a flood', async () => {
    const flood = numbered(20_000).map((each) => ({ ...each, order: -1 }));
    page.registry.plugin('p').add('t', flood);
    const toolbar = await showToolbar(items('A', 'B'), 'style="width: 160px"');
    await toolbar.shows('Item 1 | A | B | More');
    expect(toolbar.element.shadowRoot.querySelectorAll('button')).to.have.length(101);
    await toolbar.click('More');
    await menu.opened();
    expect(menu.text()).to.match(/^Item 2 \| Item 3/);
  });

  const LAYOUTS = {
    'a flex row': ['display: flex', '<span style="flex: none; width: 100px"></span>'],
    'a flex row beside something that shrinks too': [
      'display: flex',
      '<span style="width: 100px"></span>',
    ],
    'a flex row that pushes it to the end': ['display: flex; justify-content: end', ''],
    'a grid’s column': [
      'display: grid; grid-template-columns: 100px auto; justify-content: start',
      '<span></span>',
    ],
    'a box that takes its content’s width': ['', '', 'width: fit-content'],
    'a box that is scaled': ['scale: 0.5', ''],
  };
  for (const [name, [outer, sibling, inner = 'display: contents']] of Object.entries(LAYOUTS)) {
    it(`shrinks and grows back with no loop in ${name}`, async () => {
      page.registry.add('t', items('A', 'B', 'C', 'D', 'E'));
      page.show(
        `<div style="${outer}">${sibling}<div style="${inner}"><cm-toolbar name="t"></cm-toolbar></div></div>`,
      );
      const toolbar = toolbarAt();
      const box = page.find('div');
      await toolbar.shows('A | B | C | D | E');
      const seen = new Set();
      for (const width of [310, 299, 280, 205, 199, 150, 199, 280, 299, 310]) {
        box.style.width = `${width}px`;
        const before = toolbar.element.getBoundingClientRect();
        await frame();
        await frame();
        const after = toolbar.element.getBoundingClientRect();
        expect(after.width, `at ${width}`).to.equal(before.width);
        expect(toolbar.buttons.at(-1).getBoundingClientRect().right).to.be.at.most(
          after.right + 0.5,
        );
        seen.add(toolbar.text);
      }
      expect([seen.size > 1, toolbar.text]).to.deep.equal([true, 'A | B | C | D | E']);
    });
  }

  it('fits again when a button grows', async () => {
    const toolbar = await showToolbar(
      [item('A', { part: 'wide' }), ...items('B', 'C')],
      'style="width: 130px"',
    );
    page.style('cm-toolbar::part(wide) { width: 80px }');
    await toolbar.shows('A | More');
  });

  it('keeps focus when its button moves into the overflow, comes back, or is removed', async () => {
    const undo = page.registry.plugin('p').add('t', item('D'));
    const toolbar = await showToolbar(items('A', 'B', 'C'));
    toolbar.button('C').focus();
    resize(toolbar, 120);
    await toolbar.shows('A | B | More');
    expect(toolbar.focused).to.equal('More');
    resize(toolbar, 200);
    await toolbar.shows('A | B | C | D');
    expect(toolbar.focused).to.equal('D');
    undo();
    await toolbar.shows('A | B | C');
    expect(toolbar.focused).to.equal('C');
    await press('Enter');
    expect(page.ran).to.deep.equal(['C']);
  });
});
