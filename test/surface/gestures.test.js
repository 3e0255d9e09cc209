import { expect } from '@open-wc/testing';
import {
  clickSteps,
  exceptIn,
  frame,
  inChromium,
  moveTo,
  play,
  pointOf,
  press,
  rightClick,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { items, page } from '../support/page.js';

/** Each system has its own order of events, and a driver plays only that of the system it runs on. */
function synthesize(type, [clientX, clientY], init = {}, target = page.box) {
  const event = new PointerEvent(type, {
    bubbles: true,
    composed: true,
    cancelable: true,
    pointerType: 'mouse',
    isPrimary: true,
    button: 2,
    clientX,
    clientY,
    ...init,
  });
  target.dispatchEvent(event);
  return event;
}

describe('the opening gesture', () => {
  beforeEach(() => page.withItems(items('One', 'Two', 'Three')));

  it('runs nothing when a moving mouse is released over a row', async () => {
    await play(['move', 50, 50], ['down', 'right'], ['move', 90, 70], ['up', 'right']);
    expect([menu.isOpen, page.ran]).to.deep.equal([true, []]);
  });

  it('runs nothing after a long hold in place', async () => {
    await play(
      ['move', 50, 50],
      ['down', 'right'],
      ['hold', 450],
      ['move', 54, 56],
      ['up', 'right'],
    );
    expect([menu.isOpen, page.ran]).to.deep.equal([true, []]);
  });

  it('picks a row by hold, drag and release', async () => {
    await play(['move', 50, 50], ['down', 'right'], ['hold', 450]);
    await play(moveTo(menu.row('Two')), ['up', 'right']);
    await menu.closed();
    expect(page.ran).to.deep.equal(['Two']);
  });

  it('stays open in Windows’ order of events (synthesized)', async () => {
    for (const type of [
      'pointerdown',
      'mousedown',
      'pointerup',
      'mouseup',
      'auxclick',
      'contextmenu',
    ]) {
      synthesize(type, [50, 50]);
    }
    await frame();
    expect(menu.isOpen).to.equal(true);
  });

  it('stays open through the click that Safari adds to Ctrl+click (synthesized)', async () => {
    const clicks = page.record('click', page.box);
    const init = { button: 0, ctrlKey: true, detail: 1 };
    for (const type of ['pointerdown', 'mousedown', 'contextmenu']) {
      synthesize(type, [50, 50], init);
    }
    await menu.opened();
    for (const target of [page.box, menu.row('One')]) {
      for (const type of ['pointerup', 'mouseup', 'click']) {
        synthesize(type, [52, 56], init, target);
      }
    }
    expect([menu.isOpen, page.ran, clicks]).to.deep.equal([true, [], []]);
  });

  it('opens afresh on a second right click elsewhere', async () => {
    const requests = page.record('contextmenu-request');
    await menu.openOn([150, 60]);
    await rightClick([40, 30]);
    await until(() => menu.isOpen && menu.rect().left === 40);
    expect([requests.length, document.querySelectorAll('cm-menu').length]).to.deep.equal([2, 1]);
  });

  it('does nothing on a second right click on the menu', async () => {
    await menu.openOn(page.box);
    const events = page.record('contextmenu', window, true);
    const { element } = menu;
    await rightClick(menu.row('Two'));
    expect([events[0].defaultPrevented, menu.element === element, page.ran]).to.deep.equal([
      true,
      true,
      [],
    ]);
  });

  for (const [where, target] of [
    ['the target', () => page.box],
    ['a framework’s root', () => page.root],
  ]) {
    it(`opens nothing when a listener on ${where} has cancelled contextmenu`, async () => {
      page.on(target(), 'contextmenu', (event) => event.preventDefault());
      await rightClick(page.box);
      expect([page.nativeMenus.length, menu.isOpen]).to.deep.equal([1, false]);
    });
  }

  it('opens under a wrapper that stops propagation', async () => {
    page.on(page.root, 'contextmenu', (event) => event.stopPropagation());
    await menu.openOn(page.box);
  });

  it('opens on a page that bans the browser’s menu everywhere', async () => {
    page.on(document, 'contextmenu', (event) => event.preventDefault());
    await menu.openOn(page.box);
  });
});

describe('a host that pans with the right button', () => {
  beforeEach(() => page.withItems(items('One')));
  const CLAIMS = {
    captures: (event) => page.box.setPointerCapture(event.pointerId),
    cancels: (event) => event.preventDefault(),
  };

  // WebKit's driver releases the left button in place of the right, after which it sends no `pointerdown`.
  for (const [how, claim] of Object.entries(CLAIMS)) {
    exceptIn('WebKit', it)(`gets no menu from a drag if it ${how} the press`, async () => {
      page.on(page.box, 'pointerdown', claim);
      const opens = page.record('cm-open');
      await play(
        ['move', 50, 50],
        ['down', 'right'],
        ['move', 150, 60],
        ['move', 52, 50],
        ['up', 'right'],
      );
      expect([opens, page.nativeMenus]).to.deep.equal([[], [false]]);
    });

    exceptIn('WebKit', it)(`still gets one from a click if it ${how} the press`, async () => {
      page.on(page.box, 'pointerdown', claim);
      await play(moveTo(page.box), ...clickSteps('right'));
      await menu.opened();
    });
  }

  it('is left with no menu after a drag that it gave no sign of', async () => {
    await play(['move', 200, 70], ['down', 'right'], ['move', 100, 40], ['up', 'right']);
    await menu.closed();
  });

  it('gets no menu from a drag in Windows’ order of events (synthesized)', async () => {
    synthesize('pointerdown', [50, 50]);
    for (const type of ['pointermove', 'pointerup']) synthesize(type, [150, 50]);
    expect(synthesize('contextmenu', [150, 50]).defaultPrevented).to.equal(true);
    await frame();
    expect(menu.isOpen).to.equal(false);
  });
});

describe('opening by keyboard', () => {
  let requests;
  beforeEach(() => {
    page.withItems(items('One', 'Two'));
    requests = page.record('contextmenu-request');
    page.box.focus();
  });

  async function expectOneOpeningAtTheBox() {
    await until(() => menu.focused === 'One');
    const { left, bottom } = page.box.getBoundingClientRect();
    expect([menu.rect().left, menu.rect().top]).to.deep.equal([left, bottom]);
    expect(requests.map(({ detail }) => detail.trigger)).to.deep.equal(['keyboard']);
  }

  it('opens once on Shift+F10, at the focused element', async () => {
    await press('Shift+F10');
    await expectOneOpeningAtTheBox();
  });

  // The other drivers have no Menu key.
  inChromium(it)('opens once on the Menu key', async () => {
    await press('ContextMenu');
    await expectOneOpeningAtTheBox();
  });

  it('ignores the coordinates of a contextmenu from a screen reader (synthesized)', async () => {
    synthesize('contextmenu', [400, 300], { button: -1, pointerType: '' });
    await expectOneOpeningAtTheBox();
  });

  it('takes such a contextmenu for no echo once the last menu was closed by key (synthesized)', async () => {
    await press('Shift+F10', 'Escape');
    synthesize('contextmenu', [400, 300], { button: -1, pointerType: '' });
    await menu.opened();
    expect(requests).to.have.length(2);
  });

  it('asks once when the request is cancelled', async () => {
    page.on(document, 'contextmenu-request', (event) => event.preventDefault());
    await press('Shift+F10');
    expect(requests).to.have.length(1);
  });

  it('opens inside the corner of a tall element', async () => {
    page.box.style.height = '400px';
    await press('Shift+F10');
    await menu.opened();
    expect(pointOf([menu.rect().left, menu.rect().top])).to.deep.equal([28, 28]);
  });
});
