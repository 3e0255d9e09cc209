import { shared } from '../model/shared.js';
import { storeOf } from './store.js';
import type { Registry } from './types.js';

/** Rises with each release that understands more of items or registries. Copies from before it was kept count as 0. */
export const REVISION = 1;

/** What is known of the copy of the library that has defined the page's elements. */
export const definer = shared('definer', () => ({ revision: 0, isWarnedOf: false }));

export const hasOlderElements = (): boolean =>
  typeof customElements !== 'undefined' &&
  !!customElements.get('cm-surface') &&
  definer.revision < REVISION;

export const isOlder = (registry: Registry): boolean =>
  (storeOf(registry).revision ?? 0) < REVISION;
