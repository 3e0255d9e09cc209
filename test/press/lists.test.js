// Ways in which a menu or the palette could run something other than what it showed.
import { expect } from '@open-wc/testing';
import { createExtensionHost } from 'cm-menu/manifest';
import {
  clickInSeries,
  inChromium,
  moveTo,
  play,
  pointOf,
  press,
  settle,
  type,
  until,
} from '../support/input.js';
import { offering } from '../support/manifests.js';
import { menu } from '../support/menu.js';
import { addMultiplyingSurfaces, deferred } from '../support/notation.js';
import { act, item, items, page } from '../support/page.js';
import { palette } from '../support/palette.js';

const LISTS = {
  'a menu': {
    async open() {
      await press('Shift+F10');
      await until(() => menu.active);
    },
    row: (label) => until(() => menu.row(label)),
  },
  'a menu’s search': {
    async open() {
      page.registry.define('s', { filter: true });
      await press('Shift+F10');
      await menu.opened();
      await type('r');
    },
    row: (label) => until(() => menu.row(label)),
  },
  'the palette': { open: () => palette.open(), row: (label) => until(() => palette.option(label)) },
};

for (const [name, list] of Object.entries(LISTS)) {
  describe(name, () => {
    let surface;
    beforeEach(() => {
      surface = page.show(
        '<cm-surface id="s" selector="p" identity="data-id"><p tabindex="0" data-id="a">Row</p></cm-surface>',
      );
      page.find('p').focus();
    });

    const SWAPS = {
      'in one step': () => {},
      'after a gap': () => ((surface.items = items('Other')), settle()),
    };
    for (const [how, pause] of Object.entries(SWAPS)) {
      it(`gives Enter to no item that takes the active one’s place ${how}`, async () => {
        surface.items = items('Abort merge', 'Other');
        await list.open();
        await pause();
        surface.items = items('Reset hard', 'Other');
        await list.row('Reset hard');
        await press('Enter');
        expect(page.ran).to.be.empty;
        await press('ArrowDown', 'Enter');
        expect(page.ran).to.deep.equal(['Reset hard']);
      });
    }

    it('gives Enter to no command that a `when` clause has brought', async () => {
      const host = createExtensionHost({ registry: page.registry });
      const entries = [
        ['Abort merge', { when: 'merging' }],
        ['Reset hard', { when: '!merging' }],
      ];
      const activate = (api) => entries.forEach(([id]) => api.command(id, () => page.ran.push(id)));
      host.add(offering('git', entries), { load: () => ({ activate }) });
      host.setKey('merging', true);
      await list.open();
      expect(menu.active).to.equal('Abort merge');
      host.setKey('merging', false);
      await settle();
      await press('Enter');
      await settle();
      expect(page.ran).to.be.empty;
    });

    it('runs nothing for a press whose item has been swapped, though the hand trembles', async () => {
      surface.items = items('Abort merge', 'Other');
      await list.open();
      const [x, y] = pointOf(await list.row('Abort merge'));
      await play(['move', x, y], ['down', 'left']);
      surface.items = items('Reset hard', 'Other');
      await list.row('Reset hard');
      await play(['move', x + 1, y], ['move', x + 2, y], ['up', 'left']);
      expect(page.ran).to.be.empty;
    });

    inChromium(it)('gives a tap to no late item that comes under the finger', async () => {
      const answer = deferred();
      page.registry.register('s', () => answer.promise);
      surface.items = items('First', 'Target');
      await list.open();
      await play(['touchStart', ...pointOf(await list.row('Target'))]);
      answer.resolve([item('Intruder', { after: 'first', order: -1 })]);
      await list.row('Intruder');
      await play(['touchEnd']);
      await until(() => page.ran.length);
      expect(page.ran).to.deep.equal(['Target']);
    });

    // Each comes just before the list hears of Enter, so that nothing can be drawn in between.
    const LAST_MOMENTS = {
      'its item is removed': () => (surface.items.shift(), surface.refresh()),
      'its item is disabled': () => ((surface.items[0].disabled = true), surface.refresh()),
      'its item is hidden by the person': () =>
        page.registry.setOverrides('s', [{ key: 'Remove', property: 'visible', value: false }]),
      'its surface is disabled': () => (surface.disabled = true),
      'its row is reused': () => (page.find('p').dataset.id = 'b'),
      'its row is removed': () => page.find('p').remove(),
    };
    for (const [what, change] of Object.entries(LAST_MOMENTS)) {
      it(`runs nothing if ${what} at the last moment`, async () => {
        surface.items = [act('Remove'), act('Other')];
        await list.open();
        // A script's click comes in the same task as the change, which no driver's can.
        const row = await list.row('Remove');
        change();
        row.click();
        await settle();
        expect(page.ran).to.be.empty;
      });
    }

    it('runs no item that was shown disabled, though it is enabled at the last moment', async () => {
      surface.items = [act('Other'), act('Remove', { disabled: true })];
      await list.open();
      const row = await list.row('Remove');
      surface.items[1].disabled = false;
      surface.refresh();
      row.click();
      expect(page.ran).to.be.empty;
    });

    it('runs nothing for the click of a button that went down before it opened', async () => {
      surface.items = items('Remove');
      await list.open();
      // Synthesized, since the engines here send that click to an ancestor of the row.
      const click = new MouseEvent('click', { bubbles: true, composed: true, detail: 1 });
      (await list.row('Remove')).dispatchEvent(click);
      expect(page.ran).to.be.empty;
    });

    it('drops a late item when the selection has changed in place', async () => {
      const selection = ['a'];
      surface.selection = selection;
      surface.items = items('Other');
      page.registry.register('s', (_, context) =>
        context.selection[0] === 'a' ? Promise.resolve(items('Remove a')) : deferred().promise,
      );
      await list.open();
      const row = await list.row('Remove a');
      selection[0] = 'b';
      surface.refresh();
      row.click();
      await until(() => !row.isConnected);
      expect(page.ran).to.be.empty;
    });
  });
}

describe('a row that a `keepOpen` choice has relabelled', () => {
  let isShown;
  beforeEach(async () => {
    isShown = false;
    const toggle = (label) => ({
      label,
      keepOpen: true,
      onClick: () => (page.ran.push(label), (isShown = !isShown)),
    });
    page.registry.register('s', () => [toggle(isShown ? 'Hide' : 'Show')]);
    page.withItems(item('Other'));
    await menu.openOn(page.box);
  });

  it('keeps focus', async () => {
    await press('ArrowDown', 'Enter');
    await until(() => menu.focused === 'Hide');
    await press('Enter');
    expect(page.ran).to.deep.equal(['Show', 'Hide']);
  });

  it('takes neither the second click of a double click, nor a press that is under way', async () => {
    const point = pointOf(menu.row('Show'));
    await clickInSeries(point, 1);
    await menu.shows('Hide | Other');
    await clickInSeries(point, 2);
    await play(moveTo(point), ['down', 'left']);
    isShown = false;
    page.find('cm-surface').refresh();
    await menu.shows('Show | Other');
    await play(['up', 'left']);
    expect(page.ran).to.deep.equal(['Show']);
  });
});

describe('after a `keepOpen` choice, an item in the same position', () => {
  let surface;
  const turnInto = async (...list) => {
    surface.items = list;
    await menu.shows(list.map(({ label }) => label).join(' | '));
  };
  beforeEach(async () => {
    surface = page.withItems([]);
    surface.items = [item('Keep', { id: 'keep', keepOpen: true }), item('Abort merge')];
    await menu.openOn(page.box);
    await press('ArrowDown', 'Enter');
  });

  it('inherits no row if it has another id', async () => {
    await turnInto(item('Wipe', { id: 'wipe' }), item('Abort merge'));
    await press('Enter');
    expect(page.ran).to.deep.equal(['Keep']);
  });

  it('inherits no row once the person has moved on', async () => {
    await press('ArrowDown');
    await turnInto(surface.items[0], item('Reset hard'));
    await press('Enter');
    expect(page.ran).to.deep.equal(['Keep']);
  });
});

describe('a menu that inherits', () => {
  it('goes on when its row is drawn anew together with the outer target', async () => {
    const group = '<div data-id="group"><p data-key="a">Row</p></div>';
    page.registry.add('group', act('Fold'));
    page.show(`<cm-surface name="group" selector="div" identity="data-key">
      <cm-surface name="row" selector="p" identity="data-key" inherit><section>${group}</section></cm-surface></cm-surface>`);
    await menu.openOn(page.find('p'));
    page.find('section').innerHTML = group;
    await menu.click('Fold');
    expect(page.ran).to.deep.equal(['Fold group']);
  });

  it('runs nothing once the outer row has been reused', async () => {
    page.registry.add('row', act('Delete'));
    page.show(`<cm-surface name="row" selector="div" identity="data-id"><div data-id="a">
      <cm-surface name="cell" selector="p" inherit><p>Cell</p></cm-surface></div></cm-surface>`);
    await menu.openOn(page.find('p'));
    page.find('div').dataset.id = 'b';
    await menu.click('Delete');
    await menu.closed();
    expect(page.ran).to.be.empty;
  });
});

describe('the palette', () => {
  it('does not turn to the folder when the file’s row leaves', async () => {
    page.registry.add(['file', 'folder'], act('Delete', { label: ({ id }) => `Delete ${id}` }));
    page.show(`<cm-surface name="folder" selector="div"><div data-id="folder">
      <cm-surface name="file" selector="p"><p tabindex="0" data-id="file">File</p></cm-surface></div></cm-surface>`);
    page.find('p').focus();
    await palette.open();
    expect(palette.active).to.equal('Delete file');
    page.find('p').remove();
    await palette.shows('Delete folder');
    await press('Enter');
    expect(page.ran).to.be.empty;
  });

  it('gives Enter to no command that comes after the list has been empty', async () => {
    const surface = page.withItems([]);
    surface.items = items('Abort merge');
    page.box.focus();
    await palette.open();
    for (const labels of [[], ['Reset hard']]) {
      surface.items = items(...labels);
      await palette.shows(labels.join());
    }
    await press('Enter');
    expect(page.ran).to.be.empty;
  });

  it('follows its surfaces’ items, markup and `disabled`, and asks no other surface again', async () => {
    let [calls, label] = [0, 'Old'];
    page.registry.register('commandPalette', () => void calls++);
    const surface = page.withItems(item('Standing', { label: () => label }));
    page.box.focus();
    await palette.open();
    surface.items = items('Own');
    await palette.shows('Old | Own');
    label = 'New';
    surface.refresh();
    await palette.shows('New | Own');
    surface.insertAdjacentHTML('beforeend', '<cm-items><cm-item>Markup</cm-item></cm-items>');
    await palette.shows('New | Own | Markup');
    surface.disabled = true;
    await palette.shows('');
    surface.disabled = false;
    await palette.shows('Own | Markup | New');
    expect(calls).to.equal(1);
  });

  it('looks into each surface once, however many submenus show it', async () => {
    let calls = 0;
    addMultiplyingSurfaces(page.registry, () => calls++);
    page.registry.add('s9', item('Deep'));
    page.withItems([]);
    page.box.focus();
    await palette.open();
    expect([palette.text, calls]).to.deep.equal(['Deep', 90]);
  });

  it('closes when its element’s `remove()` is called', async () => {
    page.registry.add('commandPalette', item('A'));
    page.withItems([]);
    page.box.focus();
    const { result } = await palette.open();
    menu.element.remove();
    expect(await result).to.equal(undefined);
  });

  it('opens a link in a new tab for Ctrl+Enter', async () => {
    const { click } = HTMLAnchorElement.prototype;
    const followed = [];
    HTMLAnchorElement.prototype.click = function () {
      followed.push(`${this.hash} ${this.target}`);
    };
    try {
      page.withItems({ type: 'link', label: 'Docs', href: '#docs' });
      for (const key of ['Control+Enter', 'Enter']) {
        page.box.focus();
        await palette.open();
        await press(key);
      }
    } finally {
      HTMLAnchorElement.prototype.click = click;
    }
    expect(followed).to.deep.equal(['#docs _blank', '#docs ']);
  });
});
