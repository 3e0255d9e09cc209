import { expect } from '@open-wc/testing';
import { frame, inChromium, outlast, play, pointOf, tap, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { expectWithinViewport, item, items, page } from '../support/page.js';

const touch = (place) => ['touchStart', ...pointOf(place)];
async function longPress(place) {
  await play(touch(place));
  await menu.opened();
  await play(['touchEnd']);
}

describe('a long press as iOS and Android send it (synthesized)', () => {
  const send = (type, init) => {
    const event = new PointerEvent(type, {
      bubbles: true,
      cancelable: true,
      pointerType: 'touch',
      isPrimary: true,
      clientX: 50,
      clientY: 50,
      ...init,
    });
    page.box.dispatchEvent(event);
    return event;
  };
  let requests;
  beforeEach(() => {
    page.withItems(items('One'));
    requests = page.record('contextmenu-request');
  });

  it('opens with no contextmenu, and bars selection only while the finger is down', async () => {
    const userSelect = () => getComputedStyle(page.box).getPropertyValue('-webkit-user-select');
    send('pointerdown');
    await menu.opened();
    expect(userSelect()).to.equal('none');
    send('pointerup');
    expect(userSelect()).not.to.equal('none');
    expect(requests[0].detail.trigger).to.equal('touch');
  });

  it('opens once where contextmenu comes before the time is up', async () => {
    send('pointerdown');
    send('contextmenu', { button: -1 });
    await outlast(500);
    expect([requests.length, menu.isOpen]).to.deep.equal([1, true]);
  });

  it('opens once where contextmenu comes after', async () => {
    send('pointerdown');
    await menu.opened();
    send('contextmenu', { button: -1 });
    send('pointercancel');
    expect([requests.length, menu.isOpen, page.nativeMenus]).to.deep.equal([1, true, [false]]);
  });

  it('is no long press once a second finger is down', async () => {
    send('pointerdown');
    send('pointerdown', { isPrimary: false, pointerId: 2 });
    await outlast(500);
    expect(requests).to.be.empty;
  });
});

// Only Chromium's driver has a touch screen that makes gestures, and can be a phone's size.
inChromium(describe)('a finger', () => {
  it('opens one menu by a long press, and runs nothing as it lifts', async () => {
    page.registry.add(['outer', 'inner'], items('One', 'Two'));
    page.show(
      '<cm-surface id="outer"><cm-surface id="inner"><p id="box" class="box">Some text</p></cm-surface></cm-surface>',
    );
    const [opens, clicks] = [page.record('cm-open'), page.record('click')];
    await longPress([40, 30]);
    await frame();
    expect([
      opens.map(({ detail }) => detail.surface),
      page.ran,
      clicks,
      menu.isOpen,
    ]).to.deep.equal([['inner'], [], [], true]);
    expect(String(getSelection())).to.equal('');
    await tap(menu.row('Two'));
    await until(() => page.ran[0] === 'Two');
  });

  it('may wander a few pixels', async () => {
    page.withItems(items('One'));
    await play(touch([50, 50]), ['touchMove', 55, 54]);
    await menu.opened();
    await play(['touchEnd']);
  });

  it('opens nothing by a tap or a drag', async () => {
    page.withItems(items('One'));
    page.box.style.touchAction = 'none';
    const requests = page.record('contextmenu-request');
    await tap(page.box);
    await play(touch([50, 50]), ['touchMove', 90, 50], ['hold', 600], ['touchEnd']);
    expect(requests).to.be.empty;
  });

  it('opens a submenu by a tap, and runs nothing in it', async () => {
    page.withItems({ label: 'Sub', items: items('Inner') });
    await longPress(page.box);
    await tap(menu.row('Sub'));
    await menu.shows('Inner', 1);
    expect(page.ran).to.be.empty;
  });

  describe('on a phone', () => {
    beforeEach(() => page.resize(375, 640));

    it('gets a bottom sheet with 44 px rows', async () => {
      page.withItems(items('One', 'Two'));
      await longPress(page.box);
      const { left, right, bottom } = menu.rect();
      expect([left, right, Math.round(bottom)]).to.deep.equal([0, 375, 640]);
      expect(menu.row('One').offsetHeight).to.be.at.least(44);
    });

    it('names the sheet with the label that the host has given', async () => {
      page.withItems(items('One'), { label: '<b>Report</b>.pdf' });
      await longPress(page.box);
      expect(menu.panels[0].innerText).to.match(/^<b>Report<\/b>\.pdf\s+One/);
    });

    it('drills down and back', async () => {
      page.withItems([item('One'), { label: 'Sub', items: items('Inner', 'Other') }]);
      await longPress(page.box);
      await tap(menu.row('Sub'));
      await menu.shows('Back | Inner | Other');
      expect(Math.round(menu.rect().bottom)).to.equal(640);
      await tap(menu.row('Back'));
      await menu.shows('One | Sub');
      expect([page.ran, Math.round(menu.rect().bottom)]).to.deep.equal([[], 640]);
    });

    it('closes by a tap above the sheet, which reaches nothing under it', async () => {
      page.withItems(numbered(19));
      const clicks = page.record('click');
      await longPress(page.box);
      expectWithinViewport(menu.rect());
      await tap(page.box);
      await menu.closed();
      expect(clicks).to.be.empty;
    });
  });
});
