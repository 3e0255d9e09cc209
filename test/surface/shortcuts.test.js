import { expect } from '@open-wc/testing';
import { inChromium, press, pressOnLayout, synthesizeKey, type } from '../support/input.js';
import { menu } from '../support/menu.js';
import { item, page } from '../support/page.js';

function showEditor(list, attribute = 'shortcuts') {
  page.registry.add('s', list);
  const surface = page.show(
    `<cm-surface id="s" ${attribute}><p id="box" tabindex="0" data-name="box">Box</p><input></cm-surface><button>Outside</button>`,
  );
  page.box.focus();
  return surface;
}
const bound = (shortcut, fields) => item(shortcut, { shortcut, ...fields });

describe('shortcuts with the menu closed', () => {
  it('run standing and own items at any depth, with the focused element as the target', async () => {
    const onClick = ({ name }, { trigger, target }) =>
      page.ran.push(`${name} ${trigger} ${target.id}`);
    showEditor({ label: 'Deep', path: ['A', 'B'], shortcut: 'Ctrl+E', onClick }).items = [
      { label: 'Sub', items: [bound('F2')] },
    ];
    const keys = page.record('keydown');
    await press('Control+e', 'F2');
    expect(page.ran).to.deep.equal(['box shortcut box', 'F2']);
    expect(keys.at(-1).defaultPrevented).to.equal(true);
  });

  it('call no provider, and ask nothing for a key that no item has', async () => {
    showEditor([bound('G'), { label: 'Lazy', items: () => void page.ran.push('lazy') }]);
    page.registry.register('s', () => void page.ran.push('provider'));
    const requests = page.record('contextmenu-request');
    await type('xyg');
    expect([page.ran, requests.length]).to.deep.equal([['G'], 1]);
  });

  it('need the attribute', async () => {
    showEditor(bound('G'), '');
    await press('g');
    expect(page.ran).to.be.empty;
  });

  it('work outside the surface only when global', async () => {
    const surface = showEditor(bound('G'));
    page.find('button').focus();
    await press('g');
    surface.shortcuts = 'global';
    await press('g');
    expect(page.ran).to.deep.equal(['G']);
  });

  it('pass over items that are hidden, disabled, or behind such a row', async () => {
    showEditor([
      bound('G', { visible: () => false }),
      bound('G', { disabled: () => true }),
      { label: 'Sub', disabled: true, items: [bound('G')] },
      { type: 'section', disabled: true, items: [bound('G')] },
      item('Enabled', { shortcut: 'G' }),
    ]);
    await press('g');
    expect(page.ran).to.deep.equal(['Enabled']);
  });

  it('follow overrides', async () => {
    showEditor([item('Moved', { shortcut: 'G' }), bound('H')]);
    page.registry.setOverrides('s', [
      { key: 'Moved', property: 'shortcut', value: 'J' },
      { key: 'H', property: 'visible', value: false },
    ]);
    await type('ghj');
    expect(page.ran).to.deep.equal(['Moved']);
  });

  it('leave a text field its typing and editing keys', async () => {
    showEditor(
      ['G', 'Shift+B', 'Delete', 'Ctrl+A', 'Ctrl+Z', 'Ctrl+Left', 'Ctrl+E'].map((shortcut) =>
        bound(shortcut),
      ),
    );
    page.find('input').focus();
    await press('g', 'Shift+B');
    expect(page.find('input').value).to.equal('gB');
    await press('Control+ArrowLeft', 'Delete', 'Control+a', 'Control+z', 'Control+e');
    expect(page.ran).to.deep.equal(['Ctrl+E']);
  });

  it('give way to a host that has handled the key', async () => {
    showEditor(bound('G'));
    page.on(page.box, 'keydown', (event) => event.preventDefault());
    await press('g');
    expect(page.ran).to.be.empty;
  });

  // Only Chromium's driver can be a keyboard of another layout.
  const LAYOUTS = [
    [
      'a shifted digit',
      'Ctrl+Shift+1',
      { key: '!', code: 'Digit1', ctrl: true, shift: true },
      true,
    ],
    [
      'a sign that needs Shift',
      'Ctrl++',
      { key: '+', code: 'Equal', ctrl: true, shift: true },
      true,
    ],
    ['a Russian letter in the place of C', 'Ctrl+C', { key: 'с', code: 'KeyC', ctrl: true }, true],
    ['a French digit key', 'Ctrl+1', { key: '&', code: 'Digit1', ctrl: true }, true],
    ['a Dvorak letter', 'Ctrl+J', { key: 'j', code: 'KeyC', ctrl: true }, true],
    ['the place of a Dvorak letter', 'Ctrl+C', { key: 'j', code: 'KeyC', ctrl: true }, false],
    [
      'a letter with Shift as well',
      'Ctrl+K',
      { key: 'K', code: 'KeyK', ctrl: true, shift: true },
      false,
    ],
  ];
  for (const [what, shortcut, key, runs] of LAYOUTS) {
    inChromium(it)(`${runs ? 'run' : 'do not run'} ${shortcut} for ${what}`, async () => {
      showEditor(bound(shortcut));
      await pressOnLayout(key);
      expect(page.ran).to.have.length(+runs);
    });
  }

  it('do not run for AltGr or inside a composition (synthesized: no driver has either state)', () => {
    showEditor([bound('Ctrl+Alt+E'), bound('G')]);
    const send = (init) => synthesizeKey(page.box, init);
    send({ key: '€', code: 'KeyE', ctrlKey: true, altKey: true, altGraph: true });
    send({ key: 'g', code: 'KeyG', isComposing: true });
    send({ key: 'g', code: 'KeyG' });
    expect(page.ran).to.deep.equal(['G']);
  });
});

describe('shortcuts in the open menu', () => {
  it('run a provider’s item in a closed submenu, once, and close the menu', async () => {
    showEditor([]);
    page.registry.register('s', () => [{ label: 'Sub', items: [bound('Ctrl+E')] }]);
    await menu.openOn(page.box);
    await press('Control+e');
    expect([page.ran, menu.isOpen]).to.deep.equal([['Ctrl+E'], false]);
  });

  it('are shown, and told to screen readers', async () => {
    showEditor(item('Go', { shortcut: 'shift+ctrl+del' }));
    await menu.openOn(page.box);
    expect(menu.parts('shortcut')[0].textContent).to.match(/^(Ctrl\+Shift\+Del|⌃⇧⌦)$/);
    expect(menu.row('Go').getAttribute('aria-keyshortcuts')).to.equal('Control+Shift+Delete');
  });
});
