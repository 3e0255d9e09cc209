import type { Item } from '../model/types.js';
import type { Session } from '../session/session.js';

/** An open menu, as those who have asked for it see it. */
export interface OpenMenu {
  readonly session: Session;
  /** Its surface, and those that it inherits from. */
  readonly elements: readonly Element[];
  readonly toggle: Element | undefined;
  /** Resolves to the item that closes it, if one does. */
  readonly result: Promise<Item | undefined>;
}

let current: OpenMenu | undefined;

/** One menu is open at a time. */
export const currentMenu = (): OpenMenu | undefined => current;

export function setCurrentMenu(menu: OpenMenu | undefined): void {
  current = menu;
}
