import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { click, hover, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { item, items, page } from '../support/page.js';

const bar = {
  get roots() {
    return [...page.find('cm-menubar').shadowRoot.querySelectorAll('[role=menuitem]')];
  },
  get text() {
    return bar.roots.map((root) => root.textContent.trim()).join(' | ');
  },
  get focused() {
    return page.find('cm-menubar').shadowRoot.activeElement?.textContent.trim();
  },
  root: (label) => bar.roots.find((root) => root.textContent.trim() === label),
  shows: (text) => until(() => bar.text === text),
};

describe('<cm-menubar>', () => {
  let element;
  beforeEach(async () => {
    page.registry.add('main', [
      { label: 'View', order: 3, group: 'a', items: items('Zoom') },
      {
        label: 'File',
        order: 1,
        group: 'z',
        items: [item('New', { shortcut: 'Ctrl+E' }), { label: 'Recent', items: items('Old') }],
      },
      { label: 'Edit', order: 2, items: items('Undo', 'Redo') },
      item('Not a submenu'),
    ]);
    element = page.show(
      '<input aria-label="Before"><cm-menubar name="main" shortcuts="global"></cm-menubar><input id="after" aria-label="After">',
    );
    await bar.shows('File | Edit | View');
  });

  it('opens a root below itself, slides on hover, and closes on a second click', async () => {
    await hover(bar.root('Edit'));
    expect(menu.isOpen).to.equal(false);
    await click(bar.root('File'));
    await menu.shows('New | Recent');
    await hover(bar.root('Edit'));
    await menu.shows('Undo | Redo');
    const { left, bottom } = bar.root('Edit').getBoundingClientRect();
    expect(menu.rect().left).to.be.closeTo(left, 1);
    expect(menu.rect().top).to.be.closeTo(bottom, 1);
    expect(bar.roots.map((root) => root.ariaExpanded)).to.deep.equal(['false', 'true', 'false']);
    await click(bar.root('Edit'));
    await menu.closed();
  });

  it('gives a command its payload, and focus back to the document', async () => {
    Object.assign(element, {
      payload: 'P',
      items: [
        {
          label: 'Own',
          path: ['Edit'],
          onClick: (payload) => page.ran.push(payload, document.activeElement.id),
        },
      ],
    });
    page.find('#after').focus();
    await click(bar.root('File'));
    await hover(bar.root('Edit'));
    await menu.click('Own');
    expect(page.ran).to.deep.equal(['P', 'after']);
  });

  it('is one tab stop, with arrows, Home, End and typeahead', async () => {
    page.find('input').focus();
    const trail = [];
    for (const key of ['Tab', 'ArrowLeft', 'ArrowRight', 'End', 'Home', 'e', 'Tab', 'Shift+Tab']) {
      await press(key);
      trail.push(bar.focused ?? document.activeElement.id);
    }
    expect(trail.join(' ')).to.equal('File View File View File Edit after Edit');
  });

  it('opens, crosses and closes its menus by key', async () => {
    bar.root('File').focus();
    const trail = [];
    for (const key of [
      'ArrowUp',
      'ArrowRight',
      'ArrowRight',
      'ArrowLeft',
      'ArrowLeft',
      'Escape',
      'Enter',
    ]) {
      await press(key);
      trail.push(menu.focused ?? bar.focused);
    }
    expect(trail.join(' ')).to.equal('Recent Old Undo New Zoom View Zoom');
    await press('Tab');
    expect([menu.isOpen, document.activeElement.id]).to.deep.equal([false, 'after']);
  });

  it('opens a root by its access key', async () => {
    page.registry.add('main', {
      label: 'Tools',
      order: 4,
      accessKey: 'l',
      items: items('Options'),
    });
    await bar.shows('File | Edit | View | Tools');
    bar.root('File').focus();
    await press('l');
    expect([bar.root('Tools').querySelector('u').textContent, menu.focused]).to.deep.equal([
      'l',
      'Options',
    ]);
  });

  it('drops a disposed plugin’s root while another provider is still pending', async () => {
    page.registry.register('main', () => deferred().promise);
    page.registry.plugin('p').add('main', item('About', { path: ['Help'], order: 9 }));
    await bar.shows('File | Edit | View | Help');
    page.registry.plugin('p').dispose();
    await bar.shows('File | Edit | View');
  });

  it('mirrors its arrows in right-to-left content', async () => {
    element.dir = 'rtl';
    bar.root('File').focus();
    await press('ArrowLeft', 'ArrowDown', 'ArrowLeft');
    expect(menu.focused).to.equal('Zoom');
  });

  it('follows the registry, and closes a root that goes', async () => {
    const late = deferred();
    page.registry.plugin('p').register('main', () => late.promise);
    late.resolve([item('About', { path: ['Help'], order: 9 })]);
    await bar.shows('File | Edit | View | Help');
    await click(bar.root('Help'));
    await menu.shows('About');
    page.registry.plugin('p').dispose();
    await bar.shows('File | Edit | View');
    await menu.closed();
  });

  it('asks the providers anew at each opening', async () => {
    let state = 'Stale';
    page.registry.register('main', () => [item(state, { path: ['View'] })]);
    await until(() => page.registry.inspect('main').contributions[1].outcome);
    state = 'Fresh';
    await click(bar.root('View'));
    await menu.shows('Zoom | Fresh');
  });

  it('moves the roots that do not fit into the overflow, and back', async () => {
    element.style.width = `${bar.root('File').offsetWidth + 70}px`;
    await bar.shows('File | More');
    await click(bar.root('More'));
    await menu.expand('View');
    expect([menu.text(), menu.text(1)]).to.deep.equal(['Edit | View', 'Zoom']);
    await press('Tab');
    element.style.width = '';
    await bar.shows('File | Edit | View');
  });

  it('runs shortcuts with every menu closed', async () => {
    page.find('#after').focus();
    await press('Control+e');
    expect(page.ran).to.deep.equal(['New']);
  });

  it('passes axe, closed and open', async () => {
    await expectAccessible(page.root);
    await click(bar.root('File'));
    await menu.expand('Recent');
    await expectAccessible(page.root);
  });
});
