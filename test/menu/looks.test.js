import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { inChromium, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred, numbered } from '../support/notation.js';
import { expectWithinViewport, items, page } from '../support/page.js';

const EVERY_KIND = [
  {
    label: 'Action',
    shortcut: 'Mod+A',
    description: 'Second line',
    accessKey: 'a',
    tooltip: 'Tip',
  },
  { label: 'Disabled', disabled: true },
  { type: 'checkbox', label: 'Mixed', checked: 'mixed' },
  {
    type: 'section',
    label: 'Section',
    items: [
      { type: 'radio', label: 'Radio', checked: true },
      { type: 'radio', name: 'n', label: 'Other' },
    ],
  },
  { render: () => new Text('Custom') },
  { label: 'Sub', items: numbered(70) },
];

const styleOf = (element, property, pseudo) =>
  getComputedStyle(element, pseudo).getPropertyValue(property);
const isDark = () => Number(styleOf(menu.panels[0], 'background-color').match(/\d+/)[0]) < 100;

async function open(list = EVERY_KIND, layout = {}) {
  const surface = page.withItems(list, layout);
  await menu.openOn(page.box);
  return surface;
}

describe('accessibility', () => {
  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}, with every kind of row, a submenu, the loading row and a search`, async () => {
      page.style(`:root { color-scheme: ${scheme}; background: Canvas }`);
      page.registry.register('s', () => deferred().promise);
      await open(EVERY_KIND, { filter: true });
      await until(() => menu.status);
      await menu.expand('Sub');
      expect(isDark()).to.equal(scheme === 'dark');
      await expectAccessible(menu.element);
      await type('a');
      await expectAccessible(menu.element);
    });
  }

  it('gives roles, names and states, and refers to nothing outside its own root', async () => {
    await open(EVERY_KIND, { label: 'Things' });
    await menu.expand('Sub');
    expect([menu.list().ariaLabel, menu.list(1).ariaLabel]).to.deep.equal(['Things', 'Sub']);
    expect(menu.row('Sub')).to.include({ ariaHasPopup: 'menu', ariaExpanded: 'true' });
    expect(menu.row('Disabled').ariaDisabled).to.equal('true');
    expect(menu.row('Radio').closest('[role=group]').ariaLabel).to.equal('Section');
    const description = menu.element.shadowRoot.getElementById(
      menu.row('Action').getAttribute('aria-describedby'),
    );
    expect(description.textContent).to.equal('Second line');
  });

  it('does not spoil a list that a surface stands in', async () => {
    page.registry.add('s', items('Go'));
    page.show(
      '<div role="listbox" aria-label="List"><cm-surface id="s"><div id="box" role="option">Option</div></cm-surface></div>',
    );
    await menu.openOn(page.box);
    await expectAccessible(page.root);
  });

  it('grows with 200% text, and cuts nothing off', async () => {
    page.style(':root { font-size: 200% }');
    await open();
    expect(styleOf(menu.row('Action'), 'font-size')).to.equal('26px');
    expectWithinViewport(menu.rect());
    expect(
      menu.rows.filter(
        (row) => row.scrollHeight > row.clientHeight || row.title.includes('Action'),
      ),
    ).to.be.empty;
  });

  // Only Chromium's driver can emulate the system's settings.
  inChromium(it)('shows the active row and the marks in forced colours', async () => {
    await page.emulate({ 'forced-colors': 'active' });
    await open();
    await press('ArrowDown');
    expect(styleOf(menu.row('Action'), 'background-color')).not.to.be.oneOf([
      'rgba(0, 0, 0, 0)',
      styleOf(menu.panels[0], 'background-color'),
    ]);
    expect(styleOf(menu.row('Radio'), 'border-top-color', '::before')).to.equal(
      styleOf(menu.row('Radio'), 'color'),
    );
  });

  for (const [motion, animations] of [
    ['reduce', 0],
    ['no-preference', 1],
  ]) {
    inChromium(it)(`has ${animations} animations where motion is "${motion}"`, async () => {
      await page.emulate({ 'prefers-reduced-motion': motion });
      page.registry.register('s', () => deferred().promise);
      await open();
      await until(() => menu.status);
      expect(menu.element.shadowRoot.getAnimations()).to.have.length(animations);
    });
  }

  for (const [declared, dark] of [
    ['normal', true],
    ['light', false],
  ]) {
    inChromium(it)(
      `is ${dark ? 'dark' : 'light'} on a dark system where the page’s color-scheme is ${declared}`,
      async () => {
        await page.emulate({ 'prefers-color-scheme': 'dark' });
        page.style(`:root { color-scheme: ${declared} }`);
        await open();
        expect(isDark()).to.equal(dark);
      },
    );
  }
});

describe('theming', () => {
  it('reaches every level through properties and parts', async () => {
    page.style(
      '#s { --cm-background: rgb(1, 2, 3); --cm-item-height: 40px } cm-menu::part(active) { color: rgb(4, 5, 6) }',
    );
    await open();
    await menu.expand('Sub');
    await menu.hover('Item 2');
    expect(menu.panels.map((panel) => styleOf(panel, 'background-color'))).to.deep.equal([
      'rgb(1, 2, 3)',
      'rgb(1, 2, 3)',
    ]);
    expect([menu.row('Item 2').offsetHeight, styleOf(menu.row('Item 2'), 'color')]).to.deep.equal([
      40,
      'rgb(4, 5, 6)',
    ]);
  });

  it('takes theme, direction and language from a surface that it cannot stand in', async () => {
    page.registry.add('s', items('Go'));
    page.show(
      '<cm-surface id="s" for="box" dir="rtl" lang="ar" style="--cm-color: rgb(1, 2, 3); color-scheme: dark"></cm-surface><p id="box">Box</p>',
    );
    await menu.openOn(page.box);
    expect([
      styleOf(menu.row('Go'), 'color'),
      styleOf(menu.row('Go'), 'direction'),
      menu.element.lang,
      isDark(),
    ]).to.deep.equal(['rgb(1, 2, 3)', 'rtl', 'ar', true]);
  });

  it('is not bent by a page’s resets and inherited text styles', async () => {
    await open(items('Go'));
    const before = menu.rect();
    await press('Escape');
    page.style(
      '[popover] { margin: auto; padding: 30px; border: 9px solid; transform: scale(2); overflow: auto } body { letter-spacing: 9px; line-height: 4; text-transform: uppercase; font-size: 40px }',
    );
    await menu.openOn([before.x, before.y]);
    expect(menu.rect().toJSON()).to.deep.equal(before.toJSON());
  });
});
