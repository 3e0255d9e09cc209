import { expect } from '@open-wc/testing';
import { editItems } from 'cm-menu';
import { expectAccessible } from '../support/axe.js';
import {
  click,
  clickSteps,
  frame,
  hover,
  moveTo,
  play,
  pointOf,
  press,
  rightClick,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred, numbered } from '../support/notation.js';
import { afterTest, custom, item, items, page } from '../support/page.js';
import { showToolbar, toolbarAt } from '../support/toolbar.js';
import { recordWarnings } from '../support/warnings.js';

const icon = () => Object.assign(document.createElement('b'), { textContent: '★' });

describe('<cm-toolbar>', () => {
  it('draws each kind of item as its own kind of control', async () => {
    const toolbar = await showToolbar(
      [
        item('Save', { icon: icon(), shortcut: 'Ctrl+S', tooltip: 'To disk', part: 'danger' }),
        item('<i>Plain</i>', { icon: 'unknown' }),
        item('Bold', { type: 'checkbox', checked: true, group: 'b' }),
        item('Off', { disabled: true, group: 'b' }),
        { type: 'link', label: 'Docs', href: '#docs', group: 'c' },
        { label: 'Sort', items: items('Name'), group: 'c' },
        custom('Zoom', '<input type="range" aria-label="Zoom">'),
      ],
      'label="Editor"',
    );
    await toolbar.shows('Save | <i>Plain</i> | - | Bold | Off | - | Docs | Sort | More');
    const [save, plain, bold, off, docs, sort] = toolbar.buttons;
    expect([save.textContent, save.title, save.ariaKeyShortcuts, `${save.part}`]).to.deep.equal([
      '★',
      'Save (Ctrl+S)\nTo disk',
      'Control+S',
      'item danger',
    ]);
    expect([plain.textContent, bold.ariaPressed, off.ariaDisabled]).to.deep.equal([
      '<i>Plain</i>',
      'true',
      'true',
    ]);
    expect([docs.localName, docs.hash, sort.ariaHasPopup, sort.ariaExpanded]).to.deep.equal([
      'a',
      '#docs',
      'menu',
      'false',
    ]);
    expect(save.closest('[role=toolbar]').ariaLabel).to.equal('Editor');
    await expectAccessible(toolbar.element);
    toolbar.element.showLabels = true;
    await until(() => save.textContent === '★Save');
  });

  it('draws an icon font’s class with the page’s styles', async () => {
    page.style('.glyph::before { content: "G" }');
    const toolbar = await showToolbar(
      item('Save', { icon: Object.assign(document.createElement('i'), { className: 'glyph' }) }),
    );
    expect(toolbar.element.querySelector('.glyph').getBoundingClientRect().width).to.be.above(0);
    // As Turbo and htmx restore a page.
    page.show(page.root.innerHTML);
    await toolbarAt().shows('Save');
    expect(page.root.querySelectorAll('.glyph')).to.have.length(1);
  });

  it('has one tab stop, and the keys of the toolbar pattern', async () => {
    const toolbar = await showToolbar([item('A'), item('B', { disabled: true }), item('C')]);
    page.find('#before').focus();
    const walk = async (key) => press(key).then(() => toolbar.focused);
    const seen = [];
    for (const key of [
      'Tab',
      'ArrowRight',
      'Enter',
      'End',
      'Enter',
      'ArrowRight',
      ' ',
      'ArrowLeft',
      'Tab',
      'Shift+Tab',
      'Home',
    ]) {
      seen.push(await walk(key));
    }
    expect(seen).to.deep.equal(['A', 'B', 'B', 'C', 'C', 'A', 'A', 'C', undefined, 'C', 'A']);
    expect(page.ran).to.deep.equal(['C', 'A']);
    toolbar.element.dir = 'rtl';
    expect(await walk('ArrowLeft')).to.equal('B');
  });

  it('leaves focus and the selection where they are, so that an edit item works', async () => {
    const toolbar = await showToolbar(editItems());
    const field = page.find('#before');
    field.value = 'one two';
    field.focus();
    field.setSelectionRange(0, 4);
    toolbar.element.refresh();
    await until(() => !toolbar.button('Cut').ariaDisabled);
    await toolbar.click('Cut');
    expect([field.value, document.activeElement === field]).to.deep.equal(['two', true]);
  });

  it('fires a bar’s events, whose listeners may change or stop the command', async () => {
    const toolbar = await showToolbar({
      id: 'go',
      label: 'Go',
      onClick: (payload, { selection, trigger }) =>
        page.ran.push(`${payload} ${selection} ${trigger}`),
    });
    const requests = page.record('contextmenu-request');
    Object.assign(toolbar.element, { payload: 'a', selection: ['a', 'b'] });
    await toolbar.click('Go');
    page.on(document, 'contextmenu-request', ({ detail }) => (detail.payload = 'c'), {
      once: true,
    });
    await toolbar.click('Go');
    for (const type of ['contextmenu-request', 'cm-select']) {
      page.on(document, type, (event) => event.preventDefault(), { once: true });
      await toolbar.click('Go');
    }
    expect(page.ran).to.deep.equal(['a a,b pointer', 'c a,b pointer']);
    expect(requests).to.have.length(4);
  });

  it('evaluates again when an action has finished, wherever a person has run it', async () => {
    let isOn = false;
    const saving = deferred();
    const toggle = {
      type: 'checkbox',
      label: 'On',
      shortcut: 'Ctrl+J',
      checked: () => isOn,
      onClick: () => saving.promise.then(() => (isOn = !isOn)),
    };
    const toolbar = await showToolbar(toggle, 'shortcuts="global"');
    await toolbar.click('On');
    await frame();
    saving.resolve();
    await until(() => toolbar.button('On').ariaPressed === 'true');
    await press('Control+j');
    await until(() => toolbar.button('On').ariaPressed === 'false');
  });

  it('does not run an item that has become disabled since it was drawn', async () => {
    let isDisabled = false;
    const toolbar = await showToolbar(item('Go', { disabled: () => isDisabled }));
    isDisabled = true;
    await toolbar.click('Go');
    await until(() => toolbar.button('Go').ariaDisabled);
    expect(page.ran).to.be.empty;
  });

  it('puts the other groups behind the "⋯", in an ordinary menu with its overflow and search', async () => {
    page.registry.define('t', {
      groups: ['main'],
      maxItems: 3,
      filter: true,
      overflowLabel: 'Others',
    });
    const toolbar = await showToolbar(
      [
        item('A', { group: 'main' }),
        { type: 'section', label: 'Section', group: 'main', items: items('B') },
        ...numbered(5),
      ],
      'button-groups="main"',
    );
    const opens = page.record('cm-open', toolbar.element);
    await toolbar.shows('A | - | B | Others');
    await toolbar.click('Others');
    await menu.shows('Item 1 | Item 2 | Others');
    expect([!!menu.field, opens.length, toolbar.button('Others').ariaExpanded]).to.deep.equal([
      true,
      1,
      'true',
    ]);
    await toolbar.click('Others');
    await menu.closed();
    expect(toolbar.button('Others').ariaExpanded).to.equal('false');
  });

  it('opens a submenu by key, asks a lazy one only then, and gives focus back', async () => {
    let calls = 0;
    const toolbar = await showToolbar({
      label: 'Sort',
      items: () => (calls++, items('Name', 'Size')),
    });
    toolbar.button('Sort').focus();
    expect(calls).to.equal(0);
    for (const [key, row] of [
      ['ArrowUp', 'Size'],
      ['ArrowDown', 'Name'],
      [' ', 'Name'],
      ['Enter', 'Name'],
    ]) {
      await press(key);
      await until(() => menu.focused === row);
      await press(key === 'Enter' ? key : 'Escape');
      await menu.closed();
      expect(toolbar.focused).to.equal('Sort');
    }
    expect(page.ran).to.deep.equal(['Name']);
  });

  it('follows a link unless cm-select is cancelled', async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    let name = 'old';
    const toolbar = await showToolbar({ type: 'link', label: 'Docs', href: () => `#${name}` });
    page.on(document, 'cm-select', (event) => event.preventDefault(), { once: true });
    await toolbar.click('Docs');
    expect(location.hash).to.equal('');
    name = 'new';
    await toolbar.click('Docs');
    await until(() => location.hash === '#new');
  });

  it('shows and runs an item’s alt while Alt is held', async () => {
    const toolbar = await showToolbar(item('Close', { alt: item('Close all') }));
    await play(['keyDown', 'Alt']);
    await toolbar.click('Close all');
    await play(['keyUp', 'Alt']);
    await toolbar.shows('Close');
    expect(page.ran).to.deep.equal(['Close all']);
  });

  it('takes its own items and markup, follows overrides and `disabled`, and submits no form', async () => {
    page.registry.add('t', item('Shared'));
    page.show(
      '<form><cm-toolbar name="t"><cm-items hidden><cm-item>Markup</cm-item></cm-items></cm-toolbar></form>',
    );
    const submits = page.record('submit');
    const toolbar = toolbarAt();
    toolbar.element.items = items('Own');
    await toolbar.shows('Own | Markup | Shared');
    page.find('cm-item').textContent = 'Changed';
    page.registry.setOverrides('t', [{ key: 'Shared', property: 'visible', value: false }]);
    await toolbar.shows('Own | Changed');
    await toolbar.click('Own');
    toolbar.element.disabled = true;
    await until(() => toolbar.buttons.every(({ ariaDisabled }) => ariaDisabled));
    await toolbar.click('Own');
    expect([page.ran, submits]).to.deep.equal([['Own'], []]);
  });

  it('never takes its id for its name, and says so', async () => {
    const warnings = recordWarnings();
    page.registry.add('t', item('A'));
    page.show('<cm-toolbar id="t"></cm-toolbar>');
    await until(() => warnings.length);
    expect(warnings[0]).to.match(/write name="t", since its id is not its name/);
    expect(toolbarAt().text).to.equal('');
  });

  it('has no context menu of its own', async () => {
    const toolbar = await showToolbar(item('A'), 'shortcuts');
    await rightClick(toolbar.button('A'));
    expect([page.nativeMenus, page.ran]).to.deep.equal([[true], []]);
    await click([1, 1]);
  });

  it('survives a plugin that throws, hangs or gives a bad icon', async () => {
    const plugin = page.registry.plugin('bad');
    plugin.register('t', () => new Promise(() => {}));
    plugin.register('t', () => {
      throw new Error('boom');
    });
    plugin.add('t', {
      label: 'Bad',
      icon: { nodeType: 1, cloneNode: () => Object.create(null) },
      onClick() {
        throw new Error('bang');
      },
    });
    const toolbar = await showToolbar(item('Good'));
    await toolbar.click('Bad');
    await toolbar.click('Good');
    expect(page.ran).to.deep.equal(['Good']);
    expect(page.errors.map(({ phase, plugin }) => `${plugin} ${phase}`)).to.deep.equal([
      'bad provider',
      'bad item',
      'bad handler',
    ]);
  });

  describe('with late answers', () => {
    it('neither blinks nor reorders, when one comes or after an action', async () => {
      const answers = [deferred(), deferred()];
      let isFirstRound = true;
      answers.forEach(({ promise }, index) =>
        page.registry
          .plugin(`p${index}`)
          .register('t', () => (isFirstRound ? promise : new Promise(() => {}))),
      );
      const toolbar = await showToolbar([item('A'), item('Z', { group: 'z' })]);
      toolbar.element.payload = () => ({ name: 'fresh each time' });
      await frame();
      const removed = [];
      new MutationObserver((records) =>
        removed.push(...records.flatMap(({ removedNodes }) => [...removedNodes])),
      ).observe(toolbar.element.shadowRoot, { childList: true, subtree: true });
      answers[1].resolve(items('Second'));
      await toolbar.shows('A | Second | - | Z');
      answers[0].resolve(items('First'));
      await toolbar.shows('A | First | Second | - | Z');
      isFirstRound = false;
      await toolbar.click('Second');
      await frame();
      await toolbar.click('First');
      expect([page.ran, toolbar.text, removed.length]).to.deep.equal([
        ['Second', 'First'],
        'A | First | Second | - | Z',
        0,
      ]);
    });

    it('runs the button that was pressed, though another comes under the pointer', async () => {
      const answer = deferred();
      page.registry.register('t', () => answer.promise);
      const toolbar = await showToolbar(item('Aimed'));
      await play(moveTo(toolbar.button('Aimed')), ['down', 'left']);
      answer.resolve([item('Intruder', { order: -1 })]);
      await toolbar.shows('Intruder | Aimed');
      await play(['up', 'left']);
      expect(page.ran).to.deep.equal(['Aimed']);
    });

    it('runs the button under a resting pointer, if another comes just before the press', async () => {
      const answer = deferred();
      page.registry.register('t', () => answer.promise);
      const toolbar = await showToolbar(item('Aimed'));
      await hover(toolbar.button('Aimed'));
      // The clock stands still, so that a slow machine's press is as quick as a person's.
      const now = performance.now() + 1000;
      performance.now = () => now;
      afterTest(() => delete performance.now);
      answer.resolve([item('Intruder', { order: -1 })]);
      await toolbar.shows('Intruder | Aimed');
      await play(...clickSteps());
      expect(page.ran).to.deep.equal(['Aimed']);
    });

    it('runs nothing for a press that is released on another button', async () => {
      const toolbar = await showToolbar(items('First', 'Second'));
      await play(
        moveTo(toolbar.button('First')),
        ['down', 'left'],
        ['move', ...pointOf(toolbar.button('Second'))],
        ['up', 'left'],
      );
      expect(page.ran).to.be.empty;
    });

    it('shows none that were for another payload', async () => {
      page.registry.register('t', (name) =>
        name === 'b' ? new Promise(() => {}) : Promise.resolve(items('Late')),
      );
      const toolbar = await showToolbar(item('A'));
      await toolbar.shows('Late | A');
      toolbar.element.payload = 'b';
      await toolbar.shows('A');
    });
  });

  describe('off screen', () => {
    let calls;
    beforeEach(() => {
      calls = 0;
      page.registry.register('t', () => (calls++, items('A', 'B')));
      page.registry.add('seen', item('Seen'));
      page.show(
        '<cm-toolbar name="seen"></cm-toolbar><div style="height: 300vh"></div><cm-toolbar id="far" name="t"></cm-toolbar>',
      );
      return toolbarAt().shows('Seen');
    });

    it('calls no provider, and catches up when it comes into view with no jump', async () => {
      const far = toolbarAt('#far');
      const height = far.element.offsetHeight;
      expect(calls).to.equal(0);
      far.element.scrollIntoView();
      await far.shows('A | B');
      expect([calls, far.element.offsetHeight]).to.deep.equal([1, height]);
      scrollTo(0, 0);
      await toolbarAt().click('Seen');
      page.registry.add(['t', 'seen'], item('C'));
      await toolbarAt().shows('Seen | C');
      expect([calls, far.text]).to.deep.equal([1, 'A | B']);
      far.element.scrollIntoView();
      await far.shows('A | B | C');
    });

    it('is still reached by Tab', async () => {
      toolbarAt().button('Seen').focus();
      await press('Tab');
      expect(toolbarAt('#far').focused).to.equal('A');
    });
  });
});
