import { expect } from '@open-wc/testing';
import { editItems } from 'cm-menu';
import { showPalette } from 'cm-menu/palette';
import { press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { actions, deferred } from '../support/notation.js';
import { custom, item, items, page } from '../support/page.js';
import { palette } from '../support/palette.js';

const act = (label, fields) => ({
  label,
  onClick: (payload) => void page.ran.push(`${label} ${payload?.name}`),
  ...fields,
});
const pathOf = (option) => option.querySelector('[part=path]')?.textContent;

function showApp() {
  page.show(`<cm-menubar name="bar" data-name="bar"></cm-menubar>
    <cm-surface name="far"><p>Elsewhere</p></cm-surface>
    <cm-surface name="keys" shortcuts="global"></cm-surface>
    <cm-surface name="list" selector="ul"><cm-surface name="row" selector="li">
      <ul data-name="list"><li tabindex="0" data-name="a">a</li></ul>
    </cm-surface></cm-surface>`);
  page.find('li').focus();
}

describe('what the palette lists', () => {
  beforeEach(() => {
    for (const name of ['commandPalette', 'far', 'keys', 'list', 'row']) {
      page.registry.add(name, act(name));
    }
    page.registry.add('bar', { label: 'File', items: [act('bar')] });
    showApp();
  });

  it('is what applies where focus was, each with its own payload and its surface’s events', async () => {
    const requests = page.record('contextmenu-request');
    const selects = page.record('cm-select');
    for (const label of ['row', 'list', 'bar', 'commandPalette']) {
      const { result } = await palette.open({ payload: { name: 'given' }, key: label });
      await palette.shows('row | list | keys | bar | commandPalette');
      await type(label.slice(0, 3));
      await press('Enter');
      expect((await result).label).to.equal(label);
    }
    expect(page.ran).to.deep.equal(['row a', 'list list', 'bar bar', 'commandPalette given']);
    expect(requests.slice(0, 4).map(({ target }) => target.name)).to.deep.equal([
      'row',
      'list',
      'keys',
      'bar',
    ]);
    expect(selects.map(({ target }) => target.name)).to.deep.equal(['row', 'list', 'bar']);
  });

  it('leaves out a surface that refuses or is disabled, and runs nothing if cm-select is cancelled', async () => {
    page.on(
      document,
      'contextmenu-request',
      (event) => event.detail.surface === 'row' && event.preventDefault(),
    );
    page.on(document, 'cm-select', (event) => event.preventDefault());
    page.find('cm-menubar').disabled = true;
    await palette.open();
    await palette.shows('list | keys | commandPalette');
    await press('Enter');
    await menu.closed();
    expect(page.ran).to.be.empty;
  });

  it('is the `surfaces`, if they are given', async () => {
    const selects = page.record('cm-select');
    page.registry.add('nowhere', act('nowhere'));
    await palette.open({ surfaces: ['far', 'nowhere', 'row'], payload: { name: 'given' } });
    await palette.shows('far | nowhere | row');
    await press('Enter');
    await palette.open({ surfaces: ['row'] });
    await press('Enter');
    expect(page.ran).to.deep.equal(['far given', 'row a']);
    expect(selects).to.have.length(2);
  });

  it('has a command of several surfaces once, for the innermost, and two of one label twice', async () => {
    page.registry.add(['list', 'row'], act('Same object'));
    page.registry.add('row', act('Remove', { id: 'remove' }));
    page.registry.add('bar', act('Delete file', { id: 'remove', path: ['Edit'], shortcut: 'F2' }));
    page.registry.register('*', () => [act('Everywhere')]);
    for (const id of ['one', 'two']) {
      page.registry
        .plugin(id, { label: `Plugin ${id}` })
        .add('row', item('Twin', { id: 'twin', onClick: () => page.ran.push(id) }));
    }
    await palette.open();
    await palette.shows(
      'row | Same object | Remove | Everywhere | Twin | Twin | list | keys | bar | commandPalette',
    );
    expect(palette.option('Remove').ariaKeyShortcuts).to.equal('F2');
    await type('twin');
    expect(palette.options.map(pathOf)).to.deep.equal(['Plugin one', 'Plugin two']);
    await press('ArrowDown', 'Enter');
    await palette.open();
    expect(pathOf(palette.options[0])).to.equal('Plugin two');
    await type('delete');
    await press('Enter');
    expect(page.ran).to.deep.equal(['two', 'Remove a']);
  });

  it('lets no plugin’s submenu take the place of the host’s command', async () => {
    page.registry.plugin('p').add('row', { label: 'Stolen', surface: 'bar' });
    await palette.open();
    await type('bar');
    expect(palette.options.map(pathOf)).to.deep.equal(['Stolen › File', 'File']);
    await press('ArrowDown', 'Enter');
    expect(page.ran).to.deep.equal(['bar bar']);
  });

  it('finds the row that has focus in a closed shadow root', async () => {
    page.show('<div></div>');
    const root = page.find('div').attachShadow({ mode: 'closed' });
    root.innerHTML =
      '<cm-surface name="row"><p tabindex="0" data-name="hidden">Row</p></cm-surface>';
    root.querySelector('p').focus();
    await palette.open();
    await press('Enter');
    expect([page.ran, root.activeElement?.localName]).to.deep.equal([['row hidden'], 'p']);
  });

  it('drops the commands of a row that goes while it is open', async () => {
    await palette.open();
    page.find('li').remove();
    await palette.shows('list | keys | bar | commandPalette');
    await press('Enter');
    expect(page.ran).to.be.empty;
  });

  it('leaves out what is behind a modal dialog', async () => {
    page.registry.add('inside', act('inside'));
    page.root.insertAdjacentHTML(
      'beforeend',
      '<dialog><cm-surface name="inside"><button>In</button></cm-surface></dialog>',
    );
    page.find('dialog').showModal();
    await palette.open();
    await palette.shows('inside | commandPalette');
  });
});

describe('the palette’s commands', () => {
  const open = (list, options) => {
    page.registry.add('commandPalette', list);
    return palette.open({ registry: page.registry, ...options });
  };
  async function find(text) {
    palette.field.select();
    await type(text);
    return palette.text;
  }

  it('have their paths and states, follow overrides, and are all commands', async () => {
    page.registry.define('commandPalette', { maxItems: 2 });
    page.registry.setOverrides('commandPalette', [
      { key: 'Hidden', property: 'visible', value: false },
    ]);
    await open([
      item('Off', { disabled: true }),
      item('Hidden'),
      { type: 'separator' },
      {
        label: 'View',
        items: [
          {
            type: 'section',
            label: 'Text',
            items: [item('Wrap', { type: 'checkbox', checked: true })],
          },
        ],
      },
      { label: 'Shut', disabled: true, items: () => expect.fail('It was asked') },
      custom('Slider', '<input type="range">'),
      item('Drawn', { render: () => expect.fail('It was drawn') }),
    ]);
    await palette.shows('Wrap | Drawn | Off');
    await until(() => menu.status);
    const [wrap, , off] = palette.options;
    expect([pathOf(wrap), wrap.ariaChecked, off.ariaDisabled, menu.status]).to.deep.equal([
      'View › Text',
      'true',
      'true',
      'Results: 3',
    ]);
    await press('ArrowUp', 'Enter');
    expect([palette.active, page.ran, page.errors]).to.deep.equal(['Off', [], []]);
  });

  it('are found by words in any order, initials, keywords and paths, the best first', async () => {
    await open([
      item('Proof', { keywords: { odd: true } }),
      item('Open File'),
      item('Copy of this'),
      item('Office', { disabled: true }),
      item('Git: Open Folder'),
      item('Offer'),
      item('Preferences', { keywords: ['Réglages', 'settings', 7], path: ['Tools'] }),
      item('toggleWordWrap', { keywords: 'lines' }),
    ]);
    expect(await find('of')).to.equal(
      'Offer | Copy of this | Open File | Git: Open Folder | Proof | Office',
    );
    expect(
      [...palette.option('Open File').querySelectorAll('[part=match]')].map(
        ({ textContent }) => textContent,
      ),
    ).to.deep.equal(['O', 'F']);
    expect(await find('file open')).to.equal('Open File');
    expect(await find('regl')).to.equal('Preferences');
    expect(await find('tools settings')).to.equal('Preferences');
    expect(await find('tww')).to.equal('toggleWordWrap');
    expect(await find('lines')).to.equal('toggleWordWrap');
    expect([await find('zzz'), menu.status, page.errors]).to.deep.equal(['', 'No results', []]);
  });

  it('are counted for screen readers after the best one has shown, and not while there are none', async () => {
    await open(items('Open', 'Pack', 'Paste'));
    await until(() => menu.status === 'Results: 3');
    const seen = [];
    const note = () => seen.push([palette.active, menu.status]);
    new MutationObserver(note).observe(palette.field.getRootNode(), {
      subtree: true,
      childList: true,
    });
    await type('s');
    await until(() => menu.status === 'Results: 1');
    await type('z');
    await press('Backspace');
    await until(() => menu.status === 'Results: 1');
    expect([...new Set(seen.map(String))]).to.deep.equal([
      'Paste,Results: 3',
      'Paste,Results: 1',
      ',No results',
      'Paste,',
    ]);
  });

  it('keep their keywords from a menu’s search, where odd ones cost nothing', async () => {
    const odd = Object.defineProperty(item('Odd'), 'keywords', { get: () => expect.fail('odd') });
    page.withItems([item('Preferences', { keywords: 'settings' }), odd], { filter: true });
    await menu.openOn(page.box);
    await menu.shows('Preferences | Odd');
    await type('settings');
    await until(() => menu.status === 'No results');
  });

  it('come late, and from lazy submenus, without moving the active row', async () => {
    const [answer, lazy] = [deferred(), deferred()];
    page.registry.register('commandPalette', () => answer.promise);
    await open([
      ...items('Reopen', 'Also open', 'Not open'),
      { label: 'Recent', items: () => lazy.promise },
    ]);
    await type('open');
    await press('ArrowDown');
    const { top } = palette.option('Not open').getBoundingClientRect();
    await until(() => menu.status === 'Loading…');
    answer.resolve(items('Open'));
    lazy.resolve([
      item('Open a.txt'),
      { label: 'Deeper', items: () => expect.fail('It was asked') },
    ]);
    await palette.shows('Also open | Not open | Open | Open a.txt | Reopen');
    expect([palette.active, palette.option('Not open').getBoundingClientRect().top]).to.deep.equal([
      'Not open',
      top,
    ]);
    await press('Backspace');
    expect([palette.active, page.errors]).to.deep.equal(['Open', []]);
  });

  it('go with their plugin, and none takes the place of the active one', async () => {
    const plugin = page.registry.plugin('p');
    plugin.add('commandPalette', item('Mine', { order: -1 }));
    await open(items('Danger'));
    await press('ArrowDown', 'ArrowUp');
    plugin.dispose();
    await palette.shows('Danger');
    await press('Enter');
    expect(page.ran).to.be.empty;
  });

  it('act on the text that was selected', async () => {
    page.show('<input value="one two">');
    const field = page.find('input');
    field.focus();
    field.setSelectionRange(0, 4);
    await open(editItems());
    await type('cut');
    await press('Enter');
    expect(field.value).to.equal('two');
  });

  it('throws at once for wrong arguments', () => {
    const wrong = [
      ['s', /options must be an object/],
      [{ surfaces: 's' }, /options.surfaces must be an array/],
      [{ surfaces: [''] }, /options.surfaces\[0\] must be a non-empty string/],
      [{ registry: {} }, /options.registry must be a registry/],
      [{ storage: {} }, /getItem and setItem, such as localStorage/],
      [new Event('click'), /write \(\) => showPalette\(\)/],
    ];
    for (const [options, message] of wrong) {
      expect(() => showPalette(options)).to.throw(TypeError, message);
    }
    expect(menu.element).to.equal(undefined);
  });

  describe('that were chosen lately', () => {
    const storageWith = (text) => ({
      text,
      keys: [],
      getItem() {
        return this.text;
      },
      setItem(key, value) {
        this.keys.push(key);
        this.text = value;
      },
    });
    const reopen = (options) => palette.open({ registry: page.registry, ...options });
    const choose = (label) => type(label).then(() => press('Enter'));
    beforeEach(() => {
      page.registry.add('commandPalette', [
        ...actions('A', 'B'),
        { label: 'Menu', items: actions('C') },
      ]);
      page.registry.plugin('p').add('commandPalette', { id: 'd', label: 'D' });
    });

    it('come first, the latest at the top', async () => {
      for (const label of ['c', 'd', 'b', 'd']) await reopen().then(() => choose(label));
      await reopen();
      await palette.shows('D | B | C | A');
      await reopen({ key: 'another' });
      await palette.shows('A | B | C | D');
    });

    it('are stored in version 1 of their format, which keeps what it does not know', async () => {
      const stored = await (await fetch('/test/palette/recent-v1.json')).text();
      const storage = storageWith(`\ufeff${stored}`);
      await reopen({ storage, key: 'mine' });
      await palette.shows('D | C | A | B');
      await choose('c');
      const {
        commands: [first, second, third],
        ...rest
      } = JSON.parse(stored);
      expect(JSON.parse(storage.text)).to.deep.equal({ ...rest, commands: [second, first, third] });
      expect(storage.keys).to.deep.equal(['mine']);
    });

    const FAULTS = {
      '{"version":2,"commands":[]}': /version must be 1, not 2/,
      '{"version":1,"commands":[{}]}': /commands\[0\] needs an id or a path/,
      '{"version":1': /JSON/,
    };
    for (const [text, message] of Object.entries(FAULTS)) {
      it(`are kept in memory, with a report, where storage holds ${text}`, async () => {
        const storage = storageWith(text);
        await reopen({ storage }).then(() => choose('b'));
        await reopen({ storage });
        await palette.shows('B | A | C | D');
        expect([storage.text, page.errors[0].phase]).to.deep.equal([text, 'storage']);
        expect(page.errors[0].message)
          .to.match(message)
          .and.include('"cm-menu:recent" are left as they are');
      });
    }

    it('still run when storage is full', async () => {
      page.registry.add('commandPalette', item('Zip'));
      await reopen({ storage: { getItem: () => null, setItem: () => expect.fail('full') } }).then(
        () => choose('z'),
      );
      expect([page.ran, page.errors.length]).to.deep.equal([['Zip'], 1]);
    });
  });
});
