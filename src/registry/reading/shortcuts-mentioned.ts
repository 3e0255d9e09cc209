import { isBrowsersKey } from '../../model/item-copy.js';
import { isCharacterShortcut } from '../../model/mute-characters.js';
import { chordOf, startsWithStroke } from '../../model/shortcut.js';
import { ownContributions, type Scope } from '../collecting/scope.js';
import { standingItemsOf } from './standing-items.js';
import { mutesCharacters } from '../mutes-characters.js';
import { contributionsFor, rulesFor, type Contribution } from '../store.js';

/**
 * The shortcuts that a key is, or is the first stroke of. It looks only at what is written, so that ordinary
 * typing calls none of the host's or plugins' code.
 */
export function shortcutsMentioned(
  { registry, names, own, layout }: Pick<Scope, 'registry' | 'names' | 'own' | 'layout'>,
  chords: readonly string[],
): string[] {
  const reached = new Set(names);
  const shortcuts: string[] = [];
  const scan = ({ source }: Contribution): void => {
    for (const copy of standingItemsOf(source)) {
      if (copy.shortcut && !isBrowsersKey(copy.shortcut, copy)) shortcuts.push(copy.shortcut);
      shortcuts.push(...(copy.otherShortcuts ?? []));
      if (copy.surface) reached.add(copy.surface);
    }
  };

  ownContributions({ own }).forEach(scan);
  // The set grows as submenus lead to other surfaces.
  for (const name of reached) {
    contributionsFor(registry, [name]).forEach(scan);
    for (const { property, value } of rulesFor(registry, [name], layout).layers.flat()) {
      if (property === 'shortcut') shortcuts.push(value);
    }
  }
  return shortcuts
    .map(chordOf)
    .filter((chord) => chords.some((pressed) => startsWithStroke(chord, pressed)))
    .filter((chord) => !isCharacterShortcut(chord) || !mutesCharacters(registry));
}
