import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import {
  click,
  devtools,
  exceptIn,
  frame,
  inChromium,
  play,
  pointOf,
  press,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { afterTest, expectWithinViewport, item, items, page } from '../support/page.js';

const FULL = 'position: fixed; inset: 0; width: auto; height: auto; margin: 0';
const NESTED = [
  { label: 'A', items: [{ label: 'B', items: items('C') }] },
  ...items('Two', 'Three'),
];
const isOnTop = (row) =>
  menu.element.shadowRoot.elementFromPoint(...pointOf(row))?.closest('[role^=menuitem]') === row;

describe('a menu’s place', () => {
  const ANCESTORS = [
    'overflow: hidden; height: 40px',
    'transform: translate(30px, 10px) scale(1.4)',
    'contain: strict; height: 40px',
    'zoom: 1.5',
    'filter: blur(0); opacity: 0.9',
  ];
  for (const style of ANCESTORS) {
    it(`is at the pointer, whole, under "${style}"`, async () => {
      page.registry.add('s', NESTED);
      page.show(
        `<div style="width: 200px; ${style}"><cm-surface id="s"><div style="height: 90px">Box</div></cm-surface></div>`,
      );
      await menu.openOn([100, 30]);
      await menu.expand('A');
      expect(menu.rect().left).to.be.closeTo(100, 1);
      expect(menu.rect().top).to.be.closeTo(30, 1);
      expect(menu.rect(1).left).to.be.closeTo(menu.rect().right, 6);
      expect(menu.rows.every(isOnTop)).to.equal(true);
    });
  }

  it('is below an anchor in zoomed content', async () => {
    page.show(
      '<div style="zoom: 2; padding: 20px"><div id="box" style="height: 20px">Box</div></div>',
    );
    showMenu({ items: items('A'), anchor: page.box });
    await menu.opened();
    expect(pointOf([menu.rect().left, menu.rect().top])).to.deep.equal([40, 80]);
  });

  for (const [horizontal, vertical] of [
    ['left', 'top'],
    ['right', 'top'],
    ['left', 'bottom'],
    ['right', 'bottom'],
  ]) {
    it(`has its corner at a pointer in the ${vertical} ${horizontal}, from the first frame`, async () => {
      page.withItems(NESTED);
      page.box.style.cssText = FULL;
      const point = [
        horizontal === 'left' ? 10 : innerWidth - 10,
        vertical === 'top' ? 10 : innerHeight - 10,
      ];
      let first;
      page.on(window, 'contextmenu', () => requestAnimationFrame(() => (first = menu.rect())));
      await menu.openOn(point);
      expect(pointOf([first[horizontal], first[vertical]])).to.deep.equal(point);
      await menu.expand('A', 'B');
      for (const depth of [0, 1, 2]) expectWithinViewport(menu.rect(depth));
      expect(menu.rows.every(isOnTop)).to.equal(true);
    });
  }

  it('lets each level scroll by itself, so that every row is reached', async () => {
    page.withItems(
      [{ label: 'Sub', items: [...numbered(50, 'Inner'), item('Last')] }, ...numbered(50)],
      { maxItems: Infinity },
    );
    await menu.openOn(page.box);
    await menu.expand('Sub');
    for (const depth of [0, 1]) expectWithinViewport(menu.rect(depth));
    await press('ArrowRight', 'End');
    expect(menu.list().scrollTop).to.equal(0);
    await menu.click('Last');
    expect(page.ran).to.deep.equal(['Last']);
  });

  it('makes room for its scrollbar, and cuts no label for it', async () => {
    page.withItems([{ label: 'The widest label in this whole menu' }, ...numbered(50)], {
      maxItems: Infinity,
    });
    await menu.openOn(page.box);
    const [label] = menu.parts('label');
    expect([label.scrollWidth, menu.rows[0].title]).to.deep.equal([label.clientWidth, '']);
  });

  it('keeps a submenu that fits on neither side inside the viewport', async () => {
    page.style(`cm-menu { --cm-min-width: ${innerWidth * 0.6}px; --cm-max-width: 100vw }`);
    page.withItems(NESTED);
    await menu.openOn(page.box);
    await menu.expand('A');
    expectWithinViewport(menu.rect(1));
    expect(isOnTop(menu.row('B'))).to.equal(true);
  });

  it('refits when custom content grows', async () => {
    const content = document.createElement('div');
    page.withItems({ render: () => content });
    page.box.style.cssText = FULL;
    await menu.openOn([50, innerHeight - 60]);
    content.style.height = '300px';
    await until(() => menu.rect().height > 300 && menu.rect().bottom <= innerHeight);
  });

  it('lets a long drop-down scroll instead of covering its anchor', async () => {
    page.withItems(numbered(50), { maxItems: Infinity }).open({ anchor: page.box });
    await menu.opened();
    expect(menu.rect().top).to.equal(page.box.getBoundingClientRect().bottom);
    expectWithinViewport(menu.rect());
  });

  // Only Chromium's driver can pinch and resize.
  inChromium(it)('is inside the visual viewport under pinch zoom', async () => {
    const surface = page.withItems(numbered(15));
    afterTest(() => devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }));
    await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 3 });
    await until(() => visualViewport.scale === 3);
    surface.open({ x: visualViewport.width - 20, y: 100 });
    await menu.opened();
    expectWithinViewport(menu.rect());
  });

  inChromium(it)('refits when the window shrinks', async () => {
    page.withItems(numbered(15)).open({ x: 500, y: 100 });
    await menu.opened();
    await page.resize(400, 300);
    await frame();
    expectWithinViewport(menu.rect());
  });

  it('mirrors side, arrows and chevrons at every level in right-to-left content', async () => {
    page.withItems(NESTED).dir = 'rtl';
    page.box.style.cssText = FULL;
    await menu.openOn([700, 50]);
    await press('ArrowDown', 'ArrowLeft', 'ArrowLeft');
    expect([menu.focused, menu.rect().right]).to.deep.equal(['C', 700]);
    for (const depth of [1, 2]) {
      expect(menu.rect(depth).right).to.be.closeTo(menu.rect(depth - 1).left, 6);
    }
    for (const label of ['A', 'B']) {
      expect(getComputedStyle(menu.row(label), '::after').rotate).to.equal('225deg');
    }
    await press('ArrowRight');
    expect(menu.focused).to.equal('B');
  });
});

describe('a menu in another layer', () => {
  beforeEach(() => page.registry.add('s', items('One', 'Two')));
  const SURFACE = '<cm-surface id="s"><p id="box" tabindex="0">Box</p></cm-surface>';

  async function expectUsable() {
    await menu.openOn(page.box);
    await press('ArrowDown');
    expect(menu.focused).to.equal('One');
    await menu.click('Two');
    expect(page.ran).to.deep.equal(['Two']);
  }

  const DIALOGS = {
    'holds the surface': `<dialog>${SURFACE}</dialog>`,
    'is inside the surface': '<cm-surface id="s"><dialog><p id="box">Box</p></dialog></cm-surface>',
    'holds what `for` names':
      '<cm-surface id="s" for="box"></cm-surface><dialog><p id="box">Box</p></dialog>',
  };
  for (const [how, markup] of Object.entries(DIALOGS)) {
    it(`works in a modal dialog that ${how}, and leaves it open`, async () => {
      page.show(markup);
      page.find('dialog').showModal();
      await expectUsable();
      await menu.openOn(page.box);
      await press('Escape');
      expect([menu.isOpen, page.find('dialog').open]).to.deep.equal([false, true]);
    });
  }

  it('closes with the dialog that holds it', async () => {
    page.show(DIALOGS['holds the surface']);
    page.find('dialog').showModal();
    await menu.openOn(page.box);
    page.find('dialog').close();
    await menu.closed();
  });

  it('works in a popover, and leaves it open', async () => {
    page.show(`<div popover>${SURFACE}</div>`);
    page.find('[popover]').showPopover();
    await expectUsable();
    expect(page.find('[popover]').matches(':popover-open')).to.equal(true);
  });

  it('works in a library’s modal, which traps focus, captures Escape and bars the pointer', async () => {
    page.style('body { pointer-events: none } .trap { pointer-events: auto }');
    page.show(`<div class="trap">${SURFACE}</div>`);
    const trap = page.find('.trap');
    const escapes = page.record('keydown', document, true);
    page.on(document, 'focusin', ({ target }) => trap.contains(target) || page.box.focus(), true);
    await expectUsable();
    await menu.openOn(page.box);
    await press('Escape');
    expect(escapes).to.be.empty;
  });

  // WebKit's driver has no window manager to grant fullscreen.
  for (const [what, markup] of Object.entries({
    element: `<div id="full">${SURFACE}</div>`,
    canvas: '<cm-surface id="s"><canvas id="box"></canvas></cm-surface>',
  })) {
    exceptIn('WebKit', it)(`works in a fullscreen ${what}`, async () => {
      page.show(markup);
      const full = page.find('#full') ?? page.box;
      const size = innerWidth;
      page.on(page.box, 'click', () => full.requestFullscreen(), { once: true });
      afterTest(async () => {
        if (document.fullscreenElement) await document.exitFullscreen();
        await until(() => innerWidth === size);
      });
      await click(page.box);
      await until(() => document.fullscreenElement);
      await play(['move', 5, 5]);
      await expectUsable();
      expect(document.fullscreenElement).to.equal(full);
    });
  }
});
