import { shared } from '../model/shared.js';
import { storeOf } from './store.js';
import type { Registry } from './types.js';

/**
 * Rises with each release that changes how a registry is read. Copies from before 0.3 count as 0, and 0.3 is 1.
 */
export const REVISION = 2;

/** The revision that brought links, custom rows, two strokes, `signal`, `replace`, toolbars and the palette. */
const TOOLBARS_REVISION = 1;

/** What is known of the copy of the library that has defined the page's elements. */
export const definer = shared('definer', () => ({ revision: 0, isWarnedOf: false }));

/** Whether the page's elements are too old for some of this copy's features. */
export const hasOlderElements = (): boolean =>
  typeof customElements !== 'undefined' &&
  !!customElements.get('cm-surface') &&
  definer.revision < TOOLBARS_REVISION;

export const predatesToolbars = (registry: Registry): boolean =>
  (storeOf(registry).revision ?? 0) < TOOLBARS_REVISION;
