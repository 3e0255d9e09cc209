import { chordsOf, isEditingKey } from '../dom/chords.js';
import { isTextField, matches } from '../dom/tree.js';
import { runCommand } from '../menu/run-command.js';
import { arrange } from '../model/arrange.js';
import { isList } from '../model/collections.js';
import { findByShortcut } from '../model/commands.js';
import { chordOf } from '../model/shortcut.js';
import type { ItemList } from '../model/types.js';
import { visitWritten } from '../registry/inspect.js';
import { Opening } from '../registry/opening.js';
import { contributionsFor, rulesFor } from '../registry/store.js';
import { afterHost } from './after-host.js';
import { gestureBelow } from './gesture.js';
import { hitsOn, remoteSurfaces, type Hit, type Surface } from './hits.js';
import { registryAt } from './registry-context.js';
import { namesOf, request } from './request.js';

/** The attribute with no value gives an empty string. */
const hasShortcuts = ({ shortcuts }: Surface): boolean => shortcuts === '' || !!shortcuts;

/** Runs the standing item that a key press stands for, from the innermost surface that has one. */
export function dispatchShortcut(event: KeyboardEvent): void {
  const path = event.composedPath();
  if (path.some((node) => (node as Element).localName === 'cm-customize')) return;
  const focused = path[0] as Element;
  const hits = hitsOn(path).filter(({ surface }) => hasShortcuts(surface));
  for (const surface of remoteSurfaces) {
    const isNew = !hits.some((hit) => hit.surface === surface);
    if (surface.shortcuts === 'global' && !surface.disabled && isNew) {
      hits.push({ surface, target: focused });
    }
  }
  if (
    !hits.length ||
    ((isTextField(focused) || matches(focused, 'select')) && isEditingKey(event))
  ) {
    return;
  }

  const chords = chordsOf(event);
  const candidates = hits.filter(({ surface }) => mentions(surface, chords));
  if (candidates.length) {
    afterHost(event, () => candidates.some((hit) => runShortcut(hit, chords, event)));
  }
}

/** Looks only at what is written, so that ordinary typing calls none of the host's or plugins' code. */
function mentions(surface: Surface, chords: string[]): boolean {
  const registry = registryAt(surface);
  const names = new Set(namesOf(surface));
  const shortcuts: unknown[] = [];
  const scan = (source: unknown): void => {
    if (!isList(source)) return;
    visitWritten(source as ItemList, (item) => {
      shortcuts.push(item.shortcut);
      if (item.surface) names.add(item.surface);
    });
  };

  scan(surface.items);
  // The set grows as submenus lead to other surfaces.
  for (const name of names) {
    for (const { source } of contributionsFor(registry, [name])) scan(source);
    for (const { property, value } of rulesFor(registry, [name]).layers.flat()) {
      if (property === 'shortcut') shortcuts.push(value);
    }
  }
  return shortcuts.some(
    (shortcut) => typeof shortcut === 'string' && chords.includes(chordOf(shortcut)),
  );
}

function runShortcut(hit: Hit, chords: string[], event: KeyboardEvent): boolean {
  const scope = request(hit, gestureBelow(hit.target, 'shortcut', event));
  if (!scope) return false;
  const opening = new Opening([{ ...scope, layout: { maxItems: Infinity } }], 'standing');
  const entry = findByShortcut(arrange(opening.collect()), chords);
  opening.end();
  if (!entry) return false;
  event.preventDefault();
  void runCommand(entry);
  return true;
}
