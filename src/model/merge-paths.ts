import { append } from './collections.js';
import { areTwins, type Entry } from './entry.js';

type Container = Entry & { children: Entry[] };

/**
 * Merges the twin submenus and sections of one level, and moves each entry that has a path one step
 * along it. The entries that a container receives keep the order in which they were given.
 */
export function mergePaths(entries: Entry[], levelUid: string): Entry[] {
  if (!entries.some((entry) => entry.children ?? entry.path)) return entries;

  const byName = new Map<string | undefined, Container[]>();
  const index = (container: Container): Container => {
    for (const name of [container.id, container.label]) if (name) append(byName, name, container);
    return container;
  };

  // Written containers come first, so that a path finds one whoever registered first.
  const homes = new Map<Entry, Container>();
  for (const entry of entries) {
    if (!entry.children || entry.path?.length) continue;
    const isTwin = (other: Entry): boolean =>
      !other.hidden && !entry.hidden && areTwins(other, entry);
    const twin = byName.get(entry.id)?.find(isTwin) ?? byName.get(entry.label)?.find(isTwin);
    if (twin) {
      const gainsName = (entry.id && !twin.id) || (entry.label && !twin.label);
      fillIn(twin, entry);
      if (gainsName) index(twin);
    }
    homes.set(entry, twin ?? index({ ...entry, children: [] }));
  }

  const level: Entry[] = [];
  for (const entry of entries) {
    const step = entry.path?.[0];
    const home = homes.get(entry);
    if (step) {
      const named = byName.get(step) ?? [];
      const shown = named.filter((container) => !container.hidden);
      let parent = shown.find(({ id }) => id === step) ?? shown[0] ?? named[0];
      if (!parent && !entry.hidden) {
        level.push((parent = index(createParent(step, entry, levelUid))));
      }
      parent?.children.push({ ...entry, path: entry.path?.slice(1) });
    } else if (home) {
      if (home.uid === entry.uid && !home.hidden) level.push(home);
      for (const child of entry.children ?? []) home.children.push(child);
    } else {
      level.push(entry);
    }
  }
  return level;
}

/** The first twin decides how the merged one looks; a later one supplies only what is missing. */
function fillIn(merged: Entry, twin: Entry): void {
  merged.id ??= twin.id;
  merged.label ??= twin.label;
  merged.icon ??= twin.icon;
  merged.rules ??= twin.rules;
  merged.pinned ||= twin.pinned;
  if (twin.lazy) merged.lazy = [...(merged.lazy ?? []), ...twin.lazy];
}

function createParent(label: string, { origin, group, order }: Entry, levelUid: string): Container {
  const uid = `${levelUid}/${label}`;
  return { type: 'submenu', uid, origin, name: label, label, group, order, children: [] };
}
