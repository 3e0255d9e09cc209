// What overrides know entries by. A plain key is easy to write, but several things may have the same one.
import { pluginOf, type Entry } from './entry.js';

/** An item, a submenu that only paths make, or with no name all of a plugin's items. */
export interface Subject {
  pluginId: string | undefined;
  name: string | undefined;
  isImplied?: boolean;
}

export const subjectOf = (entry: Entry): Subject => ({
  pluginId: pluginOf(entry),
  name: entry.name ?? '',
  isImplied: entry.isImplied,
});

export const plainKeyOf = ({ pluginId, name = '*' }: Subject): string =>
  pluginId ? `${pluginId}/${name}` : name;

/** A submenu that only paths make is nobody's, so its key holds no plugin. */
export const exactKeyOf = ({ pluginId, name, isImplied }: Subject): string =>
  JSON.stringify(isImplied ? [name] : [pluginId, name]);

/** Whether a name reads as another's plain key, or as the end of one. */
const isMisleading = ({ pluginId, name = '' }: Subject): boolean =>
  name.includes('/') || (!!pluginId && name === '*');

/** The plain key where that can mean nothing else, and otherwise the exact one. */
export function keyOf(subject: Subject, contested?: ReadonlySet<string>): string {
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
