import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { until } from '../support/input.js';
import { actions, collectErrors, deferred, notation, numbered } from '../support/notation.js';

describe('registry.watch', () => {
  let registry, errors, calls, watch;
  const start = (options) => (watch = registry.watch('s', (items) => calls.push(items), options));
  const called = (count) => until(() => calls.length >= count).then(() => calls[count - 1]);
  const shows = (text) =>
    until(() => calls.length && notation(calls.at(-1)) === text).then(() => calls.at(-1));
  const refusalOf = (item) =>
    item.run().then(
      () => 'ran',
      ({ message }) => message,
    );
  beforeEach(() => {
    registry = createRegistry();
    errors = collectErrors(registry);
    calls = [];
  });
  afterEach(() => watch?.dispose());

  it('gives the standing items first, and then each late answer and change', async () => {
    const answer = deferred();
    registry.add('s', { label: 'Now' });
    registry.plugin('p').register('s', () => answer.promise);
    start();
    expect(notation(await called(1))).to.equal('Now');
    answer.resolve([{ label: 'Late', items: async () => actions('Inside') }]);
    await shows('Now | Late[Inside]');
    registry.setOverrides('s', [{ key: 'Now', property: 'label', value: 'Mine' }]);
    await shows('Mine | Late[Inside]');
    registry.plugin('p').dispose();
    await shows('Mine');
  });

  it('gives what resolve gives and more, with no overflow at any level', async () => {
    const link = {
      type: 'link',
      id: 'a',
      label: 'A',
      href: (n) => `/${n}`,
      icon: 'star',
      tooltip: 'T',
      description: 'D',
      group: 'g',
      shortcut: 'F2',
    };
    registry.plugin('p').add('s', link);
    registry.add('s', [...numbered(30), { label: 'Other', surface: 'other' }]);
    registry.add('other', numbered(30));
    start({ payload: 7 });
    const items = await called(1);
    expect([items.length, items[30].items.length]).to.deep.equal([33, 30]);
    const { run, ...fields } = items.at(-1);
    expect(run).to.be.a('function');
    expect(fields).to.deep.equal({
      ...link,
      href: '/7',
      key: 'p/a',
      plugin: 'p',
      disabled: false,
      checked: undefined,
      items: undefined,
    });
  });

  it('keeps each object and array for as long as nothing in it changes', async () => {
    let isOn = false;
    registry.register('s', () => [
      { label: 'Same', items: actions('A', 'B') },
      { label: 'Other', items: [{ label: 'C' }, { type: 'checkbox', label: 'D', checked: isOn }] },
    ]);
    start();
    const first = await called(1);
    watch.refresh();
    expect(await called(2)).to.equal(first);
    isOn = true;
    watch.refresh();
    const third = await called(3);
    expect([third === first, third[0] === first[0], third[1] === first[1]]).to.deep.equal([
      false,
      true,
      false,
    ]);
    expect(third[1].items[0]).to.equal(first[1].items[0]);
    registry.add('s', { label: 'Before', order: -1 });
    expect((await called(4))[1]).to.equal(first[0]);
  });

  it('calls once for a burst, and not for another surface’s change', async () => {
    const answers = numbered(50, 'Late').map((item) => ({ item, ...deferred() }));
    for (const { promise } of answers) registry.register('s', () => promise);
    start();
    await called(1);
    for (const { item, resolve } of answers) await resolve([item]);
    expect(await called(2)).to.have.length(50);
    for (const item of numbered(50)) await registry.add('s', item);
    expect(await called(3)).to.have.length(100);

    const elsewhere = deferred();
    const other = registry.watch('other', (items) => items.length && elsewhere.resolve());
    await Promise.resolve();
    registry.add('other', { label: 'Elsewhere' });
    await elsewhere.promise;
    other.dispose();
    expect(calls).to.have.length(3);
  });

  it('keeps late items through a refresh, but never shows one thing’s for another', async () => {
    const answers = [];
    registry.register('s', ({ name }, { signal }) => {
      const answer = { signal, ...deferred() };
      answers.push(answer);
      return answer.promise.then(() => actions(`Late ${name}`));
    });
    start({ payload: { name: 'a' } });
    await called(1);
    answers[0].resolve();
    await shows('Late a');
    watch.refresh({ payload: { name: 'a' } });
    expect(notation(await called(3))).to.equal('Late a');
    watch.refresh({ payload: { name: 'b' } });
    expect(await called(4)).to.be.empty;
    expect(answers[1].signal.aborted).to.equal(true);
    for (const { resolve } of answers) resolve();
    await shows('Late b');
  });

  it('keeps what a refresh does not name, but for the selection of another payload', async () => {
    registry.add('s', { label: (payload, { selection }) => `${payload}:${selection}` });
    start({ payload: 1, selection: [1, 2] });
    await shows('1:1,2');
    watch.refresh({ selection: [1, 3] });
    await shows('1:1,3');
    watch.refresh({ payload: 4 });
    await shows('4:4');
  });

  it('runs an item at once, on the latest payload, and then evaluates again', async () => {
    const on = new Set();
    registry.add('s', {
      type: 'checkbox',
      label: 'On',
      checked: (name) => on.has(name),
      onClick: (name) => on.add(name).size,
    });
    start({ payload: 'a' });
    const [item] = await called(1);
    watch.refresh({ payload: 'b' });
    const result = item.run();
    expect([...on]).to.deep.equal(['b']);
    expect(await result).to.equal(1);
    await until(() => calls.at(-1)[0].checked);
  });

  it('refuses an item that is disabled, withdrawn, no command, or of an ended watch', async () => {
    const ran = [];
    const item = (label, fields) => ({ label, onClick: () => ran.push(label), ...fields });
    registry.add('s', [
      item('Off', { disabled: true }),
      { label: 'Shut', disabled: true, items: [item('In')] },
      item('Fine'),
    ]);
    const undo = registry.add('s', item('Brief'));
    start();
    const [off, shut, fine, brief] = await called(1);
    undo();
    expect(await refusalOf(brief)).to.match(/"Brief" is no longer there/);
    expect(await refusalOf(off)).to.match(/"Off" is disabled/);
    expect(await refusalOf(shut.items[0])).to.match(/"In" is disabled/);
    expect(await refusalOf(shut)).to.match(/"Shut" is no command/);
    watch.dispose();
    expect(await refusalOf(fine)).to.match(/disposed of/);
    expect(ran).to.be.empty;
  });

  it('reports a listener that throws or rejects, and goes on', async () => {
    let count = 0;
    watch = registry.watch('s', () => {
      if (++count === 1) throw new Error('first');
      return Promise.reject(new Error('second'));
    });
    await until(() => errors.length);
    registry.add('s', { label: 'A' });
    await until(() => errors.length === 2);
    expect(errors.map(({ message, surface }) => `${surface} ${message}`)).to.deep.equal([
      's first',
      's second',
    ]);
  });

  it('lets the page draw though a listener refreshes each time', async () => {
    watch = registry.watch('s', (items) => {
      calls.push(items);
      watch.refresh();
    });
    await called(5);
  });

  it('ends with its signal, and aborts its providers', async () => {
    const controller = new AbortController();
    let signal;
    registry.register('s', (_, context) => new Promise(() => (signal = context.signal)));
    start({ signal: controller.signal });
    await called(1);
    controller.abort();
    expect(signal.aborted).to.equal(true);
    start({ signal: controller.signal }).refresh();
    registry.add('s', { label: 'A' });
    const later = deferred();
    watch = registry.watch('s', later.resolve);
    await later.promise;
    expect(calls).to.have.length(1);
  });

  it('gives an item’s `run` to no namesake', async () => {
    let isRow = true;
    const remove = (what, visible) => ({ label: 'Delete', visible, onClick: () => what });
    registry.add('s', [remove('row', () => isRow), remove('column', () => !isRow)]);
    start();
    const [row] = await called(1);
    isRow = false;
    watch.refresh();
    expect(await refusalOf(row)).to.match(/"Delete" is no longer there/);
    expect(await calls.at(-1)[0].run()).to.equal('column');
  });

  it('runs on the selection as it is now, and no late item that was made for another', async () => {
    const selection = ['a'];
    registry.add('s', { label: 'Now', onClick: (_, context) => `${context.selection}` });
    registry.register('s', async () => actions('Late'));
    start({ selection });
    const [now, late] = await shows('Now | Late');
    selection[0] = 'b';
    expect(await Promise.all([refusalOf(late), now.run()])).to.deep.equal([
      'cm-menu: surface "s": the item "Late" is no longer there',
      'b',
    ]);
  });

  it('lets the page go on when its listener refreshes after an `await`', async () => {
    let count = 0;
    // It gives up in the end, so that a fault fails this test and freezes no other.
    watch = registry.watch('s', async () => {
      await null;
      if (++count < 10_000) watch.refresh();
    });
    await new Promise((resolve) => setTimeout(resolve));
    expect(count).to.be.within(1, 100);
  });

  it('reports a failure again at each refresh', async () => {
    registry.register('s', () => JSON.parse(''));
    start();
    await called(1);
    watch.refresh();
    await called(2);
    registry.add('s', { label: 'A' });
    await called(3);
    expect(errors).to.have.length(2);
  });

  it('throws at once for wrong arguments', () => {
    expect(() => registry.watch('', () => {})).to.throw(TypeError, /surface must be/);
    expect(() => registry.watch('s', {})).to.throw(TypeError, /listener must be a function/);
    expect(() => start({ selection: 1 })).to.throw(TypeError, /options.selection must be an array/);
    expect(() => start({ signal: 1 })).to.throw(TypeError, /such as controller.signal/);
    expect(() => start().refresh('a')).to.throw(TypeError, /options must be an object/);
  });
});
