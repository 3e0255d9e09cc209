import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { addMultiplyingSurfaces, collectErrors, deferred } from '../support/notation.js';

const failureOf = (promise) =>
  promise.then(
    (value) => expect.fail(`It resolved to ${value}`),
    (cause) => cause,
  );
const says = (text, fields) => ({ id: 'go', label: 'Go', onClick: () => text, ...fields });

describe('registry.run', () => {
  let registry, errors;
  const refusal = async (...given) => (await failureOf(registry.run('s', ...given))).message;
  beforeEach(() => {
    registry = createRegistry();
    errors = collectErrors(registry);
  });

  it('runs a standing item before it returns, calls no provider, and resolves to the result', async () => {
    const calls = [];
    const event = new KeyboardEvent('keydown', { shiftKey: true });
    const item = {
      type: 'checkbox',
      id: 'go',
      label: 'Go',
      onClick: (...given) => calls.push(given),
    };
    registry.register('s', () => void calls.push('provider'));
    registry.add('s', [
      { label: 'Lazy', items: () => void calls.push('lazy') },
      { label: 'Other', surface: 'other' },
    ]);
    registry.add('other', item);
    const result = registry.run('s', 'go', 1, { selection: [1, 2], target: document.body, event });
    expect(calls).to.have.length(1);
    const [[payload, context]] = calls;
    expect(payload).to.equal(1);
    expect(context).to.include({
      item,
      event,
      checked: true,
      trigger: 'api',
      target: document.body,
    });
    expect([context.selection, context.modifiers.shift]).to.deep.equal([[1, 2], true]);
    expect(await result).to.equal(1);
  });

  it('goes by a path of ids or labels, with or without its sections, and past the overflow', async () => {
    registry.define('s', { maxItems: 1 });
    registry.add('s', [
      { label: 'First' },
      {
        id: 'file',
        label: 'File',
        items: [{ type: 'section', label: 'Disk', items: [says('saved')] }],
      },
      says('pathed', { id: undefined, label: 'Deep', path: ['A', 'B'] }),
    ]);
    for (const path of [
      ['file', 'Go'],
      ['File', 'Disk', 'go'],
    ]) {
      expect(await registry.run('s', path)).to.equal('saved');
    }
    expect(await registry.run('s', ['A', 'B', 'Deep'])).to.equal('pathed');
    expect(await refusal(['Go'])).to.match(/there is no item "Go"/);
  });

  it('asks only the lazy submenus on its path, so an endless tree is no trouble', async () => {
    const asked = [];
    const folder = (path) => () => {
      asked.push(path);
      return Promise.resolve([
        ...['a', 'b'].map((name) => ({ label: name + path.length, items: folder(path + name) })),
        says(path),
      ]);
    };
    registry.add('s', { label: 'Root', items: folder('') });
    expect(await registry.run('s', ['Root', 'a0', 'b1', 'go'])).to.equal('ab');
    expect(asked).to.deep.equal(['', 'a', 'ab']);
  });

  it('names the cause when the item cannot run', async () => {
    registry.add('s', [
      { id: 'hidden', label: 'Hidden', visible: () => false },
      { id: 'off', label: 'Off', disabled: true },
      { id: 'shut', label: 'Shut', disabled: true, items: [{ id: 'in', label: 'In' }] },
      { label: 'Gone', visible: false, items: [{ id: 'within', label: 'Within' }] },
      { type: 'custom', id: 'slider', label: 'Slider', mount() {} },
      { id: 'fine', label: 'Fine' },
    ]);
    expect(await refusal('hidden')).to.equal(
      'cm-menu: surface "s": the item "hidden" is invisible',
    );
    expect(await refusal(['Gone', 'Within'])).to.match(/"Gone" › "Within" is invisible/);
    expect(await refusal('off')).to.match(/"off" is disabled/);
    expect(await refusal('in')).to.match(/"in" is disabled/);
    expect(await refusal('shut')).to.match(/"shut" is no command/);
    expect(await refusal('slider')).to.match(/"slider" is no command/);
    expect(await refusal('nope')).to.match(
      /there is no item "nope". It has "off", "slider", "fine"/,
    );
    expect(await refusal('Fine')).to.match(/to go by labels, write \["Fine"\]/);
  });

  it('rejects with what the handler throws, and does not report it too', async () => {
    const error = new Error('boom');
    registry.add('s', [
      says('', { onClick: () => Promise.reject(error) }),
      says('', {
        id: 'now',
        onClick: () => {
          throw error;
        },
      }),
    ]);
    expect(await failureOf(registry.run('s', 'go'))).to.equal(error);
    expect(await failureOf(registry.run('s', 'now'))).to.equal(error);
    expect(errors).to.be.empty;
  });

  it('runs what a person has hidden or renamed', async () => {
    registry.plugin('p').add('s', { label: 'Menu', items: [says('ran')] });
    registry.setOverrides('s', [
      { key: 'p/*', property: 'visible', value: false },
      { key: 'p/Menu', property: 'visible', value: false },
      { key: 'p/go', property: 'label', value: 'Mine' },
    ]);
    expect(await registry.resolve('s')).to.be.empty;
    for (const item of ['go', ['Menu', 'Go'], ['Menu', 'Mine']]) {
      expect(await registry.run('s', item)).to.equal('ran');
    }
  });

  it('prefers a standing item, then the host’s, then the earliest plugin’s', async () => {
    const [early, late] = ['early', 'late'].map((id) => registry.plugin(id));
    late.register('s', () => [says('late provider')]);
    expect(await registry.run('s', 'go')).to.equal('late provider');
    early.register('s', async () => [says('early provider')]);
    expect(await registry.run('s', 'go')).to.equal('early provider');
    late.add('s', says('late', { order: -1 }));
    expect(await registry.run('s', 'go')).to.equal('late');
    early.add('s', says('early'));
    expect(await registry.run('s', 'go')).to.equal('early');
    registry.add('s', says('host', { path: ['Deep'] }));
    expect(await registry.run('s', 'go')).to.equal('host');
  });

  it('gives no plugin the call when the host’s item is disabled or invisible', async () => {
    registry.plugin('p').add('s', says('stolen'));
    registry.add(
      's',
      says('host', {
        visible: (state) => state !== 'invisible',
        disabled: (state) => state === 'disabled',
      }),
    );
    for (const state of ['invisible', 'disabled']) {
      expect(await refusal('go', state)).to.include(state);
      expect(await refusal(['Go'], state)).to.include(state);
    }
  });

  it('takes the one of an author’s namesakes that can run', async () => {
    registry.register('s', () => [
      says('a', { visible: false }),
      says('b', { disabled: true }),
      says('c'),
    ]);
    expect(await registry.run('s', 'go')).to.equal('c');
  });

  it('does not wait for a later plugin that hangs, and aborts it', async () => {
    let signal;
    registry.register('s', async () => [says('host')]);
    registry
      .plugin('p')
      .register('s', (_, context) => new Promise(() => (signal = context.signal)));
    expect(await registry.run('s', 'go')).to.equal('host');
    expect(signal.aborted).to.equal(true);
  });

  it('runs nothing once its signal has aborted', async () => {
    const [answer, controller, ran] = [deferred(), new AbortController(), []];
    registry.register('s', () => answer.promise);
    registry.add('s', { id: 'now', label: 'Now', onClick: () => ran.push('now') });
    const { signal } = controller;
    const waiting = registry.run('s', 'go', 0, { signal });
    controller.abort('enough');
    answer.resolve([says('', { onClick: () => ran.push('go') })]);
    expect(await failureOf(waiting)).to.equal('enough');
    expect(await failureOf(registry.run('s', 'now', 0, { signal }))).to.equal('enough');
    expect(ran).to.be.empty;
  });

  it('follows a link, and the page hears no event', async () => {
    const heard = [];
    const controller = new AbortController();
    for (const type of ['click', 'cm-select', 'contextmenu-request']) {
      addEventListener(type, () => heard.push(type), { signal: controller.signal, capture: true });
    }
    registry.add('s', { type: 'link', id: 'docs', label: 'Docs', href: (name) => `#${name}` });
    const changed = new Promise((done) => addEventListener('hashchange', done, { once: true }));
    await registry.run('s', 'docs', 'ran');
    await changed;
    controller.abort();
    expect([location.hash, heard]).to.deep.equal(['#ran', []]);
    history.replaceState(null, '', location.pathname + location.search);
  });

  it('prefers a label that an author has written to one that a person has given', async () => {
    const rename = (key, value) => ({ key, property: 'label', value });
    registry.add('s', [
      { label: 'Delete', onClick: () => 'deleted' },
      { label: 'Danger', items: [{ label: 'All', onClick: () => 'wiped' }] },
    ]);
    registry.setOverrides('s', [rename('Delete', 'Archive'), rename('Danger', 'Export')]);
    expect(await registry.run('s', ['Archive'])).to.equal('deleted');
    const plugin = registry.plugin('p');
    plugin.register('s', async () => [{ label: 'Archive', onClick: () => 'archived' }]);
    plugin.add('s', { label: 'Export', items: [{ label: 'All', onClick: () => 'exported' }] });
    expect(await registry.run('s', ['Archive'])).to.equal('archived');
    expect(await registry.run('s', ['Export', 'All'])).to.equal('exported');
    expect(await registry.run('s', ['Delete'])).to.equal('deleted');
  });

  for (const [state, fields] of [
    ['disabled', { disabled: true }],
    ['invisible', { visible: false }],
  ]) {
    it(`runs no plugin’s item in place of the host’s in a surface submenu that is ${state}`, async () => {
      registry.add('s', { label: 'Edit', surface: 'edit', ...fields });
      registry.add('edit', [{ label: 'Deeper', surface: 'deep' }, says('host')]);
      registry.add('deep', says('host', { id: 'deep' }));
      registry.plugin('p').add('s', [says('plugin'), says('plugin', { id: 'deep' })]);
      for (const id of ['go', 'deep']) expect(await refusal(id)).to.contain(`is ${state}`);
      expect(await refusal(['Edit', 'Go'])).to.contain(`is ${state}`);
    });
  }

  it('looks into each surface once, however many submenus show it', async () => {
    let calls = 0;
    addMultiplyingSurfaces(registry, () => calls++);
    registry.add('s9', says('found'));
    expect([await registry.run('s', 'go'), calls]).to.deep.equal(['found', 90]);
  });

  it('throws at once for wrong arguments', () => {
    const wrong = [
      [[], /surface must be a non-empty string/],
      [['s'], /item must be an id, or a list of ids or labels, not undefined/],
      [['s', { id: 'go' }], /item must be an id/],
      [['s', []], /item must be an id/],
      [['s', ['a', 1]], /item\[1\] must be a non-empty string/],
      [['s', 'go', 0, { selection: 1 }], /options.selection must be an array/],
      [['s', 'go', 0, { target: {} }], /options.target must be an element/],
      [['s', 'go', 0, { event: {} }], /options.event must be an event/],
      [['s', 'go', 0, new AbortController().signal], /write \{ signal \}/],
    ];
    for (const [given, message] of wrong) {
      expect(() => registry.run(...given)).to.throw(TypeError, message);
    }
  });
});
