// The rules that hold for a picker wherever it is opened.
import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { devtools, inChromium, outlast, press, settle, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { numbered } from '../support/notation.js';
import { expectWithinViewport, item, items, page } from '../support/page.js';
import { lateSource, picker, PICKER_VIEWS } from '../support/picker.js';

const TYPING_PAUSE = 200;

/** No driver can paste, so this puts the text in as a paste does. */
function paste(text) {
  picker.field.value = text;
  picker.field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}

for (const { name, open } of PICKER_VIEWS) {
  describe(`a picker in the ${name}`, () => {
    it('filters a list, and runs the best match', async () => {
      const selected = page.record('cm-select');
      await open({ placeholder: 'Find', items: items('Ann Lee', 'Bo Ward', 'Word Wrap') });
      expect([picker.text, picker.active, picker.field.placeholder]).to.deep.equal([
        'Ann Lee | Bo Ward | Word Wrap',
        'Ann Lee',
        'Find',
      ]);
      await type('wowr');
      await picker.shows('Word Wrap');
      await expectAccessible(menu.element);
      await press('Enter');
      await menu.closed();
      expect(page.ran).to.deep.equal(['Word Wrap']);
      expect(selected.map(({ detail }) => detail.item.label)).to.deep.equal(['Word Wrap']);
    });

    it('asks a synchronous provider at each keystroke, and shows its answer as given', async () => {
      const asked = [];
      await open({
        items(_, { query }) {
          asked.push(query);
          return query && [item(`<b>${query}</b>`, { order: 2 }), item('Unlike', { order: 1 })];
        },
      });
      expect([picker.text, menu.status]).to.deep.equal(['', '']);
      await expectAccessible(menu.element);
      await type('4 2');
      expect(asked).to.deep.equal(['', '4', '4 2']);
      expect(picker.text).to.equal('<b>4 2</b> | Unlike');
      await press('Enter');
      expect(page.ran).to.deep.equal(['<b>4 2</b>']);
    });

    it('keeps old rows while a late answer is pending, and Enter runs none of them', async () => {
      const source = lateSource();
      await open({ items: source.provider });
      await picker.says('Loading…');
      await source.answer('', 'Ann', 'Bo');
      await until(() => picker.active === 'Ann');
      await press('b', 'Enter');
      await source.callFor('b');
      await press('Enter');
      expect([picker.text, picker.active, page.ran]).to.deep.equal(['Ann | Bo', undefined, []]);
      await source.answer('b', 'Bo', 'Abe');
      await picker.shows('Bo | Abe');
      expectWithinViewport(menu.panels.at(-1).getBoundingClientRect());
      expect(page.ran).to.deep.equal([]);
      await press('Enter');
      expect(page.ran).to.deep.equal(['Bo']);
    });

    it('runs an old row that the person has moved to, with the label of its own text', async () => {
      const source = lateSource();
      await open({ items: source.provider });
      await press('a');
      (await source.callFor('a')).resolve([item('a', { label: (_, { query }) => `New ${query}` })]);
      await picker.shows('New a');
      await press('b');
      await source.callFor('ab');
      await press('ArrowDown');
      expect(picker.active).to.equal('New a');
      await press('Enter');
      expect(page.ran).to.deep.equal(['a']);
      expect(source.calls.every(({ signal }) => signal.aborted)).to.equal(true);
    });

    it('aborts a call at the next keystroke, and never shows its answer', async () => {
      const source = lateSource();
      await open({ items: source.provider });
      await press('a');
      const first = await source.callFor('a');
      await press('b');
      expect(first.signal.aborted).to.equal(true);
      await source.answer('ab', 'New');
      await picker.shows('New');
      await source.answer('a', 'Old');
      await source.fail('');
      await settle();
      expect([picker.text, page.errors]).to.deep.equal(['New', []]);
    });

    it('gives the place of a row that has gone to no other', async () => {
      const source = lateSource();
      await open({ items: source.provider });
      await source.answer('', 'Ann', 'Bo');
      await picker.shows('Ann | Bo');
      await press('c', 'ArrowDown');
      await source.answer('c', 'Cy');
      await picker.shows('Cy');
      await press('Enter');
      expect([picker.active, page.ran]).to.deep.equal([undefined, []]);
    });

    it('says that its provider has failed, and tries again', async () => {
      const source = lateSource();
      await open({ items: source.provider });
      await source.answer('', 'Ann');
      await press('a');
      await source.fail('a');
      await picker.says('Could not load');
      expect([picker.text, picker.active]).to.deep.equal(['Try again', 'Try again']);
      expect(page.errors.map(({ phase }) => phase)).to.deep.equal(['provider']);
      await expectAccessible(menu.element);
      const count = source.calls.length;
      await press('Enter');
      await until(() => source.calls.length > count);
      await picker.shows('');
      await source.answer('a', 'Abe');
      await until(() => picker.active === 'Abe');
      await picker.focused('Pick');
    });

    it('does not wait for a plugin that is slow with the items around it', async () => {
      for (const surface of ['s', 't']) {
        page.registry.plugin('slow').register(surface, lateSource().provider);
      }
      await open({ items: () => [] });
      await press('x');
      await picker.says('No results');
    });

    it('ticks several rows, and keeps its text', async () => {
      const ticked = new Set();
      const box = (label) => ({
        type: 'checkbox',
        label,
        keepOpen: true,
        checked: ticked.has(label),
        onClick: (_, { checked }) => (checked ? ticked.add(label) : ticked.delete(label)),
      });
      await open({
        items: async (_, { query }) =>
          ['Bug', 'Build', 'Docs'].filter((label) => label.includes(query)).map(box),
      });
      await press('u');
      await picker.shows('Bug | Build');
      await press('Enter');
      await until(() => picker.row('Bug').ariaChecked === 'true');
      await picker.click('Build');
      await until(() => picker.row('Build').ariaChecked === 'true');
      await press('Enter');
      await until(() => picker.row('Build').ariaChecked === 'false');
      expect([[...ticked], picker.field.value]).to.deep.equal([['Bug'], 'u']);
    });

    it('nests, and tells each provider only its own text', async () => {
      const asked = [];
      const folder = (path) => ({
        type: 'picker',
        label: path,
        items(_, { query }) {
          asked.push(`${path}:${query}`);
          return [query && folder(`${path}/${query}`), item(`Into ${path}`)];
        },
      });
      await open({ items: folder('').items });
      await press('a', 'Enter');
      await picker.focused('/a');
      await press('b', 'Enter');
      await picker.focused('/a/b');
      await press('Enter');
      expect(page.ran).to.deep.equal(['Into /a/b']);
      expect(asked).to.deep.equal([':', ':a', '/a:', '/a:b', '/a/b:']);
    });

    it('draws few of 10,000 rows, and costs only its own rows for too many', async () => {
      await open({ items: (_, { query }) => numbered(query ? 100_001 : 10_000) });
      expect(menu.parts('item').length).to.be.within(5, 60);
      await press('ArrowUp');
      expect(picker.active).to.equal('Item 10000');
      await press('a');
      await picker.says('Could not load');
      await press('Backspace');
      await until(() => picker.active === 'Item 1');
    });

    it('cuts text at 1,000 characters, and never inside one', async () => {
      const asked = [];
      await open({ items: (_, { query }) => void asked.push(query) });
      paste(`${'a'.repeat(999)}😀${'b'.repeat(100_000)}`);
      await picker.says('No results');
      expect(asked).to.deep.equal(['', 'a'.repeat(999)]);
    });

    it('asks nothing once it has closed', async () => {
      const source = lateSource();
      await open({ items: source.provider });
      paste('a');
      menu.element.remove();
      await menu.closed();
      await outlast(TYPING_PAUSE);
      expect(source.calls.map(({ query, signal }) => [query, signal.aborted])).to.deep.equal([
        ['', true],
      ]);
    });

    // Only Chromium's driver has an input method.
    inChromium(it)('leaves a composition alone while answers come', async () => {
      const source = lateSource();
      await open({ items: source.provider });
      const ended = page.record('compositionend', picker.field);
      const compose = (text) =>
        devtools('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
      await compose('に');
      await source.answer('に', '日本');
      await picker.shows('日本');
      await devtools('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Enter',
        windowsVirtualKeyCode: 229,
      });
      await compose('にほ');
      expect([ended.length, page.ran, picker.field.value]).to.deep.equal([0, [], 'にほ']);
      await devtools('Input.insertText', { text: '日本' });
      await source.callFor('日本');
    });
  });
}
