// The rehearsal happens once in a page, for the first surface that is entered, so it has a file of its own.
import { expect } from '@open-wc/testing';
import { click, frame, hover, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { items, page } from '../support/page.js';
import { watchHost } from '../support/watch-host.js';

const whereIdleIsKnown = 'requestIdleCallback' in window ? it : it.skip;

whereIdleIsKnown(
  'the rehearsal of an opening waits for the pointer, and goes unnoticed',
  async () => {
    let calls = 0;
    page.registry.register('*', () => (calls++, items('Go')));
    page.show('<input id="field"><p popover>A tip</p><div id="box" class="box"></div>');
    await click(page.find('input'));
    await type('ab');
    page.find('input').select();
    page.find('p').showPopover();

    const surface = Object.assign(document.createElement('cm-surface'), { id: 's' });
    surface.setAttribute('for', 'box');
    page.root.append(surface);
    const expectUnnoticed = watchHost();
    const heard = [
      ...['contextmenu-request', 'cm-open', 'cm-close'].map((name) =>
        page.record(name, window, true),
      ),
      page.record('focusout'),
    ];
    const added = [];
    new MutationObserver((records) =>
      added.push(...records.flatMap(({ addedNodes }) => [...addedNodes])),
    ).observe(surface.renderRoot, { childList: true });

    for (let round = 0; round < 3; round++) await new Promise(requestIdleCallback);
    expect(added).to.be.empty;
    await hover(page.box);
    await until(() => added.some(({ localName }) => localName === 'cm-menu'));
    await frame();
    expectUnnoticed();
    expect([calls, heard.flat().length, page.errors.length]).to.deep.equal([0, 0, 0]);
    expect(surface.renderRoot.querySelector('cm-menu')).to.equal(null);
    expect(page.find('p').matches(':popover-open')).to.equal(true);

    await type('c');
    expect(page.find('input').value).to.equal('c');
    await menu.openOn(page.box);
    await menu.click('Go');
    expect(page.ran).to.deep.equal(['Go']);
  },
);
