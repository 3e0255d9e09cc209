import type { Entry } from '../model/entry.js';
import type { Link } from '../model/link.js';
import type { PressedTargets } from '../press/decide.js';

/** How a person has chosen an item. A session only passes it on. */
export interface Input {
  event?: Event;
  /** Follows a link in another way than a plain click would, or lets the browser do so. Returns false if it does neither. */
  followLink?: (link: Link) => boolean;
  /** Told that the handler has been called. `outcome` returns its promise, or throws what it threw. */
  onCalled?: (outcome: () => Promise<unknown> | undefined) => void;
}

/** An item that a person has chosen, and whether Alt was held. */
export interface Choice extends Input {
  entry: Entry;
  isAlt: boolean;
  /** Lets a handler that has to wait ask for the decision again. */
  targets?: PressedTargets;
}
