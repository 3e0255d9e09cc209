import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { click, frame, hover, press, rightClick } from '../support/input.js';
import { trackListeners, trackTimers } from '../support/leaks.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { page } from '../support/page.js';

describe('lifetime', () => {
  it('costs no more listeners for 10,000 surfaces than for one, and none for none', () => {
    const listeners = trackListeners();
    const surface = '<cm-surface name="s" shortcuts="global"></cm-surface>';
    page.show(surface);
    const forOne = listeners();
    page.root.insertAdjacentHTML('beforeend', surface.repeat(9999));
    expect(listeners()).to.deep.equal(forOne).and.not.be.empty;
    page.show('');
    expect(listeners()).to.be.empty;
  });

  it('survives 500 random steps', async function () {
    this.timeout(120_000);
    const [listeners, timers] = [trackListeners(), trackTimers()];
    const violations = [];
    const disposed = new Set();
    let pending = [];
    let opening = 0;
    let serial = 0;
    let mostTimers = 0;

    const command = (label, plugin, born, fields) => ({
      label,
      ...fields,
      onClick() {
        page.ran.push(label);
        if (fields?.disabled || disposed.has(plugin) || born !== opening) violations.push(label);
      },
    });
    const itemsOf = (plugin, born) => [
      command(`${plugin.id} run`, plugin, born),
      command(`${plugin.id} off`, plugin, born, { disabled: true }),
      command(`${plugin.id} toggle`, plugin, born, {
        type: 'checkbox',
        keepOpen: true,
        path: ['Shared'],
      }),
      { label: `${plugin.id} lazy`, items: () => answerLate([command('inner', plugin, born)]) },
    ];
    function answerLate(items) {
      const { promise, resolve } = deferred();
      pending.push(() => resolve(items));
      return promise;
    }
    function load(index) {
      const plugin = page.registry.plugin(`p${serial++}`);
      plugin.register('s', () =>
        index % 2 ? answerLate(itemsOf(plugin, opening)) : itemsOf(plugin, opening),
      );
      return plugin;
    }
    const plugins = [0, 1, 2, 3].map(load);
    const build = () =>
      page.show(
        '<cm-surface id="s"><div id="box" tabindex="0" style="height: 100vh"></div></cm-surface>',
      );
    page.registry.define('s', { maxItems: 9 });
    page.root.addEventListener('contextmenu-request', () => opening++);
    build();

    const KEYS = [
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
      'ArrowRight',
      'ArrowLeft',
      'Enter',
      'End',
      'p',
      'Escape',
      'Shift+F10',
    ];
    const onRow = (act) => (number) =>
      menu.isOpen && menu.rows.length && act(menu.rows[number % menu.rows.length]);
    const open = (number) => rightClick([20 + (number % 700), 20 + (number % 450)]);
    const key = (number) => menu.isOpen && press(KEYS[number % KEYS.length]);
    const answer = (number) => pending.splice(-1 - (number % 3), 1)[0]?.();
    const reload = (number) => {
      disposed.add(plugins[number % 4]);
      plugins[number % 4].dispose();
      plugins[number % 4] = load(number);
    };
    const rarely = (act) => (number) => number % 3 === 0 && act();
    const STEPS = [
      open,
      open,
      key,
      key,
      key,
      key,
      onRow(hover),
      onRow(hover),
      onRow(click),
      answer,
      answer,
      reload,
      rarely(build),
      rarely(() => page.find('cm-surface').close()),
    ];

    const step = fc.noBias(fc.tuple(fc.nat(STEPS.length - 1), fc.nat(10_000)));
    for (const [index, number] of fc.sample(step, { seed: 3, numRuns: 500 })) {
      await STEPS[index](number);
      mostTimers = Math.max(mostTimers, timers().length);
      expect(document.querySelectorAll('cm-menu').length).to.be.at.most(1);
    }

    page.show('');
    pending = pending.filter((resolve) => resolve());
    await frame();
    expect([page.ran.length > 5, mostTimers > 0], 'the run did things').to.deep.equal([true, true]);
    expect({
      violations,
      errors: page.errors,
      listeners: listeners(),
      timers: timers(),
    }).to.deep.equal({ violations: [], errors: [], listeners: [], timers: [] });
  });
});
