import { expect } from '@open-wc/testing';
import { showPalette } from 'cm-menu/palette';
import { click, clickInSeries, exceptIn, holdKey, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { item, items, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { lateSource, picker } from '../support/picker.js';

const pick = (source, fields) => ({ type: 'picker', label: 'Pick', items: source, ...fields });

function open(given, options) {
  if (given) page.withItems(given);
  page.box.focus();
  return palette.open(options);
}

function memoryStorage() {
  const texts = [];
  return { texts, getItem: () => texts.at(-1) ?? null, setItem: (_, text) => texts.push(text) };
}

describe('a picker in the palette', () => {
  it('is one command, whose rows are neither asked for nor searched', async () => {
    const source = lateSource();
    await open([
      pick(source.provider),
      { label: 'Jars', items: [pick(items('Pickle'), { label: 'List' })] },
    ]);
    expect(palette.text).to.equal('Pick | List');
    await type('pick');
    expect([palette.text, source.calls]).to.deep.equal(['Pick', []]);
  });

  it('goes back for Backspace in the empty field, to the earlier text and row', async () => {
    const source = lateSource();
    await open([item('Pin'), pick(source.provider), item('Other')]);
    await press('p', 'i', 'ArrowDown', 'Enter');
    await picker.focused('Pick');
    await press('x', 'Backspace');
    expect(picker.field.ariaLabel).to.equal('Pick');
    await press('Backspace');
    await picker.focused('Search');
    expect([palette.field.value, palette.text, palette.active]).to.deep.equal([
      'pi',
      'Pin | Pick',
      'Pick',
    ]);
    await until(() => source.calls.every(({ signal }) => signal.aborted));
    await press('Backspace', 'Backspace', 'Backspace');
    expect(palette.text).to.equal('Pin | Pick | Other');
  });

  // WebKit's driver cannot repeat a key.
  exceptIn('WebKit', it)('takes a held Backspace or Enter for one step', async () => {
    await open(pick(items('Ann')));
    await type('pi');
    await holdKey('Enter');
    await type('ab');
    await holdKey('Backspace', 6);
    expect([picker.field.ariaLabel, page.ran]).to.deep.equal(['Pick', []]);
    await holdKey('Backspace');
    expect(palette.field.value).to.equal('pi');
  });

  it('goes back by its button, to the same place in a long list', async () => {
    await open([...numbered(500), pick(items('Ann'))]);
    await press('ArrowUp', 'Enter');
    await picker.shows('Ann');
    await click(menu.element.shadowRoot.querySelector('[aria-label="Back: Pick"]'));
    await until(() => palette.active === 'Pick');
    const [row, list] = [palette.option('Pick'), palette.list].map((each) =>
      each.getBoundingClientRect(),
    );
    expect(row.bottom).to.be.within(list.top, list.bottom);
    expect(palette.field.matches(':focus')).to.equal(true);
  });

  it('runs no row for the second half of a double click on it', async () => {
    await open(pick(items('Ann')));
    const { x, y } = palette.option('Pick').getBoundingClientRect();
    for (const count of [1, 2]) await clickInSeries([x + 50, y + 10], count);
    expect([picker.text, page.ran]).to.deep.equal(['Ann', []]);
  });

  it('opens for a click that comes before the first frame', async () => {
    page.registry.register('s', lateSource().provider);
    page.withItems([item('Other'), pick(items('Ann'))]);
    page.box.focus();
    void showPalette();
    // No driver is as quick as that, but a test tool is.
    palette.option('Pick').click();
    await picker.shows('Ann');
  });

  it('closes its page when it is withdrawn, and then Enter runs nothing', async () => {
    page.registry.plugin('p').add('s', pick(items('Ann')));
    await open(item('Reset'));
    await press('ArrowDown', 'Enter');
    await picker.shows('Ann');
    page.registry.plugin('p').dispose();
    await picker.focused('Search');
    await press('Enter');
    expect([palette.text, page.ran]).to.deep.equal(['Reset', []]);
  });

  it('lists the rows of sections and lazy submenus with their paths', async () => {
    await open(
      pick(() => [
        { type: 'section', label: 'Recent', items: items('Ann') },
        { label: 'Team', items: async () => items('Bo') },
      ]),
    );
    await press('Enter');
    await picker.shows('Ann | Bo');
    expect(menu.parts('path').map(({ textContent }) => textContent)).to.deep.equal([
      'Recent',
      'Team',
    ]);
  });

  it('resolves to the row, and remembers only the picker', async () => {
    const storage = memoryStorage();
    const inner = (_, { query }) => items(`Rename to ${query}`);
    const outer = (_, { query }) => [pick(inner, { label: `In ${query}` })];
    const { result } = await open([item('Other'), pick(outer)], { storage });
    await press('ArrowDown', 'Enter', ...'secret', 'Enter', ...'hush', 'Enter');
    expect((await result).label).to.equal('Rename to hush');
    expect(storage.texts.map((text) => JSON.parse(text).commands)).to.deep.equal([
      [{ path: ['Pick'] }],
    ]);
    await open(undefined, { storage });
    expect([palette.text, palette.field.value]).to.deep.equal(['Pick | Other', '']);
  });

  it('remembers nothing that a search provider has given', async () => {
    const storage = memoryStorage();
    const provider = (_, { query }) => [
      item(`Open ${query}`, { id: query }),
      pick(items('Ann'), { label: `Pick ${query}` }),
    ];
    page.registry.register('s', provider, { search: true });
    await open([], { storage });
    await press(...'secret', 'Enter');
    await open(undefined, { storage });
    await press(...'secret', 'ArrowDown', 'Enter', 'Enter');
    expect([page.ran, storage.texts]).to.deep.equal([['Open secret', 'Ann'], []]);
    expect(JSON.stringify(page.registry.inspect())).not.to.include('secret');
  });
});
