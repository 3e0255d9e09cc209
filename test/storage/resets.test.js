import { expect } from '@open-wc/testing';
import { createRegistry, persistOverrides } from 'cm-menu';
import { afterTest } from '../support/page.js';

const hide = (key) => ({ key, property: 'visible', value: false });

describe('storage', () => {
  let text;
  const storage = { getItem: () => text, setItem: (key, value) => (text = value) };
  beforeEach(() => (text = null));

  /** A page load, in which the program sets a list of its own first. */
  function load(list) {
    const registry = createRegistry();
    registry.setOverrides('s', list);
    afterTest(persistOverrides(registry, { storage }));
    return registry;
  }

  it('keeps a reset across reloads and other surfaces’ writes', () => {
    load([hide('a')]).setOverrides('s', []);
    load([hide('a')]).setOverrides('t', [hide('b')]);
    expect(load([hide('a')]).getOverrides('s')).to.be.empty;
  });

  it('does not take a program’s empty list for a reset', () => {
    load([]).setOverrides('t', [hide('b')]);
    expect(load([hide('a')]).getOverrides('s')).to.deep.equal([hide('a')]);
  });

  it('keeps fields that it does not know', () => {
    const noted = (key) => ({ ...hide(key), note: key });
    text = JSON.stringify({ version: 1, by: 'me', surfaces: { s: [noted('a')], t: [noted('b')] } });
    const registry = load([]);
    registry.setOverrides('s', [...registry.getOverrides('s'), hide('c')]);
    expect(JSON.parse(text)).to.deep.equal({
      version: 1,
      by: 'me',
      surfaces: { s: [noted('a'), hide('c')], t: [noted('b')] },
    });
  });
});
