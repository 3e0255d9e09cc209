// WCAG 2.1.4 asks that people can turn off the shortcuts that speech input or a stray finger would set off.
import type { Entry } from './entry.js';
import { keysOf, strokesOf } from './shortcut.js';
import type { Override } from './types.js';

/** The surface under which the switch is stored. */
export const SWITCH_SURFACE = '*';

/** It is an override that hides nothing, so that every release keeps it. */
export const MUTING: Override = {
  key: JSON.stringify([null, 'character shortcuts', null]),
  property: 'visible',
  value: false,
};

export const hasMuting = (overrides: readonly Override[]): boolean =>
  overrides.findLast(({ key }) => key === MUTING.key)?.value === false;

const CHARACTER =
  /^(.|\[(Key.|Digit.|Numpad(?!Enter).+|Bracket.+|Intl.+|Minus|Equal|Comma|Period|Slash|Backslash|Semicolon|Quote|Backquote)\])$/u;

/** Whether a shortcut begins with a letter, digit or sign, with no Ctrl, Cmd or Alt. */
export function isCharacterShortcut(shortcut: string): boolean {
  const [first = ''] = strokesOf(shortcut);
  const [key = '', other] = keysOf(first).filter((name) => name !== 'Shift');
  return !other && CHARACTER.test(key);
}

/** Takes those shortcuts from an entry, at every depth. */
export function muteCharacters(entry: Entry): Entry {
  const { children, shortcut, otherShortcuts } = entry;
  if (!children && !shortcut && !otherShortcuts) return entry;
  return {
    ...entry,
    children: children?.map(muteCharacters),
    shortcut: shortcut && isCharacterShortcut(shortcut) ? undefined : shortcut,
    otherShortcuts: otherShortcuts?.filter((each) => !isCharacterShortcut(each)),
  };
}
