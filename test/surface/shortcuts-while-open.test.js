import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import { bar } from '../support/bar.js';
import { click, press, synthesizeKey } from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, item, items, page } from '../support/page.js';

const bound = (shortcut, fields) => item(shortcut, { shortcut, ...fields });

describe('a shortcut that works with the menu closed', () => {
  beforeEach(async () => {
    page.registry.add('s', [item('Go'), { label: 'Tools', surface: 'tools' }]);
    page.registry.add('tools', [bound('Ctrl+E'), bound('F2', { disabled: true })]);
    page.registry.add('outer', {
      label: 'Outer',
      shortcut: 'Ctrl+I',
      onClick: () => page.ran.push(document.activeElement.id),
    });
    page.registry.add('main', [
      { label: 'File', items: items('New') },
      { label: 'Edit', items: [bound('Ctrl+B'), { label: 'More', surface: 'more' }] },
    ]);
    page.registry.add('more', bound('Ctrl+M'));
    page.show(`<cm-menubar name="main" shortcuts="global"></cm-menubar>
      <cm-surface id="outer" shortcuts><cm-surface id="s" shortcuts><p id="box" tabindex="0" class="box">Box</p></cm-surface></cm-surface>`);
    await bar.button('File');
    page.box.focus();
  });

  const OPENERS = {
    'a surface’s menu': () => menu.openOn(page.box),
    'a bar’s root': async () => click(await bar.button('File')),
    'a one-off menu': () => void showMenu({ items: items('Own'), x: 300, y: 100 }),
  };
  for (const [what, open] of Object.entries(OPENERS)) {
    it(`works with ${what} open, closes it, and has focus back first`, async () => {
      for (const key of ['e', 'i', 'b', 'm']) {
        await open();
        await menu.opened();
        await press('F2', `Control+${key}`);
        expect(menu.isOpen).to.equal(false);
      }
      expect(page.ran).to.deep.equal(['Ctrl+E', 'box', 'Ctrl+B', 'Ctrl+M']);
    });
  }
});

describe('Apple’s keys (synthesized: with Cmd down, macOS reports the unshifted key)', () => {
  const SHORTCUTS = [
    'Mod+/',
    'Mod+?',
    'Mod+=',
    'Mod++',
    'Mod+1',
    'Mod+!',
    'Mod+[',
    'Mod+Shift+[',
    'Mod+Z',
    'Mod+Shift+Z',
    'Mod+#',
  ];
  const CASES = [
    [{ key: '/', code: 'Slash' }, 'Mod+/'],
    [{ key: '/', code: 'Slash', shiftKey: true }, 'Mod+?'],
    [{ key: '?', code: 'Slash', shiftKey: true }, 'Mod+?'],
    [{ key: '=', code: 'Equal', shiftKey: true }, 'Mod++'],
    [{ key: '1', code: 'Digit1', shiftKey: true }, 'Mod+!'],
    [{ key: '[', code: 'BracketLeft', shiftKey: true }, 'Mod+Shift+['],
    [{ key: 'z', code: 'KeyZ', shiftKey: true }, 'Mod+Shift+Z'],
    // A German keyboard's, whose shifted sign cannot be known.
    [{ key: '#', code: 'Backslash', shiftKey: true }, undefined],
  ];
  for (const [key, expected] of CASES) {
    it(`run ${expected ?? 'nothing'} for Cmd+${key.shiftKey ? 'Shift+' : ''}${key.key}`, () => {
      Object.defineProperty(navigator, 'platform', { value: 'MacIntel', configurable: true });
      afterTest(() => delete navigator.platform);
      page.registry.add(
        's',
        SHORTCUTS.map((shortcut) => bound(shortcut)),
      );
      page.show('<cm-surface id="s" shortcuts><p id="box">Box</p></cm-surface>');
      synthesizeKey(page.box, { ...key, metaKey: true });
      expect(page.ran).to.deep.equal(expected ? [expected] : []);
    });
  }
});
