import { expect } from '@open-wc/testing';
import { createRegistry, registry as globalRegistry } from 'cm-menu';
import {
  click,
  clickSteps,
  moveTo,
  play,
  pointOf,
  press,
  rightClick,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, item, items, page } from '../support/page.js';

const LIST = `<cm-surface id="s" selector="li"><h2>Title</h2><ul>
  <li data-name="a" tabindex="0"><b>A</b> <button data-cm-trigger>⋯</button></li><li data-name="b" tabindex="0">B</li></ul></cm-surface>`;

async function expectBrowserMenu(place) {
  await rightClick(place);
  await until(() => page.nativeMenus.length);
  expect([page.nativeMenus.pop(), menu.isOpen]).to.deep.equal([true, false]);
}

describe('<cm-surface>', () => {
  it('takes no part in layout', () => {
    expect(getComputedStyle(page.withItems([])).display).to.equal('contents');
  });

  it('gives providers and handlers the closest match, its dataset and the gesture', async () => {
    const calls = [];
    const onClick = (...values) => calls.push(values);
    page.registry.register('s', (...values) => (calls.push(values), [{ label: 'Go', onClick }]));
    page.show(LIST);
    const [x, y] = pointOf(page.find('b'));
    await menu.openOn([x, y]);
    await menu.click('Go');

    const [[payload, context], [clicked, { item: chosen, ...rest }]] = calls;
    const shared = {
      surface: 's',
      target: page.find('li'),
      selection: [payload],
      trigger: 'pointer',
      x,
      y,
    };
    expect([payload, clicked]).to.deep.equal([{ name: 'a' }, { name: 'a' }]);
    expect(context).to.deep.include({
      ...shared,
      modifiers: { alt: false, ctrl: false, meta: false, shift: false },
    });
    expect(rest).to.deep.include(shared).and.not.have.property('signal');
    expect([chosen.onClick, context.signal.aborted, page.nativeMenus]).to.deep.equal([
      onClick,
      true,
      [false],
    ]);
  });

  it('fires its events in order, across a shadow root', async () => {
    const root = page.root
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' });
    root.innerHTML = '<cm-surface name="s"><p>Text</p></cm-surface>';
    page.registry.add('s', item('Go', { id: 'go' }));
    const log = [];
    for (const type of ['contextmenu-request', 'cm-open', 'cm-select', 'cm-close']) {
      page.on(document, type, ({ detail }) =>
        log.push(`${type} ${detail.reason ?? detail.id ?? detail.surface}`),
      );
    }
    await menu.openOn(root.querySelector('p'));
    await menu.click('Go');
    expect(log).to.deep.equal([
      'contextmenu-request s',
      'cm-open s',
      'cm-select go',
      'cm-close select',
    ]);
  });

  it('works inside a closed shadow root', async () => {
    const root = page.root
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'closed' });
    root.innerHTML = '<cm-surface name="s"><p tabindex="0">Text</p></cm-surface>';
    page.registry.add('s', item('Go'));
    await menu.openOn(root.querySelector('p'));
    await menu.click('Go');
    expect([page.ran, root.activeElement?.localName]).to.deep.equal([['Go'], 'p']);
  });

  it('runs no provider when the request is cancelled', async () => {
    page.withItems([]).addEventListener('contextmenu-request', (event) => event.preventDefault());
    page.registry.register('s', () => void page.ran.push('provider'));
    await expectBrowserMenu(page.box);
    expect(page.ran).to.be.empty;
  });

  it('lets a listener replace the payload, which the default selection follows', async () => {
    page.withItems({ label: (payload, { selection }) => `${payload} ${selection}` });
    page.on(document, 'contextmenu-request', ({ detail }) => (detail.payload = 'new'));
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('new new');
  });

  it('runs no handler when cm-select is cancelled', async () => {
    page.withItems(items('Go')).addEventListener('cm-select', (event) => event.preventDefault());
    await menu.openOn(page.box);
    await menu.click('Go');
    await menu.closed();
    expect(page.ran).to.be.empty;
  });

  it('reads its payload, selection and items when it opens', async () => {
    const surface = page.withItems(items('Registered'));
    Object.assign(surface, {
      payload: (target, event) => `${target.id} ${event.type}`,
      selection: [1, 2],
      items: (payload, { selection }) => [{ label: `${payload} ${selection}` }],
    });
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('box contextmenu 1,2 | Registered');
  });

  it('reports a payload function that throws, and opens nothing', async () => {
    page.withItems(items('Go')).payload = () => JSON.parse('');
    await expectBrowserMenu(page.box);
    expect(page.errors[0]).to.include({ phase: 'request', surface: 's' });
  });

  it('serves the element that `for` names, even one that comes later', async () => {
    page.registry.add('s', { label: ({ name }) => name });
    page.show('<cm-surface id="s" for="table" selector="tr" hidden></cm-surface>');
    page.root.insertAdjacentHTML(
      'beforeend',
      '<table id="table"><tr data-name="Row"><td>Cell</table>',
    );
    await menu.openOn(page.find('td'));
    expect(menu.text()).to.equal('Row');
  });

  it('opens from a trigger button, below it, and closes from it', async () => {
    page.registry.add('s', { label: ({ name }) => name });
    page.show(LIST);
    const button = page.find('button');
    button.addEventListener('click', (event) => event.stopPropagation());
    await click(button);
    await menu.shows('a');
    expect(menu.rect().top).to.be.closeTo(button.getBoundingClientRect().bottom, 1);
    expect(button.ariaExpanded).to.equal('true');
    await click(button);
    await menu.closed();
    expect(button.ariaExpanded).to.equal('false');
  });

  it('starts on the first row when a trigger button is pressed by key', async () => {
    page.registry.add('s', items('First', 'Second'));
    page.show(LIST);
    page.find('button').focus();
    await press('Enter');
    await until(() => menu.focused === 'First');
    expect(page.ran).to.be.empty;
  });

  it('opens, refreshes and closes on request', async () => {
    let count = 0;
    const surface = page.withItems({ label: (payload) => `${payload} ${++count}` });
    const result = surface.open({ x: 50, y: 60 }, 'Given');
    await menu.shows('Given 1');
    surface.refresh();
    await menu.shows('Given 2');
    surface.close();
    expect(await result).to.equal(undefined);
  });

  it('resolves open() to the chosen item', async () => {
    const go = item('Go');
    const result = page.withItems(go).open({ anchor: page.box });
    await menu.click('Go');
    expect(await result).to.equal(go);
  });

  it('refuses a position that is none', () => {
    const surface = page.withItems([]);
    expect(() => surface.open()).to.throw(TypeError, 'position');
    expect(() => surface.open({ x: '1', y: 2 })).to.throw(TypeError, 'x and y');
    expect(() => surface.open({ anchor: '#box' })).to.throw(TypeError, 'anchor');
  });
});

describe('the browser’s own menu', () => {
  beforeEach(() => page.registry.add('s', items('Go')));

  const PLACES = {
    'outside the selector': '<cm-surface id="s" selector="li"><p id="it">Text</p></cm-surface>',
    'on a disabled surface': '<cm-surface id="s" disabled><p id="it">Text</p></cm-surface>',
    'where there are no items': '<cm-surface id="empty"><p id="it">Text</p></cm-surface>',
    'under data-cm-native':
      '<cm-surface id="s"><div data-cm-native><p id="it">Text</p></div></cm-surface>',
    'in a text field': '<cm-surface id="s" selector="p"><p><input id="it"></p></cm-surface>',
    'in editable content':
      '<cm-surface id="s"><hr><div contenteditable><p id="it">Text</p></div></cm-surface>',
  };
  for (const [place, markup] of Object.entries(PLACES)) {
    it(`shows ${place}`, async () => {
      page.show(markup);
      await expectBrowserMenu(page.find('#it'));
    });
  }

  it('shows on Shift+right click', async () => {
    page.withItems([]);
    await play(moveTo(page.box), ['keyDown', 'Shift'], ...clickSteps('right'), ['keyUp', 'Shift']);
    // Firefox keeps this gesture to itself, and tells the page nothing.
    expect([page.nativeMenus.includes(false), menu.isOpen]).to.deep.equal([false, false]);
  });

  const FIELDS = {
    'the selector names':
      '<cm-surface id="s" selector="textarea"><hr><textarea id="it"></textarea></cm-surface>',
    '`for` names': '<cm-surface id="s" for="it"></cm-surface><input id="it">',
    'is the only child':
      '<cm-surface id="s"> <div contenteditable><p id="it">Text</p></div> </cm-surface>',
  };
  for (const [how, markup] of Object.entries(FIELDS)) {
    it(`gives way in a field that ${how}`, async () => {
      page.show(markup);
      await menu.openOn(page.find('#it'));
      expect(page.nativeMenus).to.deep.equal([false]);
    });
  }
});

describe('nested surfaces', () => {
  function nest(innerAttributes) {
    page.registry.add('outer', {
      label: (payload) => `Outer ${payload}`,
      onClick: (payload) => page.ran.push(payload),
    });
    page.show(
      `<cm-surface id="outer"><cm-surface ${innerAttributes}><p id="box">Text</p></cm-surface></cm-surface>`,
    ).payload = 'own';
    page.registry.add('inner', items('Inner'));
  }

  it('show the innermost menu', async () => {
    nest('id="inner"');
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('Inner');
  });

  it('pass over one that has nothing', async () => {
    nest('id="empty"');
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('Outer own');
  });

  it('append an inherited menu with its own payload, and what is for all surfaces once', async () => {
    nest('id="inner" inherit');
    page.registry.add('*', items('All'));
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('Inner | All | - | Outer own');
    await menu.click('Outer own');
    expect(page.ran).to.deep.equal(['own']);
  });
});

describe('<cm-registry>', () => {
  const scoped = (attributes) => {
    page.registry.add('s', items('Enclosing'));
    page.show(
      `<cm-registry ${attributes}><cm-surface id="s"><p id="box">Text</p></cm-surface></cm-registry>`,
    );
    return page.find('cm-registry');
  };

  it('adds to the enclosing registry', async () => {
    scoped('').registry.add('s', items('Own'));
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('Enclosing | Own');
  });

  it('stands alone when isolated', async () => {
    scoped('isolated').registry.add('s', items('Own'));
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('Own');
  });

  it('takes a registry that is given to it, and follows its changes', async () => {
    const given = createRegistry();
    scoped('').registry = given;
    await menu.openOn(page.box);
    given.add('s', items('Given'));
    await menu.shows('Enclosing | Given');
  });

  it('adds to the global registry at the top', async () => {
    afterTest(globalRegistry.add('s', items('Global')));
    page.withItems(items('Own'));
    page.root.isolated = false;
    await menu.openOn(page.box);
    expect(menu.text()).to.equal('Global | Own');
  });
});
