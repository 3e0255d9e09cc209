import type { Changes, Entry, Layers } from './entry.js';
import { exactKeyOf, plainKeyOf, subjectOf, type OverrideSubject } from './keys.js';
import { placeKeyOf } from './place-keys.js';
import type { Override } from './types.js';

type Index = Map<string, Changes>;

/** An index stays valid, since a list of overrides is replaced and never changed in place. */
const indexes = new WeakMap<readonly Override[], Index>();

function indexOf(layer: readonly Override[]): Index {
  let index = indexes.get(layer);
  if (!index) {
    indexes.set(layer, (index = new Map<string, Changes>()));
    for (const { key, property, value } of layer) {
      index.set(key, { ...index.get(key), [property]: value });
    }
  }
  return index;
}

/** The override keys that can name a subject. The most exact key comes last, and so wins. */
export const keysOf = (subject: OverrideSubject): string[] => [
  plainKeyOf(subject),
  exactKeyOf(subject),
  ...(subject.placeKey ? [subject.placeKey] : []),
];

/** What the overrides change in a subject. A later layer wins. Within a layer, the item's own key beats its plugin's key. */
export function lookUpChanges(subject: OverrideSubject, layers: Layers): Changes | undefined {
  const { pluginId } = subject;
  let changes: Changes | undefined;
  layers.forEach((layer, height) => {
    if (!layer.length) return;
    const forPlugin = pluginId ? keysOf({ pluginId, name: undefined }) : [];
    for (const key of [...forPlugin, ...keysOf(subject)]) {
      const found = indexOf(layer).get(key);
      if (!found) continue;
      changes = { ...changes, ...found };
      if ('visible' in found) changes.isForPlugin = forPlugin.includes(key);
      if ('shortcut' in found) changes.shortcutRank = -1 - height;
    }
  });
  return changes;
}

export const changesOf = (entry: Entry, layers: Layers): Changes | undefined =>
  layers.some(({ length }) => length)
    ? lookUpChanges({ ...subjectOf(entry), placeKey: placeKeyOf(entry) }, layers)
    : undefined;

export function withChanges(entry: Entry, changes: Changes): Entry {
  const changed = { ...entry, ...changes };
  if ('label' in changes) changed.writtenLabel = entry.label;
  if ('shortcut' in changes) changed.otherShortcuts = undefined;
  // An order or group that a person has chosen beats the item's `before` and `after`.
  if ('order' in changes || 'group' in changes) changed.before = changed.after = undefined;
  return changed;
}

/** The host's item of this id is never hidden, so that a person can always undo their overrides. */
const WAY_BACK_ID = 'cm-customize';

export const holdsWayBack = (entry: Entry): boolean =>
  (entry.id === WAY_BACK_ID && !entry.origin?.plugin && !entry.isHidden) ||
  !!entry.children?.some(holdsWayBack);
