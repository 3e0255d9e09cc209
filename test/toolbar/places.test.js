import { expect } from '@open-wc/testing';
import { showPalette } from 'cm-menu/palette';
import { loadBlank } from '../support/frame.js';
import { click, hover, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { item, items, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { fixWidths, showToolbar, toolbarAt } from '../support/toolbar.js';

const TOOLBAR = '<cm-toolbar name="t"></cm-toolbar>';
const WITH_MENU = '<cm-toolbar name="t" button-groups="main"></cm-toolbar>';
const commands = () => [item('Save', { group: 'main' }), item('Print')];

describe('a toolbar', () => {
  it('fills when the <details> around it opens', async () => {
    page.registry.add('t', commands());
    page.show(`<details><summary>Tools</summary>${WITH_MENU}</details>`);
    await click(page.find('summary'));
    await toolbarAt().shows('Save | More');
    await toolbarAt().click('Save');
    expect(page.ran).to.deep.equal(['Save']);
  });

  it('works in a modal dialog, which outlasts an Escape in its menu', async () => {
    page.registry.add('t', commands());
    page.show(`<dialog style="width: 300px">${WITH_MENU}</dialog>`);
    const dialog = page.find('dialog');
    dialog.showModal();
    await toolbarAt().shows('Save | More');
    await toolbarAt().click('More');
    await until(() => menu.element);
    await press('Escape');
    await toolbarAt().click('More');
    await until(() => menu.element);
    await press('ArrowDown', 'Enter');
    expect([page.ran, dialog.open]).to.deep.equal([['Print'], true]);
  });

  for (const style of ['zoom: 2', 'scale: 0.5; transform-origin: 0 0']) {
    it(`fits as many buttons under ${style}`, async () => {
      fixWidths();
      page.registry.add('t', items('A', 'B', 'C', 'D', 'E', 'F'));
      page.show(`<div style="width: 150px; ${style}">${TOOLBAR}</div>`);
      await toolbarAt().shows('A | B | More');
    });
  }

  it('is revealed by the parent that it has been moved to', async () => {
    page.registry.add('t', item('Save'));
    page.show('<div><cm-toolbar name="t" reveal></cm-toolbar></div><div id="next">Next</div>');
    const next = page.find('#next');
    next.append(page.find('cm-toolbar'));
    await hover(next);
    await toolbarAt().shows('Save');
  });

  it('is revealed in the closed shadow root that its row has been moved to', async () => {
    page.registry.add('t', item('Save'));
    page.show('<p><span>Row</span><cm-toolbar name="t" reveal></cm-toolbar></p><div></div>');
    const row = page.find('p');
    page.find('div').attachShadow({ mode: 'closed' }).append(row);
    await hover(row.firstChild);
    await toolbarAt(row.lastChild).shows('Save');
  });

  describe('in a same-origin iframe', () => {
    let inner;
    beforeEach(async () => {
      page.show(
        '<iframe style="position: fixed; inset: 0; width: 400px; height: 300px; border: 0"></iframe>',
      );
      const frame = page.find('iframe');
      inner = await loadBlank(frame);
    });

    it('is styled, runs its buttons, and has its menu there', async () => {
      const element = Object.assign(document.createElement('cm-toolbar'), {
        items: commands(),
        buttonGroups: 'main',
      });
      inner.body.append(element);
      const toolbar = toolbarAt(element);
      await toolbar.shows('Save | More');
      expect(getComputedStyle(toolbar.button('Save')).borderTopWidth).to.not.equal('2px');
      await toolbar.click('Save');
      await toolbar.click('More');
      await until(() => inner.querySelector('cm-menu:popover-open'));
      await press('ArrowDown', 'Enter');
      expect(page.ran).to.deep.equal(['Save', 'Print']);
    });

    it('works when it is moved there with its buttons drawn', async () => {
      const element = Object.assign(document.createElement('cm-toolbar'), { items: items('Save') });
      const toolbar = toolbarAt(page.root.appendChild(element));
      await toolbar.shows('Save');
      inner.body.append(element);
      await toolbar.click('Save');
      expect(page.ran).to.deep.equal(['Save']);
    });

    it('is revealed in a row that has been moved there', async () => {
      const surface = Object.assign(document.createElement('cm-surface'), {
        selector: 'p',
        items: commands(),
      });
      surface.innerHTML =
        '<p><span>Row</span><cm-toolbar button-groups="main" reveal></cm-toolbar></p>';
      page.root.append(surface);
      inner.body.append(surface);
      const toolbar = toolbarAt(surface.querySelector('cm-toolbar'));
      await hover(surface.querySelector('span'));
      await toolbar.shows('Save | More');
      await toolbar.click('Save');
      expect(page.ran).to.deep.equal(['Save']);
    });
  });

  for (const [where, group] of [
    ['a button', 'main'],
    ['its menu', 'other'],
  ]) {
    it(`opens the palette from ${where}, and focus ends where it was`, async () => {
      page.registry.add('commandPalette', items('One', 'Two'));
      const toolbar = await showToolbar(
        [{ label: 'Commands', group, onClick: () => showPalette() }],
        'button-groups="main"',
      );
      await click(page.find('#before'));
      await toolbar.click(group === 'main' ? 'Commands' : 'More');
      if (group !== 'main') {
        await until(() => menu.element);
        await press('ArrowDown', 'Enter');
      }
      await palette.shows('One | Two');
      await type('tw');
      await press('Enter');
      expect([page.ran, document.activeElement.id]).to.deep.equal([['Two'], 'before']);
    });
  }
});
