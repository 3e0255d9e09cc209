import { expect } from '@open-wc/testing';
import { isHeadingFor } from '../../src/menu/is-heading-for.ts';
import { hover, outlast, play, pointOf, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { items, page } from '../support/page.js';

describe('the pointer', () => {
  let lazyCalls;
  beforeEach(async () => {
    lazyCalls = 0;
    page.withItems([
      { label: 'Sub', items: numbered(8) },
      ...items('Two', 'Three'),
      { label: 'Lazy', items: () => (lazyCalls++, items('Late')) },
    ]);
    await menu.openOn(page.box);
  });

  it('opens a submenu after resting on its row, and only then renders or asks for it', async () => {
    expect([menu.rows.length, lazyCalls]).to.deep.equal([4, 0]);
    const moves = page.record('pointermove', window, true);
    await menu.expand('Lazy');
    expect(performance.now() - moves[0].timeStamp).to.be.at.least(140);
    expect([menu.text(1), menu.focused, lazyCalls]).to.deep.equal(['Late', 'Lazy', 1]);
  });

  it('keeps a submenu open while it crosses other rows towards it', async () => {
    await menu.expand('Sub');
    const [from, to] = [pointOf(menu.row('Sub')), pointOf(menu.row('Item 7'))];
    const steps = Array.from({ length: 12 }, (_, index) => [
      'move',
      ...from.map((start, axis) => Math.round(start + ((to[axis] - start) * (index + 1)) / 12)),
    ]);
    await play(...steps);
    expect([menu.active, menu.panels.length]).to.deep.equal(['Item 7', 2]);
  });

  it('closes it by moving straight down', async () => {
    await menu.expand('Sub');
    await menu.hover('Three');
    expect([menu.active, menu.panels.length]).to.deep.equal(['Three', 1]);
  });

  it('closes it by stopping on the way', async () => {
    await menu.expand('Sub');
    const [x, y] = pointOf(menu.row('Two'));
    await play(['move', x + 40, y]);
    await until(() => menu.active === 'Two' && menu.panels.length === 1);
  });

  it('leaves a submenu open when its row is clicked', async () => {
    await menu.expand('Sub');
    await menu.click('Sub');
    await menu.click('Sub');
    expect(menu.panels).to.have.length(2);
  });

  it('unlights a row as it leaves the menu, but leaves a submenu open', async () => {
    await menu.hover('Two');
    await hover([700, 500]);
    expect(menu.active).to.equal(undefined);
    await menu.expand('Sub');
    await hover([700, 500]);
    await outlast(300);
    expect(menu.panels).to.have.length(2);
  });

  it('hands over to the keyboard', async () => {
    await menu.expand('Sub');
    await press('ArrowRight', 'ArrowDown');
    expect(menu.focused).to.equal('Item 2');
  });

  it('runs the row that it is released on', async () => {
    await play(
      ['move', ...pointOf(menu.row('Two'))],
      ['down', 'left'],
      ['move', ...pointOf(menu.row('Three'))],
      ['up', 'left'],
    );
    expect(page.ran).to.deep.equal(['Three']);
  });
});

describe('isHeadingFor', () => {
  const area = { x: 100, y: 0, width: 100, height: 100 };
  const CASES = [
    [[0, 0], [10, 5], true],
    [[0, 0], [10, 50], false],
    [[10, 0], [0, 0], false],
    [[0, 0], [0, 10], false],
    [[300, 0], [290, 5], true],
  ];
  for (const [[x1, y1], [x2, y2], expected] of CASES) {
    it(`is ${expected} from ${x1},${y1} to ${x2},${y2}`, () =>
      expect(isHeadingFor({ x: x1, y: y1 }, { x: x2, y: y2 }, area)).to.equal(expected));
  }
});
