import { expect } from '@open-wc/testing';
import { press, settle, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { menuOf } from '../support/notation.js';
import { item, items, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { lateSource, picker } from '../support/picker.js';
import { counted } from '../support/state.js';

const SEARCH = { search: true };

const OPENERS = {
  'a menu’s field': () => menu.openOn(page.box),
  'the palette'() {
    page.box.focus();
    return palette.open();
  },
};

for (const [name, show] of Object.entries(OPENERS)) {
  const open = (standing = items('Save', 'Close')) => {
    page.withItems(standing, { filter: true });
    return show();
  };

  describe(`a search provider in ${name}`, () => {
    it('follows the library’s matches, unfiltered and in its own order', async () => {
      const asked = [];
      const provider = (_, { query }) => {
        asked.push(query);
        return query
          ? [item('zebra.txt', { order: 9 }), item('sa', { order: -9 })]
          : items('Sample');
      };
      const ordinary = counted((_, { query }) => items(`Plain${query}`));
      page.registry.register('s', provider, SEARCH);
      page.registry.register('s', ordinary);
      await open();
      expect(picker.text).to.equal('Sample | Plain | Save | Close');
      await type('sa');
      expect([picker.text, picker.active]).to.deep.equal(['Save | zebra.txt | sa', 'Save']);
      await press('Backspace', 'Backspace');
      expect(picker.text).to.equal('Sample | Plain | Save | Close');
      expect([asked, ordinary.calls]).to.deep.equal([['', 's', 'sa', 's', ''], 1]);
    });

    it('does not hold up Enter on one of the library’s matches', async () => {
      page.registry.plugin('slow').register('s', lateSource().provider, SEARCH);
      await open();
      await press('s', 'a', 'Enter');
      expect(page.ran).to.deep.equal(['Save']);
    });

    it('has no old row run, and takes its results away when the field is emptied', async () => {
      const source = lateSource();
      page.registry.register('s', source.provider, SEARCH);
      await open();
      await press('x');
      expect(source.calls[0].signal.aborted).to.equal(true);
      await source.answer('x', 'x.txt');
      await until(() => picker.active === 'x.txt');
      await press('y', 'Enter');
      expect([picker.text, page.ran]).to.deep.equal(['x.txt', []]);
      await press('Backspace', 'Backspace');
      expect(picker.text).to.equal('Save | Close');
    });

    it('keeps the authors’ order, whoever answers first', async () => {
      const [hosts, plugins] = [lateSource(), lateSource()];
      page.registry.plugin('p').register('s', plugins.provider, SEARCH);
      page.registry.register('s', hosts.provider, SEARCH);
      await open();
      await press('x');
      await plugins.answer('x', 'Plugin’s');
      await picker.shows('Plugin’s');
      await press('Enter');
      await hosts.answer('x', 'Host’s');
      await picker.shows('Host’s | Plugin’s');
      await press('Enter');
      expect(page.ran).to.deep.equal(['Host’s']);
    });

    it('costs only its own rows when it fails, and can be asked again', async () => {
      let isDown = true;
      const flaky = (_, { query }) => {
        if (query && isDown) throw new Error(`No answer for ${query}`);
        return query && items('Found');
      };
      const sound = counted((_, { query }) => query && items('Sound'));
      page.registry.plugin('flaky').register('s', flaky, SEARCH);
      page.registry.plugin('sound').register('s', sound, SEARCH);
      await open();
      await press('v');
      await picker.says('Could not load');
      expect([picker.text, page.errors[0].plugin]).to.deep.equal([
        'Save | Sound | Try again',
        'flaky',
      ]);
      expect(JSON.stringify(page.registry.inspect())).not.to.include('No answer');
      isDown = false;
      await picker.click('Try again');
      await picker.shows('Save | Found | Sound');
      expect(sound.calls).to.equal(2);
    });

    it('is silenced by hiding its plugin, and by disabling the submenu that shows its surface', async () => {
      let isLocked = false;
      page.registry.plugin('p').register('s', (_, { query }) => query && items('Mine'), SEARCH);
      page.registry.register('docs', (_, { query }) => query && items('Doc'), SEARCH);
      await open([{ label: 'Docs', surface: 'docs', disabled: () => isLocked }]);
      await press('x');
      await picker.shows('Doc | Mine');
      page.registry.setOverrides('s', [{ key: 'p/*', property: 'visible', value: false }]);
      await picker.shows('Doc');
      isLocked = true;
      page.registry.refresh();
      await picker.shows('');
    });

    it('can be all that there is, and can come while the person types', async () => {
      page.registry.register('s', (_, { query }) => query && items(`One ${query}`), SEARCH);
      await open([]);
      await press('x');
      page.registry.register('s', (_, { query }) => query && items(`Two ${query}`), SEARCH);
      await picker.shows('One x | Two x');
    });

    it('has no computed field of another item evaluated at a keystroke', async () => {
      const label = counted(() => 'Save');
      page.registry.register('s', async (_, { query }) => query && items(query), SEARCH);
      await open([{ label }]);
      await type('sa');
      await picker.shows('Save | sa');
      await settle();
      expect(label.calls).to.equal(1);
    });

    it('hears nothing of what is typed in a picker', async () => {
      const asked = [];
      page.registry.register('s', (_, { query }) => void asked.push(query), SEARCH);
      await open([{ type: 'picker', label: 'Pick', items: () => items('Ann') }]);
      await press('p', 'Enter');
      await picker.focused('Pick');
      await type('secret');
      expect(asked).to.deep.equal(['', 'p']);
    });
  });
}

describe('a search provider elsewhere', () => {
  it('is an ordinary provider with an empty query', async () => {
    page.registry.register('s', (_, { query }) => items(`[${query}]`), SEARCH);
    expect(await menuOf(page.registry)).to.equal('[]');
    page.withItems([]);
    await menu.openOn(page.box);
    await press('x');
    expect(menu.text()).to.equal('[]');
  });

  it('is refused unless the option is a boolean', () =>
    expect(() => page.registry.register('s', () => [], { search: 'yes' })).to.throw(
      TypeError,
      'options.search must be a boolean',
    ));
});
