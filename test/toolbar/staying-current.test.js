import { expect } from '@open-wc/testing';
import { frame, hover, moveTo, outlast, play, settle, until } from '../support/input.js';
import { item, items, page } from '../support/page.js';
import { showToolbar, toolbarAt } from '../support/toolbar.js';

const ROW = '<li data-id="a"><span>Row</span><cm-toolbar></cm-toolbar></li>';
const showRow = (attributes = '') =>
  page.show(`<cm-surface id="s" selector="li" ${attributes}><ul>${ROW}</ul></cm-surface>`);

describe('a provider that writes to its own row', () => {
  const PROVIDERS = {
    'toggles an attribute at once': (row) => void row.toggleAttribute('data-loading'),
    async 'marks it while it loads'(row) {
      row.dataset.loading = '';
      await frame();
      delete row.dataset.loading;
    },
    async 'marks it after a pause'(row) {
      await null;
      row.dataset.loading = 'true';
      await frame().then(frame);
      row.dataset.loading = 'false';
    },
    async 'stamps it with a new value as it answers'(row, call) {
      await frame();
      row.dataset.call = call;
    },
  };
  for (const [what, provide] of Object.entries(PROVIDERS)) {
    it(`is not called in every frame if it ${what}`, async () => {
      let calls = 0;
      page.registry.register('s', (_, { target }) => {
        const result = provide(target, ++calls);
        return result ? result.then(() => items('A')) : items('A');
      });
      showRow();
      await toolbarAt().shows('A');
      await outlast(600);
      expect(calls).to.be.at.most(6);
    });
  }
});

describe('a row’s toolbar', () => {
  for (const identity of ['identity="data-id"', '']) {
    it(`follows a row that is reused again and again beside a plugin that hangs, with ${identity || 'no identity'}`, async () => {
      page.registry.plugin('slow').register('s', () => new Promise(() => {}));
      page.registry.add('s', { label: ({ id }) => `Delete ${id}` });
      showRow(identity);
      for (const id of 'bcde') {
        page.find('li').dataset.id = id;
        await toolbarAt().shows(`Delete ${id}`);
      }
    });
  }

  it('hears of its own surface’s changes, and of no other’s', async () => {
    const asked = [];
    page.registry.register('s', ({ id }) => (asked.push(id), items('A')));
    page.show(
      ['a', 'b']
        .map(
          (id) =>
            `<cm-surface name="s"><p data-id="${id}"><cm-toolbar></cm-toolbar></p></cm-surface>`,
        )
        .join('') + '<cm-surface for="nothing"></cm-surface>',
    );
    await until(() => asked.length === 2);
    const [, second, elsewhere] = page.root.querySelectorAll('cm-surface');
    second.refresh();
    elsewhere.refresh();
    await settle();
    expect(asked).to.deep.equal(['a', 'b', 'b']);
  });

  it('hears of a surface that comes to serve it by `for`, and of its leaving', async () => {
    page.registry.add('s', item('A'));
    page.show(`<cm-surface selector="b"><ul id="list">${ROW}</ul></cm-surface>`);
    await settle();
    page.root.insertAdjacentHTML(
      'beforeend',
      '<cm-surface name="s" for="list" selector="li"></cm-surface>',
    );
    await toolbarAt().shows('A');
    page.root.lastChild.remove();
    await toolbarAt().shows('');
  });

  it('hears of a surface that a component draws around its slot', async () => {
    page.registry.add('s', item('A'));
    page.show(`<cm-surface selector="b"><div>${ROW}</div></cm-surface>`);
    await settle();
    page.find('div').attachShadow({ mode: 'open' }).innerHTML =
      '<cm-surface name="s" selector="li"><slot></slot></cm-surface>';
    await toolbarAt().shows('A');
  });

  const LISTS = {
    'one surface': (rows) =>
      `<cm-surface name="s" selector="li"><ul>${rows.join('')}</ul></cm-surface>`,
    'a surface for each row': (rows) =>
      `<ul>${rows.map((row) => `<cm-surface name="s">${row}</cm-surface>`).join('')}</ul>`,
  };
  for (const [kind, listOf] of Object.entries(LISTS)) {
    it(`is revealed with no look at the other rows, in a list with ${kind} inside an outer selector`, async () => {
      const row = ROW.replace('<cm-toolbar', '<cm-toolbar reveal');
      page.registry.add(['s', 'panel'], item('A'));
      await play(moveTo([700, 500]));
      page.show(`<cm-surface name="panel" selector="section"><section style="width: 300px">
        <h2>Title <cm-toolbar reveal></cm-toolbar></h2>${listOf(Array(50).fill(row))}</section></cm-surface>`);
      const rows = [...page.root.querySelectorAll('li')];
      await hover(rows[0].firstChild);
      await toolbarAt(rows[0].lastChild).shows('A');
      let looks = 0;
      rows[40].matches = function (selector) {
        looks++;
        return Element.prototype.matches.call(this, selector);
      };
      await hover(rows[2].firstChild);
      await toolbarAt(rows[2].lastChild).shows('A');
      await toolbarAt(rows[0].lastChild).shows('');
      expect([looks, toolbarAt('h2 cm-toolbar').text]).to.deep.equal([0, 'A']);
    });
  }
});

it('reports a toolbar’s failing provider once, and again if it fails after it has worked', async () => {
  let isBroken = true;
  page.registry.register('t', () => (isBroken ? JSON.parse('') : items('B')));
  const toolbar = await showToolbar(item('A'));
  for (const state of [true, false, true]) {
    isBroken = state;
    toolbar.element.refresh();
    await settle();
  }
  expect(page.errors).to.have.length(2);
});
