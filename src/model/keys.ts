// The keys by which overrides name entries. A plain key is easy to write, but several entries may share it.
import { pluginOf, type Entry } from './entry.js';

/** What an override is about: an item, or a submenu that only paths make. With no `name`, it is all of a plugin's items. */
export interface OverrideSubject {
  pluginId: string | undefined;
  name: string | undefined;
  isImplied?: boolean;
  /** The key that tells the item from all its namesakes. */
  placeKey?: string;
}

export const subjectOf = (entry: Entry): OverrideSubject => ({
  pluginId: pluginOf(entry),
  name: entry.name ?? '',
  isImplied: entry.isImplied,
});

export const plainKeyOf = ({ pluginId, name = '*' }: OverrideSubject): string =>
  pluginId ? `${pluginId}/${name}` : name;

/** A submenu that only paths make has no author, so its key names no plugin. */
export const exactKeyOf = ({ pluginId, name, isImplied }: OverrideSubject): string =>
  JSON.stringify(isImplied ? [name] : [pluginId, name]);

/** Whether a name could be taken for the plain key of another item, or of a whole plugin. */
const isMisleading = ({ pluginId, name = '' }: OverrideSubject): boolean =>
  name.includes('/') || (!!pluginId && name === '*');

/** The plain key where that can mean nothing else, and otherwise the exact one. */
export function keyOf(subject: OverrideSubject, contested?: ReadonlySet<string>): string {
  const plain = plainKeyOf(subject);
  const isFickle = subject.isImplied && subject.pluginId;
  return isFickle || isMisleading(subject) || contested?.has(plain) ? exactKeyOf(subject) : plain;
}

/** The plain keys that entries with a slash in their names share with others. */
export function contestedKeys(entries: readonly Entry[], keys = new Set<string>()): Set<string> {
  for (const entry of entries) {
    for (const name of [entry.name, ...(entry.path ?? [])]) {
      if (name?.includes('/')) keys.add(plainKeyOf({ pluginId: pluginOf(entry), name }));
    }
    if (entry.children) contestedKeys(entry.children, keys);
  }
  return keys;
}
