import type { Item } from '../core.js';
import { append } from '../model/collections.js';
import { MAX_DEPTH } from '../model/max-depth.js';
import { reportEntry, type Link } from './catalog.js';
import { boundItems, commandItems, rowOf, type Opening } from './command-items.js';
import type { KeyLookup } from './comparisons.js';
import { PALETTE, type Declarations, type MenuEntry } from './declarations.js';
import { groupHeads } from './groups.js';

/** A few submenus that repeat each other can make a tree of any size. */
const MAX_REPEATED_ENTRIES = 10_000;

/** A surface's items by extension, and the groups of its top level. */
export interface Menu {
  items: Map<Declarations, Item[]>;
  groups: Set<string>;
}

/** Makes the items of the entries whose clauses hold. */
export function buildMenu(surface: string, opening: Opening): Menu {
  const { catalog, keys, purpose } = opening;
  const items = new Map<Declarations, Item[]>();
  const expandedIds = new Set<string>();
  /** How many entries each extension's submenus have repeated. */
  const repeats = new Map<Declarations, number>();

  /** An extension's items in its own submenu go to `inside`, and others' get a path. Returns their groups. */
  function addLevel(path: string[], holder?: Declarations, inside?: Item[]): Set<string> {
    const menuId = path.at(-1) ?? surface;
    const groups = new Set<string>();
    const links = catalog.linksOf(menuId).filter(({ entry }) => holds(entry, menuId, keys));
    for (const link of path.length || purpose === 'buttons'
      ? links
      : withoutDoubledButtons(links)) {
      const { entry } = link;
      try {
        const made = entry.isSubmenu ? submenuOf(link, path) : commandItems(link, menuId, opening);
        for (const item of made) {
          groups.add(entry.group);
          if (entry.owner === holder) inside?.push(item);
          else append(items, entry.owner, path.length ? { ...item, path } : item);
        }
      } catch (cause) {
        reportEntry(menuId, entry, cause);
      }
    }
    return groups;
  }

  function submenuOf(link: Link, path: string[]): Item[] {
    const { owner, id } = link.entry;
    const count = expandedIds.has(id) ? (repeats.get(owner) ?? 0) + catalog.linksOf(id).length : 0;
    if (count) repeats.set(owner, count);
    expandedIds.add(id);
    if (path.includes(id)) {
      throw new Error(`the submenu "${id}" would hold itself; remove the cycle`);
    }
    if (path.length === MAX_DEPTH || count > MAX_REPEATED_ENTRIES) {
      throw new Error('submenus nest at most 32 deep, and repeat at most 10,000 entries');
    }

    const inside: Item[] = [];
    const groups = addLevel([...path, id], owner, inside);
    if (!groups.size) return [];
    const heads = groups.size > 1 ? groupHeads(groups) : [];
    return [{ ...rowOf(link, opening), items: [...heads, ...inside] }];
  }

  const groups = addLevel([]);
  if (surface === PALETTE && purpose === 'key') {
    for (const owner of catalog.extensions.values()) {
      for (const item of boundItems(owner, opening)) append(items, owner, item);
    }
  }
  // So that `run` can tell an item that is invisible from one that is missing.
  for (const { entry, target } of purpose === 'call' ? catalog.linksOf(surface) : []) {
    append(items, entry.owner, { id: target.id, label: target.title, visible: false });
  }
  return { items, groups };
}

function holds(entry: MenuEntry, menuId: string, keys: KeyLookup): boolean {
  try {
    return !entry.when || entry.when(keys);
  } catch (cause) {
    reportEntry(menuId, entry, cause);
    return false;
  }
}

/** VS Code draws the group `inline` as a row's buttons, so authors list those commands again for the menu. */
function withoutDoubledButtons(links: Link[]): Link[] {
  const isButton = ({ entry }: Link): boolean => entry.group === 'inline' && !entry.isSubmenu;
  const nameOf = ({ entry }: Link): string => `${entry.owner.id} ${entry.id}`;
  if (!links.some(isButton)) return links;
  const inMenu = new Set(
    links.filter((link) => !isButton(link) && !link.entry.isSubmenu).map(nameOf),
  );
  return links.filter((link) => !isButton(link) || !inMenu.has(nameOf(link)));
}
