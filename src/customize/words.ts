import { ENGLISH, translations } from '../session/messages.js';

export const DIALOG_ENGLISH = {
  ...ENGLISH,
  customize: 'Customise menu',
  builtIn: 'Built in',
  plugins: 'Plugins',
  items: 'Items',
  absent: 'Not in this menu now',
  show: 'Show {name}',
  pin: 'Pin {name}',
  moveUp: 'Move {name} up',
  moveDown: 'Move {name} down',
  moved: '{name}: position {position} of {count}',
  reset: 'Reset {name}',
  resetAll: 'Reset all',
  done: 'Done',
  allItems: 'All items',
  unsaved: 'Your changes cannot be saved, and last until you close this page.',
  keyGoesTo: '{keys} now runs {name}.',
  shortcuts: 'Keyboard shortcuts',
  everywhere: 'Everywhere',
  characterShortcuts: 'Use shortcuts that are a single character',
  changeKeys: 'Change the shortcut of {name}: {keys}',
  noKeys: 'None',
  keysOff: '{keys} is turned off.',
  removeKeys: 'Remove the shortcut of {name}',
  keysRemoved: '{name} has no shortcut now.',
  pressKeys: 'Press keys…',
  recording: 'Press the new shortcut for {name}, or Escape to cancel.',
  keyInUse: '{keys} runs {name}. Press it again to take it, or press other keys.',
  keyRefused: '{keys} belongs to the browser. Press other keys.',
};

export function say(
  name: keyof typeof DIALOG_ENGLISH,
  values: Record<string, string | number> = {},
): string {
  const text = translations[name] ?? DIALOG_ENGLISH[name];
  const filled = text.replace(
    /\{(\w+)\}/g,
    (placeholder, field: string) => `${values[field] ?? placeholder}`,
  );
  // A label such as "Save as…" may end a sentence.
  return filled.replaceAll('….', '…');
}
