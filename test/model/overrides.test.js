import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { actions, menuOf } from '../support/notation.js';

const hide = (key, value = false) => ({ key, property: 'visible', value });

describe('overrides', () => {
  let registry;
  const menuWith = (...overrides) => {
    registry.setOverrides('s', overrides);
    return menuOf(registry);
  };

  beforeEach(() => {
    registry = createRegistry();
    registry.add('s', [
      { id: 'open', label: 'Open' },
      { label: 'Never', visible: false },
    ]);
    registry.plugin('p').add('s', [{ id: 'one', label: 'One' }, { label: 'Two' }]);
  });

  it('name items by the keys that resolve gives', async () => {
    expect((await registry.resolve('s')).map(({ key }) => key)).to.deep.equal([
      'open',
      'p/one',
      'p/Two',
    ]);
    expect(await menuWith(hide('open'), hide('p/Two'))).to.equal('One');
  });

  it('change the label, order and group', async () => {
    const overrides = [
      { key: 'p/Two', property: 'label', value: 'Deux' },
      { key: 'p/Two', property: 'order', value: -1 },
      { key: 'open', property: 'group', value: 'z' },
    ];
    expect(await menuWith(...overrides)).to.equal('Deux | One | - | Open');
    expect((await registry.resolve('s'))[0].key).to.equal('p/Two');
  });

  it('pin a plugin’s items', async () => {
    registry.define('s', { maxItems: 3 });
    registry.add('s', { label: 'Save' });
    expect(await menuWith({ key: 'p/*', property: 'pinned', value: true })).to.equal(
      'More[Open | Save] | One | Two',
    );
  });

  it('let an item’s own key win over its plugin’s', async () => {
    expect(await menuWith(hide('p/one', true), hide('p/*'))).to.equal('Open | One');
  });

  it('never show what an item’s own visible hides', async () => {
    expect(await menuWith(hide('Never', true))).to.equal('Open | One | Two');
  });

  it('spare what others put into a hidden plugin’s submenu, unless the submenu itself is hidden', async () => {
    registry.plugin('p').add('s', { label: 'Tools', items: actions('Mine') });
    registry.plugin('q').add('s', { label: 'Theirs', path: ['Tools'] });
    expect(await menuWith(hide('p/*'))).to.equal('Open | Tools[Theirs]');
    expect(await menuWith(hide('p/*'), hide('p/Tools'))).to.equal('Open');
  });

  it('never hide the host’s way to the dialog, or the submenu that holds it', async () => {
    registry.add('s', { id: 'cm-customize', label: 'Customise', path: ['View'] });
    expect(
      await menuWith(...['open', 'p/*', 'View', 'cm-customize'].map((key) => hide(key))),
    ).to.equal('View[Customise]');
  });

  it('are kept for absent items, and handed out as copies', () => {
    const list = [hide('gone/away')];
    registry.setOverrides('s', list);
    list[0].key = 'changed';
    registry.getOverrides('s')[0].value = true;
    expect(registry.getOverrides('s')).to.deep.equal([hide('gone/away')]);
  });

  const BAD = {
    'must be an object, not null': null,
    'key must be a non-empty string': { property: 'visible', value: true },
    'property must be one of': { key: 'k', property: 'constructor', value: 1 },
    '("k"): value must be a boolean, not "no"': { key: 'k', property: 'visible', value: 'no' },
    'must be finite': { key: 'k', property: 'order', value: Infinity },
    '"Banana" is no key': { key: 'k', property: 'shortcut', value: 'Mod+Banana' },
  };
  for (const [message, entry] of Object.entries(BAD)) {
    it(`are refused whole where an entry says: ${message}`, () => {
      registry.setOverrides('s', [hide('open')]);
      expect(() => registry.setOverrides('s', [hide('p/one'), entry]))
        .to.throw(TypeError, 'overrides[1]')
        .that.has.property('message')
        .that.includes(message);
      expect(registry.getOverrides('s')).to.deep.equal([hide('open')]);
    });
  }
});
