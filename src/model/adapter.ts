import type { CustomItem, MenuContext } from './types.js';

/** Lets a framework's component write icons and custom rows in that framework's own terms. */
export interface Adapter {
  /**
   * Makes a node for an icon that is neither a name nor a node. `previous` is what it made for the same place in the
   * same view. Returning that again leaves the icon on screen as it is.
   */
  icon(value: object, previous: Node | undefined, report: (cause: unknown) => void): Node;
  /** Draws a custom item that has `content` in place of `mount`. */
  readonly mount: CustomItem['mount'];
}

/** The key of a `RowLink` in the context of `mount`. */
export const ROW_LINK = Symbol.for('cm-menu.row-link');

/** What lets an adapter's `mount` keep its content current. */
export interface RowLink {
  /** The item and the payload as they are now, with any change that is waiting for the next frame. */
  read(): { item: object; payload: unknown; context: MenuContext } | undefined;
  /** Leaves the row out, and reports why. */
  fail: (cause: unknown) => void;
  /** Called whenever the menu has been drawn again. */
  onDrawn?: () => void;
}
