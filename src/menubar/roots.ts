import { prepareLevel, type Part } from '../model/arrange.js';
import { isNamesake, OVERFLOW_UID, type Entry } from '../model/entry.js';
import { byOrder } from '../model/order.js';

/** The roots of a menu bar: the top-level submenus, by `order` alone. */
export function rootsOf([part]: Part[]): Entry[] {
  if (!part) return [];
  // A bar shows no section, so no path may lead into one.
  const entries = part.entries.filter(({ type, path }) => type !== 'section' || path?.length);
  return prepareLevel({ ...part, entries })
    .filter(({ type }) => type === 'submenu')
    .sort(byOrder);
}

/** What has become of a root in a fresh collecting. The overflow holds the roots beyond those that fit. */
export function pickRoot(parts: Part[], root: Entry, fitting: number): Entry {
  const roots = rootsOf(parts);
  if (root.uid === OVERFLOW_UID) return { ...root, children: roots.slice(fitting) };
  const again =
    roots.find((each) => isNamesake(each, root)) ?? roots.find(({ uid }) => uid === root.uid);
  return again ?? { ...root, children: [], lazy: undefined };
}
