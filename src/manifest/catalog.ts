import {
  PALETTE,
  pathOfMenu,
  type Declarations,
  type MenuEntry,
  type Target,
} from './declarations.js';
import { compareGroups } from './groups.js';

/** A menu's entry, with what it names. */
export interface Link {
  entry: MenuEntry;
  target: Target;
  alt?: Target;
  /** The entry's order, and a little more for each that has the same and comes first by its title. */
  order: number;
}

/** So small that thousands of them stay below the dialog's steps. */
const TITLE_STEP = 2 ** -24;

export function reportEntry(menuId: string, { owner, index }: MenuEntry, cause: unknown): void {
  owner.report(`${pathOfMenu(menuId)}[${index}]`, cause);
}

/** All extensions' menus together. Names are looked up when a menu is first needed, so the order of adding is free. */
export class Catalog {
  readonly extensions = new Map<string, Declarations>();
  readonly #links = new Map<string, Link[]>();

  constructor(readonly isHostsCommand: (id: string) => boolean) {}

  /** To be called when a command or an extension has come or gone. */
  forget(): void {
    this.#links.clear();
  }

  /** A command or a submenu: the asking extension's own, or else the earliest's. */
  find(kind: 'commands' | 'submenus', id: string, asker?: Declarations): Target | undefined {
    const own = asker?.[kind].get(id);
    if (own) return own;
    for (const extension of this.extensions.values()) {
      if (extension[kind].has(id)) return extension[kind].get(id);
    }
    const isHosts = kind === 'commands' && this.isHostsCommand(id);
    return isHosts ? { owner: undefined, id, title: id, sortTitle: id } : undefined;
  }

  /** A menu's entries in VS Code's order. */
  linksOf(menuId: string): Link[] {
    const links = this.#links.get(menuId) ?? this.#sort(this.#link(menuId));
    this.#links.set(menuId, links);
    return links;
  }

  #link(menuId: string): Link[] {
    const extensions = [...this.extensions.values()];
    const entries = extensions.flatMap(({ menus }) => menus.get(menuId) ?? []);
    const submenuIds = new Set<string>();

    const links = entries.flatMap((entry) => {
      const { owner, id, isSubmenu, order } = entry;
      const find = (kind: 'commands' | 'submenus', wanted: string): Target | undefined => {
        const target = this.find(kind, wanted, owner);
        const problem = `nobody declares "${wanted}"; add it to contributes.${kind}`;
        if (!target) reportEntry(menuId, entry, problem);
        return target;
      };
      if (isSubmenu && submenuIds.has(id)) {
        reportEntry(menuId, entry, `the submenu "${id}" is in this menu already; remove one`);
        return [];
      }
      const target = find(isSubmenu ? 'submenus' : 'commands', id);
      if (!target) return [];
      if (isSubmenu) submenuIds.add(id);
      return { entry, target, order, alt: entry.alt ? find('commands', entry.alt) : undefined };
    });
    return menuId === PALETTE ? [...links, ...implicitLinks(extensions, links)] : links;
  }

  #sort(links: Link[]): Link[] {
    const comparePlaces = ({ entry: a }: Link, { entry: b }: Link): number =>
      compareGroups(a.group, b.group) || a.order - b.order;
    links.sort(
      (a, b) => comparePlaces(a, b) || a.target.sortTitle.localeCompare(b.target.sortTitle),
    );
    links.forEach((link, index) => {
      const previous = links[index - 1];
      if (previous && !comparePlaces(previous, link)) link.order = previous.order + TITLE_STEP;
    });
    return links;
  }
}

/** The palette has each command that none of its own extension's entries there names. */
function implicitLinks(extensions: Declarations[], links: Link[]): Link[] {
  const named = new Set(
    links.flatMap(({ entry, target, alt }) =>
      [target, alt].filter((each) => each?.owner === entry.owner),
    ),
  );
  return extensions.flatMap((owner) =>
    [...owner.commands.values()]
      .filter((target) => !named.has(target))
      .map((target) => ({
        entry: { owner, index: 0, id: target.id, group: '', order: 0 },
        target,
        order: 0,
      })),
  );
}
