import { expect } from '@open-wc/testing';
import { routeLinks } from 'cm-menu';
import { click, moveTo, play, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { showToolbar } from '../support/toolbar.js';

const link = (href, fields) => ({ type: 'link', id: 'go', label: 'Go', href, ...fields });

describe('routeLinks', () => {
  let routed;
  /** The addresses that the library has left to the browser, with no click of a person's. */
  let opened;
  beforeEach(() => {
    [routed, opened] = [[], []];
    afterTest(routeLinks((href) => routed.push(href)));
    const { prototype } = HTMLAnchorElement;
    prototype.click = function () {
      opened.push(this.getAttribute('href'));
    };
    afterTest(() => delete prototype.click);
  });

  const WAYS = {
    'a click': () => menu.openOn(page.box).then(() => menu.click('Go')),
    Enter: () => menu.openOn(page.box).then(() => press('Home', 'Enter')),
    'a shortcut that has Ctrl': () => click(page.box).then(() => press('Control+Shift+y')),
    'a toolbar': async () => (await showToolbar([{ label: 'X' }, link('/a?b#c')])).click('Go'),
    'the palette': async () => {
      page.box.focus();
      await palette.open();
      await click(palette.option('Go'));
    },
    run: () => page.registry.run('s', 'go'),
  };
  for (const [way, choose] of Object.entries(WAYS)) {
    it(`routes a link that is chosen by ${way}`, async () => {
      page.withItems([link('/a?b#c', { shortcut: 'Ctrl+Shift+Y' })]).shortcuts = true;
      await choose();
      expect([routed, opened]).to.eql([['/a?b#c'], []]);
    });
  }

  async function run(item) {
    const undo = page.registry.add('s', item);
    await page.registry.run('s', 'go');
    undo();
  }

  it('gives the router a path, however the address is written', async () => {
    for (const href of [`${origin}/a`, 'b', '#c']) await run(link(href, { target: '_self' }));
    expect(routed).to.eql(['/a', '/b', `/${location.search}#c`]);
  });

  it('leaves new tabs, downloads, blobs and other origins to the browser', async () => {
    const links = [
      link('/a', { target: '_blank' }),
      link('/a', { download: true }),
      link('/a', { rel: 'noopener external' }),
      link(`blob:${origin}/1`),
      link('https://example.com/a'),
      link('/.//example.com'),
      link('mailto:a@example.com'),
    ];
    for (const each of links) await run(each);
    expect([routed, opened]).to.eql([[], links.map(({ href }) => href)]);
  });

  it('leaves Ctrl+Enter and a click with Ctrl to the browser', async () => {
    page.withItems([link('#a')]);
    await menu.openOn(page.box);
    await press('Home', 'Control+Enter');
    expect(opened).to.eql(['#a']);

    // Cancelled once the library has had the click, so that no tab opens.
    const clicks = page.record('click', window, true);
    page.on(document, 'cm-select', () => clicks[0].preventDefault());
    const selects = page.record('cm-select');
    await menu.openOn(page.box);
    await play(
      ['keyDown', 'Control'],
      moveTo(menu.row('Go')),
      ['down', 'left'],
      ['up', 'left'],
      ['keyUp', 'Control'],
    );
    expect([selects.length, routed]).to.eql([1, []]);
  });

  it('routes nothing when cm-select is cancelled', async () => {
    page.withItems([link('/a')]);
    page.on(document, 'cm-select', (event) => event.preventDefault());
    await WAYS['a click']();
    expect([routed, opened]).to.eql([[], []]);
  });

  it('reports a router that throws or rejects, and goes back to the one before when it is undone', async () => {
    for (const navigate of [() => JSON.parse('{'), async () => JSON.parse('{')]) {
      const undo = routeLinks(navigate);
      await run(link('/a'));
      undo();
    }
    await run(link('/b'));
    await until(() => page.errors.length === 2);
    expect([routed, opened, page.errors[0].phase]).to.eql([['/b'], [], 'handler']);
  });

  it('refuses a router in place of a function', () =>
    expect(() => routeLinks({ push() {} })).to.throw(TypeError, /\(href\) => router.push\(href\)/));
});
