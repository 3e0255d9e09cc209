import { expect } from '@open-wc/testing';
import { loadBlank } from '../support/frame.js';
import { click, pointOf, press, type } from '../support/input.js';
import { item, page } from '../support/page.js';
import { palette } from '../support/palette.js';

describe('the palette, with focus in a same-origin iframe', () => {
  let frame;
  let inner;
  beforeEach(async () => {
    page.show(`<cm-surface id="outer">
      <iframe style="position: fixed; left: 0; top: 0; width: 300px; height: 80px; border: 0"></iframe>
    </cm-surface>`);
    page.registry.add('outer', item('Outer'));
    frame = page.find('iframe');
    inner = await loadBlank(frame);
  });

  it('stands in the page, and lists the frame’s surfaces before those around the frame', async () => {
    const opened = [];
    const surface = Object.assign(document.createElement('cm-surface'), {
      items: [{ label: 'Open', onClick: (name) => opened.push(name) }],
      selector: 'p',
      payload: (row) => row.textContent,
    });
    surface.innerHTML = '<p tabindex="0">a.txt</p>';
    inner.body.append(surface);
    await click(pointOf(surface.firstChild));
    await palette.open();
    await palette.shows('Open | Outer');
    await press('Enter');
    expect([opened, inner.activeElement.localName]).to.deep.equal([['a.txt'], 'p']);
  });

  for (const [name, html, makeEditable] of [
    ['a field', '<input value="word">'],
    ['an editable body', '<p>word</p>', () => (inner.body.contentEditable = 'true')],
    ['a document in design mode', '<p>word</p>', () => (inner.designMode = 'on')],
  ]) {
    it(`gives the caret back to ${name}`, async () => {
      inner.body.innerHTML = html;
      makeEditable?.();
      await click(pointOf(inner.body.firstChild));
      await press('Home', 'ArrowRight', 'ArrowRight');
      await palette.open();
      await type('o');
      await press('Escape');
      await type('x');
      expect(inner.querySelector('input')?.value ?? inner.body.textContent).to.equal('woxrd');
    });
  }

  it('drops the frame’s commands when the frame goes', async () => {
    const surface = Object.assign(document.createElement('cm-surface'), { items: [item('Inner')] });
    surface.innerHTML = '<p tabindex="0">a.txt</p>';
    inner.body.append(surface);
    page.registry.add('commandPalette', item('Always'));
    await click(pointOf(surface.firstChild));
    await palette.open();
    await palette.shows('Inner | Outer | Always');
    frame.src = 'about:blank';
    await palette.shows('Outer | Always');
  });
});
