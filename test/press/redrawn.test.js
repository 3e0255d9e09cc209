// Browsers send no click if the node that was pressed has left the page.
import { expect } from '@open-wc/testing';
import { moveTo, play, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { page } from '../support/page.js';
import { VIEWS } from '../support/views.js';

const square = (color) =>
  document
    .createRange()
    .createContextualFragment(
      `<svg viewBox="0 0 1 1" width="16" height="16"><rect width="1" height="1" fill="${color}"/></svg>`,
    ).firstChild;

/** What is pressed, and the item's fields before and after the change. */
const CHANGES = {
  label: ['[part=label]', { label: 'Stop 1' }, { label: 'Stop 2' }],
  icon: ['[part=icon]', { icon: square('red') }, { icon: square('blue') }],
  shortcut: ['[part=shortcut] bdi', { shortcut: 'F6' }, { shortcut: 'F7' }],
  description: ['[part=description]', { description: '2 left' }, { description: '1 left' }],
  'underlined label': [
    '[part=label] u',
    { label: 'Stop 1', accessKey: 's' },
    { label: 'Stop 2', accessKey: 's' },
  ],
};

// A bar is not among them: it opens at the press, and needs no click.
const SHOWN = {
  menu: Object.keys(CHANGES),
  palette: ['label', 'icon', 'shortcut', 'description'],
  toolbar: ['label', 'icon'],
};

/** The middle of what an element holds, which may be much narrower than its box. */
function middleOf(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  const { x, y, width, height } = range.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

const firstRow = () =>
  (page.find('cm-toolbar') ?? menu.element).shadowRoot.querySelector('[part~=item]');

function change(fields, next) {
  const drawn = firstRow().innerHTML;
  Object.assign(fields, next);
  page.registry.refresh();
  return until(() => firstRow().innerHTML !== drawn);
}

for (const { name, show } of VIEWS.filter(({ name }) => name in SHOWN)) {
  describe(`a press in a ${name}`, () => {
    for (const what of SHOWN[name]) {
      it(`counts although the ${what} under the pointer changes`, async () => {
        const [pressed, before, after] = CHANGES[what];
        const fields = { id: 'stop', label: 'Stop', onClick: () => page.ran.push(1), ...before };
        page.registry.register('s', () => [{ ...fields }]);
        const view = await show();
        await until(view.text);

        await play(moveTo(middleOf(firstRow().querySelector(pressed))), ['down', 'left']);
        await change(fields, after).finally(() => play(['up', 'left']));
        expect(page.ran).to.eql([1]);
      });
    }
  });
}

describe('a label that is drawn again', () => {
  async function showMenu(fields) {
    page.registry.register('s', () => [{ id: 'a', onClick() {}, ...fields }]);
    await VIEWS.find(({ name }) => name === 'menu').show();
  }

  it('has its underline where the new text has the key', async () => {
    const fields = { label: 'Stop', accessKey: 's' };
    await showMenu(fields);
    for (const [label, html] of [
      ['Pause', 'Pau<u>s</u>e'],
      ['Undo steps', 'Undo <u>s</u>teps'],
      ['<b>', '&lt;b&gt;'],
      ['Skip', '<u>S</u>kip'],
    ]) {
      await change(fields, { label });
      expect(firstRow().querySelector('[part=label]').innerHTML).to.equal(html);
    }
  });

  it('leaves alone the node that `render` gave before', async () => {
    const own = document.createTextNode('Own');
    const fields = { label: 'Plain', render: () => own };
    await showMenu(fields);
    await change(fields, { render: undefined });
    expect([menu.text(), own.data]).to.eql(['Plain', 'Own']);
  });
});
