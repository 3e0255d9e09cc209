import type { PropertyDeclarations } from '@lit/reactive-element';
import { refuse } from '../../model/expect.js';
import type { Item, Untyped } from '../../model/types.js';
import { elementOf } from '../../page/events/anchor.js';
import { gestureAt, type Position } from '../../page/events/gesture.js';
import { pathOf } from '../../page/tree.js';
import { warn } from '../../model/warn.js';
import { checkElement } from '../../page/windows/windows.js';
import { hitsOn } from '../finding/hits.js';
import { servedBy } from '../finding/surfaces.js';
import { openFor } from '../opening/open-for.js';
import { FLAG } from './flags.js';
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
    inherit: FLAG,
    identity: {},
    mark: FLAG,
    always: FLAG,
    live: FLAG,
    keyboardTarget: { attribute: false },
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

  /**
   * The attribute that identifies a target. The menu stays open for a replacement that has the same value,
   * and closes if the value changes.
   * @attr
   */
  declare identity: string | undefined;

  /**
   * Gives the target the attribute `data-cm-target` while its menu is open.
   * @attr
   */
  mark = false;

  /**
   * Opens even if something inside has cancelled `contextmenu`, as orbit controls do. A right drag still opens nothing.
   * @attr
   */
  always = false;

  /**
   * Reads `payload` and `selection` again at each refresh of its open menu, as apps with immutable state need.
   * @attr
   */
  live = false;

  /**
   * Names the target of Shift+F10, the Menu key and shortcuts, in a widget that keeps focus on its container.
   * Defaults to the `aria-activedescendant`, the element at the caret, or the focused element.
   */
  declare keyboardTarget: ((focused: HTMLElement) => Element | null | undefined) | undefined;

  /** Opens the menu at a point or beside an anchor. Resolves to the chosen item, if there is one. */
  open(position: Position, payload?: P): Promise<Item<P> | undefined> {
    const gesture = { ...gestureAt(position), payload };
    refuse(checkElement('the surface', this));
    const anchor = elementOf('anchor' in position ? position.anchor : undefined);
    const isElsewhere = anchor && anchor.ownerDocument !== this.ownerDocument;
    refuse(isElsewhere && 'anchor is in another document than the surface; use showMenu for it');
    if (!this.isConnected) warn(this, 'open() shows nothing while its surface is not in the page');
    if (!this.isConnected || this.disabled) return Promise.resolve(undefined);

    const served = servedBy(this) ?? this;
    const anchorPath = anchor ? pathOf(anchor) : [];
    const hits = hitsOn(anchorPath.includes(served) ? anchorPath : pathOf(served));
    const own = hits.find(({ surface }) => surface === this) ?? {
      surface: this,
      target: anchor ?? served,
    };
    const outer = this.inherit ? hitsOn(pathOf(served).slice(1)) : [];
    return openFor([own, ...outer], gesture)?.result ?? Promise.resolve(undefined);
  }
}
