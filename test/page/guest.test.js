// The guest rule: the page notices nothing of the library but the menu.
import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import { customizeMenu } from 'cm-menu/customize';
import {
  click,
  engine,
  exceptIn,
  frame,
  inChromium,
  play,
  pointOf,
  press,
  type,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { afterTest, item, items, page } from '../support/page.js';
import { watchHost } from '../support/watch-host.js';

const HOST = `<div id="host">
  <ul><li>One</li><li id="box" tabindex="0">Two</li></ul>
  <div contenteditable><p id="text">Some text</p></div>
  <textarea>Some more</textarea>
</div>`;
const SPACING =
  '#host :not(:last-child), cm-surface > :not(:last-child) { margin-bottom: 9px } #host > :last-child { border-radius: 4px }';

const tap = (place) => play(['touchStart', ...pointOf(place)], ['touchEnd']);
const USES = {
  mouse: {
    open: (target) => menu.openOn(target),
    async use() {
      await menu.click('Stay');
      await play(['wheel', ...pointOf(menu.row('Stay')), 120]);
      await menu.expand('Long');
      await play(['wheel', ...pointOf(menu.list(1)), 120]);
    },
    close: () => menu.click('Go'),
  },
  key: {
    async open(target) {
      if (target.isContentEditable) getSelection().collapse(target.firstChild, 2);
      (target.closest('[contenteditable]') ?? target).focus();
      await press('Shift+F10');
    },
    use: () =>
      press('Enter', 'Control+z', 'Delete', 'Control+v', 'Control+a', 'g', 'x', 'Backspace'),
    close: () => press('Enter'),
  },
  touch: {
    async open(target) {
      await tap(target);
      await play(['touchStart', ...pointOf(target)]);
      await menu.opened();
      await play(['touchEnd']);
    },
    async use() {
      await tap(menu.row('Stay'));
      const [x, y] = pointOf(menu.row('Long'));
      await play(
        ['touchStart', x, y],
        ['touchMove', x, y - 20],
        ['touchMove', x, y - 50],
        ['touchEnd'],
      );
    },
    close: () => tap(menu.row('Go')),
  },
};

describe('as a guest, the library', () => {
  const ITEMS = [
    item('Stay', { keepOpen: true }),
    item('Go'),
    { label: 'Long', items: numbered(99) },
  ];
  beforeEach(() => {
    page.style(`${SPACING} body { height: 3000px }`);
    page.registry.add('s', ITEMS);
    page.registry.define('s', { filter: true });
  });

  const HOSTS = {
    'a surface': () =>
      page.show(`<cm-surface id="s" selector="li, p, textarea">${HOST}</cm-surface>`),
    'a surface with `for`': () =>
      page.show(`<cm-surface id="s" for="host" selector="li, p, textarea"></cm-surface>${HOST}`),
    showMenu() {
      page.show(HOST);
      const show = (event) => showMenu({ event, surface: 's' });
      page.on(page.find('#host'), 'contextmenu', show);
      page.on(page.find('#host'), 'keydown', (event) => event.key === 'F10' && show(event));
    },
  };
  for (const [through, build] of Object.entries(HOSTS)) {
    for (const [input, { open, use, close }] of Object.entries(USES)) {
      // Only Chromium's driver has a touch screen, and its long press sends no `contextmenu` for `showMenu`.
      if (input === 'touch' && (engine !== 'Chromium' || through === 'showMenu')) continue;
      for (const selector of ['#box', '#text', 'textarea']) {
        it(`goes unnoticed through ${through}, by ${input}, on ${selector}`, async () => {
          build();
          const expectNothingNoticed = watchHost();
          await open(page.find(selector));
          await menu.opened();
          await use();
          expectNothingNoticed();
          await close();
          await menu.closed();
          expectNothingNoticed();
          expect([page.ran, page.find('textarea').value]).to.deep.equal([
            ['Stay', 'Go'],
            'Some more',
          ]);
        });
      }
    }
  }

  it('keeps the dialog’s input from the page too', async () => {
    page.show(HOST);
    const expectNothingNoticed = watchHost();
    const closed = customizeMenu('s', { registry: page.registry });
    const { shadowRoot } = document.querySelector('cm-customize');
    await type('go');
    await click(shadowRoot.querySelector('[type=checkbox]'));
    await click(shadowRoot.querySelector('.primary'));
    await closed;
    expect(page.registry.getOverrides('s')).to.deep.equal([
      { key: 'Go', property: 'visible', value: false },
    ]);
    expectNothingNoticed();
  });

  it('cannot be told from inside a surface or a registry', async () => {
    page.show(`<cm-registry><cm-surface id="s"><p id="box">Text</p></cm-surface></cm-registry>`);
    let path;
    page.on(page.box, 'click', (event) => (path = event.composedPath()));
    await click(page.box);
    expect([page.box.assignedSlot, page.box.parentNode.assignedSlot]).to.deep.equal([null, null]);
    expect(path.filter((node) => node instanceof ShadowRoot)).to.be.empty;
  });

  // WebKit keeps the search field's typing as a step that undoes nothing.
  exceptIn('WebKit', it)('leaves an editor’s undo history alone', async () => {
    page.show('<cm-surface id="s"><textarea></textarea></cm-surface>');
    const field = page.find('textarea');
    field.focus();
    await type('abc');
    await press('Shift+F10', 'g', 'Control+z', 'Control+z', 'Control+z');
    expect([field.value, menu.isOpen]).to.deep.equal(['abc', true]);
    await press('Tab');
    document.execCommand('undo');
    expect(field.value).not.to.equal('abc');
  });

  it('scrolls its list under a scroll lock', async () => {
    page.show('<cm-surface id="s"><p id="box">Text</p></cm-surface>');
    page.on(document, 'wheel', (event) => event.preventDefault(), {
      capture: true,
      passive: false,
    });
    await menu.openOn(page.box);
    await menu.expand('Long');
    await play(['wheel', ...pointOf(menu.list(1)), 120]);
    await until(() => menu.list(1).scrollTop > 0);
  });

  it('moves nothing in a dialog whose children are spaced', async () => {
    page.style('dialog > :not(:last-child) { margin-bottom: 30px }');
    page.show('<dialog><p>One</p><p id="box">Two</p></dialog>');
    page.find('dialog').showModal();
    const expectNothingNoticed = watchHost();
    showMenu({ items: items('Go'), anchor: page.box });
    await menu.opened();
    expectNothingNoticed();
  });
});

describe('custom content behind the shield', () => {
  async function open(markup) {
    const content = Object.assign(document.createElement('div'), { innerHTML: markup });
    page.withItems({ label: 'Row', keepOpen: true, render: () => content });
    await menu.openOn(page.box);
    return content;
  }

  it('gets each event once, as its own kind, and a checkbox toggles once', async () => {
    const content = await open('<label><input type="checkbox"> <b>Grid</b></label>');
    const box = content.querySelector('input');
    const heard = [];
    for (const name of ['click', 'input', 'change']) {
      box.addEventListener(name, (event) =>
        heard.push([name, event instanceof MouseEvent, box.checked]),
      );
    }
    await click(box);
    expect(heard).to.deep.equal([
      ['click', true, true],
      ['input', false, true],
      ['change', false, true],
    ]);
  });

  it('submits a form once', async () => {
    const content = await open('<form><button>Send</button></form>');
    const submits = page.record('submit', content);
    content.addEventListener('submit', (event) => event.preventDefault());
    await click(content.querySelector('button'));
    expect(submits).to.have.length(1);
  });

  it('can cancel what the browser would do', async () => {
    const field = (await open('<input>')).firstChild;
    field.addEventListener('keydown', (event) => event.key === 'x' && event.preventDefault());
    await click(field);
    await type('axb');
    expect(field.value).to.equal('ab');
  });

  for (const mode of ['open', 'closed']) {
    it(`works inside a component’s ${mode} shadow root`, async () => {
      const content = await open('<my-part></my-part>');
      const root = content.firstChild.attachShadow({ mode });
      root.innerHTML = '<button>Press</button>';
      const clicks = [root.firstChild, content, document].map((target) =>
        page.record('click', target),
      );
      await frame();
      await click(root.firstChild);
      expect(clicks.map(({ length }) => length)).to.deep.equal([1, 1, 0]);
    });
  }
});

describe('dismissing', () => {
  const SURFACE = '<cm-surface id="s"><p id="box" tabindex="0">Box</p></cm-surface>';
  const COVER = 'position: fixed; inset: 0';
  beforeEach(() => page.registry.add('s', items('Go')));

  const MODALS = {
    'a native dialog': `<dialog closedby="any">${SURFACE}</dialog>`,
    'a dialog that fills the window': `<div role="dialog" aria-modal="true" style="${COVER}">${SURFACE}</div>`,
    'a dialog over an overlay': `<div style="${COVER}"></div><div role="dialog" aria-modal="true" style="position: fixed">${SURFACE}</div>`,
  };
  for (const [what, markup] of Object.entries(MODALS)) {
    it(`by a click on the backdrop of ${what} closes the menu alone`, async () => {
      page.show(markup);
      page.find('dialog')?.showModal();
      await menu.openOn(page.box);
      const heard = ['pointerdown', 'mousedown', 'mouseup', 'click'].map((name) =>
        page.record(name, document, true),
      );
      await click([700, 500]);
      expect([menu.isOpen, heard.flat(), page.find('dialog')?.open ?? true]).to.deep.equal([
        false,
        [],
        true,
      ]);
      await click([650, 450]);
      expect(heard[1]).to.have.length(1);
    });
  }

  it('by a click elsewhere in the dialog lets that through', async () => {
    page.show(`<dialog style="width: 500px">${SURFACE}<button>Other</button></dialog>`);
    page.find('dialog').showModal();
    await menu.openOn(page.box);
    const clicks = page.record('click', page.find('button'));
    await click(page.find('button'));
    expect([menu.isOpen, clicks.length]).to.deep.equal([false, 1]);
  });

  // Only Chromium's driver has a touch screen.
  inChromium(it)('by a tap presses nothing, and the next tap does', async () => {
    page.show(`<button>Other</button>${SURFACE}`);
    await USES.touch.open(page.box);
    const heard = ['pointerdown', 'touchstart', 'touchend', 'click'].map((name) =>
      page.record(name),
    );
    await tap(page.find('button'));
    expect([menu.isOpen, heard.flat()]).to.deep.equal([false, []]);
    await tap(page.find('button'));
    await until(() => heard[3].length === 1);
  });

  inChromium(it)(
    'by Back closes the sheet alone (no driver has the button, so its watcher is asked)',
    async () => {
      const { CloseWatcher } = window;
      let watcher;
      window.CloseWatcher = function () {
        return (watcher = new CloseWatcher());
      };
      afterTest(() => (window.CloseWatcher = CloseWatcher));
      await page.resize(375, 640);
      page.show(`<dialog>${SURFACE}</dialog>`);
      page.find('dialog').showModal();
      await USES.touch.open(page.box);
      watcher.requestClose();
      expect([menu.isOpen, page.find('dialog').open]).to.deep.equal([false, true]);
    },
  );
});
