// What shows and is enabled. test/toolchain/clipboard.test.js works the real clipboard, in real editors too.
import { expect } from '@open-wc/testing';
import { editItems, setMessages, showMenu } from 'cm-menu';
import { click, hover, inChromium, press, rightClick, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, item, page } from '../support/page.js';
import { toolbarAt } from '../support/toolbar.js';

const ALL = ['Cut', 'Copy', 'Paste', 'Select all'];
const enabled = () => ALL.filter((label) => menu.row(label) && !menu.row(label).ariaDisabled);

function withEditor(markup, attributes = '') {
  page.registry.add('s', editItems());
  page.show(`<cm-surface id="s" selector="#it" ${attributes}>${markup}</cm-surface>`);
  page.find('#it').focus();
  return page.find('#it');
}

async function openByKey() {
  await press('Shift+F10');
  await menu.opened();
}

describe('editItems', () => {
  const CASES = [
    ['an empty field', '<input id="it">', false, ['Paste']],
    ['a caret', '<input id="it" value="text">', false, ['Paste', 'Select all']],
    ['a selection', '<textarea id="it">text</textarea>', true, ALL],
    ['a password', '<input id="it" type="password" value="text">', true, ['Paste', 'Select all']],
    ['a read-only field', '<input id="it" readonly value="text">', true, ['Copy', 'Select all']],
    ['an address', '<input id="it" type="email" value="a@b.c">', true, ALL],
    [
      'a caret in an editor',
      '<div id="it" contenteditable>text</div>',
      false,
      ['Paste', 'Select all'],
    ],
    ['a selection in an editor', '<div id="it" contenteditable><b>text</b></div>', true, ALL],
    [
      'a read-only editor',
      '<div id="it" contenteditable aria-readonly="true">text</div>',
      true,
      ['Copy', 'Select all'],
    ],
  ];
  for (const [name, markup, isSelected, expected] of CASES) {
    it(`enables ${expected.join(', ')} for ${name}, also after a refresh`, async () => {
      withEditor(markup);
      await press(isSelected ? 'Control+a' : 'End');
      await openByKey();
      await menu.shows(ALL.join(' | '));
      expect(enabled()).to.deep.equal(expected);
      page.registry.add('s', item('Later', { group: 'z' }));
      page.find('cm-surface').refresh();
      await until(() => menu.row('Later'));
      expect(enabled()).to.deep.equal(expected);
    });
  }

  it('has only Copy for selected text, and nothing without', async () => {
    const text = withEditor('<span id="it">Some text</span>');
    await rightClick([text.getBoundingClientRect().x + 2, text.getBoundingClientRect().y + 5]);
    expect(page.nativeMenus).to.deep.equal([true]);
    getSelection().selectAllChildren(text);
    await menu.openOn(text);
    await menu.shows('Copy');
  });

  it('has the ids, the group and the hints, and shows nothing with no target', async () => {
    expect(
      editItems().map(({ id, group, shortcut }) => `${id} ${group} ${shortcut}`),
    ).to.deep.equal([
      'cut edit Mod+X',
      'copy edit Mod+C',
      'paste edit Mod+V',
      'select-all edit Mod+A',
    ]);
    page.registry.add('s', editItems());
    expect(await page.registry.resolve('s')).to.deep.equal([]);
    expect(page.errors).to.be.empty;
  });

  it('selects all of the field, and nothing of the page', async () => {
    const field = withEditor('<p>Page</p><input id="it" value="text">');
    await openByKey();
    await menu.click('Select all');
    expect([field.selectionStart, field.selectionEnd]).to.deep.equal([0, 4]);
    expect(document.activeElement).to.equal(field);
  });

  it('leaves its keys to the browser, with the menu closed or open', async () => {
    const field = withEditor('<input id="it" value="text">', 'shortcuts="global"');
    const selects = page.record('cm-select');
    await openByKey();
    await press('Control+a');
    await menu.closed();
    expect([field.selectionStart, field.selectionEnd]).to.deep.equal([0, 4]);
    await openByKey();
    await press('Control+x');
    await until(() => !field.value);
    await press('Control+v');
    await until(() => field.value === 'text');
    expect(selects).to.be.empty;
  });

  it('takes no key from an item that wants it', async () => {
    withEditor('<p id="it" tabindex="0">Row</p>', 'shortcuts');
    page.registry.plugin('p').add('s', item('Paste file', { shortcut: 'Mod+V' }));
    await press('Control+v');
    expect(page.ran).to.deep.equal(['Paste file']);
    expect(page.registry.inspect().clashes).to.be.empty;
  });

  it('acts from a bar on the field that has focus', async () => {
    page.registry.add('bar', { label: 'Edit', items: editItems() });
    const bar = page.show('<cm-menubar name="bar"></cm-menubar><input value="text">');
    const root = await until(() => bar.shadowRoot.querySelector('[role=menuitem]'));
    await click(root);
    await menu.shows(ALL.join(' | '));
    expect(enabled()).to.deep.equal([]);
    await click(root);
    const field = page.find('input');
    field.focus();
    field.setSelectionRange(0, 2);
    await click(root);
    await menu.click('Cut');
    expect(field.value).to.equal('xt');
  });

  it('acts on a field in a shadow root, through showMenu', async () => {
    page.show('<div></div>');
    const root = page.find('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<input value="text">';
    page.on(
      page.root,
      'keydown',
      (event) => event.key === 'F2' && showMenu({ event, items: editItems() }),
    );
    root.firstChild.focus();
    await press('Control+a', 'F2');
    await menu.click('Cut');
    expect(root.firstChild.value).to.equal('');
  });

  it('is translated', async () => {
    withEditor('<input id="it">');
    setMessages({ cut: 'Ausschneiden' });
    afterTest(() => setMessages({ cut: undefined }));
    await openByKey();
    await menu.shows('Ausschneiden | Copy | Paste | Select all');
  });

  // The other engines have a command for pasting, and ask the person themselves.
  inChromium(it)('tells which keys to press if the browser refuses to paste', async () => {
    const field = withEditor('<input id="it" value="text">');
    await press('Control+a', 'Control+x');
    // As on a page that is not a secure context.
    Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true });
    afterTest(() => delete navigator.clipboard);
    await openByKey();
    await menu.click('Paste');
    await until(
      () =>
        menu.element?.shadowRoot.querySelector('[role=alert]')?.textContent ===
        'Press Ctrl+V to paste',
    );
    expect(menu.isOpen).to.equal(true);
    await press('Control+v');
    expect(field.value).to.equal('text');
    await menu.closed();
  });
});

describe('editItems({ history: true })', () => {
  for (const markup of ['<textarea id="it"></textarea>', '<div id="it" contenteditable></div>']) {
    it(`undoes and redoes in ${markup}`, async () => {
      page.registry.add('s', editItems({ history: true }));
      page.show(`<cm-surface id="s" selector="#it">${markup}</cm-surface>`);
      const editor = page.find('#it');
      const text = () => editor.value ?? editor.textContent;
      editor.focus();
      await type('a');
      await openByKey();
      await menu.shows(['Undo', 'Redo', ...ALL].join(' | '));
      await menu.click('Undo');
      await until(() => text() === '');
      await openByKey();
      await menu.click('Redo');
      await until(() => text() === 'a');
    });
  }
});

describe('editItems in a toolbar', () => {
  async function withFieldElsewhere(toolbar) {
    page.registry.add('s', editItems());
    page.show(
      `<input value="text"><cm-surface id="s" selector="p"><p>Row ${toolbar}</p></cm-surface>`,
    );
    await click(page.find('input'));
    await press('Control+a');
    await hover(page.find('p'));
  }

  it('are for the focused field, if it is the app’s', async () => {
    await withFieldElsewhere('<cm-toolbar name="s"></cm-toolbar>');
    await until(() => toolbarAt().button('Cut')?.ariaDisabled === null);
  });

  it('are not for a field elsewhere, if it is a row’s', async () => {
    page.registry.add('s', item('Own'));
    await withFieldElsewhere('<cm-toolbar reveal></cm-toolbar>');
    await toolbarAt().shows('Own');
  });
});
