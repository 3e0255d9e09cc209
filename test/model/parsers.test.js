import { expect } from '@open-wc/testing';
import { dotPath, slashPath } from 'cm-menu/core';
import fc from 'fast-check';
import { formatShortcut } from '../../src/menu/format-shortcut.ts';
import { checkShortcut, keysOf } from '../../src/model/shortcut.ts';

const SETTINGS = { seed: 7, numRuns: 1000 };
const textOf = (...pieces) =>
  fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...pieces)).map((list) => list.join('')),
  );

function givesLabelOrQuotes(parse, text) {
  let result;
  try {
    result = parse(text);
  } catch (error) {
    expect(error).to.be.instanceOf(TypeError);
    expect(error.message).to.include(`"${text}"`);
    return;
  }
  for (const segment of [...result.path, result.label ?? result.type]) {
    expect(segment).to.equal(segment.trim()).and.not.be.empty;
  }
  if (result.shortcut) expect(checkShortcut(result.shortcut)).to.equal(undefined);
}

describe('slashPath', () => {
  it('reads the path, the label and the hotkey', () => {
    expect(slashPath('Tools/Sub/Run %#a')).to.deep.equal({
      path: ['Tools', 'Sub'],
      label: 'Run',
      shortcut: 'Mod+Shift+A',
      order: 1000,
    });
  });

  for (const [hotkey, shortcut] of Object.entries({
    '&#^f12': 'Ctrl+Shift+Alt+F12',
    _left: 'ArrowLeft',
    '%/': 'Mod+/',
    '%+': 'Mod++',
    '#Del': 'Shift+Delete',
    _SPACE: 'Space',
  })) {
    it(`reads ${hotkey} as ${shortcut}`, () =>
      expect(slashPath(`A/B ${hotkey}`)).to.include({ label: 'B', shortcut }));
  }

  for (const label of ['Cut & Paste', 'Save &', 'Rule _one', 'Go #F25', '100%a']) {
    it(`keeps "${label}" whole`, () =>
      expect(slashPath(label)).to.deep.equal({ path: [], label, order: 1000 }));
  }

  it('trims segments and drops empty ones', () =>
    expect(slashPath('/ A // B / C ')).to.deep.include({ path: ['A', 'B'], label: 'C' }));

  it('quotes a text that has no label', () => {
    for (const text of ['', ' / ', ' %a']) {
      expect(() => slashPath(text)).to.throw(TypeError, `"${text}" has no label`);
    }
  });

  it('gives a result or a clear error for any text', () => {
    fc.assert(
      fc.property(textOf(...'/ %#&^_a+ßİŉ', 'F1', 'PGUP'), (text) =>
        givesLabelOrQuotes(slashPath, text),
      ),
      SETTINGS,
    );
  });
});

describe('dotPath', () => {
  it('reads the group, the path and the label', () => {
    expect(dotPath('effects.Amplitude.Amplify')).to.deep.equal({
      group: 'effects',
      path: ['Amplitude'],
      label: 'Amplify',
    });
  });
  it('reads a root first', () => {
    expect(dotPath('File.openclose.Open', { root: true })).to.deep.equal({
      group: 'openclose',
      path: ['File'],
      label: 'Open',
    });
  });
  it('gives final dots to the label', () =>
    expect(dotPath('file.Open...').label).to.equal('Open...'));
  it('reads a dash as a separator', () =>
    expect(dotPath('file.-')).to.deep.equal({ group: 'file', path: [], type: 'separator' }));
  it('reads a label alone', () =>
    expect(dotPath('Open')).to.deep.equal({ path: [], label: 'Open' }));
  it('quotes a text that has no label', () =>
    expect(() => dotPath('...')).to.throw(TypeError, '"..." has no label'));
  it('names a wrong argument', () =>
    expect(() => dotPath(5)).to.throw(TypeError, 'text must be a string, not 5'));

  it('gives a result or a clear error for any text', () => {
    fc.assert(
      fc.property(textOf(...'. -ab'), fc.boolean(), (text, root) =>
        givesLabelOrQuotes((each) => dotPath(each, { root }), text),
      ),
      SETTINGS,
    );
  });
});

describe('shortcuts', () => {
  const SPELLINGS = {
    'ctrl+s': 'Control+S',
    'Cmd+S': 'Meta+S',
    'CmdOrCtrl+S': 'Control+S',
    'Option+Esc': 'Alt+Escape',
    Del: 'Delete',
    'Ctrl++': 'Control++',
    'Ctrl + +': 'Control++',
    '+': '+',
    ' shift + MOD + up ': 'Control+Shift+ArrowUp',
    f24: 'F24',
  };
  for (const [written, chord] of Object.entries(SPELLINGS)) {
    it(`accept "${written}"`, () => {
      expect(checkShortcut(written)).to.equal(undefined);
      expect(keysOf(written, false).join('+')).to.equal(chord);
    });
  }

  for (const [written, cause] of Object.entries({
    'Hyper+S': '"Hyper" is no modifier',
    'Ctrl+Banana': '"Banana" is no key',
    'Ctrl+Shift': '"Shift" is no key',
    'A+B': '"A" is no modifier',
    'Ctrl+': 'is no key',
  })) {
    it(`refuse "${written}" with the cause`, () =>
      expect(checkShortcut(written)).to.include(cause));
  }

  it('are shown in the platform’s own way', () => {
    expect(formatShortcut('mod+shift+a', true)).to.equal('⇧⌘A');
    expect(formatShortcut('mod+shift+a', false)).to.equal('Ctrl+Shift+A');
  });

  it('give keys that read back the same, or a clear error, for any text', () => {
    const check = (text) => {
      const problem = checkShortcut(text);
      if (problem) expect(problem).to.include(`"${text}"`);
      else expect(keysOf(keysOf(text, false).join('+'), false)).to.deep.equal(keysOf(text, false));
    };
    fc.assert(
      fc.property(
        textOf('+', '+', ' ', 'ctrl', 'Mod', 'a', 'ß', 'ŉ', 'F2', 'esc', 'constructor'),
        check,
      ),
      SETTINGS,
    );
  });
});
