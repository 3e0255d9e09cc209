import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { actions, menuOf } from '../support/notation.js';

let registry;
beforeEach(() => (registry = createRegistry()));

const keys = async () => (await registry.resolve('s')).map(({ key }) => key);

function without(...hidden) {
  registry.setOverrides(
    's',
    hidden.map((key) => ({ key, property: 'visible', value: false })),
  );
  return menuOf(registry);
}

describe('the key that resolve gives', () => {
  it('hides a path-made submenu, whichever plugins make it', async () => {
    const undo = registry.plugin('a').add('s', { label: 'A', path: ['Tools'] });
    registry.plugin('b').add('s', [{ label: 'B', path: ['Tools'] }, { label: 'Tools' }]);
    const [key] = await keys();
    expect(await without(key)).to.equal('Tools');
    undo();
    expect(await menuOf(registry)).to.equal('Tools');
    registry.add('s', { label: 'Host', path: ['Tools'] });
    expect(await menuOf(registry)).to.equal('Tools');
  });

  it('goes on hiding a plugin’s submenu when an earlier plugin brings a twin', async () => {
    const earlier = registry.plugin('a');
    registry.plugin('b').add('s', { label: 'Tools', items: actions('B') });
    expect(await without(...(await keys()))).to.equal('');
    earlier.add('s', { label: 'Tools', items: actions('A') });
    expect(await menuOf(registry)).to.equal('Tools[A]');
  });

  it('hides an item labelled * and not its plugin', async () => {
    registry.plugin('p').add('s', actions('*', 'Other'));
    expect(await without((await keys())[0])).to.equal('Other');
    expect(await without('p/*')).to.equal('');
  });

  const RIVALS = [
    [undefined, 'Import/Export', 'Import', 'Export'],
    ['@scope', 'x/Run', '@scope/x', 'Run'],
    ['a', 'b/c/d', 'a/b', 'c/d'],
  ];
  for (const [firstAuthor, first, secondAuthor, second] of RIVALS) {
    it(`tells ${first} from ${secondAuthor}’s ${second}, which one plain key names`, async () => {
      (firstAuthor ? registry.plugin(firstAuthor) : registry).add('s', { label: first });
      const [alone] = await keys();
      registry.plugin(secondAuthor).add('s', { label: second });
      const [firstKey, secondKey] = await keys();
      expect(firstKey).to.equal(alone);
      expect(await without(firstKey)).to.equal(second);
      expect(await without(secondKey)).to.equal(first);
      expect(await without(`${secondAuthor}/${second}`)).to.equal('');
    });
  }
});

describe('hiding a whole plugin', () => {
  it('spares another’s lazy twin, and drops its own', async () => {
    registry.plugin('a').add('s', { label: 'Tools', items: () => actions('A') });
    registry.plugin('b').add('s', { label: 'Tools', items: () => actions('B') });
    expect([await without('a/*'), await without('b/*')]).to.deep.equal(['Tools[B]', 'Tools[A]']);
  });
});
