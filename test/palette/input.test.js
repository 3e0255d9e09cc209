import { expect } from '@open-wc/testing';
import { setMessages } from 'cm-menu';
import { showPalette } from 'cm-menu/palette';
import { expectAccessible } from '../support/axe.js';
import {
  click,
  clickSteps,
  devtools,
  exceptIn,
  frame,
  holdKey,
  hover,
  inChromium,
  moveTo,
  play,
  press,
  synthesizeKey,
  tap,
  type,
  until,
} from '../support/input.js';
import { trackListeners } from '../support/leaks.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { afterTest, expectWithinViewport, item, items, page } from '../support/page.js';
import { palette } from '../support/palette.js';

describe('the palette', () => {
  let field;
  const add = (list) => page.registry.add('commandPalette', list);
  beforeEach(() => {
    page.show('<input value="one two"><button>Open</button>');
    field = page.find('input');
    field.focus();
    field.setSelectionRange(0, 3);
  });
  const expectBackInField = () =>
    expect([
      document.activeElement === field,
      field.selectionStart,
      field.selectionEnd,
    ]).to.deep.equal([true, 0, 3]);

  it('is a modal combobox, with the menu’s theme, parts and messages', async () => {
    add([
      item('A', { part: 'danger', shortcut: 'F2', description: 'First' }),
      item('B', { type: 'radio', checked: true }),
      { type: 'link', label: 'C', href: '#c' },
    ]);
    page.style(
      'cm-menu { --cm-background: rgb(250, 250, 240) } cm-menu::part(danger) { font-weight: 900 }',
    );
    setMessages({ palette: 'Befehle', search: 'Suchen' });
    afterTest(() => setMessages({ palette: undefined, search: undefined }));
    page.root.dir = 'rtl';
    await palette.open();
    const dialog = palette.field.closest('[role=dialog]');
    expect([
      dialog.ariaModal === 'true',
      dialog.ariaLabel,
      palette.field.placeholder,
    ]).to.deep.equal([true, 'Befehle', 'Suchen']);
    const { backgroundColor, direction } = getComputedStyle(menu.panels[0]);
    expect([
      backgroundColor,
      direction,
      getComputedStyle(palette.option('A')).fontWeight,
    ]).to.deep.equal(['rgb(250, 250, 240)', 'rtl', '900']);
    await expectAccessible(menu.element);
    await press('ArrowDown');
    expect(palette.field.getAttribute('aria-activedescendant')).to.equal(palette.option('B').id);
    await type('zz');
    await expectAccessible(menu.element);
  });

  it('gives focus and the selection back before the handler runs, inside the gesture', async () => {
    add({
      label: 'Go',
      onClick: (_, { event }) =>
        page.ran.push(
          document.activeElement === field,
          field.selectionEnd,
          event.type,
          !!menu.element,
        ),
    });
    await palette.open();
    await press('Enter');
    await palette.open();
    await click(palette.option('Go'));
    expect(page.ran).to.deep.equal([true, 3, 'keydown', false, true, 3, 'click', false]);
    expect(field.value).to.equal('one two');
  });

  it('gives the page’s selected text back', async () => {
    add({ label: 'Quote', onClick: () => page.ran.push(`${getSelection()}`) });
    page.show('<p>Some text</p>');
    getSelection().selectAllChildren(page.find('p'));
    await palette.open({ registry: page.registry });
    await press('q', 'Enter');
    expect(page.ran).to.deep.equal(['Some text']);
  });

  it('closes with Escape or a click outside, and keeps its keys and clicks from the page', async () => {
    add(item('Remove', { shortcut: 'F2' }));
    page.root.insertAdjacentHTML(
      'beforeend',
      '<cm-surface name="commandPalette" shortcuts="global"></cm-surface>',
    );
    const heard = ['keydown', 'keyup', 'click', 'input'].map((name) => page.record(name));
    const listeners = trackListeners();
    const { result } = await palette.open();
    await press('r', 'F2', 'Tab', 'e');
    expect([palette.field.value, palette.text]).to.deep.equal(['re', 'Remove']);
    await press('Escape');
    expect(await result).to.equal(undefined);
    expectBackInField();
    await palette.open();
    await click(page.find('button'));
    await menu.closed();
    expectBackInField();
    expect([page.ran, heard.flat()]).to.deep.equal([[], []]);
    await until(() => !listeners().length);
  });

  it('runs nothing for Enter, and stays for Escape, while text is composed', async () => {
    add(items('A'));
    await palette.open();
    // Synthesized: only Chromium's driver has an input method, and Safari flags the last key by its code alone.
    for (const key of ['Enter', 'Escape']) {
      for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
        expect(synthesizeKey(palette.field, { key, ...init })).to.equal(true);
      }
    }
    expect([page.ran, palette.text]).to.deep.equal([[], 'A']);
  });

  inChromium(it)('runs nothing for the Enter that ends a real composition', async () => {
    add(items('かな', 'Other'));
    await palette.open();
    await devtools('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
    await palette.shows('かな');
    await press('Enter');
    expect(page.ran).to.be.empty;
  });

  it('runs the best match for Enter straight after a keystroke', async () => {
    add([...numbered(3000), item('Zip'), item('Zap')]);
    await palette.open();
    await press('z', 'a', 'Enter');
    await palette.open();
    // Synthesized, since no driver sends two events with not even a microtask between.
    palette.field.value = 'zi';
    palette.field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    synthesizeKey(palette.field, { key: 'Enter' });
    expect(page.ran).to.deep.equal(['Zap', 'Zip']);
  });

  it('takes the key that is typed straight after its shortcut, which it then keeps from the browser', async () => {
    add(items('A', 'B'));
    page.on(window, 'keydown', (event) => event.key === 'F4' && void showPalette());
    const keys = page.record('keydown', window, true);
    await press('F4', 'b');
    expect([palette.text, field.value]).to.deep.equal(['B', 'one two']);
    await press('F4');
    expect(keys.at(-1).defaultPrevented).to.equal(true);
  });

  it('lets only a moving pointer take the active row', async () => {
    add(numbered(100));
    await palette.open();
    const { x, y, height } = palette.option('Item 4').getBoundingClientRect();
    await press('Escape');
    await play(moveTo([x + 50, y + height / 2]));
    await palette.open();
    await frame();
    await frame();
    expect(palette.active).to.equal('Item 1');
    await press('ArrowUp');
    await frame();
    await frame();
    expect(palette.active).to.equal('Item 100');
    await hover(palette.option('Item 98'));
    expect(palette.active).to.equal('Item 98');
  });

  for (const count of [40, 20_000]) {
    it(`walks ${count} commands with few in the DOM, and scrolls to the top on new text`, async () => {
      add(numbered(count));
      await palette.open();
      const expectActiveInSight = () => {
        const [row, list] = [palette.option(palette.active), palette.list].map((each) =>
          each.getBoundingClientRect(),
        );
        expect(row.top >= list.top - 1 && row.bottom <= list.bottom + 1, palette.active).to.equal(
          true,
        );
      };
      for (const key of ['PageDown', 'PageDown', 'PageUp', 'PageUp', 'ArrowUp']) {
        await press(key).then(expectActiveInSight);
      }
      expect([palette.active, palette.options.length <= 60]).to.deep.equal([`Item ${count}`, true]);
      await type('i');
      expect([palette.list.scrollTop, palette.active]).to.deep.equal([0, 'Item 1']);
      palette.list.scrollTop = 600;
      await frame();
      await type('t');
      expect([palette.list.scrollTop, palette.active]).to.deep.equal([0, 'Item 1']);
      expectActiveInSight();
    });
  }

  exceptIn('WebKit', it)('runs nothing for the held key that has opened it', async () => {
    add(items('A'));
    const button = page.find('button');
    button.onclick = () => showPalette();
    button.focus();
    await holdKey('Enter');
    expect([palette.text, page.ran]).to.deep.equal(['A', []]);
  });

  it('runs nothing for a press that began elsewhere', async () => {
    add(items('A', 'B'));
    await palette.open();
    await play(moveTo(palette.field), ['down', 'left'], moveTo([5, 400]), ['up', 'left']);
    await play(moveTo(palette.option('A')), ['down', 'left'], moveTo(palette.option('B')), [
      'up',
      'left',
    ]);
    await play(moveTo(palette.option('A')), ...clickSteps('right'));
    expect([palette.text, page.ran]).to.deep.equal(['A | B', []]);
    await press('Escape');
    await click([700, 500]);
  });

  it('follows a link, by key or by click', async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    add(['a', 'b'].map((label) => ({ type: 'link', label, href: `#${label}` })));
    await palette.open();
    await press('Enter');
    await until(() => location.hash === '#a');
    await palette.open();
    await click(palette.option('b'));
    await until(() => location.hash === '#b');
  });

  it('replaces itself when it is opened twice, and replaces a menu', async () => {
    page.registry.add('s', item('Here'));
    page.show('<cm-surface id="s"><p tabindex="0">Text</p></cm-surface>');
    await menu.openOn(page.find('p'));
    const first = await palette.open();
    const second = await palette.open();
    expect(await first.result).to.equal(undefined);
    expect([document.querySelectorAll('cm-menu').length, palette.text]).to.deep.equal([1, 'Here']);
    await press('Enter');
    expect([(await second.result).label, page.ran, document.activeElement.localName]).to.deep.equal(
      ['Here', ['Here'], 'p'],
    );
    await click([700, 500]);
  });

  it('works over a modal dialog, which stays open, and goes if that is removed', async () => {
    add(items('A', 'B'));
    page.show('<dialog><input></dialog>');
    const dialog = page.find('dialog');
    dialog.showModal();
    await palette.open();
    await press('Escape');
    await palette.open();
    await click(palette.option('B'));
    expect([page.ran, dialog.open, document.activeElement === dialog.firstChild]).to.deep.equal([
      ['B'],
      true,
      true,
    ]);
    const { result } = await palette.open();
    dialog.remove();
    expect(await result).to.equal(undefined);
  });

  it('goes when the dialog that it stands in closes, and leaves the page usable', async () => {
    add(items('A'));
    page.root.insertAdjacentHTML('beforeend', '<dialog><input></dialog>');
    page.find('dialog').showModal();
    await palette.open();
    page.find('dialog').close();
    await menu.closed();
  });

  it('takes focus back from a page that takes it, but not for ever', async () => {
    add(items('A', 'B'));
    await palette.open();
    field.focus();
    await type('b');
    expect([palette.text, field.value]).to.deep.equal(['B', 'one two']);
    page.on(field, 'blur', () => setTimeout(() => field.focus()));
    field.focus();
    await menu.closed();
  });

  it('goes when the page opens a modal dialog over it', async () => {
    add(items('A'));
    page.root.insertAdjacentHTML('beforeend', '<dialog><input></dialog>');
    await palette.open();
    page.find('dialog').showModal();
    await menu.closed();
    expect(document.activeElement === page.find('dialog input')).to.equal(true);
  });

  it('is put back, with its text, if a morph takes it out', async () => {
    add(items('A', 'B'));
    await palette.open();
    await type('b');
    document.body.removeChild(menu.element);
    await until(() => palette.field?.matches(':focus'));
    await press('Enter');
    expect(page.ran).to.deep.equal(['B']);
  });

  inChromium(it)('fits a phone, with rows for a finger', async () => {
    add([...items('A'), ...numbered(50)]);
    await page.resize(360, 400);
    afterTest(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    await palette.open();
    expectWithinViewport(menu.rect());
    expect(palette.option('A').offsetHeight).to.be.at.least(44);
    expect(parseFloat(getComputedStyle(palette.field).fontSize)).to.be.at.least(16);
    await tap(palette.option('A'));
    await until(() => page.ran.length);
  });
});
