import { expect } from '@open-wc/testing';
import { press, settle, synthesizeKey, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { item, onApple, page } from '../support/page.js';

function withKeys(...shortcuts) {
  page.withItems(shortcuts.map((shortcut) => item(shortcut, { shortcut }))).shortcuts = 'global';
  page.box.focus();
}

describe('a shortcut', () => {
  // Synthesized, since no driver has a Mac's Dvorak layout.
  it('goes by the layout’s letter under Option on a Mac', async () => {
    onApple();
    withKeys('Alt+B', 'Alt+X');
    const init = { key: '≈', code: 'KeyB', keyCode: 88, altKey: true };
    synthesizeKey(page.box, init);
    await until(() => page.ran.length);
    expect(page.ran).to.deep.equal(['Alt+X']);
  });

  // Synthesized, since the drivers' number pads differ.
  it('leaves an Alt code to the field that it is typed in', () => {
    withKeys('Alt+1');
    const field = page.box.appendChild(document.createElement('input'));
    field.focus();
    expect(synthesizeKey(field, { key: '1', code: 'Numpad1', altKey: true })).to.equal(true);
    expect(page.ran).to.be.empty;
    synthesizeKey(field, { key: '1', code: 'Digit1', altKey: true });
    expect(page.ran).to.deep.equal(['Alt+1']);
  });

  it('with the plus key runs at Ctrl+=, with the menu closed or open', async () => {
    withKeys('Mod+Plus');
    await press('Control+=');
    await menu.openOn(page.box);
    await press('Control+=');
    expect(page.ran).to.deep.equal(['Mod+Plus', 'Mod+Plus']);
  });

  it('with the plus key leaves Ctrl+= to an item that has it', async () => {
    withKeys('Mod+Plus', 'Mod+=');
    await press('Control+=');
    await menu.openOn(page.box);
    await press('Control+=');
    expect(page.ran).to.deep.equal(['Mod+=', 'Mod+=']);
  });

  it('with the plus key leaves Ctrl+= to an outer surface that has it', async () => {
    page.registry.add('s', item('Zoom', { shortcut: 'Mod+Plus' }));
    page.registry.add('outer', item('Equal', { shortcut: 'Mod+=' }));
    page.show(`<cm-surface id="outer" shortcuts>
      <cm-surface id="s" shortcuts><p id="box" tabindex="0">Box</p></cm-surface>
    </cm-surface>`);
    page.box.focus();
    await press('Control+=');
    expect(page.ran).to.deep.equal(['Equal']);
  });
});

describe('otherShortcuts', () => {
  const redo = () => item('Redo', { shortcut: 'Mod+Shift+Z', otherShortcuts: ['Mod+Y', 'G R'] });
  function show(...items) {
    page.withItems(items).shortcuts = 'global';
    page.box.focus();
  }

  it('work, with the menu closed or open, and are not shown', async () => {
    show(redo());
    await press('Control+y', 'g', 'r');
    await menu.openOn(page.box);
    expect(menu.parts('shortcut')[0].textContent).to.equal('Ctrl+Shift+Z');
    await press('Control+y');
    expect(page.ran).to.deep.equal(['Redo', 'Redo', 'Redo']);
  });

  it('are an attribute in markup', async () => {
    page.show(`<cm-surface id="s" shortcuts="global">
      <cm-items><cm-item label="Settings" other-shortcuts="Alt+,, G S"></cm-item></cm-items>
    </cm-surface>`);
    const selects = page.record('cm-select');
    await settle();
    await press('Alt+,', 'g', 's');
    expect(selects).to.have.length(2);
  });

  it('are replaced by an override of the shortcut', async () => {
    show(redo());
    page.registry.setOverrides('s', [{ key: 'Redo', property: 'shortcut', value: 'Mod+J' }]);
    await press('Control+y', 'Control+j');
    expect(page.ran).to.deep.equal(['Redo']);
  });

  it('yield to a key that its author shows, but not to a plugin’s', async () => {
    show(redo(), item('Yank', { shortcut: 'Mod+Y' }));
    page.registry.plugin('p').add('s', item('Go', { shortcut: 'G R' }));
    await press('Control+y', 'g', 'r');
    expect(page.ran).to.deep.equal(['Yank', 'Redo']);
  });

  it('are reported if they are not a list of keys', async () => {
    page.registry.add(
      's',
      ['Mod+Y', [7]].map((otherShortcuts) => item('A', { otherShortcuts })),
    );
    await page.registry.resolve('s');
    expect(page.errors.filter(({ message }) => message.includes('otherShortcuts'))).to.have.length(
      2,
    );
  });
});
