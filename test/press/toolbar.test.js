// Ways in which a toolbar's button could run something other than what it showed.
import { expect } from '@open-wc/testing';
import {
  click,
  clickInSeries,
  clickSteps,
  exceptIn,
  holdKey,
  hover,
  inChromium,
  moveTo,
  play,
  pointOf,
  press,
  settle,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { act, afterTest, item, items, page } from '../support/page.js';
import { fixWidths, showToolbar, toolbarAt } from '../support/toolbar.js';
import { recordWarnings } from '../support/warnings.js';

const rowOf = (id) =>
  `<li tabindex="0" data-id="${id}"><span>Row</span><cm-toolbar></cm-toolbar></li>`;
const showRows = (ids, attributes = '') =>
  page.show(
    `<cm-surface id="s" selector="li" ${attributes}><ul>${ids.map(rowOf).join('')}</ul></cm-surface>`,
  );
const showTree = (attributes = '') =>
  page.show(`<cm-surface name="folder" selector="section"><section data-id="folder">
    <cm-surface name="file" selector="li" ${attributes}><ul>${rowOf('file')}</ul></cm-surface></section></cm-surface>`);
const buttonOf = (label) => until(() => toolbarAt().button(label));
const hold = async (label) => play(moveTo(await buttonOf(label)), ['down', 'left']);
const release = () => play(['up', 'left']);

async function clickTimes(label, times) {
  const point = pointOf(await buttonOf(label));
  for (let count = 1; count <= times; count++) {
    await clickInSeries(point, count);
    await settle();
  }
}

describe('a toolbar’s button', () => {
  it('runs for its own surface, when another has the same item', async () => {
    page.registry.add(['file', 'folder'], act('Delete', { label: ({ id }) => `Delete ${id}` }));
    showTree('inherit');
    await toolbarAt().click('Delete folder');
    await toolbarAt().click('Delete file');
    expect(page.ran).to.deep.equal(['Delete folder', 'Delete file']);
  });

  it('opens its own surface’s submenu, and leaves the other’s namesake to the "⋯"', async () => {
    fixWidths();
    page.registry.add(['file', 'folder'], act('Sort', { path: ['Tools'] }));
    page.registry.add('folder', items('A', 'B'));
    showTree('inherit');
    const toolbar = toolbarAt();
    await toolbar.shows('Tools | - | Tools | A | B');
    await click(toolbar.buttons[1]);
    await menu.click('Sort');
    expect(page.ran).to.deep.equal(['Sort folder']);
    toolbar.element.style.width = '85px';
    await toolbar.shows('Tools | More');
    await toolbar.click('More');
    await menu.shows('Tools | A | B');
  });

  it('does not go on with the outer surface’s submenu when its own has gone', async () => {
    let isShown = true;
    page.registry.add('file', act('Sort', { path: ['Tools'], visible: () => isShown }));
    page.registry.add('folder', act('Sort', { path: ['Tools'], visible: () => !isShown }));
    showTree('inherit');
    await buttonOf('Tools');
    isShown = false;
    await toolbarAt().click('Tools');
    await settle();
    expect(menu.isOpen).to.equal(false);
  });

  // No driver can make a browser send a click after these. WebKit on a Mac does for `contextmenu`.
  const INTERRUPTIONS = {
    contextmenu: {},
    pointercancel: {},
    mousedown: { button: 2 },
  };
  for (const [type, init] of Object.entries(INTERRUPTIONS)) {
    it(`runs nothing for a press that a ${type} has interrupted`, async () => {
      const toolbar = await showToolbar(item('Go'));
      await hold('Go');
      toolbar.button('Go').dispatchEvent(new MouseEvent(type, { bubbles: true, ...init }));
      await release();
      expect(page.ran).to.be.empty;
    });
  }

  it('waits for a late provider that has replaced the one that it showed', async () => {
    const providerOf = (state) => async () => [item(state, { id: 'go', label: 'Go' })];
    const toolbar = await showToolbar(item('First'));
    toolbar.element.items = providerOf('old');
    page.on(document, 'contextmenu-request', () => (toolbar.element.items = providerOf('new')));
    await toolbar.click('Go');
    await until(() => page.ran.length);
    expect(page.ran).to.deep.equal(['new']);
  });

  it('follows a late link that has had to be asked for again', async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    let name = 'old';
    page.registry.register('t', async (given) => {
      await settle();
      return [{ type: 'link', label: 'Docs', href: `#${given}` }];
    });
    const toolbar = await showToolbar(item('First'));
    toolbar.element.payload = () => name;
    await until(() => toolbar.button('Docs')?.hash === '#old');
    name = 'new';
    await toolbar.click('Docs');
    await until(() => location.hash === '#new');
  });

  const NAMESAKES = {
    'in another section': (first, second) => [
      { type: 'section', label: 'Row', items: [first] },
      { type: 'section', label: 'Column', items: [second] },
    ],
    'beside it': (first, second) => [first, second],
    'with its id': (first, second) => [first, second].map((each) => ({ ...each, id: 'delete' })),
  };
  for (const [where, arrange] of Object.entries(NAMESAKES)) {
    it(`gives no press to a namesake ${where} when it has become invisible`, async () => {
      let isRow = true;
      await showToolbar(
        arrange(
          item('row', { label: 'Delete', visible: () => isRow }),
          item('column', { label: 'Delete', visible: () => !isRow }),
        ),
      );
      isRow = false;
      await toolbarAt().click('Delete');
      expect(page.ran).to.be.empty;
      await click([1, 1]);
      await settle();
      await toolbarAt().click('Delete');
      expect(page.ran).to.deep.equal(['column']);
    });
  }

  it('works when a path has sent it into a provider’s section', async () => {
    page.registry.register('t', () => [{ type: 'section', label: 'Tools', items: items('Own') }]);
    page.registry.register('t', async () => [
      { type: 'section', label: 'Late', items: items('B') },
    ]);
    const toolbar = await showToolbar([
      item('A', { path: ['Tools'] }),
      item('C', { path: ['Late'] }),
    ]);
    await toolbar.click('A');
    await toolbar.click('C');
    expect(page.ran).to.deep.equal(['A', 'C']);
  });

  it('asks a synchronous provider again, so that no stale closure runs, and no late one', async () => {
    let state = 'old';
    let lateCalls = 0;
    page.registry.register('t', async () => void lateCalls++);
    page.registry.register('t', () => [item(state, { id: 'go', label: 'Go' })]);
    const toolbar = await showToolbar([]);
    state = 'new';
    page.on(document, 'cm-select', () => page.ran.push(lateCalls));
    await settle();
    const before = lateCalls;
    await toolbar.click('Go');
    expect(page.ran).to.deep.equal([before, 'new']);
  });

  it('runs a late item on the selection that a handler has changed in place', async () => {
    const selection = ['a', 'b'];
    page.registry.register('t', async (_, context) => {
      const things = `${context.selection}`;
      return [{ label: 'Delete', onClick: () => (page.ran.push(things), selection.shift()) }];
    });
    const toolbar = await showToolbar([item('First')]);
    toolbar.element.selection = selection;
    for (const last of [undefined, undefined, 'c']) {
      await settle();
      await click([1, 1]);
      await until(() => toolbar.button('Delete'));
      // The toolbar is told nothing of this change.
      if (last) selection[0] = last;
      await toolbar.click('Delete');
    }
    await until(() => page.ran.length === 3);
    expect(page.ran).to.deep.equal(['a,b', 'b', 'c']);
  });

  describe('that waits for a late provider', () => {
    let gate, surface;
    beforeEach(async () => {
      gate = undefined;
      let suffix = '';
      page.registry.register('s', async () => (await gate?.promise, [act('Delete')]));
      surface = showRows(['a'], 'identity="data-id"');
      surface.payload = ({ dataset }) => ({ id: dataset.id + suffix });
      await settle();
      await buttonOf('Delete');
      gate = deferred();
      suffix = '!';
      await toolbarAt().click('Delete');
    });

    const MEANWHILE = {
      'nothing happens': [() => {}, 'Delete a!'],
      'its row is drawn anew': [() => (page.find('ul').innerHTML = rowOf('a')), 'Delete a!'],
      'its row is reused': [() => (page.find('li').dataset.id = 'b')],
      'its row is removed': [() => page.find('li').remove()],
      'its surface is disabled': [() => (surface.disabled = true)],
      'its toolbar is disabled': [() => (page.find('cm-toolbar').disabled = true)],
      'a modal dialog opens': [
        () => page.root.appendChild(document.createElement('dialog')).showModal(),
      ],
    };
    for (const [what, [change, ...ran]] of Object.entries(MEANWHILE)) {
      it(`runs ${ran.length ? 'once' : 'nothing'} if ${what}`, async () => {
        change();
        gate.resolve();
        await settle();
        expect(page.ran).to.deep.equal(ran);
      });
    }
  });

  it('warns once if a listener’s selection changes its label', async () => {
    const warnings = recordWarnings();
    const label = (_, { selection }) => `Delete ${selection.length}`;
    const toolbar = await showToolbar([item('Delete', { label }), item('Open')]);
    page.on(document, 'contextmenu-request', ({ detail }) => (detail.selection = ['a', 'b']));
    await toolbar.click('Open');
    expect(warnings).to.be.empty;
    await toolbar.click('Delete 1');
    await toolbar.click('Open');
    await toolbar.click('Delete 1');
    expect(page.ran).to.deep.equal(['Open', 'Delete', 'Open', 'Delete']);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/a selection function/);
  });

  it('warns too if that leaves a provider’s item with no id unknown', async () => {
    const warnings = recordWarnings();
    page.registry.register('t', (_, { selection }) => [
      { type: 'section', items: items(`Delete ${selection.length}`) },
    ]);
    const toolbar = await showToolbar([]);
    page.on(document, 'contextmenu-request', ({ detail }) => (detail.selection = ['a', 'b']));
    await toolbar.click('Delete 1');
    expect([page.ran, warnings.length]).to.deep.equal([[], 1]);
  });

  it('is not the outer surface’s when its own is disabled', async () => {
    page.registry.add(['file', 'folder'], act('Delete'));
    showTree();
    const file = page.find('[name=file]');
    await hold('Delete');
    file.disabled = true;
    await release();
    await toolbarAt().shows('');
    file.disabled = false;
    await toolbarAt().shows('Delete');
    expect(page.ran).to.be.empty;
  });

  const HOLDERS = {
    link: ['<a href="#row">…</a>', () => location.hash],
    label: ['<label><input type="checkbox">…</label>', () => page.find('input').checked],
    summary: ['<details><summary>…</summary></details>', () => page.find('details').open],
  };
  for (const [kind, [markup, isSetOff]] of Object.entries(HOLDERS)) {
    it(`does not set off the ${kind} that it stands in, and neither does its menu`, async () => {
      afterTest(() => history.replaceState(null, '', location.pathname + location.search));
      page.registry.add('s', [
        item('Go'),
        item('Off', { disabled: true }),
        { label: 'Sub', items: items('In') },
      ]);
      page.show(
        `<cm-surface id="s">${markup.replace('…', 'Row <cm-toolbar></cm-toolbar>')}</cm-surface>`,
      );
      for (const label of ['Go', 'Off', 'Sub']) {
        await toolbarAt().click(label);
        expect(!!isSetOff(), label).to.equal(false);
      }
      await menu.click('In');
      toolbarAt().button('Go').focus();
      await press('Enter');
      await settle();
      expect([page.ran, !!isSetOff()]).to.deep.equal([['Go', 'In', 'Go'], false]);
    });
  }
});

describe('a row that changes while its button is down', () => {
  beforeEach(() => void page.registry.add('s', act('Delete')));

  for (const attributes of ['identity="data-id"', '']) {
    it(`is not acted on if it is reused, with ${attributes || 'no identity'}`, async () => {
      showRows(['a'], attributes);
      await hold('Delete');
      page.find('li').dataset.id = 'b';
      await release();
      toolbarAt().button('Delete').focus();
      await play(['keyDown', ' ']);
      page.find('li').dataset.id = 'c';
      await play(['keyUp', ' ']);
      expect(page.ran).to.be.empty;
      await press(' ');
      expect(page.ran).to.deep.equal(['Delete c']);
    });

    it(`is acted on if it only gets a state, with ${attributes || 'no identity'}`, async () => {
      showRows(['a'], attributes);
      await hold('Delete');
      page.find('li').dataset.pressed = '';
      await release();
      expect(page.ran).to.deep.equal(['Delete a']);
    });
  }
});

describe('a repeated press', () => {
  it('does not run what the first has put in its place', async () => {
    fixWidths();
    let isStaged = false;
    const toggle = (label) => ({
      label,
      onClick: () => (page.ran.push(label), (isStaged = !isStaged)),
    });
    page.registry.register('t', () => [toggle(isStaged ? 'Unstage' : 'Stage')]);
    await showToolbar([]);
    await clickTimes('Stage', 2);
    expect(page.ran).to.deep.equal(['Stage']);
  });

  const LISTS = {
    removes: (id) => page.find(`[data-id=${id}]`).remove(),
    reuses() {
      const rows = [...page.root.querySelectorAll('li')];
      rows.forEach((row, index) => (row.dataset.id = rows[index + 1]?.dataset.id));
    },
  };
  for (const [how, remove] of Object.entries(LISTS)) {
    const addDelete = () =>
      page.registry.add('s', {
        label: 'Delete',
        onClick: ({ id }) => (page.ran.push(id), remove(id)),
      });

    it(`deletes one row by a triple click, in a list that ${how} its elements`, async () => {
      addDelete();
      showRows(['a', 'b', 'c']);
      await clickTimes('Delete', 3);
      expect(page.ran).to.deep.equal(['a']);
    });

    exceptIn('WebKit', it)(
      `deletes one row by a held Enter, in a list that ${how} them`,
      async () => {
        addDelete();
        showRows(['a', 'b', 'c']);
        (await buttonOf('Delete')).focus();
        await holdKey('Enter');
        expect(page.ran).to.deep.equal(['a']);
      },
    );
  }

  it('deletes one row where each has a named toolbar and a payload of its own', async () => {
    page.registry.add('s', {
      label: 'Delete',
      onClick: (row) => (page.ran.push(row.id), row.remove()),
    });
    page.show(
      ['a', 'b'].map((id) => `<div id="${id}"><cm-toolbar name="s"></cm-toolbar></div>`).join(''),
    );
    for (const toolbar of page.root.querySelectorAll('cm-toolbar')) {
      toolbar.payload = toolbar.parentNode;
    }
    await clickTimes('Delete', 2);
    expect(page.ran).to.deep.equal(['a']);
  });

  it('runs again on a row that has been drawn anew with its identity', async () => {
    const redraw = () => (page.find('ul').innerHTML = rowOf('a'));
    page.registry.add('s', {
      label: 'Add one',
      onClick: ({ id }) => (page.ran.push(id), redraw()),
    });
    showRows(['a'], 'identity="data-id"');
    await clickTimes('Add one', 3);
    expect(page.ran).to.deep.equal(['a', 'a', 'a']);
  });

  it('runs a named toolbar’s "Next" each time, though its payload changes', async () => {
    let number = 0;
    page.registry.register('t', () => [
      { label: 'Next', onClick: (given) => page.ran.push(given, ++number) },
    ]);
    const toolbar = await showToolbar([]);
    toolbar.element.payload = () => number;
    await clickTimes('Next', 3);
    expect(page.ran).to.deep.equal([0, 1, 1, 2, 2, 3]);
  });

  exceptIn('WebKit', it)('runs "Zoom in" at each repeat of Enter, and once for Space', async () => {
    const toolbar = await showToolbar(item('Zoom in'));
    toolbar.button('Zoom in').focus();
    await holdKey(' ', 2);
    await holdKey('Enter', 2);
    expect(page.ran).to.have.length(4);
  });
});

describe('a late answer', () => {
  let answer;
  beforeEach(() => {
    fixWidths();
    answer = deferred();
    page.registry.register('t', () => answer.promise);
  });

  inChromium(it)('does not take a tap that began on another button, or on none', async () => {
    const toolbar = await showToolbar(item('Aimed'));
    await play(['touchStart', ...pointOf(toolbar.button('Aimed'))]);
    answer.resolve([item('Intruder', { order: -1 })]);
    await toolbar.shows('Intruder | Aimed');
    await play(['touchEnd']);
    await until(() => page.ran.length);

    const [x, y] = pointOf(toolbar.button('Aimed'));
    const clicks = page.record('click');
    await play(['touchStart', x + 200, y]);
    page.registry.add('t', items('C', 'D', 'E', 'F', 'G', 'H'));
    await buttonOf('H');
    await play(['touchEnd']);
    await until(() => clicks.length);
    expect(page.ran).to.deep.equal(['Aimed']);
  });

  it('leaves the address of a link that it puts under the pressed one', async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    const toolbar = await showToolbar({ type: 'link', label: 'Aimed', href: '#aimed' });
    await hover(toolbar.button('Aimed'));
    // The clock stands still, so that a slow machine's press is as quick as a person's.
    const now = performance.now() + 1000;
    performance.now = () => now;
    afterTest(() => delete performance.now);
    answer.resolve([{ type: 'link', label: 'Intruder', href: '#intruder', order: -1 }]);
    await toolbar.shows('Intruder | Aimed');
    const intruder = toolbar.button('Intruder');
    const addresses = [];
    page.on(window, 'click', () => addresses.push(intruder.hash));
    await play(...clickSteps());
    await until(() => location.hash);
    expect([location.hash, addresses]).to.deep.equal(['#aimed', ['#intruder']]);
  });

  it('takes a click once the pointer has moved', async () => {
    const toolbar = await showToolbar(item('Aimed'));
    const [x, y] = pointOf(toolbar.button('Aimed'));
    await hover([x, y]);
    answer.resolve([item('Intruder', { order: -1 })]);
    await toolbar.shows('Intruder | Aimed');
    await play(['move', x + 3, y], ...clickSteps());
    expect(page.ran).to.deep.equal(['Intruder']);
  });
});
