import type { BarLink } from '../../menu/draw-menu.js';
import type { Gesture } from '../../page/events/gesture.js';
import type { Bookmark } from '../../page/focus/bookmark.js';
import type { Spot } from '../../page/place/spot.js';
import type { Subject } from '../../page/place/watch-subject.js';
import type { Scope } from '../../registry/collecting/scope.js';
import type { Written } from '../../registry/reading/call-handler.js';
import type { CloseReason } from '../../session/close-reason.js';
import type { PickMenu } from '../../session/contents.js';

/** A request for a menu that has been granted: what to collect, and where its events are fired. */
export interface Request {
  scope: Scope;
  element: Element;
}

/** What a menu bar changes about its menus. */
export interface Bar extends BarLink {
  /** Where the person was before the bar. The bar gives focus back itself. */
  readonly bookmark: Bookmark;
  onClosed(reason: CloseReason): void;
}

/** All about a request for a menu, apart from its items. */
export interface Occasion {
  gesture: Gesture;
  subject: Subject;
  /** The part of the page that asks. */
  widget: Element;
  /** `showMenu` has none. */
  surface?: Element;
  /** Where the menu stands, if not where it would for its target. */
  spot?: Spot;
  /** Set where the menu is only a part of what is collected. */
  pick?: PickMenu;
  /** Set where the menu is one picker, which its shortcut has opened. */
  picker?: Written;
  bar?: Bar;
}

export type Requests = readonly [Request, ...Request[]];
