import { isApple, keyName, MODIFIERS } from '../../model/shortcut.js';

/** What each sign key of a US keyboard types without and with Shift, by `KeyboardEvent.code`. */
const US_SIGNS: Record<string, string | undefined> = {
  Minus: '-_',
  Equal: '=+',
  Comma: ',<',
  Period: '.>',
  Slash: '/?',
  Backslash: '\\|',
  Semicolon: ';:',
  Quote: `'"`,
  Backquote: '`~',
  BracketLeft: '[{',
  BracketRight: ']}',
};
const US_SHIFTED_DIGITS = ')!@#$%^&*(';

export function usKeyAt(code: string): { plain?: string; shifted?: string } {
  const [, kind, plain] = /^(Key|Digit)(.)$/.exec(code) ?? [];
  if (kind === 'Digit') return { plain, shifted: US_SHIFTED_DIGITS[Number(plain)] };
  return { plain: plain ?? US_SIGNS[code]?.[0], shifted: US_SIGNS[code]?.[1] };
}

/** The sign that a key types with Shift held, if that can be known. */
function shiftedSignOf({ key, code, metaKey }: KeyboardEvent): string | undefined {
  if (!metaKey || !isApple()) return key;
  // While Cmd is down, macOS reports what the key types without Shift.
  const { plain, shifted } = usKeyAt(code);
  return key === plain || key === shifted ? shifted : undefined;
}

export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari flags a composition's last key only so
  return event.isComposing || event.keyCode === 229;
}

/** On Apple systems Option counts as AltGr in some browsers, yet it is a shortcut's modifier. */
const usesAltGr = (event: KeyboardEvent): boolean =>
  !isApple() && 'getModifierState' in event && event.getModifierState('AltGraph');

/** The character that a key types, if it types one. */
export function characterOf(event: KeyboardEvent): string | undefined {
  const isCommand = (event.ctrlKey || event.metaKey) && !usesAltGr(event);
  return !isCommand && /^.$/u.test(event.key) ? event.key : undefined;
}

const SIGNS_BY_KEY_CODE: Record<number, string | undefined> = {
  59: ';',
  61: '=',
  173: '-',
  186: ';',
  187: '=',
  188: ',',
  189: '-',
  190: '.',
  191: '/',
  192: '`',
  219: '[',
  220: '\\',
  221: ']',
  222: "'",
};

/** On a Mac, Option+X types `≈`. Only `keyCode` still tells what the layout has on that key. */
function keyUnderOption(event: KeyboardEvent): string | undefined {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- see above
  const { altKey, code, keyCode } = event;
  if (!altKey || !isApple() || /^(Digit|Numpad)/.test(code)) return undefined;
  return keyCode >= 65 && keyCode <= 90 ? String.fromCharCode(keyCode) : SIGNS_BY_KEY_CODE[keyCode];
}

/** The chords that a key press may stand for, the most exact first. */
export function chordsOf(event: KeyboardEvent): string[] {
  // Autofill sends key events that have no key.
  if (!event.key || isComposing(event) || usesAltGr(event)) return [];
  const { key, code, shiftKey } = event;
  const held = [event.ctrlKey, event.altKey, shiftKey, event.metaKey];
  const modifiers = MODIFIERS.filter((_, index) => held[index]);
  const chords = [[...modifiers, key === ' ' ? 'Space' : (keyName(key) ?? key)]];

  // Shift may be only the way to type a sign, as with `?` or `+`.
  const isShiftedSign = shiftKey && /^[^\p{L} ]$/u.test(key);
  const sign = isShiftedSign ? shiftedSignOf(event) : undefined;
  if (sign) chords.push([...modifiers.filter((name) => name !== 'Shift'), sign]);

  // The key's place counts where it types no plain Latin character, and for digits and shifted signs.
  const place = keyUnderOption(event) ?? usKeyAt(code).plain;
  const isPlainLatin = /^[!-~]$/.test(key);
  const goesByPlace = !isPlainLatin || isShiftedSign || /^Digit/.test(code);
  if (place && goesByPlace) chords.push([...modifiers, place]);

  // A digit on the numpad is first of all that key. With Num Lock off, it is only an arrow or the like.
  const byCode = [...modifiers, `[${code}]`];
  if (!code?.startsWith('Numpad')) chords.push(byCode);
  else if (!/^(Arrow.+|Page.+|Home|End|Insert|Delete)$/.test(key)) chords.unshift(byCode);
  // On a US keyboard, plus is the shifted equals sign, and people zoom in without Shift.
  if (key === '=' && code === 'Equal' && !shiftKey && (event.ctrlKey || event.metaKey)) {
    chords.push([...modifiers, '+']);
  }
  return chords.map((keys) => keys.join('+'));
}

/** Whether a text field needs this key press, to type with or to edit. */
export function isEditingKey(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey } = event;
  // On Apple systems Option types characters, and Control moves the caret.
  const typesOrMoves = isApple()
    ? !ctrlKey || /^[abdefhknoptvy]$/.test(event.key)
    : !ctrlKey && !altKey;
  // On Windows, Alt with digits on the number pad types a character by its code.
  const isAltCode = altKey && !ctrlKey && /^Numpad(\d|Add)$/.test(event.code);
  if ((typesOrMoves || isAltCode) && !metaKey) return true;
  const editing =
    /^(Control|Meta)\+[ACVXYZ]$|^(Control\+Shift|Shift\+Meta)\+[VZ]$|Arrow|Home|End|Backspace|Delete|Insert/;
  return chordsOf(event).some((chord) => !chord.endsWith(']') && editing.test(chord));
}

export const isModifierKey = ({ key }: KeyboardEvent): boolean =>
  /^(Control|Alt|AltGraph|Shift|Meta|CapsLock)$/.test(key);

export const isFunctionKey = ({ key }: KeyboardEvent): boolean => /^F\d+$/.test(key);

export const hasModifier = ({
  ctrlKey,
  altKey,
  shiftKey,
  metaKey,
}: KeyboardEvent | MouseEvent): boolean => ctrlKey || altKey || shiftKey || metaKey;

/** Shift+F10, or the Menu key. */
export function isMenuKey({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  if (ctrlKey || altKey || metaKey) return false;
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}
