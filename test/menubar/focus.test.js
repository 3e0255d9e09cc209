import { expect } from '@open-wc/testing';
import { bar } from '../support/bar.js';
import { click, hover, press } from '../support/input.js';
import { menu } from '../support/menu.js';
import { page } from '../support/page.js';

describe('a menu bar gives focus back', () => {
  let editor;
  const hasFocus = () => editor.getRootNode().activeElement === editor;
  beforeEach(async () => {
    const note = (label) => ({ label, onClick: () => page.ran.push(hasFocus()) });
    page.registry.add('main', [
      { label: 'File', items: [note('New')] },
      { label: 'Edit', items: [note('Undo')] },
    ]);
    page.show('<div></div><cm-menubar name="main"></cm-menubar><button>After</button>');
    const root = page.find('div').attachShadow({ mode: 'open' });
    root.innerHTML = '<input aria-label="Editor" value="text">';
    editor = root.firstChild;
    await bar.button('File');
    await click(editor);
  });

  const ENTRANCES = {
    'a click': async () => click(await bar.button('File')),
    'a click and a hover': async () => {
      await click(await bar.button('File'));
      await hover(await bar.button('Edit'));
    },
    'a click and arrows': async () => {
      await click(await bar.button('File'));
      await press('ArrowRight', 'Escape', 'ArrowLeft', 'ArrowDown');
    },
    Tab: () => press('Tab', 'ArrowRight', 'ArrowDown', 'ArrowLeft'),
  };
  for (const [how, enter] of Object.entries(ENTRANCES)) {
    it(`on the second Escape after ${how}`, async () => {
      await enter();
      await press('Escape');
      expect(bar.focused).to.be.oneOf(['File', 'Edit']);
      await press('Escape');
      expect(hasFocus()).to.equal(true);
    });

    it(`before an item runs after ${how}`, async () => {
      await enter();
      await press('Home', 'Enter');
      expect([page.ran, hasFocus()]).to.deep.equal([[true], true]);
    });
  }

  it('on Tab after a click', async () => {
    await ENTRANCES['a click']();
    await press('Tab');
    expect([menu.isOpen, hasFocus()]).to.deep.equal([false, true]);
  });

  it('to where it came from this time', async () => {
    await press('Tab', 'Tab', 'Shift+Tab', 'Escape');
    expect(document.activeElement).to.equal(page.find('button'));
  });
});
