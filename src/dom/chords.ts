import { isApple, keyName, MODIFIERS } from '../model/shortcut.js';

/** The punctuation keys of a US keyboard, by `KeyboardEvent.code`. */
const PUNCTUATION: Record<string, string | undefined> = {
  Minus: '-',
  Equal: '=',
  Comma: ',',
  Period: '.',
  Slash: '/',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Backquote: '`',
  BracketLeft: '[',
  BracketRight: ']',
};

export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari flags a composition's last key only so
  return event.isComposing || event.keyCode === 229;
}

/** On Apple systems Option counts as AltGr in some browsers, yet it is a shortcut's modifier. */
const usesAltGr = (event: KeyboardEvent): boolean =>
  !isApple() && event.getModifierState('AltGraph');

/** The character that a key types, if it types one. */
export function characterOf(event: KeyboardEvent): string | undefined {
  const isCommand = (event.ctrlKey || event.metaKey) && !usesAltGr(event);
  return !isCommand && /^.$/u.test(event.key) ? event.key : undefined;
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
  const isSign = /^[^\p{L} ]$/u.test(key);
  if (shiftKey && isSign) chords.push([...modifiers.filter((name) => name !== 'Shift'), key]);

  // The key's place counts where it types no plain Latin character, and for digits and shifted signs.
  const place = /^(Key|Digit)(.)$/.exec(code)?.[2] ?? PUNCTUATION[code];
  const goesByPlace = !/^[!-~]$/.test(key) || code.startsWith('Digit') || (shiftKey && isSign);
  if (place && goesByPlace) chords.push([...modifiers, place]);
  return chords.map((keys) => keys.join('+'));
}

/** Whether a text field needs this key press, to type with or to edit. */
export function isEditingKey(event: KeyboardEvent): boolean {
  const { ctrlKey, metaKey, altKey } = event;
  const apple = isApple();
  // On Apple systems Option types characters, and Control moves the caret.
  if (!metaKey && (apple ? !ctrlKey || /^[abdefhknoptvy]$/.test(event.key) : !ctrlKey && !altKey)) {
    return true;
  }
  const editing =
    /^(Control|Meta)\+[ACVXYZ]$|^(Control\+Shift|Shift\+Meta)\+[VZ]$|Arrow|Home|End|Backspace|Delete|Insert/;
  return chordsOf(event).some((chord) => editing.test(chord));
}

let spentCode: string | undefined;

/** Notes a key that a menu has acted on. Its release would reach whatever has focus by then. */
export function spendKey(event: KeyboardEvent | undefined): void {
  spentCode = event?.code;
}

export const isSpent = (event: KeyboardEvent): boolean => event.code === spentCode;
