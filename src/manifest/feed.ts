import type { Item, MenuContext, Plugin, Registry } from '../core.js';
import { isList } from '../model/collections.js';
import { currentSource, linkList } from '../registry/contributing/live-lists.js';
import { contributionsFor } from '../registry/store.js';
import type { Menu } from './build-menu.js';
import type { Declarations } from './declarations.js';
import { groupHeads } from './groups.js';
import { Outline } from './outline.js';

/** How many items of a list from code are looked at for their groups. It may be of any length. */
const MAX_PEEKED = 1000;

/** A list that the registry holds. */
interface Standing {
  items: Item[];
  /** What it holds between openings. */
  readonly outline?: Outline;
}

/**
 * Gives one surface its extensions' items, as standing ones, so that their shortcuts work with the menu closed.
 * A menu may have a thousand entries of which a dozen show. So the host's first list has a hidden item that is
 * evaluated before the others are read, and fills them with just those.
 */
export class ManifestFeed {
  readonly #starter: Standing;
  readonly #heads: Standing;
  readonly #lists = new Map<Declarations, Standing>();
  readonly #undos: (() => void)[];
  #isFilled = false;
  /** Whether any menu has read the lists that the registry now holds. */
  #wasRead = false;

  constructor(
    readonly registry: Registry,
    readonly surface: string,
    readonly build: (payload: unknown, context: MenuContext) => Menu,
  ) {
    const starter: Item = { type: 'separator', visible: (...given) => this.#fill(...given) };
    this.#starter = { items: linkList([starter], this) };
    this.#heads = { items: linkList([], this) };
    this.#undos = [this.#starter, this.#heads].map(({ items }) => registry.add(surface, items));
  }

  /** Notes that an extension's entries in this menu, or in one of its submenus, show on the surface. */
  include(extension: Declarations, plugin: Plugin, menuId: string): void {
    const known = this.#lists.get(extension);
    const outline = known?.outline ?? new Outline(extension);
    const list: Standing = known ?? { items: linkList([], this), outline };
    for (const item of outline.include(menuId)) list.items.push(item);
    this.#lists.set(extension, list);
    if (!known) plugin.add(this.surface, list.items);
  }

  /** Returns true if that was the last extension, and the feed has ended. */
  exclude(extension: Declarations): boolean {
    this.#lists.delete(extension);
    if (this.#lists.size) return false;
    for (const undo of this.#undos) undo();
    return true;
  }

  /**
   * Has any open menu read the lists again, by putting copies in their place: adding them anew would void
   * its rows until the next frame. Returns false if there can be no such menu.
   */
  renew(): boolean {
    if (!this.#wasRead) return false;
    this.#wasRead = false;
    const lists = [this.#starter, this.#heads, ...this.#lists.values()];
    const byItems = new Map<unknown, Standing>(lists.map((list) => [list.items, list]));
    for (const contribution of contributionsFor(this.registry, [this.surface])) {
      const list = byItems.get(contribution.source);
      if (list) contribution.source = list.items = linkList([...list.items], this);
    }
    return true;
  }

  #fill(payload: unknown, context: MenuContext): false {
    this.#wasRead = true;
    // Should the host's `keys` fail, nothing of an earlier opening may be left.
    this.#empty();
    const { items, groups } = this.build(payload, context);
    for (const [extension, list] of this.#lists) replace(list.items, items.get(extension) ?? []);
    replace(this.#heads.items, groupHeads(this.#addGroupsOfCode(groups)));
    this.#isFilled = true;
    void Promise.resolve().then(() => this.#empty());
    return false;
  }

  #empty(): void {
    if (!this.#isFilled) return;
    this.#isFilled = false;
    for (const { items, outline } of [this.#heads, ...this.#lists.values()]) {
      replace(items, outline?.items ?? []);
    }
  }

  /** Those that are known before the providers are called. */
  #addGroupsOfCode(groups: Set<string>): Set<string> {
    groups.add('navigation').add('');
    for (const { source: given, group } of contributionsFor(this.registry, [this.surface, '*'])) {
      try {
        const source = currentSource(given);
        const named = isList(source)
          ? source.slice(0, MAX_PEEKED).map((item) => item && item.group)
          : [group];
        for (const name of named) if (typeof name === 'string') groups.add(name);
      } catch {
        // The opening reports that.
      }
    }
    return groups;
  }
}

function replace(list: Item[], items: Iterable<Item>): void {
  list.length = 0;
  for (const item of items) list.push(item);
}
