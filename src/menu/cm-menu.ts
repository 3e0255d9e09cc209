import { LitElement, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { AltController } from './controllers/alt.js';
import type { Controller } from './controllers/controller.js';
import { DismissController } from './controllers/dismiss.js';
import { FocusController } from './controllers/focus.js';
import { KeysController } from './controllers/keys.js';
import { LinesController } from './controllers/lines.js';
import { OpeningGestureController } from './controllers/opening-gesture.js';
import { PointerController } from './controllers/pointer.js';
import { PositionController } from './controllers/position.js';
import { PresenceController } from './controllers/presence.js';
import { TooltipController } from './controllers/tooltip.js';
import { WindowingController } from './controllers/windowing.js';
import { mount } from './mount.js';
import { renderMenu } from './render-menu.js';
import type { Session } from './session.js';
import { menuStyles } from './styles.js';

/** The menu stands inside the page's content, which must not take these for its own. */
const PRIVATE_EVENTS = [
  ...['click', 'dblclick', 'auxclick', 'contextmenu', 'wheel'],
  ...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'touchend'],
  ...['keydown', 'keyup', 'keypress', 'beforeinput', 'input'],
];

/** In the order in which they act on each update. */
const CONTROLLERS = [
  LinesController,
  PresenceController,
  WindowingController,
  PositionController,
  FocusController,
  TooltipController,
  OpeningGestureController,
  PointerController,
  AltController,
  KeysController,
  DismissController,
];

/**
 * The open menu, with all its submenus. The library creates and removes it; a page only styles it.
 *
 * @tag cm-menu
 * @cssprop --cm-background - The background of each level.
 * @cssprop --cm-color - The colour of labels.
 * @cssprop --cm-muted-color - The colour of shortcuts, descriptions, headings and disabled rows.
 * @cssprop --cm-border-color - The colour of the outline and the separators.
 * @cssprop --cm-active-background - The background of the active row.
 * @cssprop --cm-active-color - The colour of the active row.
 * @cssprop --cm-radius - The radius of a level's corners.
 * @cssprop --cm-shadow - A level's `box-shadow`.
 * @cssprop --cm-font - The `font` shorthand.
 * @cssprop --cm-item-height - The least height of a row.
 * @cssprop --cm-min-width - The least width of a level.
 * @cssprop --cm-max-width - The width at which labels are cut.
 * @csspart menu - The box of the menu, and of each submenu.
 * @csspart item - A row.
 * @csspart active - The active row, and the rows whose submenus lead to it.
 * @csspart disabled - A disabled row.
 * @csspart checked - A checked row.
 * @csspart icon - A row's icon.
 * @csspart label - A row's label or custom content.
 * @csspart description - A row's second line.
 * @csspart shortcut - A row's shortcut.
 * @csspart separator - A separator.
 * @csspart heading - A section's heading.
 * @csspart filter - The search field.
 * @csspart match - The part of a label that matches the search.
 * @csspart path - The path of a search result.
 * @csspart status - The row that says that a level is loading or empty.
 */
export class CmMenu extends LitElement {
  /** @internal */
  static override styles: CSSResultGroup = menuStyles;

  #session?: Session;
  #unmount?: () => void;
  #controllers: Controller[] = [];

  constructor() {
    super();
    // Passive, so that scrolling never waits for them.
    for (const type of PRIVATE_EVENTS) {
      this.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    }
  }

  /** @internal */
  show(session: Session): void {
    this.#session = session;
    this.popover = 'manual';
    for (const name of ['style', 'slot', 'lang']) this.removeAttribute(name);
    this.requestUpdate();
    session.view = this;
    this.#controllers = CONTROLLERS.map((Behaviour) => new Behaviour(this, session));
    this.#unmount = mount(
      this,
      session.context.target as Element,
      session.scope.element as Element,
    );
  }

  /** @internal */
  override disconnectedCallback(): void {
    this.#unmount?.();
    super.disconnectedCallback();
    const session = this.#session;
    // Whoever still holds this element must not hold the payload through it.
    for (const controller of this.#controllers.splice(0)) this.removeController(controller);

    this.#session = this.#unmount = undefined;
    this.requestUpdate();
    session?.close('removed');
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    const session = this.#session;
    session?.sync();
    if (session?.isEmpty) session.close('empty');
    super.update(changed);
  }

  /** @internal */
  protected override render(): unknown {
    return this.#session ? renderMenu(this.#session) : nothing;
  }
}
