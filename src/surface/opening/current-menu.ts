import { shared } from '../../model/shared.js';
import type { Item } from '../../model/types.js';
import type { Bookmark } from '../../page/focus/bookmark.js';
import type { Session } from '../../session/session.js';

/** What the page may ask of a menu, even one whose code is still loading. */
export type Controls = Pick<Session, 'close' | 'refresh' | 'itemsChanged'> &
  Partial<Pick<Session, 'feed'>>;

/** An open menu, as those who have asked for it see it. */
export interface OpenMenu {
  readonly session: Controls;
  /** Its surface, and those that it inherits from. */
  readonly elements: readonly Element[];
  readonly toggle: Element | undefined;
  /** The element that it is for. */
  readonly target?: Element;
  /** Where the person was before it. One whose code is still loading has taken nothing from there. */
  readonly bookmark?: Bookmark;
  /** Resolves to the item that closes it, if one does. */
  readonly result: Promise<Item | undefined>;
}

/** Shared, since a plugin's edit items, or a test's helpers, may come from another copy of the library. */
const state = shared<{ current?: OpenMenu }>('openMenu', () => ({}));

/** The notice that stands where a menu stood, if one does. */
export const notices = shared<{ dismiss?: () => void }>('notices', () => ({}));

/** One menu is open at a time. */
export const currentMenu = (): OpenMenu | undefined => state.current;

/** The open menu's session, if that menu is this surface's or inherits from it. */
export const sessionOf = (surface: Element): Controls | undefined =>
  state.current?.elements.includes(surface) ? state.current.session : undefined;

/** Makes way for another menu. A listener for `cm-close` may open yet another. */
export function replaceCurrentMenu(): void {
  while (state.current) state.current.session.close('replaced');
}

export function setCurrentMenu(menu: OpenMenu | undefined): void {
  state.current = menu;
}
