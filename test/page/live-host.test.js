import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import { click, frame, inChromium, moveTo, play, pointOf, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

const row = (id) => `<p data-id="${id}" tabindex="0"><span>Row ${id}</span></p>`;
const GRID = `<div id="grid">${row('a')}${row('b')}</div>`;
const find = (id) => page.find(`[data-id=${id}]`);
const redraw = () => (page.find('#grid').innerHTML = row('b') + row('a'));

async function expectStillOpen() {
  for (let count = 0; count < 4; count++) await frame();
  expect(menu.isOpen).to.equal(true);
}

describe('showMenu under a live widget', () => {
  async function open(options = () => ({})) {
    page.show(GRID);
    page.on(page.find('#grid'), 'contextmenu', (event) =>
      showMenu({ event, items: items('Go'), ...options() }),
    );
    await menu.openOn(page.find('span'));
  }

  it('stands at the end of the body', async () => {
    await open();
    expect(document.body.lastElementChild).to.equal(menu.element);
  });

  it('stays when the clicked node is redrawn, and all who heard it open hear the rest once', async () => {
    const heard = [];
    await open();
    for (const hearer of [page.find('span'), page.find('#grid'), document]) {
      for (const type of ['cm-select', 'cm-close']) {
        page.on(hearer, type, () => heard.push(`${type} ${hearer.nodeName}`));
      }
    }
    redraw();
    await expectStillOpen();
    await menu.click('Go');
    expect(heard).to.deep.equal(
      ['cm-select', 'cm-close'].flatMap((type) =>
        ['SPAN', 'DIV', '#document'].map((name) => `${type} ${name}`),
      ),
    );
  });

  it('closes when the element that handled the event goes', async () => {
    await open();
    const closes = page.record('cm-close');
    page.find('#grid').remove();
    await menu.closed();
    expect(closes.map(({ detail }) => detail.reason)).to.deep.equal(['removed']);
  });

  it('is for its `target`, and closes when that goes', async () => {
    await open(() => ({ target: find('a'), items: (_, { target }) => items(target.dataset.id) }));
    find('a').textContent = 'Ticked';
    await expectStillOpen();
    expect(menu.text()).to.equal('a');
    redraw();
    await menu.closed();
  });

  it('opens for an event whose node the widget has already replaced', async () => {
    await open(() => (redraw(), {}));
    await expectStillOpen();
  });

  it('keeps the theme, direction, language and own properties of its target', async () => {
    page.style('cm-menu { --cm-radius: 3px }');
    page.show(
      '<p id="box" dir="rtl" lang="he" style="--cm-background: rgb(1, 2, 3); --cm-radius: 7px; --danger: rgb(9, 0, 0)">Box</p>',
    );
    showMenu({ anchor: page.box, items: [{ label: 'Go', color: 'var(--danger)' }] });
    await menu.opened();
    const { backgroundColor, direction, borderRadius } = getComputedStyle(menu.panels[0]);
    expect([
      backgroundColor,
      direction,
      borderRadius,
      menu.element.lang,
      getComputedStyle(menu.row('Go')).color,
    ]).to.deep.equal(['rgb(1, 2, 3)', 'rtl', '3px', 'he', 'rgb(9, 0, 0)']);
  });

  for (const [whose, inner] of [
    ['shadow root', 'cm-menu::part(item) { color: rgb(4, 5, 6) }'],
    ['document', ''],
  ]) {
    it(`keeps the part rules of the ${whose} for a target in a component`, async () => {
      page.style('cm-menu::part(item) { color: rgb(7, 8, 9) }');
      const root = page.root
        .appendChild(document.createElement('div'))
        .attachShadow({ mode: 'open' });
      root.innerHTML = `<style>${inner}</style><section><p>Text</p></section>`;
      showMenu({ anchor: root.querySelector('p'), items: items('Go') });
      await menu.opened();
      expect(getComputedStyle(menu.row('Go')).color).to.equal(
        inner ? 'rgb(4, 5, 6)' : 'rgb(7, 8, 9)',
      );
      await press('Escape');
    });
  }

  for (const mode of ['open', 'closed']) {
    it(`works for content that a component’s ${mode} root shows in a modal dialog`, async () => {
      page.show('<div><section><p id="box" tabindex="0">Box</p></section></div>');
      const root = page.find('div').attachShadow({ mode });
      root.innerHTML = '<dialog><slot></slot></dialog>';
      root.firstChild.showModal();
      showMenu({ anchor: page.box, items: items('Go') });
      await menu.opened();
      await menu.hover('Go');
      expect(menu.focused).to.equal('Go');
    });
  }

  it('opens at a bare point that the menu before it covers', async () => {
    showMenu({ x: 50, y: 50, items: items('First') });
    await menu.opened();
    showMenu({ x: 70, y: 60, items: items('Second') });
    await expectStillOpen();
    await press('ArrowDown', 'Enter');
    expect(page.ran).to.deep.equal(['Second']);
  });

  it('works in a dialog inside a closed shadow root', async () => {
    const root = page.root
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'closed' });
    root.innerHTML = '<dialog><button>More</button></dialog>';
    root.firstChild.showModal();
    showMenu({ anchor: root.querySelector('button'), items: items('Go') });
    const { shadowRoot } = await until(() => root.querySelector('cm-menu:popover-open'));
    await click(shadowRoot.querySelector('[part~=item]'));
    expect([page.ran, root.activeElement.localName]).to.deep.equal([['Go'], 'button']);
  });

  it('works at a bare point beside a focus trap that gives no sign of itself', async () => {
    page.show('<div id="trap"><button>In</button></div>');
    const [trap, button] = [page.find('#trap'), page.find('button')];
    button.focus();
    page.on(
      trap,
      'focusout',
      ({ relatedTarget }) => trap.contains(relatedTarget) || !relatedTarget || button.focus(),
    );
    showMenu({ x: 400, y: 300, items: items('Go') });
    await menu.opened();
    await press('ArrowDown');
    expect(menu.focused).to.equal('Go');
    await press('Escape');
    expect(document.activeElement).to.equal(button);
  });
});

describe('a surface’s menu under a live widget', () => {
  const note = { label: 'Go', onClick: (_, { target }) => page.ran.push(target) };

  it('survives the rewriting of the surface’s text', async () => {
    page.registry.add('s', items('Go'));
    const surface = page.show('<cm-surface id="s">Count: 1</cm-surface>');
    await menu.openOn([20, 8]);
    await press('ArrowDown');
    const closes = page.record('cm-close');
    surface.textContent = 'Count: 2';
    await expectStillOpen();
    expect([menu.element.parentNode, menu.focused, closes]).to.deep.equal([surface, 'Go', []]);
  });

  for (const count of [40, 400]) {
    it(`survives the moving of the surface, with its list of ${count} as it was scrolled`, async () => {
      const surface = page.withItems(numbered(count), { maxItems: Infinity });
      await menu.openOn(page.box);
      await press('End');
      const before = menu.row(`Item ${count}`).getBoundingClientRect().toJSON();
      page.root.appendChild(document.createElement('div')).append(surface);
      await expectStillOpen();
      expect([
        menu.focused,
        menu.row(`Item ${count}`).getBoundingClientRect().toJSON(),
      ]).to.deep.equal([`Item ${count}`, before]);
    });
  }

  async function openRow(attributes = 'identity="data-id"') {
    page.registry.add('s', note);
    page.show(`<cm-surface id="s" selector="p" ${attributes}>${GRID}</cm-surface>`);
    await menu.openOn(page.find('span'));
  }

  it('goes on with a replacement of the same identity, and returns focus to it', async () => {
    await openRow();
    redraw();
    await frame();
    page.find('#grid').replaceChildren();
    requestAnimationFrame(redraw);
    await expectStillOpen();
    await menu.click('Go');
    expect([page.ran[0] === find('a'), document.activeElement === find('a')]).to.deep.equal([
      true,
      true,
    ]);
  });

  it('gives the replacement to an inherited surface’s items too', async () => {
    page.registry.add('outer', note);
    page.show(
      `<cm-surface id="outer" selector="p"><cm-surface selector="p" identity="data-id" inherit>${GRID}</cm-surface></cm-surface>`,
    );
    await menu.openOn(page.find('span'));
    redraw();
    await menu.click('Go');
    expect(page.ran[0] === find('a')).to.equal(true);
  });

  for (const [what, change] of Object.entries({
    'is recycled': () => (find('a').dataset.id = 'c'),
    'goes for good': () => find('a').remove(),
  })) {
    it(`closes when the row ${what}`, async () => {
      await openRow();
      change();
      await menu.closed();
    });
  }

  for (const type of ['contextmenu', 'contextmenu-request']) {
    it(`opens for a row that the host redraws on ${type}`, async () => {
      page.on(page.root, type, () => (page.find('#grid').innerHTML = row('a') + row('b')));
      await openRow();
      await menu.click('Go');
      expect(page.ran[0]).to.equal(find('a'));
    });
  }

  // Only Chromium's driver has a touch screen.
  inChromium(it)('opens for a row that is redrawn under a resting finger', async () => {
    page.registry.add('s', note);
    page.show(`<cm-surface id="s" selector="p">${GRID}</cm-surface>`);
    await play(['touchStart', ...pointOf(page.find('span'))]);
    page.find('#grid').innerHTML = row('a') + row('b');
    await menu.opened().finally(() => play(['touchEnd']));
  });

  it('stays when a list scrolls to make up for a new row', async () => {
    page.registry.add('s', note);
    page.show(
      `<cm-surface id="s" selector="p"><div id="grid" style="height: 200px; overflow: auto; overflow-anchor: none">${row('x').repeat(9)}${row('a')}${row('x').repeat(9)}</div></cm-surface>`,
    );
    const grid = page.find('#grid');
    grid.scrollTop = 200;
    await menu.openOn(find('a'));
    const { top } = find('a').getBoundingClientRect();
    grid.insertAdjacentHTML('afterbegin', row('new'));
    grid.scrollTop += find('a').getBoundingClientRect().top - top;
    await expectStillOpen();
    grid.scrollTop += 5;
    await menu.closed();
  });

  it('stays where it is when its anchor hides', async () => {
    const surface = page.withItems(items('Go'));
    page.box.innerHTML = '<button data-cm-trigger style="margin: 20px">More</button>';
    await play(moveTo(page.find('button')), ['down', 'left'], ['up', 'left']);
    const { x, y } = menu.rect();
    page.find('button').hidden = true;
    surface.items = [item('Later')];
    await menu.shows('Later | Go');
    expect([menu.rect().x, menu.rect().y]).to.deep.equal([x, y]);
  });
});

describe('focus under a live widget', () => {
  const WIDGET = '<div id="grid" tabindex="-1"><p id="box">Text</p><input></div>';

  for (const [when, later] of Object.entries({
    'at once': (act) => act(),
    'in a moment': (act) => setTimeout(act, 30),
    'as the button is released': (act) => page.on(window, 'mouseup', act, { once: true }),
  })) {
    it(`goes back to the input that the widget focuses ${when}`, async () => {
      page.show(WIDGET);
      const focuses = page.record('focus', page.find('input'));
      page.on(page.find('#grid'), 'contextmenu', (event) => {
        showMenu({ event, items: items('Go') });
        later(() => page.find('input').focus());
      });
      await menu.openOn(page.box);
      await until(() => focuses.length && document.activeElement === menu.element);
      await press('Escape');
      expect(document.activeElement).to.equal(page.find('input'));
    });
  }

  for (const [what, change, expected] of [
    ['its replacement', redraw, () => find('a')],
    ['the nearest focusable ancestor', () => find('a').remove(), () => page.find('#grid')],
  ]) {
    it(`goes to ${what} when what had it is gone`, async () => {
      page.show(GRID);
      page.find('#grid').tabIndex = -1;
      find('a').focus();
      showMenu({ anchor: page.find('#grid'), items: items('Go') });
      await menu.opened();
      change();
      await press('Escape');
      expect(document.activeElement).to.equal(expected());
    });
  }
});
