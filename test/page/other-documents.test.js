import { expect } from '@open-wc/testing';
import { showMenu } from 'cm-menu';
import { loadBlank } from '../support/frame.js';
import { click, pointOf, press, rightClick, until } from '../support/input.js';
import { item, items, page } from '../support/page.js';

describe('a same-origin iframe', () => {
  const OFFSET = 100;
  let frame;
  const inner = () => frame.contentDocument;
  const inPage = (element) => pointOf(element).map((value) => value + OFFSET);
  const openMenu = () => until(() => inner().querySelector('cm-menu:popover-open'));
  const rows = () => [
    ...inner().querySelector('cm-menu').shadowRoot.querySelectorAll('[part~=item]'),
  ];

  async function load(url) {
    await new Promise((onload) => Object.assign(frame, { onload, src: url }));
  }
  beforeEach(async () => {
    page.show(
      `<iframe style="position: fixed; left: ${OFFSET}px; top: ${OFFSET}px; width: 400px; height: 300px; border: 0"></iframe>`,
    );
    frame = page.find('iframe');
    await load('/test/support/blank.html');
    inner().body.innerHTML = '<p tabindex="0" style="height: 250px; margin: 0">Text</p>';
    frame.contentWindow.addEventListener('contextmenu', (event) => event.preventDefault());
  });

  it('has the menu of its event, styled, at the pointer, and within its own window', async () => {
    const text = inner().querySelector('p');
    text.addEventListener('contextmenu', (event) =>
      showMenu({ event, items: items('One', 'Two') }),
    );
    await rightClick([OFFSET + 380, OFFSET + 50]);
    const { right, top } = (await openMenu()).getBoundingClientRect();
    expect([Math.round(right), top, rows()[0].offsetHeight]).to.deep.equal([380, 50, 28]);
    await press('ArrowUp', 'Enter');
    expect([page.ran, inner().activeElement]).to.deep.equal([['Two'], text]);
  });

  it('has the menu of its anchor, which a click in the outer page closes', async () => {
    const content = inner().createElement('b');
    const result = showMenu({
      anchor: inner().querySelector('p'),
      items: [item('One', { render: () => content })],
    });
    await openMenu();
    expect(content.isConnected).to.equal(true);
    await click([20, 20]);
    expect(await result).to.equal(undefined);
  });

  it('gives focus back to the outer page, if that had it', async () => {
    const button = page.root.appendChild(document.createElement('button'));
    button.focus();
    showMenu({ anchor: inner().querySelector('p'), items: items('One') });
    await openMenu();
    await press('Escape');
    expect(document.activeElement).to.equal(button);
  });

  describe('gets its caret back', () => {
    /** Puts the caret after the "Te" of "Text". */
    async function enter(element) {
      await click(inPage(element));
      await press('Home', 'ArrowRight', 'ArrowRight');
      return element;
    }
    function enterBody() {
      inner().body.contentEditable = 'true';
      inner().querySelector('p').removeAttribute('tabindex');
      return enter(inner().querySelector('p'));
    }
    function enterField(html = '<input value="Text">') {
      inner().body.innerHTML = html;
      return enter(inner().body.firstChild);
    }
    const outerMenu = () => until(() => document.querySelector('cm-menu:popover-open'));
    function showOuterMenu() {
      showMenu({ x: 10, y: 10, items: items('One') });
      return outerMenu();
    }
    const chooseAndType = () => press('ArrowDown', 'Enter', 'y');

    it('in its editable body, after a menu in the outer page', async () => {
      const text = await enterBody();
      await showOuterMenu();
      await chooseAndType();
      expect([page.ran, text.textContent]).to.deep.equal([['One'], 'Teyxt']);
    });

    it('in its editable body, after a menu of its own', async () => {
      const text = await enterBody();
      showMenu({ anchor: text, items: items('One') });
      await openMenu();
      await chooseAndType();
      expect([page.ran, text.textContent]).to.deep.equal([['One'], 'Teyxt']);
    });

    it('in its field, after a menu in the outer page', async () => {
      const field = await enterField();
      await showOuterMenu();
      await chooseAndType();
      expect([page.ran, field.value]).to.deep.equal([['One'], 'Teyxt']);
    });

    it('in its field, before the command of a bar in the outer page runs', async () => {
      const bar = page.root.appendChild(document.createElement('cm-menubar'));
      const onClick = () => page.ran.push(inner().activeElement.localName);
      bar.items = [item('File', { items: [item('One', { onClick })] })];
      const field = await enterField();
      await click(await until(() => bar.shadowRoot.querySelector('[role=menuitem]')));
      await outerMenu();
      await chooseAndType();
      expect([page.ran, field.value]).to.deep.equal([['input'], 'Teyxt']);
    });

    it('as a selection in an editor that is not its body', async () => {
      const editor = await enterField('<div contenteditable>Text</div>');
      await press('Shift+ArrowRight');
      await showOuterMenu();
      await chooseAndType();
      expect(editor.textContent).to.equal('Teyt');
    });

    it('in a frame inside it', async () => {
      inner().body.innerHTML = '<iframe style="position: fixed; inset: 0; border: 0"></iframe>';
      const { body } = await loadBlank(inner().body.firstChild);
      body.innerHTML = '<textarea>Text</textarea>';
      const field = await enter(body.firstChild);
      await showOuterMenu();
      await chooseAndType();
      expect(field.value).to.equal('Teyxt');
    });
  });

  it('may go on to another page while a menu in the outer page has its focus', async () => {
    await click(inPage(inner().querySelector('p')));
    showMenu({ x: 10, y: 10, items: items('One') });
    await until(() => document.querySelector('cm-menu:popover-open'));
    await load('/test/support/blank.html?next');
    await press('ArrowDown', 'Enter');
    expect([page.ran, document.activeElement]).to.deep.equal([['One'], frame]);
  });

  for (const when of ['before', 'after']) {
    it(`takes a surface that is moved in ${when} its first use, and gives it back`, async () => {
      const surface = Object.assign(document.createElement('cm-surface'), { items: items('Go') });
      surface.innerHTML = '<div tabindex="0">Moved</div>';
      if (when === 'after') page.root.append(surface);
      inner().body.prepend(surface);
      expect(getComputedStyle(surface).display).to.equal('contents');
      await rightClick(inPage(surface.firstChild));
      await openMenu();
      await click(inPage(rows()[0]));
      await press('Shift+F10', 'Enter');
      page.root.append(surface);
      await rightClick(surface.firstChild);
      await press('ArrowDown', 'Enter');
      expect(page.ran).to.deep.equal(['Go', 'Go', 'Go']);
    });
  }

  it('closes its menu as it goes, and its elements and events are refused from then on', async () => {
    const anchor = inner().querySelector('p');
    const event = new frame.contentWindow.MouseEvent('click');
    anchor.dispatchEvent(event);
    const result = showMenu({ anchor, items: items('One') });
    await openMenu();
    frame.remove();
    expect(await result).to.equal(undefined);
    for (const options of [{ anchor }, { event }, { target: anchor, x: 1, y: 1 }]) {
      expect(() => showMenu({ ...options, items: items('One') })).to.throw(TypeError, 'has closed');
    }
  });

  it('is refused once it is of another origin', async () => {
    frame.sandbox = '';
    await load('/test/support/blank.html?again');
    for (const name of ['anchor', 'target', 'event']) {
      expect(() =>
        showMenu({ [name]: frame.contentWindow, x: 1, y: 1, items: items('One') }),
      ).to.throw(TypeError, 'cross-origin');
    }
  });
});
