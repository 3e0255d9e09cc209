import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { click, hover, inChromium, outlast, play, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { expectWithinViewport, item, page } from '../support/page.js';
import { showToolbar } from '../support/toolbar.js';

const DELAY = 500;
const icon = () => Object.assign(document.createElement('b'), { textContent: '★' });
const tooltip = () => page.find('cm-toolbar').shadowRoot.querySelector('[part=button-tooltip]');
const lines = () =>
  [...tooltip().querySelectorAll('bdi, kbd, [dir=auto]')].map((each) => each.textContent);

describe('a toolbar’s tooltip', () => {
  let toolbar;
  let label;
  beforeEach(async () => {
    label = '<b>Save</b>';
    await play(['move', 700, 500]);
    toolbar = await showToolbar([
      item('Save', {
        label: () => label,
        icon: icon(),
        shortcut: 'Ctrl+S',
        description: 'To disk',
      }),
      { label: 'Export', icon: icon(), items: [item('CSV')] },
      item('Words'),
    ]);
  });
  const save = () => toolbar.buttons[0];

  it('shows the name, keys and details on hover, in place of the title', async () => {
    const { title } = save();
    await hover(save());
    await until(tooltip);
    expect([lines(), save().title]).to.deep.equal([['<b>Save</b>', 'Ctrl+S', 'To disk'], '']);
    await expectAccessible(toolbar.element);
    await hover([700, 500]);
    expect([tooltip(), save().title]).to.deep.equal([null, title]);
  });

  it('can be hovered itself, and follows the item', async () => {
    await hover(save());
    await hover(await until(tooltip));
    label = 'Saved';
    toolbar.element.refresh();
    await until(() => lines()[0] === 'Saved');
  });

  it('shows on keyboard focus, until an Escape that leaves a dialog open', async () => {
    const dialog = page.root.appendChild(document.createElement('dialog'));
    dialog.append(page.find('#before'), toolbar.element);
    dialog.showModal();
    await until(() => toolbar.buttons.length);
    await press('Tab');
    await until(tooltip);
    await press('ArrowRight');
    expect(lines()).to.deep.equal(['Export']);
    await press('Escape');
    expect([tooltip(), dialog.open, toolbar.focused]).to.deep.equal([null, true, 'Export']);
  });

  it('stays away from a button with a label, and from an open menu', async () => {
    await hover(toolbar.button('Words'));
    await outlast(DELAY);
    expect(tooltip()).to.equal(null);
    await toolbar.click('Export');
    await menu.opened();
    await outlast(DELAY);
    expect(tooltip()).to.equal(null);
  });

  it('stays on the screen in a corner, and goes with a click', async () => {
    toolbar.element.style = 'position: fixed; bottom: 0; left: 0';
    await hover(save());
    const rect = (await until(tooltip)).getBoundingClientRect();
    expectWithinViewport(rect);
    expect(rect.bottom).to.be.at.most(save().getBoundingClientRect().top);
    await click(save());
    expect([tooltip(), page.ran]).to.deep.equal([null, ['Save']]);
  });
});

describe('a toolbar', () => {
  it('follows a link at Space, and does not scroll the page', async () => {
    page.style('body { height: 300vh }');
    const toolbar = await showToolbar([item('Help', { type: 'link', href: '#help' })]);
    page.on(document, 'cm-select', (event) => event.preventDefault());
    const selects = page.record('cm-select');
    const keys = page.record('keydown', window, true);
    toolbar.button('Help').focus();
    await press(' ');
    expect([selects.length, keys[0].defaultPrevented]).to.deep.equal([1, true]);
  });

  // Only its driver emulates forced colours.
  inChromium(it)('draws its “⋯” in forced colours, with no help from its parent', async () => {
    await page.emulate({ 'forced-colors': 'active' });
    const toolbar = await showToolbar(numbered(30), 'style="width: 200px"');
    const dots = getComputedStyle(await until(() => toolbar.button('More')), '::after');
    expect(dots.forcedColorAdjust).to.equal('none');
    expect(dots.boxShadow).to.include(getComputedStyle(toolbar.button('More')).color);
  });
});
