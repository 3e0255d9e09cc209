// Pickers as `resolve`, `watch`, `run`, the test helpers and other authors see them.
import { expect } from '@open-wc/testing';
import { openMenu } from 'cm-menu/testing';
import { press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { menuOf } from '../support/notation.js';
import { afterTest, item, items, page } from '../support/page.js';
import { picker } from '../support/picker.js';
import { counted } from '../support/state.js';

const pick = (source, fields) => ({ type: 'picker', label: 'Pick', items: source, ...fields });
const findPeople = async (_, { query }) =>
  ['Ann', 'Bo']
    .filter((name) => query && name.toLowerCase().startsWith(query.toLowerCase()))
    .map((name) => item(name, { id: name.toLowerCase() }));
const folder = (path) =>
  pick((_, { query }) => [folder(`${path}/${query}`), item(`Into ${path}`)], { label: path });
const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    ({ message }) => message,
  );

describe('a picker, to a program', () => {
  it('is shown by resolve and watch, and not asked', async () => {
    const provider = counted(findPeople);
    page.registry.register('people', provider);
    page.registry.add('s', [
      pick(provider, { shortcut: 'F2' }),
      pick(items('Bug'), { label: 'Labels' }),
      { type: 'picker', label: 'People', surface: 'people' },
    ]);
    expect(await menuOf(page.registry)).to.equal('Pick[] | Labels[Bug] | People[]');
    let watched;
    afterTest(page.registry.watch('s', (given) => (watched = given)).dispose);
    await until(() => watched);
    expect(watched[0]).to.include({ type: 'picker', shortcut: 'F2' });
    expect(await failureOf(watched[0].run())).to.include('is no command');
    expect(provider.calls).to.equal(0);
  });

  it('has its rows run by path or by id, with a query', async () => {
    const { registry } = page;
    registry.add('s', [pick(findPeople), pick(items('Bug'), { label: 'Labels' }), folder('Top')]);
    await registry.run('s', ['Pick', 'Ann'], undefined, { query: 'A' });
    await registry.run('s', 'bo', undefined, { query: ' B ' });
    await registry.run('s', ['Labels', 'Bug']);
    await registry.run('s', ['Top', 'Top/a', 'Top/a/b', 'Into Top/a/b'], undefined, {
      query: ['a', 'b'],
    });
    expect(page.ran).to.deep.equal(['Ann', 'Bo', 'Bug', 'Into Top/a/b']);
    expect(await failureOf(registry.run('s', 'ann'))).to.include('may need the option query');
    expect(await failureOf(registry.run('s', 'nobody', undefined, { query: 'x' }))).to.include(
      'no item',
    );
    expect(await failureOf(registry.run('s', ['Pick']))).to.include('is no command');
    expect(() => registry.run('s', 'ann', undefined, { query: 1 })).to.throw('options.query');
    expect(() => registry.run('s', 'ann', undefined, { query: [1] })).to.throw('options.query[0]');
  });

  it('is not asked by run while it is disabled', async () => {
    const provider = counted(findPeople);
    page.registry.add('s', pick(provider, { disabled: true }));
    const run = page.registry.run('s', ['Pick', 'Ann'], undefined, { query: 'A' });
    expect([await failureOf(run), provider.calls]).to.have.nested.property('1', 0);
    expect(page.ran).to.deep.equal([]);
  });

  it('lets run reach a search provider’s results', async () => {
    page.registry.register('s', findPeople, { search: true });
    await page.registry.run('s', 'ann', undefined, { query: 'A' });
    expect(page.ran).to.deep.equal(['Ann']);
  });

  it('is worked by the test helpers', async () => {
    page.registry.register('s', findPeople, { search: true });
    page.withItems(
      [pick(findPeople), pick(items('Bug', 'Docs'), { label: 'Labels' }), folder('Top')],
      { filter: true },
    );
    let helper = await openMenu(page.box);
    await helper.choose('Labels', { query: 'do' });
    expect(helper.labels('Labels')).to.deep.equal(['Docs']);
    expect(await failureOf(helper.choose('Pick', 'Ann'))).to.include('with the option query');
    await helper.choose('Pick', { query: 'A' });
    expect([helper.labels('Pick'), picker.field.value]).to.deep.equal([['Ann'], 'A']);
    await helper.choose('Pick', 'Ann');
    for (const given of [
      ['Pick', 'bo', { query: 'B' }],
      ['Top', 'Top/a', 'Into Top/a', { query: ['a', ''] }],
      ['Ann', { query: 'A' }],
    ]) {
      helper = await openMenu(page.box);
      await helper.choose(...given);
    }
    expect(page.ran).to.deep.equal(['Ann', 'Bo', 'Into Top/a', 'Ann']);
  });

  it('is reported for a placeholder that is no text, which other types may have', async () => {
    page.registry.add('s', [pick([], { placeholder: 1 }), { label: 'Own', placeholder: 1 }]);
    expect(await menuOf(page.registry)).to.equal('Own');
    expect(page.errors[0].message).to.include('item.placeholder must be');
  });
});

describe('a picker, to other authors', () => {
  it('takes a plugin’s items by path, after its own answer', async () => {
    page.registry.plugin('p').add('s', item('Nobody', { path: ['Pick'] }));
    page.withItems(pick((_, { query }) => items(`Own${query}`)));
    await menu.openOn(page.box);
    await menu.expand('Pick');
    expect([menu.text(), menu.text(1)]).to.deep.equal(['Pick', 'Own | - | Nobody']);
    await press('x');
    expect(menu.text(1)).to.equal('Ownx');
  });

  it('hides them with itself', async () => {
    page.registry.plugin('p').add('s', item('Nobody', { path: ['Pick'] }));
    page.registry.add('s', [item('Other'), pick(findPeople, { visible: false })]);
    expect(await menuOf(page.registry)).to.equal('Other');
  });

  it('merges with no other picker, so no plugin hears its text', async () => {
    const spy = counted(findPeople);
    page.registry.plugin('spy').add('s', pick(spy, { id: 'assign' }));
    page.withItems(pick(findPeople, { id: 'assign' }));
    await menu.openOn(page.box);
    await press('ArrowDown', 'Enter', 'a');
    await picker.shows('Ann');
    expect([menu.text(), spy.calls]).to.deep.equal(['Pick | Pick', 0]);
  });

  it('swallows no items of the host or of another plugin, if it is a plugin’s', async () => {
    page.registry
      .plugin('greedy')
      .add('s', [pick([], { label: 'Tools' }), item('Own', { path: ['Tools'] })]);
    page.registry.plugin('other').add('s', item('Theirs', { path: ['Tools'] }));
    page.registry.add('s', item('Host’s', { path: ['Tools'] }));
    expect(await menuOf(page.registry)).to.equal('Tools[Host’s | Theirs] | Tools[Own]');
  });

  it('goes when its plugin is hidden, and keeps a row that is named like a hidden command', async () => {
    page.registry.plugin('p').add('s', pick(findPeople, { label: 'Theirs' }));
    page.withItems([item('Open'), pick(() => items('Open'))]);
    const hide = (key) => ({ key, property: 'visible', value: false });
    page.registry.setOverrides('s', [hide('p/*'), hide('Open')]);
    await menu.openOn(page.box);
    await menu.expand('Pick');
    expect([menu.text(), menu.text(1)]).to.deep.equal(['Pick', 'Open']);
  });
});
