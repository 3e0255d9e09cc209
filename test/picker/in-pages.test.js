// Pickers among the things that a real page has: selected text, editors, dialogs and hostile plugins.
import { expect } from '@open-wc/testing';
import { press, rightClick, settle, type, until } from '../support/input.js';
import { trackListeners, trackTimers } from '../support/leaks.js';
import { menu } from '../support/menu.js';
import { custom, expectWithinViewport, item, items, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { lateSource, picker } from '../support/picker.js';
import { followSignals } from '../support/state.js';

const pick = (source, fields) => ({ type: 'picker', label: 'Pick', items: source, ...fields });
const echo = (_, { query }) => items(`For ${query}`);

const HOLDERS = {
  text: '<p id="text" tabindex="0">Some words</p>',
  'an editor': '<p id="text" contenteditable>Some words</p>',
  'a text area': '<textarea id="text">Some words</textarea>',
};

describe('a picker in a page', () => {
  for (const [name, markup] of Object.entries(HOLDERS)) {
    for (const isLate of [false, true]) {
      it(`keeps its caret, and the selection in ${name}, with a ${isLate ? 'late' : 'quick'} provider`, async () => {
        page.show(`<cm-surface name="s" shortcuts>${markup}</cm-surface>`);
        const holder = page.find('#text');
        const selected = () =>
          holder.value?.slice(holder.selectionStart, holder.selectionEnd) ?? `${getSelection()}`;
        const rows = (query) => [
          { label: `For ${query}`, onClick: () => page.ran.push(selected()) },
        ];
        const provider = (_, { query }) => (isLate ? Promise.resolve(rows(query)) : rows(query));
        page.registry.add('s', pick(provider, { shortcut: 'Mod+E' }));
        holder.focus();
        if (holder.select) holder.setSelectionRange(0, 4);
        else getSelection().setBaseAndExtent(holder.firstChild, 0, holder.firstChild, 4);

        await press('Control+e');
        await picker.focused('Pick');
        // On a phone, each would bring the editor's keyboard and toolbar back.
        const focusings = page.record('focus', holder);
        await press('a', 'd', 'ArrowLeft', 'b');
        await picker.shows('For abd');
        await press('c');
        await picker.shows('For abcd');
        expect(focusings.length).to.equal(0);
        await press('Enter');
        expect([page.ran, holder.value ?? holder.textContent]).to.deep.equal([
          ['Some'],
          'Some words',
        ]);
      });
    }
  }

  it('works in a modal dialog, and the page hears none of its typing', async () => {
    page.registry.add('s', pick(echo));
    page.show(
      '<dialog><cm-surface name="s"><p id="box" tabindex="0">Row</p></cm-surface></dialog>',
    );
    page.find('dialog').showModal();
    await menu.openOn(page.box);
    const heard = ['keydown', 'beforeinput', 'input', 'change'].map((name) =>
      page.record(name, document, true),
    );
    await press('ArrowDown', 'Enter', 'x');
    await picker.shows('For x');
    await press('Escape', 'Escape', 'Escape');
    await menu.closed();
    expect([page.find('dialog').open, heard.flat().length]).to.deep.equal([true, 0]);
  });

  it('runs no shortcut of one character for what is typed', async () => {
    page.withItems([pick(echo, { shortcut: 'A' }), item('Delete', { shortcut: 'D' })]).shortcuts =
      true;
    page.box.focus();
    await press('a', 'd', 'ArrowDown', 'a', 'd');
    expect([picker.text, page.ran]).to.deep.equal(['For dad', []]);
  });

  it('runs the shortcut of a row, unless that row is for an earlier text', async () => {
    const source = lateSource();
    page.withItems(pick(source.provider));
    await menu.openOn(page.box);
    await menu.expand('Pick');
    (await source.callFor('')).resolve([item('Me', { shortcut: 'Mod+E', keepOpen: true })]);
    await picker.shows('Me');
    await press('Control+e');
    await press('x', 'Control+e');
    expect(page.ran).to.deep.equal(['Me']);
  });

  it('mirrors in right-to-left content', async () => {
    page.withItems(pick(echo)).dir = 'rtl';
    page.style('#box { width: auto }');
    await rightClick([innerWidth - 50, 40]);
    await press('ArrowDown', 'ArrowLeft');
    await picker.focused('Pick');
    expect(menu.rect(1).right).to.be.below(menu.rect(0).left + 8);
    expectWithinViewport(menu.rect(1));
    await press('ArrowRight');
    expect(menu.focused).to.equal('Pick');
  });

  it('outlives rows that throw, an answer that is no list, and a provider that refreshes itself', async () => {
    const answers = {
      '': () => [
        custom('Broken', '', { mount: () => JSON.parse('{') }),
        { label: () => JSON.parse('{') },
        item('Sound'),
      ],
      a: () => ({ length: 1 }),
      ab: () => (page.registry.refresh(), items('Restless')),
    };
    const warn = console.warn;
    console.warn = () => undefined;
    try {
      page.withItems(pick((_, { query }) => answers[query]()));
      await menu.openOn(page.box);
      await menu.expand('Pick');
      await picker.shows('Sound');
      await press('a');
      await picker.says('Could not load');
      await press('b');
      await picker.shows('Restless');
      await press('Enter');
      expect(page.ran).to.deep.equal(['Restless']);
    } finally {
      console.warn = warn;
    }
  });

  it('survives a provider that closes the view at a keystroke', async () => {
    const close = () => void menu.element.remove();
    const surface = page.withItems(pick((_, { query }) => (query ? surface.close() : [])));
    await menu.openOn(page.box);
    await menu.expand('Pick');
    await press('x');
    await menu.closed();

    page.registry.register('s', (_, { query }) => query && close(), { search: true });
    page.box.focus();
    await palette.open();
    await press('x');
    await menu.closed();
    expect(page.errors).to.deep.equal([]);
  });

  it('leaves no listener, timer or effect behind', async () => {
    const effects = followSignals();
    page.withItems(pick(lateSource().provider));
    page.registry.register('s', lateSource().provider, { search: true });
    await menu.openOn(page.box);
    await press('Escape');
    await settle();
    const [listeners, timers] = [trackListeners(), trackTimers()];
    for (const open of [() => menu.openOn(page.box), () => (page.box.focus(), palette.open())]) {
      await open();
      await press('ArrowDown', 'Enter');
      await picker.focused('Pick');
      await type('ab');
      await press('Escape', 'Escape', 'Escape');
      await menu.closed();
    }
    await until(() => !listeners().length).catch(() => undefined);
    expect([listeners(), timers(), effects.size]).to.deep.equal([[], [], 0]);
  });
});
