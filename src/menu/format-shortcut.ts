import { codeIn, isApple, keysOf, strokesOf } from '../model/shortcut.js';
import { usKeyAt } from '../page/keys/chords.js';
import { wordOnKey } from './key-names.js';

const ARROWS: Record<string, string | undefined> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

const ON_APPLE: Record<string, string | undefined> = {
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
  Enter: '↩',
  Tab: '⇥',
  Backspace: '⌫',
  Delete: '⌦',
};

const NUMPAD_SIGNS: Record<string, string | undefined> = {
  Add: '+',
  Subtract: '−',
  Multiply: '*',
  Divide: '/',
  Decimal: '.',
  Comma: ',',
  Equal: '=',
};

/** A key that is named by its place reads as on a US keyboard. */
export function capOf(key: string): string {
  const code = codeIn(key);
  if (!code) return key;
  const [, onNumpad] = /^Numpad(.+)/.exec(code) ?? [];
  return onNumpad ? `Num${NUMPAD_SIGNS[onNumpad] ?? onNumpad}` : (usKeyAt(code).plain ?? code);
}

/** Writes a shortcut as the platform's own menus do. */
export function formatShortcut(shortcut: string, apple = isApple()): string {
  const formatStroke = (stroke: string): string =>
    keysOf(stroke, apple)
      .map(
        (key) => (apple ? ON_APPLE[key] : undefined) ?? ARROWS[key] ?? wordOnKey(key) ?? capOf(key),
      )
      .join(apple ? '' : '+');
  return strokesOf(shortcut).map(formatStroke).join(' ');
}
