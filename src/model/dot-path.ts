import { checkKind, copyOptions, refuse } from './expect.js';
import { segmentsOf } from './slash-path.js';

type Place = { group?: string; path: string[] };
type SeparatorPlace = Place & { type: 'separator' };
type LabelledPlace = Place & { label: string };

/**
 * Reads `group.Submenu.Label` into fields to spread into an item. With `root`, a menu bar's root
 * comes first: `Root.group.Submenu.Label`. A label of `-` gives a separator.
 *
 * @example
 * dotPath('effects.Amplitude.Amplify');
 * // { group: 'effects', path: ['Amplitude'], label: 'Amplify' }
 * @throws TypeError if the text has no label.
 */
export function dotPath<Text extends string>(
  text: Text,
  options?: { root?: boolean },
): Text extends '-' | `${string}.-` ? SeparatorPlace : LabelledPlace;
export function dotPath(
  text: string,
  options: { root?: boolean } = {},
): SeparatorPlace | LabelledPlace {
  refuse(checkKind('text', text, 'string'));
  const { root } = copyOptions(options, { root: 'boolean' });
  const trimmed = text.trim();
  let end = trimmed.length;
  while (trimmed[end - 1] === '.') end--;

  const path = segmentsOf(trimmed, '.');
  refuse(!path.length && `"${text}" has no label; write it like "edit.Paste"`);
  const label = path.splice(-1).join() + trimmed.slice(end);
  const [group] = path.splice(root ? 1 : 0, 1);
  const place = group ? { group, path } : { path };
  return label === '-' ? { ...place, type: 'separator' } : { ...place, label };
}
