import type { MenuContext, Plugin, Registry } from '../core.js';
import { append } from '../model/collections.js';
import { MAX_DEPTH } from '../model/max-depth.js';
import type { Menu } from './build-menu.js';
import { PALETTE, type Declarations } from './declarations.js';
import { ManifestFeed } from './feed.js';

/** An extension's entries in one menu. */
interface Share {
  extension: Declarations;
  plugin: Plugin;
  menuId: string;
}

/** Puts each extension on the surfaces where its entries can show: those that it names, and those above its submenus. */
export class Surfaces {
  readonly #feeds = new Map<string, ManifestFeed>();
  /** For each menu, the shares in it and in its submenus, and how deep below it they are. */
  readonly #shares = new Map<string, Map<Share, number>>();
  /** For each submenu, the menus that it has stood in. */
  readonly #parents = new Map<string, string[]>();

  constructor(
    readonly registry: Registry,
    readonly build: (surface: string, payload: unknown, context: MenuContext) => Menu,
  ) {}

  add(extension: Declarations, plugin: Plugin): void {
    const { menus, commands, bindings } = extension;
    for (const [menuId, entries] of menus) {
      for (const { id, isSubmenu } of entries) {
        if (!isSubmenu) continue;
        append(this.#parents, id, menuId);
        for (const [share, depth] of this.#shares.get(id) ?? []) {
          this.#spread(share, menuId, depth + 1);
        }
      }
    }
    for (const menuId of new Set([
      ...menus.keys(),
      ...(commands.size + bindings.byCommand.size ? [PALETTE] : []),
    ])) {
      this.#spread({ extension, plugin, menuId }, menuId, 0);
    }
  }

  remove(extension: Declarations): void {
    for (const shares of this.#shares.values()) {
      for (const share of shares.keys()) if (share.extension === extension) shares.delete(share);
    }
    for (const [surface, feed] of this.#feeds) {
      if (feed.exclude(extension)) this.#feeds.delete(surface);
    }
  }

  /** Has open menus read their items again. Returns false if there can be none. */
  renew(): boolean {
    return [...this.#feeds.values()].filter((feed) => feed.renew()).length > 0;
  }

  #spread(share: Share, first: string, firstDepth: number): void {
    // The map grows upwards, through cycles too. One level too many is enough to have that reported.
    const reached = new Map([[first, firstDepth]]);
    for (const [menuId, depth] of reached) {
      const shares = this.#shares.get(menuId) ?? new Map<Share, number>();
      if (depth > MAX_DEPTH + 1 || (shares.get(share) ?? Infinity) <= depth) continue;
      this.#shares.set(menuId, shares.set(share, depth));
      // Only its own: another extension could take a surface's name for a submenu.
      if (!share.extension.submenus.has(menuId)) {
        this.#feedOf(menuId).include(share.extension, share.plugin, share.menuId);
      }
      for (const parent of this.#parents.get(menuId) ?? []) {
        if (!reached.has(parent)) reached.set(parent, depth + 1);
      }
    }
  }

  #feedOf(surface: string): ManifestFeed {
    const feed =
      this.#feeds.get(surface) ??
      new ManifestFeed(this.registry, surface, (...given) => this.build(surface, ...given));
    this.#feeds.set(surface, feed);
    return feed;
  }
}
