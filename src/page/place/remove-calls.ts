import { shared } from '../../model/shared.js';

/** The menus whose `remove()` has been called since they were put in the page. The palette's script reads it too. */
export const removedByCall = shared('removedByCall', () => new WeakSet<Element>());
