import { expect } from '@open-wc/testing';
import { createRegistry, persistOverrides } from 'cm-menu';
import fc from 'fast-check';
import { until } from '../support/input.js';
import { loadScript } from '../support/load-script.js';
import { collectErrors, menuOf } from '../support/notation.js';
import { afterTest, page } from '../support/page.js';

const KEY = 'cm-menu:overrides';
const hide = (key) => [{ key, property: 'visible', value: false }];
const memory = (text = null) => ({
  text,
  getItem() {
    return this.text;
  },
  setItem(key, value) {
    this.text = value;
  },
});

function tab(storage) {
  const registry = createRegistry();
  const errors = collectErrors(registry);
  const stop = persistOverrides(registry, { storage });
  afterTest(stop);
  return Object.assign(registry, { errors, stop });
}

describe('stored overrides', () => {
  beforeEach(() => localStorage.clear());

  it('of version 1 open whole', async () => {
    const text = await (await fetch(new URL('overrides-v1.json', import.meta.url))).text();
    const registry = tab(memory(text));
    for (const [surface, list] of Object.entries(JSON.parse(text).surfaces)) {
      expect(registry.getOverrides(surface)).to.deep.equal(list);
    }
    registry.add('modlist', { id: 'rename', label: 'Rename' });
    registry.plugin('updater').add('modlist', { label: 'Update' });
    expect(await menuOf(registry, 'modlist')).to.equal('Umbenennen…');
  });

  it('go to localStorage in the documented form, until stopped', () => {
    const registry = tab();
    registry.setOverrides('s', hide('a'));
    registry.stop();
    registry.setOverrides('s', []);
    expect(JSON.parse(localStorage.getItem(KEY))).to.deep.equal({
      version: 1,
      surfaces: { s: hide('a') },
    });
  });

  it('come back as they were set, whatever they hold', () => {
    const name = fc.oneof(
      fc.string({ unit: 'binary', minLength: 1 }),
      fc.constantFrom('__proto__', 'constructor'),
    );
    const of = (properties, value) =>
      fc.record(
        { key: name, property: fc.constantFrom(...properties), value },
        { noNullPrototype: true },
      );
    const override = fc.oneof(
      of(['visible', 'pinned'], fc.boolean()),
      of(['label', 'group'], fc.string({ unit: 'binary' })),
      of(
        ['order'],
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
      ),
      of(['shortcut'], fc.constantFrom('', 'Mod++', 'f2')),
    );
    const check = (lists) => {
      const storage = memory();
      const writer = tab(storage);
      for (const [surface, list] of lists) writer.setOverrides(surface, list);
      const reader = tab(storage);
      for (const [surface, list] of new Map(lists)) {
        expect(reader.getOverrides(surface)).to.deep.equal(list);
      }
    };
    fc.assert(fc.property(fc.array(fc.tuple(name, fc.array(override)), { maxLength: 4 }), check), {
      seed: 11,
      numRuns: 100,
    });
  });

  const UNREADABLE = {
    '{"version":1,': /JSON/i,
    null: /must be an object/,
    '{"version":2,"surfaces":{}}': /version must be 1, not 2/,
    '{"version":1,"surfaces":{"s":[{}]}}': /overrides\[0\]/,
  };
  for (const [text, cause] of Object.entries(UNREADABLE)) {
    it(`are reported and never overwritten where they read ${text}`, () => {
      const storage = memory(text);
      const registry = tab(storage);
      registry.setOverrides('s', hide('a'));
      expect(registry.errors[0].phase).to.equal('storage');
      expect(registry.errors[0].message).to.match(cause);
      expect([storage.text, registry.getOverrides('s')]).to.deep.equal([text, hide('a')]);
    });
  }

  it('are read through a byte-order mark', () => {
    expect(
      tab(
        memory(`\uFEFF${JSON.stringify({ version: 1, surfaces: { s: hide('a') } })}`),
      ).getOverrides('s'),
    ).to.deep.equal(hide('a'));
  });

  it('go on working while the storage is full, and are saved once it is not', () => {
    const storage = memory();
    const registry = tab(storage);
    const { setItem } = storage;
    storage.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
    registry.setOverrides('s', hide('a'));
    registry.add('s', []);
    expect(registry.errors.map(({ message }) => message))
      .to.have.length(1)
      .and.match(/full/);
    storage.setItem = setItem;
    registry.setOverrides('t', hide('b'));
    expect(JSON.parse(storage.text).surfaces).to.deep.equal({ s: hide('a'), t: hide('b') });
  });

  it('report a blocked storage', () => {
    const getItem = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    expect(tab({ getItem }).errors[0].message).to.include('denied');
  });

  it('keep the changes of two tabs that have not heard of each other', () => {
    const storage = memory();
    const [first, second] = [tab(storage), tab(storage)];
    first.setOverrides('s', hide('a'));
    second.setOverrides('t', hide('b'));
    expect(JSON.parse(storage.text).surfaces).to.deep.equal({ s: hide('a'), t: hide('b') });
  });

  it('follow another window’s changes and resets', async () => {
    const registry = tab();
    page.show('<iframe src="/test/support/blank.html"></iframe>');
    const frame = page.find('iframe');
    await new Promise((resolve) => (frame.onload = resolve));
    await loadScript('/dist/cm-menu.min.js', frame.contentDocument);
    const other = frame.contentWindow.CmMenu;
    other.persistOverrides(other.registry);

    other.registry.setOverrides('s', hide('a'));
    await until(() => registry.getOverrides('s').length === 1);
    registry.setOverrides('s', []);
    await until(() => other.registry.getOverrides('s').length === 0);
  });
});
