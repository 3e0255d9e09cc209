// A guest's items and commands outside a menu.
import { expect } from '@open-wc/testing';
import { createExtensionHost } from 'cm-menu/manifest';
import { frame, press, type, until } from '../support/input.js';
import { offering } from '../support/manifests.js';
import { notation } from '../support/notation.js';
import { afterTest, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { toolbarAt } from '../support/toolbar.js';
import { bareScript, connect, expectNotes, launch, SANDBOX, WORKER } from './guests.js';

const messageOf = (promise) =>
  promise.then(
    (value) => `resolved to ${value}`,
    ({ message }) => message,
  );

for (const place of [WORKER, SANDBOX]) {
  describe(`outside a menu, the items of ${place.name}`, () => {
    it('run, and give what they return or throw', async () => {
      await connect(place, (plugin) => {
        plugin.add('s', { id: 'sum', label: 'Sum', onClick: async ({ a, b }) => ({ sum: a + b }) });
        plugin.register('s', () => [
          { id: 'boom', label: 'Boom', onClick: () => Promise.reject(new Error('boom')) },
          { id: 'odd', label: 'Odd', onClick: () => 1n },
        ]);
      });
      expect(await page.registry.run('s', 'sum', { a: 1, b: 2 })).to.deep.equal({ sum: 3 });
      expect(await messageOf(page.registry.run('s', 'boom'))).to.equal('boom');
      expect(await messageOf(page.registry.run('s', 'odd'))).to.match(
        /plugin "guest": the handler has run, but what it returned is no JSON/,
      );
      expect(page.errors).to.be.empty;
    });

    it('get a payload as it is at each call, though it is one object', async () => {
      const guest = await connect(place, (plugin, { note }) => {
        plugin.add('s', { id: 'go', label: 'Go', onClick: ({ name }) => name });
        plugin.register('s', ({ name }) => note(name));
      });
      const payload = {};
      const callWith = (call) => [...'abc'].map((name) => call(Object.assign(payload, { name })));
      const results = callWith((file) => page.registry.run('s', 'go', file));
      expect(await Promise.all(results)).to.deep.equal(['a', 'b', 'c']);
      callWith((file) => page.registry.resolve('s', file));
      await expectNotes(guest, ['a', 'b', 'c']);
    });

    it('reject if their guest has just removed them', async () => {
      await connect(place, (plugin) => {
        const undo = plugin.add('s', {
          id: 'once',
          label: 'Once',
          onClick: () => (undo(), 'once'),
        });
      });
      const results = [1, 2].map(() => messageOf(page.registry.run('s', 'once')));
      expect(await results[0]).to.equal('resolved to once');
      expect(await results[1]).to.match(/the item is no longer there/);
    });

    it('reject if their guest ends before it has answered', async () => {
      const guest = await connect(place, (plugin, { note }) =>
        plugin.add('s', { id: 'go', label: 'Go', onClick: () => new Promise(() => note('begun')) }),
      );
      const result = page.registry.run('s', 'go');
      await expectNotes(guest, ['begun']);
      guest.handle.dispose();
      expect(await messageOf(result)).to.match(/has ended before its command had finished/);
    });

    it('are watched, and can be run while a refresh is pending', async () => {
      await connect(place, (plugin) => {
        let count = 0;
        plugin.register('s', ({ name }) =>
          count++ ? new Promise(() => {}) : [{ label: name, onClick: () => 'ran' }],
        );
      });
      let items = [];
      const watch = page.registry.watch('s', (given) => (items = given), {
        payload: { name: 'a' },
      });
      afterTest(watch.dispose);
      await until(() => notation(items) === 'a');
      watch.refresh({ payload: { name: 'a' } });
      await frame();
      expect([await items[0].run(), await items[0].run()]).to.deep.equal(['ran', 'ran']);
    });

    it('are buttons, and commands with keywords, whose results are left where they are', async () => {
      const guest = await connect(place, (plugin, { note }) => {
        let isOn = false;
        plugin.add('s', {
          type: 'checkbox',
          label: 'Star',
          keywords: ['favourite'],
          checked: () => isOn,
          onClick: ({ name }) => ((isOn = !isOn), note(name), 1n),
        });
      });
      page.show(
        '<cm-surface id="s" selector="p"><p tabindex="0" data-name="a"><cm-toolbar></cm-toolbar></p></cm-surface>',
      );
      const toolbar = toolbarAt();
      await toolbar.click('Star');
      await until(() => toolbar.button('Star').ariaPressed === 'true');
      page.find('p').focus();
      await palette.open();
      await type('fav');
      await palette.shows('Star');
      await press('Enter');
      await until(() => toolbar.button('Star').ariaPressed === 'false');
      await expectNotes(guest, ['a', 'a']);
      expect(page.errors).to.be.empty;
    });
  });
}

it('runs the command of an extension in a worker, whose own api has no run', async () => {
  const script = bareScript(() =>
    self.CmGuest.connectHost({
      activate: (api) => api.command('Ask', (word) => `${word} ${typeof api.run}`),
    }),
  );
  const host = createExtensionHost({ registry: page.registry });
  host.add(offering('a', ['Ask']), { load: () => launch(WORKER, script, { id: 'test.a' }).handle });
  expect(await host.run('Ask', 'run is')).to.equal('run is undefined');
});
