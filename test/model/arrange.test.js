import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { actions, collectErrors, menuOf, numbered } from '../support/notation.js';

const SEPARATOR = { type: 'separator' };
let registry;
beforeEach(() => (registry = createRegistry()));

async function arranged(items, layout = {}) {
  registry.define('s', layout);
  registry.add('s', items);
  return menuOf(registry);
}

describe('groups and order', () => {
  it('puts listed groups in their order, and all others last', async () => {
    const items = [{ label: 'X' }, { label: 'B', group: 'b' }, { label: 'A', group: 'a' }];
    expect(await arranged(items, { groups: ['a', 'b'] })).to.equal('A | - | B | - | X');
  });

  it('sorts other groups by their lowest order before their names', async () => {
    const items = [
      { label: 'A', group: 'a', order: 5 },
      { label: 'Z2', group: 'z', order: 9 },
      { label: 'Z1', group: 'z', order: 1 },
    ];
    expect(await arranged(items)).to.equal('Z1 | Z2 | - | A');
  });

  it('sorts tied groups: none, numbers by value, then text in any case', async () => {
    const items = ['Beta', '10', 'alpha', undefined, '9'].map((group) => ({
      label: group ?? 'none',
      group,
    }));
    expect(await arranged(items)).to.equal('none | - | 9 | - | 10 | - | alpha | - | Beta');
  });

  it('breaks ties by host, then plugin creation, then registration', async () => {
    const [a, b] = [registry.plugin('a'), registry.plugin('b')];
    b.add('s', { label: 'B' });
    a.register('s', () => actions('A1'));
    a.add('s', { label: 'A2' });
    expect(await arranged(actions('Host'))).to.equal('Host | A1 | A2 | B');
  });

  it('sorts infinite orders', async () => {
    const items = [
      { label: 'Y', order: Infinity },
      { label: 'Z', order: Infinity },
      { label: 'A', order: -Infinity },
    ];
    expect(await arranged(items)).to.equal('A | Y | Z');
  });

  it('gives a provider’s items its group and order, unless they have their own', async () => {
    registry.register('s', () => [{ label: 'Late' }, { label: 'Own', order: 0 }], {
      group: 'g',
      order: 5,
    });
    expect(await arranged({ label: 'Mid', group: 'g', order: 2 })).to.equal('Own | Mid | Late');
  });
});

describe('before and after', () => {
  it('place an item beside its anchor, in the anchor’s group', async () => {
    registry.plugin('p').add('s', [
      { label: 'After', after: 'a', group: 'x' },
      { label: 'Before', before: 'b', order: 99 },
    ]);
    const items = [
      { id: 'a', label: 'A', group: '1' },
      { id: 'b', label: 'B', group: '2' },
    ];
    expect(await arranged(items)).to.equal('A | After | - | Before | B');
  });

  it('follow chains in any order of writing', async () => {
    const items = [
      { label: 'C', after: 'b' },
      { id: 'b', label: 'B', after: 'a' },
      { label: 'Z' },
      { id: 'a', label: 'A', order: -1 },
    ];
    expect(await arranged(items)).to.equal('A | B | C | Z');
  });

  it('follow a chain longer than the call stack', async () => {
    registry.define('s', { maxItems: Infinity });
    registry.add(
      's',
      numbered(20_000).map(({ label }, index) => ({
        label,
        id: `${index}`,
        before: `${index - 1}`,
      })),
    );
    const items = await registry.resolve('s');
    expect([items[0].label, items.at(-1).label]).to.deep.equal(['Item 20000', 'Item 1']);
  });

  it('ignore an unknown id', async () => {
    expect(await arranged([{ label: 'A', after: 'nobody' }, { label: 'B' }])).to.equal('A | B');
  });

  it('report a cycle, and lose nothing', async () => {
    const errors = collectErrors(registry);
    expect(
      await arranged([
        { id: 'a', label: 'A', after: 'b' },
        { id: 'b', label: 'B', after: 'a' },
      ]),
    ).to.equal('A | B');
    expect(errors.map(({ message }) => message).join()).to.match(/item "A".*cycle with "b"/);
  });
});

describe('separators', () => {
  it('are never first, last or doubled', async () => {
    const items = [
      SEPARATOR,
      { label: 'A' },
      SEPARATOR,
      { label: 'Hidden', visible: false },
      SEPARATOR,
      { label: 'B' },
      SEPARATOR,
    ];
    expect(await arranged(items)).to.equal('A | - | B');
  });

  it('take the group and order of the item before them', async () => {
    const place = { group: 'g', order: 7 };
    expect(
      await arranged([{ label: 'A', ...place }, SEPARATOR, { label: 'B', ...place }]),
    ).to.equal('A | - | B');
  });

  it('set a plugin’s items apart when they lead its list', async () => {
    registry.plugin('p').add('s', [SEPARATOR, { label: 'P' }]);
    expect(await arranged([{ label: 'A' }, { label: 'Z', group: 'z' }])).to.equal(
      'A | - | P | - | Z',
    );
  });

  it('stand around sections', async () => {
    const items = [
      { label: 'A' },
      { type: 'section', label: 'S', items: actions('B') },
      { label: 'C' },
    ];
    expect(await arranged(items)).to.equal('A | - | S{B} | - | C');
  });

  it('do not keep a submenu or section that has nothing else', async () => {
    const empty = [
      SEPARATOR,
      { label: 'Deeper', items: [{ label: 'Hidden', visible: () => false }] },
    ];
    expect(
      await arranged([
        { label: 'Sub', items: empty },
        { type: 'section', items: empty },
        { label: 'A' },
      ]),
    ).to.equal('A');
  });
});

describe('paths', () => {
  it('find a submenu by id or label, even one that is registered later', async () => {
    registry.add('s', [
      { label: 'A', path: ['tools'] },
      { label: 'B', path: ['Tools'] },
    ]);
    registry.plugin('p').add('s', { id: 'tools', label: 'Tools', items: actions('C') });
    expect(await menuOf(registry)).to.equal('Tools[A | B | C]');
  });

  it('merge twins by id, or by label where one has no id', async () => {
    const items = [
      { id: 'x', label: 'X', items: actions('1') },
      { id: 'x', label: 'Other', items: actions('2') },
      { label: 'X', items: actions('3') },
      { id: 'y', label: 'X', items: actions('4') },
      { type: 'section', label: 'X', items: actions('5') },
    ];
    expect(await arranged(items)).to.equal('X[1 | 2 | 3] | X[4] | - | X{5}');
  });

  it('join a lazy submenu', async () => {
    expect(
      await arranged([
        { label: 'Recent', items: async () => actions('A') },
        { label: 'Clear', path: ['Recent'] },
      ]),
    ).to.equal('Recent[A | Clear]');
  });

  it('do not bring back a submenu that its owner hides', async () => {
    expect(
      await arranged([
        { label: 'Admin', visible: false, items: [] },
        { label: 'Wipe', path: ['Admin'] },
        { label: 'A' },
      ]),
    ).to.equal('A');
  });

  it('leave actions of one label or id apart', async () => {
    expect(
      await arranged([
        { id: 'a', label: 'A' },
        { id: 'a', label: 'A' },
      ]),
    ).to.equal('A | A');
  });

  it('treat names from Object.prototype as any others', async () => {
    expect(
      await arranged({
        label: 'toString',
        id: 'constructor',
        group: '__proto__',
        path: ['__proto__'],
      }),
    ).to.equal('__proto__[toString]');
  });
});

describe('the overflow', () => {
  it('begins above 20 rows by default', async () => {
    registry.add('s', numbered(20));
    expect(await menuOf(registry)).not.to.include('More');
    registry.add('s', { label: 'Last' });
    expect(await menuOf(registry)).to.match(/Item 19 \| More\[Item 20 \| Last\]$/);
  });

  it('takes plugins’ rows before the host’s, and stands where the first stood', async () => {
    registry.plugin('p').add('s', { label: 'P', order: -1 });
    expect(await arranged(actions('A', 'B', 'C'), { maxItems: 3 })).to.equal('More[P | C] | A | B');
  });

  it('never takes a pinned row', async () => {
    const items = [
      { label: 'A' },
      { label: 'B' },
      { label: 'C', pinned: true },
      { label: 'D', pinned: true },
    ];
    expect(await arranged(items, { maxItems: 2 })).to.equal('More[A | B] | C | D');
  });

  it('counts a section’s rows, and takes it whole', async () => {
    const items = [{ label: 'A' }, { type: 'section', label: 'S', items: actions('B', 'C', 'D') }];
    expect(await arranged(items, { maxItems: 3 })).to.equal('A | More[S{B | C | D}]');
  });

  it('takes adjoining radios whole', async () => {
    const radios = actions('X', 'Y', 'Z').map((radio) => ({ ...radio, type: 'radio' }));
    expect(await arranged([{ label: 'A' }, ...radios], { maxItems: 3 })).to.equal(
      'A | More[X | Y | Z]',
    );
  });

  it('takes a named radio set whole, wherever its members stand', async () => {
    const radio = (label, name) => ({ type: 'radio', label, name });
    expect(
      await arranged([radio('X1', 'x'), radio('Y1', 'y'), radio('Y2', 'y'), radio('X2', 'x')], {
        maxItems: 3,
      }),
    ).to.equal('More[X1 | X2] | Y1 | Y2');
  });

  it('keeps the separators among the rows that it takes', async () => {
    expect(
      await arranged([...actions('A', 'B'), SEPARATOR, ...actions('C')], { maxItems: 2 }),
    ).to.equal('A | More[B | - | C]');
  });

  it('leaves submenus alone', async () => {
    expect(
      await arranged({ label: 'Sub', items: actions('A', 'B', 'C') }, { maxItems: 2 }),
    ).to.equal('Sub[A | B | C]');
  });
});
