// The decision and the press tracker, on plain data.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { mayRun, refusalOf } from '../../dist/press/decide.js';
import { pressOn } from '../../dist/press/press.js';
import { PressTracker } from '../../dist/press/tracker.js';

let lastKey = 0;
const command = (label, fields) => ({
  type: 'action',
  uid: '0',
  key: ++lastKey,
  label,
  copy: { original: {} },
  ...fields,
});
const row = (fields) => ({
  element: 1,
  identity: null,
  dataset: { id: 'a' },
  isInPage: true,
  isEnabled: true,
  ...fields,
});

describe('the decision', () => {
  const go = command('Go');
  const outer = row({ element: 9 });
  const on = (pressed, now, isCovered = false) => ({
    pressed: [row(pressed), outer],
    now: [row(now), outer],
    isCovered,
  });
  const CASES = [
    ['a command with no target', go, undefined, undefined],
    ['an unchanged target', go, on(), undefined],
    ['a target whose dataset has changed', go, on({}, { dataset: { id: 'b' } }), undefined],
    ['a row drawn anew', go, on({ identity: 'a' }, { identity: 'a', element: 2 }), undefined],
    ['a custom row with a handler', command('Go', { copy: { mount() {}, onClick() {} } }), on()],
    ['a disabled surface', go, on({}, { isEnabled: false }), 'surface disabled'],
    ['a dialog in the way', go, on({}, {}, true), 'covered'],
    ['a removed target', go, on({}, { isInPage: false }), 'target gone'],
    ['another element', go, on({}, { element: 2 }), 'target changed'],
    ['a reused row', go, on({ identity: 'a' }, { identity: 'b' }), 'target changed'],
    ['a row that has lost its identity', go, on({ identity: 'a' }, {}), 'target changed'],
    ['a surface less', go, { ...on(), now: [row()] }, 'target changed'],
    ['a command that has gone', undefined, on(), 'gone'],
    ['a withdrawn command', command('Go', { origin: { isWithdrawn: true } }), on(), 'gone'],
    ['a submenu', command('Go', { children: [] }), on(), 'no command'],
    ['a separator', command('', { type: 'separator' }), on(), 'no command'],
    ['a row of controls', command('Go', { copy: { mount() {} } }), on(), 'no command'],
    ['a disabled command', command('Go', { disabled: true }), on(), 'disabled'],
  ];
  for (const [what, entry, situation, refusal] of CASES) {
    it(`${refusal ? 'refuses' : 'allows'} ${what}`, () =>
      assert.deepEqual(
        [refusalOf(entry, situation), mayRun(entry, situation)],
        [refusal, !refusal],
      ));
  }
});

describe('the press tracker', () => {
  const [A, B] = ['A', 'B'].map((label) => command(label));
  /** A pointer over an entry, in a view whose one target is a row unless `isOnRow` is false. */
  const over = (entry, { target, isOnRow = true, ...fields } = {}) => ({
    x: 0,
    y: 0,
    time: 0,
    isTouch: false,
    count: 1,
    targets: [row(target)],
    under: entry && pressOn(entry, { targets: [row(target)], isOnRow }),
    ...fields,
  });
  const labelOf = (press) => press?.command.label;

  /** Plays the steps, and returns the labels that its clicks have run. `tap` is a press and its click. */
  function play(steps, tracker = new PressTracker()) {
    return steps.flatMap(([name, ...given]) => {
      if (name === 'tap') tracker.pointerDown(...given);
      if (name === 'tap' || name === 'click') return labelOf(tracker.click(...given)) ?? [];
      tracker[name](...given);
      return [];
    });
  }
  const down = (...given) => ['pointerDown', over(...given)];
  const click = (...given) => ['click', over(...given)];
  const tap = (...given) => ['tap', over(...given)];
  const hover = (...given) => ['hover', over(...given)];
  const key = (entry, isRepeat = false, fields = {}) => [
    'keyDown',
    over(entry, fields).under,
    isRepeat,
  ];
  const keyClick = (entry, fields) => click(entry, { count: 0, ...fields });
  const again = (entry, fields) => tap(entry, { count: 2, ...fields });
  const touch = { isTouch: true };
  const reused = { target: { dataset: { id: 'b' } } };
  const withIdentity = (identity, fields) => ({ target: { identity, ...fields } });
  const named = (target) => ({ isOnRow: false, target });

  const CASES = {
    'a click': [[tap(A)], 'A'],
    'a click with no press before it': [[click(A)], 'A'],
    'a click on no command': [[tap(undefined)]],
    'a press that is over once it has clicked': [[tap(A), click(B)], 'A', 'B'],
    'a press whose command has moved away': [[down(A), click(B, { x: 6, y: 8 })], 'A'],
    'a press that is released elsewhere': [[down(A), click(B, { x: 6, y: 9 })]],
    'a press that is released beside all commands': [[down(A), click(undefined, { x: 11 })]],
    'a press far from the origin whose command has moved away': [
      [down(A, { x: 50, y: 50 }), click(B, { x: 50, y: 50 })],
      'A',
    ],
    'a click after a cancelled one': [[['cancel'], click(A), click(B)], 'B'],
    'a press in a menu, which has no rows': [[tap(A, { under: pressOn(A), targets: [] })], 'A'],
    'a long press on a wide button': [[down(A), click(A, { x: 99 })], 'A'],
    'a press on no command': [[down(undefined), click(A)]],
    'a drag to another row': [
      [down(A), ['dragTo', over(B).under], click(undefined, { y: 99 })],
      'B',
    ],
    'a drag with no press': [[['dragTo', over(B).under], click(A)], 'A'],
    'a cancelled press': [[down(A), ['cancel'], click(A)]],
    'a drag after a cancelled press': [[['cancel'], ['dragTo', over(A).under], click(A)]],
    'a press after a cancelled one': [[['cancel'], tap(A)], 'A'],
    'a tap': [[down(A, touch), click(B, touch)], 'A'],
    'a tap that began beside the view': [[click(A, touch)]],
    'a tap of which only the mouse events came': [[down(A), click(A, touch)]],

    'a row whose identity changes': [[down(A, withIdentity('a')), click(A, withIdentity('b'))]],
    'a row with an identity whose dataset changes': [
      [down(A, withIdentity('a')), click(A, withIdentity('a', reused.target))],
      'A',
    ],
    'a row with no identity that is reused': [
      [
        down(A, { target: { dataset: { id: 'a', kind: 'x' } } }),
        click(A, { target: { dataset: { id: 'b', kind: 'x' } } }),
      ],
    ],
    'a row that loses and gains a state': [
      [down(A), click(A, { target: { dataset: { on: '' } } })],
      'A',
    ],
    'another target': [[down(A), click(A, { target: { element: 2 } })]],

    'a shift just before the press': [[hover(A), ['shifted', 1], tap(B, { time: 400, x: 1 })], 'A'],
    'a move that the shift has caused': [
      [hover(A), ['shifted', 1], hover(B, { time: 2 }), tap(B, { time: 3 })],
      'A',
    ],
    'a shift that has been seen': [[hover(A), ['shifted', 1], tap(B, { time: 401 })], 'B'],
    'a shift long after the page has loaded': [
      [hover(A, { time: 5000 }), ['shifted', 5001], tap(B, { time: 5002 })],
      'A',
    ],
    'a shift before the pointer came': [
      [['shifted', 1], hover(A, { time: 1 }), tap(B, { time: 2 })],
      'B',
    ],
    'a move after the shift': [
      [hover(A), ['shifted', 1], hover(B, { time: 2, x: 1 }), tap(B, { time: 3, x: 1 })],
      'B',
    ],
    'a press away from the hover': [[hover(A), ['shifted', 1], tap(B, { time: 2, x: 2 })], 'B'],
    'a pointer that has left': [[hover(A), ['leave'], ['shifted', 1], tap(B, { time: 2 })], 'B'],
    'a hover with no shift': [[hover(A), tap(B, { time: 2 })], 'B'],

    'a double click': [[tap(A), again(A)], 'A', 'A'],
    'a triple click on what has taken the place': [[tap(A), again(B), again(B, { count: 3 })], 'A'],
    'a second click whose first was elsewhere': [[again(A)]],
    'a second click on a namesake': [[tap(A), again(command('A'))], 'A'],
    'a second click on another element': [[tap(A), again(A, { target: { element: 2 } })], 'A'],
    'a second click on another dataset': [[tap(A), again(A, reused)], 'A'],
    'a second click on the same identity': [
      [tap(A, withIdentity('a')), again(A, withIdentity('a', { element: 2, dataset: {} }))],
      'A',
      'A',
    ],
    'a second click on a named toolbar': [
      [tap(A, named()), again(A, named(reused.target))],
      'A',
      'A',
    ],
    'a second click on its redrawn twin': [
      [tap(A, named()), again(A, named({ element: 2 }))],
      'A',
      'A',
    ],
    'a second click on one for another payload': [
      [tap(A, named()), again(A, named({ element: 2, payload: 7 }))],
      'A',
    ],
    'a second click on one with another dataset': [
      [tap(A, named()), again(A, named({ element: 2, ...reused.target }))],
      'A',
    ],

    'a key': [[key(A), keyClick(A)], 'A'],
    'a held key': [[key(A), keyClick(A), key(A, true), keyClick(A)], 'A', 'A'],
    'a held key on a reused row': [
      [key(A), keyClick(A), key(A, true, reused), keyClick(A, reused)],
      'A',
    ],
    'a key whose row is reused before its release': [[key(A), keyClick(A, reused)]],
    'a screen reader’s click': [[down(B), keyClick(A)], 'A'],
    'such a click after another button’s key': [[key(B), keyClick(A)], 'A'],
    'such a click on no command': [[key(B), keyClick(undefined)]],
    'such a click after a key has clicked': [[key(A), keyClick(A), keyClick(A, reused)], 'A', 'A'],
    'such a click after focus has left': [[key(A), ['blur'], keyClick(A, reused)], 'A'],
  };
  for (const [what, [steps, ...ran]] of Object.entries(CASES)) {
    it(`runs ${ran.join(', ') || 'nothing'} for ${what}`, () => assert.deepEqual(play(steps), ran));
  }

  it('tells a view what is being pressed', () => {
    const tracker = new PressTracker();
    play([down(A)], tracker);
    assert.equal(labelOf(tracker.down.under), 'A');
    tracker.cancel();
    assert.equal(tracker.down, undefined);
  });

  it('knows a command in another view by its identity', () => {
    const secondIn = (entry) => {
      const first = {};
      play([tap(A)], new PressTracker(first));
      return play([again(entry)], new PressTracker(first));
    };
    const others = [
      B,
      command('A', { group: 'other' }),
      command('A', { home: { name: 'Column' } }),
    ];
    assert.deepEqual([command('A'), ...others].map(secondIn), [['A'], [], [], []]);
  });
});
