import { expect } from '@open-wc/testing';
import { followState } from 'cm-menu';
import { createExtensionHost } from 'cm-menu/manifest';
import { click, outlast, settle, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, item, page } from '../support/page.js';
import { counted, delay, followSignals, signal, storm } from '../support/state.js';
import { showToolbar } from '../support/toolbar.js';
import { VIEWS } from '../support/views.js';
import { recordWarnings } from '../support/warnings.js';

for (const { name, row, show } of VIEWS) {
  describe(`followState in a ${name}`, () => {
    let effects;
    beforeEach(() => (effects = followSignals()));

    it('asks again only the provider that has read the state', async () => {
      const count = signal(0);
      const other = counted(() => [row('Other')]);
      page.registry.register('s', other);
      page.registry.register('s', () => [row(`N ${count.value}`)]);
      const view = await show();
      await view.shows('Other | N 0');
      other.calls = 0;
      for (const next of [1, 2]) {
        count.value = next;
        await view.shows(`Other | N ${next}`);
      }
      expect(other.calls).to.equal(0);
    });

    it('computes a late provider’s field again, and does not call the provider', async () => {
      const count = signal(0);
      const provider = counted(async () => [row(() => `N ${count.value}`)]);
      page.registry.register('s', provider);
      const view = await show();
      await view.shows('N 0');
      provider.calls = 0;
      count.value++;
      await view.shows('N 1');
      expect(provider.calls).to.equal(0);
    });

    if (name !== 'watch') {
      it('follows what the payload and selection functions read', async () => {
        const [file, chosen] = [signal('a'), signal([])];
        page.registry.register('s', (payload, { selection }) => [
          row(`${payload} ${selection.length}`),
        ]);
        const view = await show({ payload: () => file.value, selection: () => chosen.value });
        await view.shows('a 0');
        chosen.value = ['a', 'b'];
        await view.shows('a 2');
        file.value = 'b';
        await view.shows('b 2');
      });
    }

    it('starves no late provider while a plugin’s state changes a hundred times a second', async () => {
      const warnings = recordWarnings();
      const ticks = signal(0);
      const slow = counted(() => delay(150).then(() => [row('Slow')]));
      page.registry.add('s', row('Host'));
      page.registry.plugin('slow').register('s', slow);
      page.registry.plugin('busy').register('s', async () => {
        const seen = ticks.value;
        await delay(40);
        return [row(`At ${seen}`, { id: 'at' })];
      });
      const stop = storm(() => ticks.value++);
      const view = await show();
      // Far more rounds than a provider that causes its own refresh gets.
      const seen = new Set();
      await until(() => seen.add(view.text()).size > 15, 10_000);
      stop();
      await view.shows(`Host | Slow | At ${ticks.value}`);
      expect([slow.calls, warnings]).to.eql([1, []]);
    });

    const LOOPS = {
      'writes what it has read': (count) => () => [row(`N ${count.value++}`)],
      'writes it after an await': (count) => async () => {
        const seen = count.value;
        await delay(1);
        count.value = seen + 1;
        return [row('N')];
      },
      'writes it in a computed field': (count) => () => [row(() => `N ${count.value++}`)],
      'refreshes the registry': (count) => () => {
        count.value = count.peek() + 1;
        page.registry.refresh();
        return [row('N')];
      },
      'refreshes its plugin after an await': (count) => async () => {
        count.value = count.peek() + 1;
        await null;
        page.registry.plugin('loop').refresh();
        return [row('N')];
      },
    };
    for (const [how, providerOn] of Object.entries(LOOPS)) {
      it(`stops a provider that ${how}, with one warning, and goes on with the others`, async () => {
        const warnings = recordWarnings();
        const [count, word] = [signal(0), signal('Old')];
        page.registry.register('s', () => [row(`${word.value} ${count.value > 0}`)]);
        page.registry.plugin('loop').register('s', providerOn(count));
        const view = await show();
        await until(() => warnings.length);
        await settle();
        const last = count.value;
        word.value = 'New';
        await until(() => view.text().startsWith('New true | N'));
        await settle();
        expect(count.value).to.equal(last).and.to.be.below(30);
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.match(/plugin "loop" keeps causing its own refresh/);
      });
    }

    it('leaves no effect behind when it ends', async () => {
      const count = signal(0);
      page.registry.register('s', () => [row(() => `N ${count.value}`)]);
      const view = await show();
      await view.shows('N 0');
      expect(effects.size).to.be.above(0);
      view.end();
      await until(() => effects.size === 0);
    });
  });
}

describe('followState', () => {
  it('takes hold of what is on screen already, and lets go when it is undone', async () => {
    const count = signal(0);
    const toolbar = await showToolbar([item(() => `N ${count.value}`)]);
    const effects = followSignals();
    await until(() => effects.size);
    count.value++;
    await toolbar.shows('N 1');
    effects.undo();
    expect(effects.size).to.equal(0);
    count.value++;
    await settle();
    expect(toolbar.text).to.equal('N 1');
  });

  it('lets go of a contribution that is undone', async () => {
    const effects = followSignals();
    const toolbar = await showToolbar([item('A')]);
    const before = effects.size;
    const undo = page.registry.register('t', () => [item('B')]);
    await toolbar.shows('A | B');
    undo();
    await toolbar.shows('A');
    expect(effects.size).to.equal(before);
  });

  it('starts no effect for resolve and run', async () => {
    const effect = counted(() => () => undefined);
    afterTest(followState(effect));
    page.registry.register('s', () => [item('A', { id: 'a' })]);
    await page.registry.resolve('s');
    await page.registry.run('s', 'a');
    expect(effect.calls).to.equal(0);
  });

  it('does not run an item that the state has disabled since the last frame', async () => {
    followSignals();
    const isLocked = signal(false);
    page.withItems([item('Delete', { disabled: () => isLocked.value })]);
    await menu.openOn(page.box);
    const row = menu.row('Delete');
    // One task, so that no frame can come between. No driver can do that.
    isLocked.value = true;
    row.click();
    await until(() => menu.row('Delete').ariaDisabled);
    expect(page.ran).to.eql([]);
  });

  it('keeps the payload of a menu that is not live', async () => {
    followSignals();
    const [file, count] = [signal('a'), signal(0)];
    page.withItems([item((name) => `${name} ${count.value}`)]).payload = () => file.value;
    await menu.openOn(page.box);
    file.value = 'b';
    count.value++;
    await menu.shows('a 1');
  });

  it('lets a late submenu load while its parent’s provider is asked again and again', async () => {
    followSignals();
    const ticks = signal(0);
    page.withItems([]);
    page.registry.register('s', () => [
      { id: 'sub', label: 'Sub', items: () => delay(100).then(() => [item('Late')]) },
      item(`At ${ticks.value}`, { id: 'at' }),
    ]);
    storm(() => ticks.value++);
    await menu.openOn(page.box);
    await menu.expand('Sub');
    await menu.shows('Late', 1);
  });

  it('aborts a pending call for a single change', async () => {
    followSignals();
    const word = signal('never');
    const signals = [];
    page.registry.register('t', (_, context) => {
      signals.push(context.signal);
      return word.value === 'never' ? new Promise(() => {}) : Promise.resolve([item(word.value)]);
    });
    const toolbar = await showToolbar([item('A')]);
    word.value = 'Now';
    await toolbar.shows('Now | A');
    expect(signals[0].aborted).to.equal(true);
  });

  it('lets a button be clicked while its label changes in every frame', async () => {
    followSignals();
    const ticks = signal(0);
    const stop = {
      id: 'stop',
      label: () => `Stop ${ticks.value}`,
      onClick: () => page.ran.push(1),
    };
    const toolbar = await showToolbar([stop]);
    storm(() => ticks.value++);
    await click(toolbar.buttons[0]);
    expect(page.ran).to.eql([1]);
  });

  it('follows what an extension host’s keys read, and keeps the entries at a plugin’s refresh', async () => {
    followSignals();
    const isDirty = signal(false);
    const host = createExtensionHost({
      registry: page.registry,
      keys: () => ({ dirty: isDirty.value }),
    });
    const commands = ['Save', 'Close'].map((title) => ({ command: title, title }));
    const menus = { t: [{ command: 'Save', when: 'dirty' }, { command: 'Close' }] };
    const { id } = host.add({ name: 'e', contributes: { commands, menus } });
    const toolbar = await showToolbar([]);
    await toolbar.shows('Close');
    isDirty.value = true;
    await toolbar.shows('Close | Save');
    isDirty.value = false;
    await toolbar.shows('Close');
    page.registry.plugin(id).refresh();
    await settle();
    expect(toolbar.text).to.equal('Close');
  });

  it('stops two toolbars that keep refreshing each other', async () => {
    followSignals();
    const warnings = recordWarnings();
    const states = [signal(0), signal(0)];
    for (const [index, name] of ['a', 'b'].entries()) {
      page.registry.register(name, () => {
        states[1 - index].value = states[index].value + 1;
        return [item(name)];
      });
    }
    page.show('<cm-toolbar name="a"></cm-toolbar><cm-toolbar name="b"></cm-toolbar>');
    await until(() => warnings.length);
    await settle();
    const last = states[0].value;
    await outlast(50);
    expect([states[0].value, warnings.length]).to.eql([last, 1]);
  });

  for (const [how, effect, message] of [
    ['throws', () => JSON.parse('{'), /JSON/],
    ['throws after it has run', (run) => (run(), JSON.parse('{')), /JSON/],
    ['returns no function', (run) => run(), /must be a function that stops the effect/],
    ['throws when it is stopped', (run) => (run(), () => JSON.parse('{')), /JSON/],
  ]) {
    it(`reports once an effect that ${how}, and menus go on`, async () => {
      afterTest(followState(effect));
      const provider = counted(() => [item('B')]);
      page.withItems([item('A')]);
      page.registry.register('s', provider);
      await menu.openOn(page.box);
      await menu.click('B');
      await until(() => page.errors.length);
      expect([page.ran, provider.calls, page.errors.length]).to.eql([['B'], 1, 1]);
      expect(page.errors[0].error.message).to.match(message);
    });
  }

  it('stops an effect that always defers its first call', async () => {
    const warnings = recordWarnings();
    afterTest(followState((run) => clearTimeout.bind(window, setTimeout(run))));
    const label = counted(() => 'A');
    await showToolbar([{ label }]);
    await until(() => warnings.length);
    await outlast(100);
    const { calls } = label;
    await outlast(100);
    expect(label.calls).to.equal(calls);
  });

  it('refuses what is no function', () =>
    expect(() => followState({})).to.throw(TypeError, /effect must be a function such as Vue’s/));
});
