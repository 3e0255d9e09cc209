import type { Item } from '../model/types.js';
import type { Session } from '../session/session.js';

/** What the page may ask of a menu, even one whose code is still loading. */
export type Controls = Pick<Session, 'close' | 'refresh' | 'itemsChanged'>;

/** An open menu, as those who have asked for it see it. */
export interface OpenMenu {
  readonly session: Controls;
  /** Its surface, and those that it inherits from. */
  readonly elements: readonly Element[];
  readonly toggle: Element | undefined;
  /** Resolves to the item that closes it, if one does. */
  readonly result: Promise<Item | undefined>;
}

let current: OpenMenu | undefined;

/** One menu is open at a time. */
export const currentMenu = (): OpenMenu | undefined => current;

/** The open menu's session, if that menu is this surface's or inherits from it. */
export const sessionOf = (surface: Element): Controls | undefined =>
  current?.elements.includes(surface) ? current.session : undefined;

export function setCurrentMenu(menu: OpenMenu | undefined): void {
  current = menu;
}
