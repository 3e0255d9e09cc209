import { expect } from '@open-wc/testing';
import { press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { items, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { picker } from '../support/picker.js';
import { connect, expectNotes, SANDBOX, WORKER } from './guests.js';

for (const place of [WORKER, SANDBOX]) {
  describe(`pickers and searches of a plugin in ${place.name}`, () => {
    async function openPicker() {
      page.withItems([]);
      await menu.openOn(page.box);
      await menu.expand('Pick');
      await picker.focused('Pick');
    }

    it('has its picker asked, aborted and chosen from, old rows too', async () => {
      const guest = await connect(place, (plugin, test) =>
        plugin.add('s', {
          type: 'picker',
          label: 'Pick',
          placeholder: 'Find',
          items(_, { query, signal }) {
            if (!query) return [{ label: 'Ann', onClick: () => test.note('Ann') }];
            test.note(`asked ${query}`);
            signal.addEventListener('abort', () => query === 'a' && test.note('aborted a'));
            return new Promise(() => undefined);
          },
        }),
      );
      await openPicker();
      await picker.shows('Ann');
      expect(picker.field.placeholder).to.equal('Find');
      await press('a');
      await expectNotes(guest, ['asked a']);
      await press('b');
      await expectNotes(guest, ['asked a', 'aborted a', 'asked ab']);
      await picker.click('Ann');
      await expectNotes(guest, ['asked a', 'aborted a', 'asked ab', 'Ann']);
    });

    it('has the list say so when it sends too much', async () => {
      await connect(place, (plugin) =>
        plugin.add('s', {
          type: 'picker',
          label: 'Pick',
          items: (_, { query }) => Array(query ? 1 : 10_001).fill({ label: 'Row' }),
        }),
      );
      await openPicker();
      await picker.says('Could not load');
      await press('a');
      await picker.shows('Row');
    });

    const listen = (plugin, test) => {
      const provider = (_, { query }) => {
        test.note(query);
        return [
          {
            label: () => `Heard "${query}"`,
            onClick: (payload, context) => test.note(`ran ${context.query}`),
          },
        ];
      };
      plugin.register('s', provider, { search: true });
    };

    it('hears what is typed only if the host has granted that', async () => {
      const granted = await connect(place, listen, { id: 'granted', search: true });
      const other = await connect(place, listen, { id: 'other' });
      page.withItems(items('Save'));
      page.box.focus();
      await palette.open();
      await until(() => palette.options.length === 3);
      await type('secret');
      await palette.shows('Heard "secret"');
      expect([granted.notes.at(-1), other.notes]).to.deep.equal(['secret', ['']]);
      expect(page.errors.map(({ plugin }) => plugin)).to.deep.equal(['other']);
      expect(page.errors[0].message).to.include('pass search: true to connectPlugin');

      // Nor does it learn the text when its own row is found and run.
      await press('Control+a', ...'hea', 'Enter');
      await expectNotes(other, ['', 'ran undefined']);
    });
  });
}
