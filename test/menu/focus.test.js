import { expect } from '@open-wc/testing';
import { click, frame, play, pointOf, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

describe('focus', () => {
  it('is back before the action runs, inside the person’s gesture', async () => {
    page.withItems({
      label: 'Go',
      onClick: () =>
        page.ran.push(document.activeElement, window.event.type, navigator.userActivation.isActive),
    });
    await menu.openOn(page.box);
    await menu.click('Go');
    expect(page.ran).to.deep.equal([page.box, 'click', true]);
  });

  it('stays where an action puts it', async () => {
    page.withItems({ label: 'Go', onClick: () => page.find('dialog').showModal() });
    page.root.insertAdjacentHTML('beforeend', '<dialog><button>OK</button></dialog>');
    const clicks = page.record('click');
    await menu.openOn(page.box);
    await press('ArrowDown', ' ');
    await frame();
    expect([document.activeElement, clicks]).to.deep.equal([page.find('button'), []]);
  });

  it('returns into a shadow root', async () => {
    page.registry.add('s', items('Go'));
    const root = page.root
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' });
    root.innerHTML = '<cm-surface id="s"><button>Button</button></cm-surface>';
    root.querySelector('button').focus();
    await press('Shift+F10');
    await menu.opened();
    await press('Escape');
    expect(root.activeElement).to.equal(root.querySelector('button'));
  });

  it('comes back to the menu when the host focuses the clicked row late', async () => {
    page.withItems(items('Go'));
    await menu.openOn(page.box);
    page.box.focus();
    await until(() => document.activeElement === menu.element);
  });

  it('is left to a host that insists on it, and the keys still work', async () => {
    page.withItems(items('Go'));
    page.box.focus();
    page.on(document, 'focusin', () => page.box.focus());
    await press('Shift+F10');
    await menu.opened();
    await press('Enter');
    expect(page.ran).to.deep.equal(['Go']);
  });

  for (const filter of [false, true]) {
    it(`leaves the selected text for an action to copy${filter ? ', even past a search field' : ''}`, async () => {
      page.withItems(
        { label: 'Copy', onClick: () => page.ran.push(String(getSelection())) },
        { filter },
      );
      getSelection().selectAllChildren(page.box);
      await menu.openOn([30, 28]);
      await menu.click('Copy');
      expect(page.ran).to.deep.equal(['Box']);
    });
  }

  it('leaves a text field its selection', async () => {
    page.registry.add('s', { label: 'Cut', onClick: () => document.execCommand('delete') });
    page.show('<cm-surface id="s"><input value="abcdef"></cm-surface>');
    page.find('input').focus();
    page.find('input').setSelectionRange(1, 4);
    await press('Shift+F10');
    await menu.click('Cut');
    expect(page.find('input').value).to.equal('aef');
  });
});

describe('dismissal', () => {
  let closes;
  async function open(extra = '', list = items('Go')) {
    page.withItems(list, { maxItems: Infinity });
    page.root.insertAdjacentHTML('beforeend', extra);
    closes = page.record('cm-close', page.find('cm-surface'));
    await menu.openOn(page.box);
  }
  async function expectClosed(reason) {
    await menu.closed();
    expect(closes.map(({ detail }) => detail.reason)).to.deep.equal([reason]);
  }
  const ASIDE = 'position: fixed; left: 500px; top: 20px; width: 100px; height: 100px';
  const scrolled = (target) => new Promise((resolve) => page.on(target, 'scroll', resolve));

  it('follows a press on something that stops propagation, which still gets its click', async () => {
    await open(`<button style="${ASIDE}">Other</button>`);
    page.on(page.find('button'), 'pointerdown', (event) => event.stopImmediatePropagation());
    const clicks = page.record('click', page.find('button'));
    await click(page.find('button'));
    await expectClosed('outside');
    expect(clicks).to.have.length(1);
  });

  it('follows a click in an iframe, and leaves focus there', async () => {
    await open(`<iframe src="/test/support/blank.html" style="${ASIDE}"></iframe>`);
    await until(() => page.find('iframe').contentDocument?.title === 'Blank');
    await click(page.find('iframe'));
    await expectClosed('blur');
    expect(document.activeElement).to.equal(page.find('iframe'));
  });

  it('follows the window’s blur (synthesized: a driver keeps its page focused)', async () => {
    await open();
    dispatchEvent(new FocusEvent('blur'));
    await expectClosed('blur');
  });

  it('follows focus that a program moves away', async () => {
    await open('<input>');
    page.find('input').focus();
    await expectClosed('blur');
    expect(document.activeElement).to.equal(page.find('input'));
  });

  it('follows the page’s scrolling', async () => {
    await open('<div style="height: 3000px"></div>');
    await play(['wheel', 600, 300, 200]);
    await expectClosed('scroll');
  });

  it('follows the scrolling of a panel in a shadow root around the surface', async () => {
    page.registry.add('s', items('Go'));
    page.show(
      '<div><cm-surface id="s"><div id="box" style="height: 900px">Box</div></cm-surface></div>',
    );
    const root = page.find('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<div style="height: 100px; overflow: auto"><slot></slot></div>';
    await menu.openOn([50, 50]);
    root.firstChild.scrollTop = 50;
    await menu.closed();
  });

  it('does not follow scrolling in the menu, in another panel, or from before it opened', async () => {
    page.withItems(numbered(50), { maxItems: Infinity });
    page.root.insertAdjacentHTML(
      'beforeend',
      `<p style="height: 3000px"></p><aside style="${ASIDE}; overflow: auto"><p style="height: 900px"></p></aside>`,
    );
    scrollTo(0, 10);
    page.find('cm-surface').open({ x: 50, y: 50 });
    await scrolled(document);
    await Promise.all([scrolled(page.find('aside')), play(['wheel', 550, 60, 100])]);
    await Promise.all([scrolled(menu.list()), play(['wheel', ...pointOf(menu.list()), 100])]);
    expect(menu.isOpen).to.equal(true);
  });

  it('keeps its clicks and keys from the row and the link that it belongs to', async () => {
    page.registry.add('s', [item('Stay', { keepOpen: true }), item('Go')]);
    page.show(
      '<div id="row"><a href="#followed"><cm-surface id="s"><span id="box">Text</span></cm-surface></a></div>',
    );
    await menu.openOn(page.box);
    const heard = ['click', 'pointerdown', 'mousedown', 'mouseup', 'keydown', 'keyup'].map((type) =>
      page.record(type, page.find('#row')),
    );
    await menu.click('Stay');
    await press('ArrowDown', 'z', 'Delete', 'Enter');
    expect([page.ran, heard.flat().map(({ type }) => type), location.hash]).to.deep.equal([
      ['Stay', 'Go'],
      [],
      '',
    ]);
  });

  for (const what of ['cm-surface', '#box', 'cm-menu']) {
    it(`follows the removal of ${what}`, async () => {
      await open();
      page.find(what).remove();
      await expectClosed('removed');
    });
  }

  for (const when of ['contextmenu-request', 'provider', 'cm-open', 'the same tick']) {
    it(`leaves nothing when the target is removed in ${when}`, async () => {
      const surface = page.withItems(items('Go'));
      const { box } = page;
      if (when === 'provider') page.registry.register('s', () => box.remove());
      else page.on(surface, when, () => box.remove());
      const result = surface.open({ anchor: box });
      if (when === 'the same tick') box.remove();
      expect(await result).to.equal(undefined);
      expect([menu.element, page.errors]).to.deep.equal([undefined, []]);
    });
  }
});
