import { expect } from '@open-wc/testing';
import { outlast, until } from '../support/input.js';
import { item, page } from '../support/page.js';
import { counted } from '../support/state.js';
import { showToolbar } from '../support/toolbar.js';
import { connect, SANDBOX, WORKER } from './guests.js';

for (const place of [WORKER, SANDBOX]) {
  describe(`refresh() in ${place.name}`, () => {
    it('asks only that guest again, and is no flood however often it is called', async () => {
      const host = counted(() => [item('Host')]);
      page.registry.register('t', host);
      const toolbar = await showToolbar([]);
      const code = (plugin) => {
        let count = 0;
        plugin.add('t', { label: () => `N ${count}` });
        const timer = setInterval(() => {
          if (++count === 30) clearInterval(timer);
          for (let call = 0; call < 10_000; call++) plugin.refresh('t');
        }, 20);
      };
      await connect(place, code, { surfaces: ['t'] });
      await toolbar.shows('Host | N 30');
      expect([host.calls, page.errors]).to.eql([1, []]);
    });

    it('stops a provider that keeps calling it', async () => {
      const toolbar = await showToolbar([item('Host')]);
      const code = (plugin, { note }) => {
        let calls = 0;
        console.warn = (format, text) => note(text);
        plugin.register('t', async () => {
          await new Promise((resolve) => setTimeout(resolve));
          plugin.refresh();
          return [{ id: 'n', label: `N ${++calls}`, onclick() {} }];
        });
      };
      const { notes } = await connect(place, code, { surfaces: ['t'] });
      await until(() => notes.length === 2);
      await outlast(100);
      const { text } = toolbar;
      await outlast(100);
      expect(toolbar.text).to.equal(text);
      expect(notes.join()).to.match(/Did you mean "onClick".*keeps causing its own refresh/);
    });
  });
}
