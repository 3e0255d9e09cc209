import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { actions, collectErrors, menuOf, numbered } from '../support/notation.js';

let host, a, b, errors;
beforeEach(() => {
  host = createRegistry();
  errors = collectErrors(host);
  [a, b] = [host.plugin('a'), host.plugin('b')];
});

/** The menu, with `!` after what is disabled and a shortcut in brackets. */
async function states() {
  const write = ({ type, label, disabled, shortcut, items }) => {
    const name = label + (disabled ? '!' : '') + (shortcut ? `(${shortcut})` : '');
    if (!items) return name;
    return type === 'section' ? `${name}{${list(items)}}` : `${name}[${list(items)}]`;
  };
  const list = (items) =>
    items
      .filter(({ type }) => type !== 'separator')
      .map(write)
      .join(' ');
  return list(await host.resolve('s'));
}

const holding = (label, child, fields) => ({ label, items: actions(child), ...fields });

describe('disabled twins', () => {
  for (const type of ['section', 'submenu']) {
    const [open, close] = type === 'section' ? '{}' : '[]';

    it(`of plugins disable their own items, in a ${type}`, async () => {
      a.add('s', holding('Git', 'Pull', { type }));
      b.add('s', holding('Git', 'Force', { type, disabled: true }));
      expect(await states()).to.equal(`Git${open}Pull Force!${close}`);
    });

    it(`of an earlier plugin do not lock a later one’s ${type}`, async () => {
      a.add('s', holding('Git', 'Force', { type, disabled: () => true }));
      b.add('s', holding('Git', 'Pull', { type }));
      expect(await states()).to.equal(`Git${open}Force! Pull${close}`);
    });
  }

  it('are disabled together only if all are', async () => {
    a.add('s', holding('Git', 'A', { disabled: true }));
    b.add('s', holding('Git', 'B', { disabled: true }));
    expect(await states()).to.equal('Git![A B]');
  });

  it('disable what their provider answers', async () => {
    a.add('s', holding('Git', 'A'));
    b.add('s', { label: 'Git', disabled: true, items: async () => [holding('Deep', 'B')] });
    expect(await states()).to.equal('Git[A Deep![B]]');
  });

  it('of the host itself each disable their own', async () => {
    host.add('s', [holding('Git', 'On'), holding('Git', 'Off', { disabled: true })]);
    expect(await states()).to.equal('Git[On Off!]');
  });
});

describe('the host’s submenus and sections', () => {
  it('disable twins and paths alike', async () => {
    host.add('s', holding('Edit', 'Cut', { type: 'section', disabled: true }));
    a.add('s', holding('Edit', 'Twin', { type: 'section' }));
    b.add('s', { label: 'Sent', path: ['Edit'] });
    expect(await states()).to.equal('Edit!{Cut! Twin! Sent!}');
  });

  const LABELS = { text: 'Admin', 'a function': () => 'Admin' };
  for (const [kind, label] of Object.entries(LABELS)) {
    it(`hide twins and paths, with ${kind} for a label`, async () => {
      host.add('s', [{ label: 'Open' }, holding(label, 'Own', { visible: () => false })]);
      a.add('s', [holding('Admin', 'Twin'), { label: 'Sent', path: ['Admin', 'Deep'] }]);
      expect(await states()).to.equal('Open');
    });
  }

  it('hide them where the hidden one has a path itself', async () => {
    host.add('s', [
      holding('Admin', 'Own', { visible: false, path: ['Tools'] }),
      { label: 'Wipe', path: ['Tools', 'Admin'] },
      { label: 'Zip', path: ['Tools'] },
    ]);
    a.add('s', holding('Tools', 'A', { items: [holding('Admin', 'Twin')] }));
    expect(await states()).to.equal('Tools[Zip]');
  });

  for (const fields of [
    { id: 'Tools', label: 'Mine' },
    { type: 'section', label: 'Tools' },
  ]) {
    it(`bind below a path that a plugin’s ${JSON.stringify(fields)} takes in`, async () => {
      host.add('s', [
        holding('Off', 'Own', { path: ['Tools'], disabled: true }),
        holding('Gone', 'Own', { path: ['Tools'], visible: false }),
      ]);
      const items = ['Off', 'Gone'].map((step) => ({ label: 'Sent', path: [step] }));
      a.add('s', { ...fields, items });
      expect(await states()).to.match(/^\w+.Off!\[Own Sent\].$/);
    });
  }

  it('are no fault if their label fails while they are hidden', async () => {
    host.add('s', { visible: (file) => !!file, label: (file) => file.name, items: [] });
    expect([await states(), errors]).to.deep.equal(['', []]);
  });

  it('keep their paths from a plugin that takes the name for an id', async () => {
    host.add('s', [holding('File', 'New', { disabled: true }), { label: 'Save', path: ['File'] }]);
    a.add('s', holding('Decoy', 'A', { id: 'File' }));
    b.add('s', { label: 'B', path: ['File'] });
    expect(await states()).to.equal('File![New Save B] Decoy[A]');
  });
});

describe('a plugin’s submenu', () => {
  beforeEach(() => host.add('s', { label: 'Save', path: ['File'] }));

  it('does not hide the host’s paths', async () => {
    a.add('s', holding('File', 'A', { visible: false }));
    expect(await states()).to.equal('File[Save]');
  });

  it('does not disable them', async () => {
    a.add('s', holding('File', 'A', { disabled: true }));
    expect(await states()).to.equal('File[Save A!]');
  });

  it('hides or disables what other plugins send into it, and no twin', async () => {
    a.add('s', [holding('X', 'A', { visible: false }), holding('Y', 'A', { disabled: true })]);
    b.add('s', [
      { label: 'Sent', path: ['X'] },
      { label: 'Sent', path: ['Y'] },
    ]);
    expect(await states()).to.equal('File[Save] Y![A Sent]');
    b.add('s', holding('X', 'Twin'));
    expect(await states()).to.equal('File[Save] Y![A Sent] X[Sent Twin]');
  });

  for (const fields of [{ disabled: true }, { visible: false }]) {
    it(`cannot join two of another’s, to lead its path into one with ${JSON.stringify(fields)}`, async () => {
      a.add('s', [
        { label: 'X', items: [{ label: 'Run', path: ['Deep'] }] },
        { label: 'Deep', path: ['y'], items: [], ...fields },
      ]);
      b.add('s', { id: 'y', label: 'X', items: [] });
      expect(await states()).to.equal('File[Save] X[Deep[Run]]');
    });
  }

  it('does not bring another surface’s overrides upon its twins', async () => {
    host.add('other', actions('Save', 'Print'));
    host.setOverrides('other', [{ key: 'Save', property: 'visible', value: false }]);
    host.add('s', holding('Out', 'Save'));
    a.add('s', { label: 'Out', surface: 'other' });
    expect(await states()).to.equal('File[Save] Out[Save Print]');
  });
});

describe('a shortcut that several want', () => {
  const wanting = (label, fields) => ({ label, shortcut: 'F2', ...fields });

  it('goes to the host, and then to the earliest plugin', async () => {
    b.add('s', wanting('B', { order: -2 }));
    a.add('s', wanting('A', { order: -1, path: ['Deep'] }));
    const undo = host.add('s', wanting('Host'));
    expect(await states()).to.equal('B Deep[A] Host(F2)');
    undo();
    expect(await states()).to.equal('B Deep[A(F2)]');
  });

  it('passes over a disabled item', async () => {
    host.add('s', wanting('Host', { disabled: true }));
    a.add('s', wanting('A'));
    expect(await states()).to.equal('Host!(F2) A(F2)');
  });

  it('goes by a person’s override first, and then by the host’s', async () => {
    const give = (key) => [{ key, property: 'shortcut', value: 'F2' }];
    host.add('s', wanting('Host'));
    a.add('s', { label: 'A' });
    b.add('s', { label: 'B' });
    host.define('s', { overrides: give('a/A') });
    expect(await states()).to.equal('Host A(F2) B');
    host.setOverrides('s', give('b/B'));
    expect(await states()).to.equal('Host A B(F2)');
  });

  it('stays with the host’s first, though a plugin reorders the groups', async () => {
    host.add('s', [wanting('Second', { group: 'y' }), wanting('First', { group: 'x' })]);
    a.add('s', { label: 'A', group: 'y', order: -1 });
    expect(await states()).to.equal('A Second First(F2)');
  });
});

describe('the overflow', () => {
  it('takes plugins’ rows out of the host’s section, and leaves the section', async () => {
    host.add('s', { type: 'section', label: 'Edit', items: actions('Cut', 'Copy') });
    a.add(
      's',
      numbered(19).map((item) => ({ ...item, path: ['Edit'] })),
    );
    expect(await menuOf(host)).to.match(
      /^Edit\{Cut \| Copy \| Item 1 .* Item 17\} \| - \| More\[Item 18 \| Item 19\]$/,
    );
  });

  it('does so in a nested section, and in a plugin’s that holds the host’s rows', async () => {
    host.define('s', { maxItems: 2 });
    host.add('s', { label: 'Cut', path: ['Outer', 'Inner'] });
    const inner = { type: 'section', label: 'Inner', items: actions('A1', 'A2') };
    a.add('s', { type: 'section', label: 'Outer', items: [inner] });
    expect(await states()).to.equal('Outer{Inner{Cut}} More[A1 A2]');
  });
});

describe('the limit of 100,000 items', () => {
  // Empty places count, and take no time to evaluate.
  const flood = (label, count) => Object.assign(Array(count), [{ label }]);
  const blamed = () => errors.map(({ plugin }) => plugin);

  it('makes room for the host’s late answer', async () => {
    a.add('s', flood('A', 100_000));
    host.register('s', async () => actions('Host'));
    expect([await states(), blamed()]).to.deep.equal(['Host', ['a']]);
  });

  it('makes room for the host’s lazy submenu, though the host has brought more', async () => {
    host.add('s', { label: 'Sub', items: () => flood('Host', 70_000) });
    a.add('s', flood('A', 40_000));
    expect([await states(), blamed()]).to.deep.equal(['Sub[Host]', ['a']]);
  });

  it('falls on the largest answer of the plugin that has brought the most', async () => {
    a.add('s', flood('Large', 60_000));
    a.add('s', actions('Small'));
    b.add('s', flood('B', 50_000));
    expect([await states(), blamed()]).to.deep.equal(['Small B', ['a']]);
  });

  it('counts what a plugin shows of another surface against that plugin', async () => {
    host.add('other', flood('Borrowed', 60_000));
    a.add('s', { label: 'Sub', surface: 'other' });
    host.register('s', async () => flood('Host', 60_000));
    expect(await states()).to.equal('Host');
  });

  it('holds for the host alone', async () => {
    host.add('s', flood('First', 60_000));
    a.add('s', actions('A'));
    host.register('s', async () => flood('Second', 60_000));
    expect([await states(), blamed()]).to.deep.equal(['First A', [undefined]]);
  });
});

describe('an absent field', () => {
  for (const absent of [false, null, '']) {
    it(`written as ${JSON.stringify(absent)} does not cancel another`, async () => {
      host.add('s', [
        { label: 'B', before: absent, after: 'a', id: absent, path: absent || undefined },
        { id: 'a', label: 'A' },
      ]);
      expect(await states()).to.equal('A B');
    });
  }

  it('takes its provider’s group and order', async () => {
    host.add('s', { label: 'A', group: 'g', order: 1 });
    host.register('s', () => [{ label: 'B', group: false, order: false }], {
      group: 'g',
      order: 2,
    });
    expect(await menuOf(host)).to.equal('A | B');
  });
});

describe('a submenu of one surface that is added to all', () => {
  it('is left out of itself, with no error', async () => {
    host.add('*', { label: 'Tools', surface: 'tools' });
    host.add('tools', [{ label: 'Zip' }, { label: 'More tools', surface: 'more' }]);
    host.add('more', { label: 'Tar' });
    expect([await states(), errors]).to.deep.equal(['Tools[Zip More tools[Tar]]', []]);
  });
});
