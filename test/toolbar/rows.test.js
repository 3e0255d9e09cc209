import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import {
  click,
  clickSteps,
  devtools,
  exceptIn,
  holdKey,
  hover,
  inChromium,
  moveTo,
  play,
  pointOf,
  press,
  tap,
  until,
} from '../support/input.js';
import { trackListeners } from '../support/leaks.js';
import { menu } from '../support/menu.js';
import { afterTest, page } from '../support/page.js';
import { toolbarAt } from '../support/toolbar.js';

const TOOLBAR = '<cm-toolbar button-groups="inline" reveal></cm-toolbar>';
const rowOf = (name, inside = '') =>
  `<li tabindex="0" data-name="${name}"><span>${name}</span> ${TOOLBAR}${inside}</li>`;
const act = (label, fields) => ({
  label,
  onClick: ({ name }) => void page.ran.push(`${label} ${name}`),
  ...fields,
});

describe('a row’s toolbar', () => {
  let asked;
  const row = (name) => page.find(`[data-name=${name}]`);
  const toolbarOf = (name) => toolbarAt(row(name).querySelector('cm-toolbar'));
  const pointAt = (name) => hover(row(name).firstChild);
  const showList = (rows = ['a', 'b', 'c'].map((name) => rowOf(name)).join(''), attributes = '') =>
    page.show(`<cm-surface id="s" selector="li" ${attributes}><ul>${rows}</ul></cm-surface>`);

  beforeEach(() => {
    asked = [];
    page.style('li { padding: 4px } span { display: inline-block; width: 80px }');
    page.registry.add('s', [act('Edit', { group: 'inline' }), act('Remove', { group: 'other' })]);
    page.registry.register('s', ({ name }) => void asked.push(name));
    return play(moveTo([700, 500]));
  });

  it('shows only for the row that is hovered or has focus, and makes it no taller', async () => {
    showList();
    const height = row('a').offsetHeight;
    await pointAt('a');
    await toolbarOf('a').shows('Edit | More');
    expect([asked, row('a').offsetHeight]).to.deep.equal([['a'], height]);
    await expectAccessible(page.root);
    row('c').focus();
    await pointAt('b');
    await toolbarOf('a').shows('');
    expect(['b', 'c'].map((name) => toolbarOf(name).text)).to.deep.equal([
      'Edit | More',
      'Edit | More',
    ]);
    await press('Tab');
    expect(toolbarOf('c').focused).to.equal('Edit');
    await press('Enter');
    expect(page.ran).to.deep.equal(['Edit c']);
  });

  it('costs five thousand rows no provider, no shadow root and no listener', async () => {
    showList(rowOf('a'));
    page.style('ul { width: 400px }');
    const listeners = trackListeners();
    page.find('ul').insertAdjacentHTML('beforeend', rowOf('x').repeat(5000));
    await pointAt('a');
    await toolbarOf('a').shows('Edit | More');
    const woken = [...page.root.querySelectorAll('cm-toolbar')].filter(
      ({ shadowRoot }) => shadowRoot,
    );
    expect([asked, woken.length, listeners()]).to.deep.equal([['a'], 1, []]);
  });

  it('leaves no listener when the last one goes', async () => {
    const listeners = trackListeners();
    showList();
    await pointAt('a');
    await toolbarOf('a').shows('Edit | More');
    page.show('');
    expect(listeners()).to.be.empty;
  });

  it('asks the page only when a button is pressed, and keeps the click and focus from its row', async () => {
    const surface = showList();
    const requests = page.record('contextmenu-request', surface);
    const heard = ['click', 'mousedown', 'pointerdown', 'focusin'].map((type) =>
      page.record(type, surface),
    );
    await pointAt('b');
    await toolbarOf('b').shows('Edit | More');
    expect(requests).to.be.empty;
    await toolbarOf('b').click('Edit');
    expect(requests.map(({ detail }) => detail.target)).to.deep.equal([row('b')]);
    expect([page.ran, heard.flat()]).to.deep.equal([['Edit b'], []]);
  });

  it('stays while its menu is open, which acts on its own row', async () => {
    showList();
    await pointAt('b');
    await toolbarOf('b').click('More');
    await menu.shows('Remove');
    await pointAt('a');
    await toolbarOf('a').shows('Edit | More');
    await menu.hover('Remove');
    await toolbarOf('a').shows('');
    expect(toolbarOf('b').text).to.equal('Edit | More');
    await menu.click('Remove');
    expect(page.ran).to.deep.equal(['Remove b']);
    await play(moveTo([700, 500]));
    await toolbarOf('b').shows('');
  });

  it('stays while its row’s context menu is open', async () => {
    showList();
    row('a').removeAttribute('tabindex');
    await menu.openOn(row('a').firstChild);
    await hover([600, pointOf(row('c'))[1]]);
    await toolbarOf('c').shows('Edit | More');
    await play(moveTo([700, 500]));
    await toolbarOf('c').shows('');
    expect(toolbarOf('a').text).to.equal('Edit | More');
    await press('Escape');
    await toolbarOf('a').shows('');
    await click([700, 500]);
  });

  it('gets focus back from a menu that a key has opened', async () => {
    showList();
    row('b').focus();
    await press('Tab', 'End', 'Enter');
    await until(() => menu.focused === 'Remove');
    await press('Escape');
    await menu.closed();
    expect(toolbarOf('b').focused).to.equal('More');
  });

  it('is the innermost row’s in a tree', async () => {
    showList(rowOf('folder', `<ul>${rowOf('file')}</ul>`));
    await pointAt('folder');
    await toolbarOf('folder').shows('Edit | More');
    await pointAt('file');
    await toolbarOf('folder').shows('');
    await toolbarOf('file').click('Edit');
    expect(page.ran).to.deep.equal(['Edit file']);
  });

  it('follows a recycled row, and never runs a late item that was made for the last one', async () => {
    page.registry.register('s', async ({ name }) => [
      { label: 'Late', group: 'inline', onClick: () => page.ran.push(name) },
    ]);
    const surface = showList(rowOf('a'));
    const toolbar = toolbarOf('a');
    await pointAt('a');
    await toolbar.shows('Edit | Late | More');
    row('a').dataset.name = 'b';
    await until(() => asked.includes('b'));
    let name = 'c';
    surface.payload = () => ({ name });
    await until(() => asked.includes('c'));
    await toolbar.shows('Edit | Late | More');
    name = 'd';
    await toolbar.click('Late');
    await until(() => page.ran.length);
    expect(page.ran).to.deep.equal(['d']);
  });

  it('follows its surface’s items, and shows nothing for a disabled one', async () => {
    const surface = showList(rowOf('a'));
    await pointAt('a');
    surface.items = [act('Own', { group: 'inline' })];
    toolbarOf('a').element.items = [act('Mine', { group: 'inline' })];
    await toolbarOf('a').shows('Own | Mine | Edit | More');
    toolbarOf('a').element.items = undefined;
    surface.disabled = true;
    await toolbarOf('a').shows('');
    surface.disabled = false;
    await toolbarOf('a').shows('Own | Edit | More');
  });

  it('has what its surface inherits, with that one’s payload', async () => {
    page.registry.add('outer', act('Paste', { group: 'inline' }));
    page.show(
      `<cm-surface id="outer" selector="ul"><ul data-name="list"><cm-surface id="s" selector="li" inherit>${rowOf('a')}</cm-surface></ul></cm-surface>`,
    );
    await pointAt('a');
    await toolbarOf('a').click('Paste');
    expect(page.ran).to.deep.equal(['Paste list']);
  });

  describe('whose button removes its row', () => {
    beforeEach(() => {
      page.registry.add('s', {
        label: 'Delete',
        group: 'inline',
        order: -1,
        onClick: ({ name }) => (page.ran.push(name), row(name).remove()),
      });
      showList();
    });

    it('removes only that one for a double click', async () => {
      await pointAt('a');
      await toolbarOf('a').shows('Delete | Edit | More');
      const [x, y] = pointOf(toolbarOf('a').button('Delete'));
      await play(['move', x, y], ...clickSteps());
      await play(['move', x + 1, y]);
      await toolbarOf('b').shows('Delete | Edit | More');
      // Synthesized, since a driver's second click may come too late to count as one.
      for (const type of ['mousedown', 'mouseup', 'click']) {
        toolbarOf('b')
          .button('Delete')
          .dispatchEvent(
            new MouseEvent(type, {
              bubbles: true,
              composed: true,
              detail: 2,
              clientX: x,
              clientY: y,
            }),
          );
      }
      expect(page.ran).to.deep.equal(['a']);
    });

    inChromium(it)('removes only that one for a double click that the browser counts', async () => {
      await pointAt('a');
      await toolbarOf('a').shows('Delete | Edit | More');
      const [x, y] = pointOf(toolbarOf('a').button('Delete'));
      const clickAs = async (clickCount) => {
        for (const type of ['mousePressed', 'mouseReleased']) {
          await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
        }
      };
      await play(['move', x, y]);
      await clickAs(1);
      await play(['move', x + 1, y]);
      await toolbarOf('b').shows('Delete | Edit | More');
      await clickAs(2);
      expect(page.ran).to.deep.equal(['a']);
      await clickAs(1);
      expect(page.ran).to.deep.equal(['a', 'b']);
    });

    exceptIn('WebKit', it)(
      'removes only that one for a held key, and focus goes to the next',
      async () => {
        row('a').focus();
        await press('Tab');
        await holdKey('Enter');
        await until(() => row('b').matches(':focus-within'));
        expect(page.ran).to.deep.equal(['a']);
      },
    );
  });

  for (const mode of ['open', 'closed']) {
    it(`works in a list inside a shadow root that is ${mode}`, async () => {
      page.show('<div></div>');
      const root = page.find('div').attachShadow({ mode });
      root.innerHTML = `<cm-surface id="s" selector="li"><ul>${rowOf('a')}${rowOf('b')}</ul></cm-surface>`;
      const [first, second] = [...root.querySelectorAll('cm-toolbar')].map((each) =>
        toolbarAt(each),
      );
      await hover(root.querySelector('span'));
      await first.shows('Edit | More');
      await hover(root.querySelectorAll('span')[1]);
      await first.shows('');
      await second.click('Edit');
      root.querySelector('li').focus();
      await first.shows('Edit | More');
      expect(page.ran).to.deep.equal(['Edit b']);
    });
  }

  it('shows for the active descendant of a list that has focus', async () => {
    showList();
    const list = page.find('ul');
    Object.assign(row('b'), { id: 'b' });
    list.tabIndex = 0;
    list.addEventListener('keydown', () => list.setAttribute('aria-activedescendant', 'b'));
    list.focus();
    await press('ArrowDown');
    await toolbarOf('b').shows('Edit | More');
  });

  it('goes by the nearest row, or else its parent, when it has a name', async () => {
    const named = '<cm-toolbar name="s" data-name="n" reveal></cm-toolbar>';
    page.show(
      `<table><tr><td><span>a</span></td><td>${named}</td></tr></table><p><span>b</span>${named}</p>`,
    );
    await hover(page.find('td span'));
    await toolbarAt('td cm-toolbar').shows('Edit | - | Remove');
    await hover(page.find('p span'));
    await toolbarAt('p cm-toolbar').shows('Edit | - | Remove');
    await toolbarAt('td cm-toolbar').shows('');
  });

  inChromium(it)('always shows where there is no hover, but only on screen', async () => {
    showList(`${rowOf('a')}<li style="height: 300vh"></li>${rowOf('b')}`);
    afterTest(() => devtools('Emulation.setTouchEmulationEnabled', { enabled: false }));
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
    await toolbarOf('a').shows('Edit | More');
    await tap(toolbarOf('a').button('Edit'));
    await until(() => page.ran.length);
    expect([page.ran, asked.includes('b')]).to.deep.equal([['Edit a'], false]);
  });
});
