// A toolbar and a bar are checked after all input in the page. They redraw for every change that shows, and for no other.
import { expect } from '@open-wc/testing';
import { setMessages } from 'cm-menu';
import { bar } from '../support/bar.js';
import { click, play, settle, type, until } from '../support/input.js';
import { afterTest, item, page } from '../support/page.js';
import { counted } from '../support/state.js';
import { fixWidths, showToolbar } from '../support/toolbar.js';
import { recordWarnings } from '../support/warnings.js';

function icon(className) {
  const svg = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  svg.setAttribute('class', className);
  svg.append(document.createElementNS(svg.namespaceURI, 'path'));
  return svg;
}

/** Returns a function that gives how often anything in these roots has been changed, measured or observed anew. */
function countWorkIn(...roots) {
  let count = 0;
  const observer = new MutationObserver((records) => (count += records.length));
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  for (const root of roots) observer.observe(root, everything);
  afterTest(() => observer.disconnect());
  for (const [owner, name] of [
    [window, 'getComputedStyle'],
    [ResizeObserver.prototype, 'observe'],
  ]) {
    spy(owner, name, (element) => roots.includes(element.getRootNode()) && count++);
  }
  return () => count;
}

function spy(owner, name, onCall) {
  const original = owner[name];
  owner[name] = function (...given) {
    onCall(...given);
    return original.apply(this, given);
  };
  afterTest(() => (owner[name] = original));
}

const typeInPage = () => click(page.find('input')).then(() => type('a'));

describe('a toolbar, after input in the page', () => {
  it('touches and measures nothing if it would look the same, and neither does a bar', async () => {
    const disabled = counted(() => false);
    page.registry.add('b', { label: 'File', disabled, items: [item('Open')] });
    const toolbar = await showToolbar([
      item('Save', { disabled, shortcut: 'Mod+S', icon: () => icon('new-each-time') }),
      { type: 'link', label: 'Help', href: () => '#help', group: 'other' },
    ]);
    toolbar.element.insertAdjacentHTML('afterend', '<cm-menubar name="b"></cm-menubar>');
    await bar.button('File');
    await click(page.find('input'));
    await settle();

    const work = countWorkIn(toolbar.element.shadowRoot, bar.root);
    disabled.calls = 0;
    await type('abc');
    await settle();
    expect(disabled.calls).to.be.above(1);
    expect(work()).to.equal(0);
  });

  it('stops a plugin whose computed field makes input itself', async () => {
    const warnings = recordWarnings();
    const disabled = counted(() => !page.find('input').dispatchEvent(new Event('input')));
    page.registry.plugin('noisy').add('t', item('Noise', { disabled }));
    await showToolbar([]);
    await typeInPage();
    await until(() => String(warnings).includes('keeps causing its own refresh'));
  });

  it('does not observe its buttons anew when one of them changes', async () => {
    const toolbar = await showToolbar([item(() => `Find ${page.find('input').value}`.trim())]);
    const observed = [];
    spy(ResizeObserver.prototype, 'observe', (element) => observed.push(element));
    await typeInPage();
    await toolbar.shows('Find a');
    expect(observed).to.eql([]);
  });

  it('runs the newest handler of a button that looks the same', async () => {
    const runs = [];
    page.registry.register('t', async () => {
      const { value } = page.find('input');
      return [{ id: 'go', label: 'Go', onClick: () => runs.push(value) }];
    });
    const toolbar = await showToolbar([]);
    await typeInPage();
    page.registry.refresh();
    await settle();
    await toolbar.click('Go');
    expect(runs).to.eql(['a']);
  });

  it('gives another command a button of its own, though the two look the same', async () => {
    const runs = [];
    const itemFor = (id) => ({ id, label: 'Go', onClick: () => runs.push(id) });
    page.registry.register('t', () => [itemFor(`for ${page.find('input').value}`)]);
    const toolbar = await showToolbar([]);
    const [old] = toolbar.buttons;
    await typeInPage();
    page.registry.refresh();
    await until(() => !old.isConnected);
    await toolbar.click('Go');
    expect(runs).to.eql(['for a']);
  });

  it('shows the overflow button for an item that gets no button', async () => {
    const other = item('Other', { group: 'h', visible: () => !!page.find('input').value });
    const toolbar = await showToolbar([item('A', { group: 'g' }), other], 'button-groups="g"');
    // The observers' first reports would fit the buttons anyway.
    await settle();
    await typeInPage();
    await toolbar.shows('A | More');
  });

  const LINK = { type: 'link', href: '#old', onClick: undefined };
  /** The item's fields at first, those that it is given, and what the button's HTML then has. */
  const CHANGES = [
    [{ id: 'a' }, { label: 'New' }, 'aria-label="New"'],
    [{ icon: icon('old') }, { icon: icon('new') }, 'class="new"'],
    [{}, { color: 'tomato' }, 'tomato'],
    [{}, { tooltip: 'A tip' }, 'A tip'],
    [{}, { description: 'More' }, 'More'],
    [{}, { disabled: true }, 'aria-disabled'],
    [{ type: 'checkbox' }, { checked: true }, 'aria-pressed="true"'],
    [{}, { part: 'danger' }, 'danger'],
    [{}, { shortcut: 'F7' }, 'aria-keyshortcuts="F7"'],
    [LINK, { href: '#new' }, '#new'],
    [LINK, { target: '_blank' }, '_blank'],
    [LINK, { download: 'a.txt' }, 'a.txt'],
    [LINK, { rel: 'external' }, 'external'],
  ];
  for (const [before, change, expected] of CHANGES) {
    it(`shows a change of nothing but ${Object.keys(change)}`, async () => {
      const written = item('Old', before);
      const [button] = (await showToolbar([written])).buttons;
      expect(button.outerHTML).not.to.include(expected);
      Object.assign(written, change);
      await typeInPage();
      await until(() => button.outerHTML.includes(expected));
    });
  }

  it('shows that a command has become a submenu of the same name', async () => {
    const written = item('Share', { id: 'share' });
    const toolbar = await showToolbar([written]);
    expect(toolbar.buttons[0].ariaHasPopup).to.equal(null);
    Object.assign(written, { onClick: undefined, items: [item('Mail')] });
    await typeInPage();
    await until(() => toolbar.buttons[0].ariaHasPopup === 'menu');
  });

  it('shows a change of the alt item while Alt is held', async () => {
    const alt = { label: 'Old', icon: icon('old'), onClick() {} };
    const toolbar = await showToolbar([item('Plain', { alt })]);
    await play(['keyDown', 'Alt']);
    afterTest(() => play(['keyUp', 'Alt']));
    await toolbar.shows('Old');
    alt.label = 'New';
    page.registry.refresh();
    await toolbar.shows('New');
    alt.icon = icon('new');
    page.registry.refresh();
    await until(() => toolbar.buttons[0].querySelector('.new'));
  });

  it('shows a change of the separators, and of which button keeps its place', async () => {
    fixWidths();
    const last = item('C');
    const toolbar = await showToolbar([item('A'), item('B'), item('D'), last]);
    last.group = 'other';
    await typeInPage();
    await toolbar.shows('A | B | D | - | C');
    last.group = undefined;
    toolbar.element.style.width = '130px';
    await typeInPage();
    await toolbar.shows('A | B | More');
    await settle();
    last.pinned = true;
    await typeInPage();
    await toolbar.shows('A | C | More');
  });

  it('shows new names of keys at a refresh', async () => {
    const toolbar = await showToolbar([item('Cut', { shortcut: 'Delete' })]);
    setMessages({ deleteKey: 'Entf' });
    afterTest(() => setMessages({ deleteKey: undefined }));
    page.registry.refresh();
    await until(() => toolbar.button('Cut').title === 'Cut (Entf)');
  });
});

it('a bar shows a change of nothing but an access key', async () => {
  const root = { label: 'File', accessKey: 'f', items: [item('Open')] };
  page.registry.add('b', root);
  page.show('<input><cm-menubar name="b"></cm-menubar>');
  const button = await bar.button('File');
  root.accessKey = 'l';
  await typeInPage();
  await until(() => button.querySelector('u').textContent === 'l');
});

for (const [change, expected] of [
  [{ label: 'New' }, 'New'],
  [{ tooltip: 'A tip' }, 'A tip'],
  [{ disabled: true }, 'aria-disabled'],
  [{ part: 'danger' }, 'danger'],
]) {
  it(`a bar shows a change of nothing but ${Object.keys(change)}`, async () => {
    const root = { id: 'file', label: 'File', items: [item('Open')] };
    page.registry.add('b', root);
    page.show('<input><cm-menubar name="b"></cm-menubar>');
    const button = await bar.button('File');
    expect(button.outerHTML).not.to.include(expected);
    Object.assign(root, change);
    await typeInPage();
    await until(() => button.outerHTML.includes(expected));
  });
}

it('a bar shows that it has been disabled', async () => {
  page.registry.add('b', { label: 'File', items: [item('Open')] });
  const element = page.show('<cm-menubar name="b"></cm-menubar>');
  const button = await bar.button('File');
  element.disabled = true;
  await until(() => button.ariaDisabled);
});
