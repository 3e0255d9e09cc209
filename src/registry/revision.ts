import { shared } from '../model/shared.js';
import { warn } from '../model/warn.js';
import { storeOf } from './store.js';
import type { Registry } from './types.js';

/**
 * Rises with each release that changes how a registry is read. Copies from before 0.3 count as 0, and 0.3 is 1.
 */
export const REVISION = 2;

/** The revision that brought links, custom rows, two strokes, `signal`, `replace`, toolbars and the palette. */
const TOOLBARS_REVISION = 1;

/** The revision that brought `refresh` and `followState`. */
const FOLLOWING_REVISION = 2;

/** What is known of the copy of the library that has defined the page's elements. */
export const definer = shared('definer', () => ({ revision: 0, isWarnedOf: false }));

const elementsPredate = (revision: number): boolean =>
  !!(globalThis.customElements as CustomElementRegistry | undefined)?.get('cm-surface') &&
  definer.revision < revision;

export const elementsPredateToolbars = (): boolean => elementsPredate(TOOLBARS_REVISION);

export const predatesToolbars = (registry: Registry): boolean =>
  (storeOf(registry).revision ?? 0) < TOOLBARS_REVISION;

/** Whether a copy that hears no news of a refresh or a render draws the page's menus, or reads this registry. */
export const hasOlderViews = (registry: Registry): boolean =>
  elementsPredate(FOLLOWING_REVISION) ||
  (storeOf(registry).revision ?? FOLLOWING_REVISION) < FOLLOWING_REVISION;

/** Warns once if the page's elements are too old for some of this copy's features. */
export function warnOfOlderElements(): void {
  if (definer.isWarnedOf || !elementsPredate(REVISION)) return;
  definer.isWarnedOf = true;
  const examples = elementsPredateToolbars()
    ? 'links, custom rows, toolbars and the palette'
    : 'pickers, followState, live, routeLinks and React icons';
  warn(
    customElements,
    `an older copy of the library has defined the elements, so what has been added since, such as ${examples}, does not work. Load the newest copy first, and have plugins import cm-menu/plugin`,
  );
}
