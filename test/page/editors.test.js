import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import { click, exceptIn, frame, press, rightClick, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { item, items, page } from '../support/page.js';
import { recordWarnings } from '../support/warnings.js';

const EDITOR =
  '<div contenteditable style="font: 20px monospace; margin: 20px"><p>First line</p><p id="box">Hello brave world</p><p><br></p></div>';

function show(markup, inShadowRoot) {
  page.show(inShadowRoot ? '<div></div>' : markup);
  if (!inShadowRoot) return page.root;
  const root = page.find('div').attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  return root;
}

function select(node, start, end = start) {
  node.parentElement.closest('[tabindex], [contenteditable]').focus();
  getSelection().setBaseAndExtent(node, start, node, end);
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  return range.getBoundingClientRect();
}

function expectMenuAt(x, y, leeway = 2) {
  expect(menu.rect().left).to.be.closeTo(x, leeway);
  expect(menu.rect().top).to.be.closeTo(y, leeway);
}

describe('the menu key', () => {
  beforeEach(() =>
    page.registry.add('s', { label: (_, { target }) => target.id || target.localName }),
  );

  for (const inShadowRoot of [false, true]) {
    it(`opens at the caret, for the element at the caret${inShadowRoot ? ', in a shadow root' : ''}`, async () => {
      const root = show(`<cm-surface id="s" selector="p">${EDITOR}</cm-surface>`, inShadowRoot);
      const caret = select(root.querySelector('#box').firstChild, 6);
      await press('Shift+F10');
      expect(menu.focused).to.equal('box');
      expectMenuAt(caret.left, caret.bottom);
    });
  }

  it('opens at a caret in an empty line', async () => {
    page.show(`<cm-surface id="s" selector="p">${EDITOR}</cm-surface>`);
    select(page.box.firstChild, 6);
    await press('ArrowDown', 'Shift+F10');
    const { left, bottom } = page.box.nextSibling.getBoundingClientRect();
    expectMenuAt(left, bottom);
  });

  for (const [markup, lines] of [
    [`<textarea rows="4">${'\n'.repeat(9)}0123456789</textarea>`, 4],
    ['<input value="0123456789">', 1],
  ]) {
    it(`opens at the caret of a field of ${lines} lines`, async () => {
      page.style(
        'textarea, input { font: 20px/24px monospace; padding: 0; border: 0; margin: 30px; width: 30ch; overflow: hidden }',
      );
      const field = page.show(`<cm-surface id="s">${markup}</cm-surface>`).firstChild;
      field.focus();
      field.setSelectionRange(field.value.length - 4, field.value.length - 4);
      field.scrollTop = 999;
      await press('Shift+F10');
      const { left, bottom, width } = field.getBoundingClientRect();
      expectMenuAt(left + (width * 6) / 30, bottom, 3);
    });
  }

  for (const [how, open] of [
    ['key', () => press('Shift+F10')],
    ['mouse', (field) => rightClick(field)],
  ]) {
    it(`stays open by ${how} in a field whose text has scrolled, and leaves the caret in sight`, async () => {
      page.show('<cm-surface id="s"><input size="10"></cm-surface>');
      const field = page.find('input');
      field.value = 'long text '.repeat(20);
      await click(field);
      await press('End');
      const scrolled = await until(() => field.scrollLeft);
      await open(field);
      await press('ArrowDown');
      expect(menu.element).to.exist;
      expect(field.scrollLeft).to.be.closeTo(scrolled, 2);
      await press('Escape');
      expect(document.activeElement).to.equal(field);
      expect(field.scrollLeft).to.be.closeTo(scrolled, 2);
    });
  }

  const HOLDER =
    '<div id="holder" tabindex="0" aria-activedescendant="b"><p id="a">A</p><p id="b">B</p></div>';
  for (const [what, keyboardTarget, expected] of [
    ['the active descendant', undefined, 'b'],
    ['what keyboardTarget names', (focused) => focused.firstChild, 'a'],
    ['the active descendant where keyboardTarget names nothing', () => undefined, 'b'],
  ]) {
    it(`and shortcuts are for ${what}`, async () => {
      page.registry.add('s', {
        label: 'Key',
        shortcut: 'F2',
        onClick: (_, { target }) => page.ran.push(target.id),
      });
      page.show(`<cm-surface id="s" selector="p" shortcuts>${HOLDER}</cm-surface>`).keyboardTarget =
        keyboardTarget;
      page.find('#holder').focus();
      await press('F2', 'Shift+F10');
      expect([menu.focused, ...page.ran]).to.deep.equal([expected, expected]);
      expect(menu.rect().top).to.be.closeTo(
        page.find(`#${expected}`).getBoundingClientRect().bottom,
        1,
      );
    });
  }

  it('reports a keyboardTarget that gives no element', async () => {
    page.show(`<cm-surface id="s">${HOLDER}</cm-surface>`).keyboardTarget = () => '#a';
    page.find('#holder').focus();
    await press('Shift+F10');
    expect([page.errors[0].message, menu.focused]).to.deep.equal([
      'cm-menu: surface "s": what keyboardTarget returns must be an element, not "#a"',
      'b',
    ]);
  });
});

describe('a menu that a key handler opens', () => {
  for (const inShadowRoot of [false, true]) {
    for (const [how, open] of Object.entries({
      'open()': (anchor) => anchor.parentNode.open({ anchor }),
      showMenu: (anchor) => showMenu({ anchor, surface: 's' }),
    })) {
      it(`by ${how} starts on its first row${inShadowRoot ? ', in a shadow root' : ''}`, async () => {
        page.registry.add('s', items('First', 'Second'));
        const holder = show(
          '<cm-surface id="s"><p tabindex="0">Holder</p></cm-surface>',
          inShadowRoot,
        ).querySelector('p');
        holder.addEventListener('keydown', ({ key }) => key === 'm' && open(holder));
        holder.focus();
        await press('m', 'Enter');
        expect(page.ran).to.deep.equal(['First']);
      });
    }
  }
});

describe('the selection', () => {
  const EDITS = {
    'inserted into the text node': (box) => box.firstChild.insertData(0, 'Oh! '),
    'written over the text node': (box) => (box.firstChild.data = 'Oh! Hello brave world!'),
    'drawn as new nodes': (box) => (box.innerHTML = 'Oh! <b>Hello br</b>ave world'),
  };
  for (const filter of [false, true]) {
    for (const inShadowRoot of [false, true]) {
      const where = `${filter ? 'with' : 'without'} search${inShadowRoot ? ', in a shadow root' : ''}`;
      async function open(list, end = 11) {
        page.registry.add('s', list);
        page.registry.define('s', { filter });
        const box = show(`<cm-surface id="s">${EDITOR}</cm-surface>`, inShadowRoot).querySelector(
          '#box',
        );
        const area = select(box.firstChild, 6, end);
        await press('Shift+F10', 'i');
        return { box, area };
      }
      const insert = (fields) => ({
        label: 'Insert',
        onClick: () => document.execCommand('insertText', false, 'X'),
        ...fields,
      });

      for (const [how, edit] of Object.entries(EDITS)) {
        it(`follows text that is ${how}, ${where}`, async () => {
          const { box } = await open(insert());
          edit(box);
          await press('Enter');
          expect(box.textContent.replace(/\s/g, ' ')).to.match(/^Oh! Hello X world!?$/);
        });
      }

      it(`is a caret that an item writes at, and goes on from if it stays open, ${where}`, async () => {
        const { box } = await open(insert({ keepOpen: true }), 6);
        await press('Enter', 'Enter');
        expect([box.textContent, menu.isOpen]).to.deep.equal(['Hello XXbrave world', true]);
      });

      it(`stays in sight, ${where}`, async () => {
        const { box, area } = await open(item('Insert'));
        const painted = menu.element.shadowRoot
          .querySelector('.selection > *')
          ?.getBoundingClientRect();
        if (painted) {
          for (const side of ['left', 'top', 'right', 'bottom']) {
            expect(painted[side]).to.be.closeTo(area[side], 1);
          }
        } else {
          const [range] = getSelection().getComposedRanges({
            shadowRoots: inShadowRoot ? [box.getRootNode()] : [],
          });
          expect([range.startContainer, range.startOffset, range.endOffset]).to.deep.equal([
            box.firstChild,
            6,
            11,
          ]);
        }
      });
    }
  }

  for (const attribute of ['contenteditable', 'tabindex="0"']) {
    // WebKit drops an editor's selection with its focus, so what runs after an `await` cannot see it.
    const test = attribute === 'contenteditable' ? exceptIn('WebKit', it) : it;
    test(`is what late, lazy and refreshed providers see past a search field, in <div ${attribute}>`, async () => {
      const see = (name) => items(`${name} ${getSelection()}`);
      page.registry.register('s', async () => (await frame(), see('late')));
      page.registry.add('s', { label: 'Lazy', items: () => see('lazy') });
      page.registry.define('s', { filter: true });
      const surface = page.show(
        `<cm-surface id="s"><div ${attribute}><p id="box">Hello brave world</p></div></cm-surface>`,
      );
      select(page.box.firstChild, 6, 11);
      await press('Shift+F10');
      await menu.shows('late brave | Lazy');
      await type('la');
      await menu.shows('late brave | lazy brave');
      surface.items = () => see('lamp');
      await until(() => menu.row('lamp brave'));
      await type('z');
      expect([menu.field.value, page.box.textContent]).to.deep.equal(['laz', 'Hello brave world']);
    });
  }

  it('of a text field is painted while the menu has focus', async () => {
    page.registry.add('s', items('Go'));
    const field = page.show(
      '<cm-surface id="s"><textarea style="font: 20px monospace; padding: 0; border: 0; width: 20ch; overflow: hidden">0123456789</textarea></cm-surface>',
    ).firstChild;
    field.focus();
    field.setSelectionRange(2, 6);
    await press('Shift+F10');
    const painted = menu.element.shadowRoot.querySelector('.selection > *').getBoundingClientRect();
    const { left, width } = field.getBoundingClientRect();
    expect(painted.left).to.be.closeTo(left + width * 0.1, 1.5);
    expect(painted.width).to.be.closeTo(width * 0.2, 1.5);
  });
});

describe('a warning names the fix', () => {
  it('for a surface that names an editor’s outer element, once', async () => {
    const warnings = recordWarnings();
    page.registry.add('s', items('Go'));
    page.show(
      `<cm-surface id="s" selector=".editor"><div class="editor">${EDITOR}</div></cm-surface>`,
    );
    await rightClick(page.box);
    await press('Shift+F10');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('selector="[contenteditable]"');
  });

  for (const [tag, name] of [
    ['cm-surface', 'items'],
    ['cm-menubar', 'payload'],
    ['cm-registry', 'registry'],
  ]) {
    it(`for ${name} written as an attribute of <${tag}>, unless hydration sets it`, async () => {
      const warnings = recordWarnings();
      page.show(
        `<cm-surface selection="[object Object]"></cm-surface><${tag} ${name}="[object Object]"></${tag}>`,
      ).selection = [];
      await until(() => warnings.length);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`:${name}.prop`);
    });
  }

  it('for no attribute that hydration replaces a moment later', async () => {
    const warnings = recordWarnings();
    const surface = page.show(
      '<cm-surface items="[object Object]"></cm-surface><cm-menubar payload="x"></cm-menubar>',
    );
    await frame();
    await frame();
    surface.items = [];
    await until(() => warnings.length);
    expect(warnings.join()).to.include(':payload.prop').and.not.include(':items.prop');
  });

  it('for an anchor that is not in the page', async () => {
    const warnings = recordWarnings();
    expect(await showMenu({ anchor: document.createElement('p'), items: items('Go') })).to.equal(
      undefined,
    );
    expect(warnings.join()).to.include('not in the page');
  });
});
