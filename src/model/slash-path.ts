import { checkKind, refuse } from './expect.js';
import { keyName } from './shortcut.js';

const HOTKEY =
  /\s([%^#&]+|_)(\S|left|right|up|down|home|end|pgup|pgdn|ins|del|tab|space|backspace|enter|f[1-9]|f1\d|f2[0-4])$/iu;
const SIGNS = { '%': 'Mod+', '^': 'Ctrl+', '#': 'Shift+', '&': 'Alt+' };

/** The order that Unity gives an item with no priority. */
const DEFAULT_ORDER = 1000;

export const segmentsOf = (text: string, separator: string): string[] =>
  text
    .split(separator)
    .map((segment) => segment.trim())
    .filter(Boolean);

/**
 * Reads Unity's menu notation into fields to spread into an item.
 *
 * @example
 * slashPath('Tools/Sub/Run %#a');
 * // { path: ['Tools', 'Sub'], label: 'Run', shortcut: 'Mod+Shift+A', order: 1000 }
 * @throws TypeError if the text has no label.
 */
export function slashPath(text: string): {
  path: string[];
  label: string;
  shortcut?: string;
  order: number;
} {
  refuse(checkKind('text', text, 'string'));
  const trimmed = text.trimEnd();
  const hotkey = HOTKEY.exec(trimmed);
  const path = segmentsOf(trimmed.slice(0, hotkey?.index), '/');
  const label = path.pop() ?? '';
  refuse(!label && `"${text}" has no label; write it like "Tools/Run"`);
  if (!hotkey) return { path, label, order: DEFAULT_ORDER };

  const [, signs = '', key = ''] = hotkey;
  const modifiers = Object.entries(SIGNS).map(([sign, name]) => (signs.includes(sign) ? name : ''));
  return {
    path,
    label,
    shortcut: modifiers.join('') + (keyName(key) ?? key),
    order: DEFAULT_ORDER,
  };
}
