/** Modifiers by their `KeyboardEvent.key` names, in the order that every platform writes them. */
export const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta'] as const;

const NAMED_KEYS =
  'Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight'.split(
    ' ',
  );

const NAMES = new Map<string, string>([
  ...[...MODIFIERS, ...NAMED_KEYS].map((name): [string, string] => [name.toLowerCase(), name]),
  ...Object.entries({
    mod: 'Mod',
    cmdorctrl: 'Mod',
    commandorcontrol: 'Mod',
    ctrl: 'Control',
    cmd: 'Meta',
    command: 'Meta',
    super: 'Meta',
    win: 'Meta',
    option: 'Alt',
    opt: 'Alt',
    esc: 'Escape',
    return: 'Enter',
    del: 'Delete',
    ins: 'Insert',
    pgup: 'PageUp',
    pgdn: 'PageDown',
    plus: '+',
  }),
]);

export function isApple(): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- only Chromium has its successor
  return /Mac|iP/.test((globalThis.navigator as Navigator | undefined)?.platform ?? '');
}

/** For a key that is named by its position on the keyboard, such as `[KeyA]` or `[Numpad0]`, its `KeyboardEvent.code`. */
export const codeIn = (key: string): string | undefined =>
  /^\[([A-Z][A-Za-z\d]+)\]$/.exec(key)?.[1];

/** The one spelling of a key or modifier, or nothing if there is no such key. */
export function keyName(text: string): string | undefined {
  if (codeIn(text)) return text;
  const upper = text.toUpperCase();
  // `ß` stays lower case, since its capital is the two letters `SS`.
  if (/^(\S|F([1-9]|1\d|2[0-4]))$/iu.test(text)) return upper.length > text.length ? text : upper;
  const name = text.toLowerCase();
  return NAMES.get(name) ?? NAMES.get(`arrow${name}`);
}

const isModifier = (name: string | undefined): boolean =>
  name === 'Mod' || MODIFIERS.some((modifier) => modifier === name);

/** A `+` that ends the text is the plus key. */
const partsOf = (shortcut: string): string[] =>
  shortcut
    .trim()
    .split(/\+(?!$)/)
    .map((part) => part.trim());

/** A space separates two strokes unless it touches a `+`, so `Ctrl + K` is one stroke. */
export const strokesOf = (shortcut: string): string[] =>
  shortcut.trim().split(/(?<![+\s])\s+(?![+\s])/);

function checkStroke(stroke: string): string | undefined {
  const parts = partsOf(stroke);
  const key = parts.pop() ?? '';
  const stray = parts.find((part) => !isModifier(keyName(part)));
  if (stray !== undefined) return `"${stray}" is no modifier`;
  const name = keyName(key);
  return name && !isModifier(name) ? undefined : `"${key}" is no key`;
}

/** Says what is wrong with a shortcut. */
export function checkShortcut(shortcut: string): string | undefined {
  const strokes = strokesOf(shortcut);
  if (strokes.length > 2) {
    return `the shortcut "${shortcut}" has more than two strokes; write it like "Mod+K Mod+S"`;
  }
  const cause = strokes.map(checkStroke).find(Boolean);
  return cause && `in the shortcut "${shortcut}", ${cause}; write it like "Mod+Shift+A"`;
}

/** The keys of one well-formed stroke on this platform, modifiers first. */
export function keysOf(stroke: string, apple = isApple()): string[] {
  const mod = apple ? 'Meta' : 'Control';
  const names = partsOf(stroke).map((part) => keyName(part)?.replace(/^Mod$/, mod) ?? part);
  return [...MODIFIERS.filter((modifier) => names.includes(modifier)), ...names.slice(-1)];
}

/**
 * The form in which shortcuts are compared: keys joined by `+`, and strokes by a space. For one stroke,
 * it is the syntax of `aria-keyshortcuts`.
 */
export const chordOf = (shortcut: string): string =>
  strokesOf(shortcut)
    .map((stroke) => keysOf(stroke).join('+'))
    .join(' ');

/** The first stroke of a chord that has two. */
export const firstStrokeOf = (chord: string): string | undefined => /^(\S+) /.exec(chord)?.[1];

/** Whether a chord is what has been pressed, or begins with it. */
export const startsWithStroke = (chord: string, pressed: string): boolean =>
  chord === pressed || firstStrokeOf(chord) === pressed;

/** Ctrl+= also stands for Ctrl and plus, but only if nothing has the key itself. This leaves that reading out. */
export const withoutPlusForEquals = (chords: readonly string[]): string[] =>
  chords.filter((chord) => !chord.endsWith('++') || !chords.includes(`${chord.slice(0, -1)}=`));
