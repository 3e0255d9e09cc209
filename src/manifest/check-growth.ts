import { append } from '../model/collections.js';
import { MAX_DEPTH } from '../model/max-depth.js';
import type { Declarations } from './declarations.js';

const MAX_STEPS = 200_000;

/**
 * Each menu's entries are noted in every menu above it. With thousands of submenus that each stand in thousands
 * of places, that would stall the page, so such a manifest is refused before anything is done.
 */
export function checkGrowth({ id, menus }: Declarations): string | undefined {
  const parents = new Map<string, string[]>();
  for (const [menuId, entries] of menus) {
    for (const entry of entries) if (entry.isSubmenu) append(parents, entry.id, menuId);
  }

  let steps = 0;
  for (const first of menus.keys()) {
    const depths = new Map([[first, 0]]);
    for (const [menuId, depth] of depths) {
      for (const parent of depth <= MAX_DEPTH ? (parents.get(menuId) ?? []) : []) {
        if (++steps > MAX_STEPS) {
          return `the submenus of "${id}" stand in too many places; list them in fewer menus`;
        }
        if (!depths.has(parent)) depths.set(parent, depth + 1);
      }
    }
  }
  return undefined;
}
