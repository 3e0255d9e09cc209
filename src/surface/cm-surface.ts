import type { PropertyDeclarations } from 'lit';
import { pathOf } from '../dom/tree.js';
import type { Item, Untyped } from '../model/types.js';
import { gestureAt, type Position } from './gesture.js';
import { hitsOn, servedBy } from './hits.js';
import { openFor } from './request.js';
import { SurfaceElement } from './surface-element.js';

/**
 * Gives its content a context menu. It takes no part in layout.
 *
 * @tag cm-surface
 * @slot - The content that has the menu.
 * @fires {CustomEvent<RequestDetail>} contextmenu-request - A menu is asked for. Cancelable.
 * @fires {CustomEvent<SelectDetail>} cm-select - An item was chosen. Cancelable.
 * @fires {CustomEvent<OpenDetail>} cm-open - The menu has opened.
 * @fires {CustomEvent<CloseDetail>} cm-close - The menu has closed.
 */
export class CmSurface<P = Untyped> extends SurfaceElement<P> {
  /** @internal */
  static override properties: PropertyDeclarations = {
    selector: {},
    for: {},
    inherit: { type: Boolean },
  };

  /**
   * Only descendants that match have a menu, and the closest match is the target.
   * @attr
   */
  declare selector: string | undefined;

  /**
   * The id of an element to serve in place of its children.
   * @attr
   */
  declare for: string | undefined;

  /**
   * Appends the enclosing surface's menu, with that surface's own payload.
   * @attr
   */
  inherit = false;

  /** Opens the menu at a point or below an element. Resolves to the chosen item, if there is one. */
  open(position: Position, payload?: P): Promise<Item<P> | undefined> {
    const gesture = { ...gestureAt(position), payload };
    const served = servedBy(this) ?? this;
    const anchorPath = gesture.anchor ? pathOf(gesture.anchor) : [];
    const hits = hitsOn(anchorPath.includes(served) ? anchorPath : pathOf(served));
    const own = hits.find(({ surface }) => surface === this) ?? {
      surface: this,
      target: gesture.anchor ?? served,
    };
    const outer = this.inherit ? hitsOn(pathOf(served).slice(1)) : [];
    const session =
      this.isConnected && !this.disabled ? openFor([own, ...outer], gesture) : undefined;
    return session?.result ?? Promise.resolve(undefined);
  }
}
