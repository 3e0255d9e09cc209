import type { Item, Trigger, Untyped } from '../../model/types.js';
import type { CloseReason } from '../../session/close-reason.js';

/** The `detail` of `contextmenu-request`. */
export interface RequestDetail<P = Untyped> {
  readonly surface: string;
  readonly target: Element;
  /** The thing clicked. A listener may replace it. */
  payload: P;
  /** All that is selected. A listener may replace it. */
  selection: readonly P[];
  readonly trigger: Trigger;
  readonly x: number;
  readonly y: number;
  /** The gesture's own event. A call of `open()` has none. */
  readonly originalEvent: Event | undefined;
}

/** The `detail` of `cm-select`. */
export interface SelectDetail<P = Untyped> {
  readonly item: Item<P>;
  readonly id: string | undefined;
  readonly payload: P;
  readonly selection: readonly P[];
  /** The new state of a checkbox or radio. */
  readonly checked: boolean | undefined;
  /** Whether the item's `alt` was chosen in its place. */
  readonly isAlt: boolean;
  /** The click or key that chose it. */
  readonly event: Event | undefined;
  /** Where a link leads. */
  readonly href: string | undefined;
}

/** The `detail` of `cm-open`. */
export interface OpenDetail {
  readonly surface: string;
  /** The element that the menu is for. */
  readonly target: Element;
  readonly payload: Untyped;
}

/** The `detail` of `cm-close`. */
export interface CloseDetail extends OpenDetail {
  readonly reason: CloseReason;
}

/** The events of `<cm-surface>` and `<cm-menubar>`. They bubble and cross shadow roots. */
export interface SurfaceEventMap {
  /** A menu is asked for. Cancel it, and no provider runs. */
  'contextmenu-request': CustomEvent<RequestDetail>;
  /** An item was chosen. Cancel it, and its `onClick` is not run, nor its link followed. */
  'cm-select': CustomEvent<SelectDetail>;
  /** The menu has opened. */
  'cm-open': CustomEvent<OpenDetail>;
  /** The menu has closed. */
  'cm-close': CustomEvent<CloseDetail>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges with the DOM's own
  interface GlobalEventHandlersEventMap extends SurfaceEventMap {}
}
