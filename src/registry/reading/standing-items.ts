import type { ItemCopy } from '../../model/item-copy.js';
import { copiesOf } from '../../model/read-items.js';
import { adapterOf, currentSource } from '../contributing/live-lists.js';
import type { Contribution } from '../store.js';

/** The standing items of a contribution's source, at every depth. */
export const standingItemsOf = (source: Contribution['source']): ItemCopy[] =>
  copiesOf(currentSource(source), adapterOf(source));
