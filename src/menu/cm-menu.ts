import { ReactiveElement } from '../page/lit/reactive-element.js';
import type { Stop } from '../page/events/listen.js';
import { removeMarksOf } from '../page/place/marks.js';
import { removedByCall } from '../page/place/remove-calls.js';
import { adoptStyles } from '../page/windows/adopt-styles.js';

/** What a `<cm-menu>` shows: a menu, a notice or the palette. */
export interface View {
  update(): unknown;
  stop(): void;
  onDisconnected?(): void;
}

/**
 * The open menu, with all its submenus; or the palette, with the attribute `palette`. The library creates and removes it;
 * a page only styles it.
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
 * @cssprop --cm-item-height - The minimum height of a row.
 * @cssprop --cm-min-width - The minimum width of a level.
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
 * @csspart status - The row that says that a level is loading, is empty or has failed to load.
 */
export class CmMenu extends ReactiveElement {
  readonly #root: ShadowRoot;
  #styles?: string;
  #view?: View;

  constructor() {
    super();
    this.#root = this.attachShadow({ mode: 'open' });
  }

  /**
   * Draws a view, until the function that it returns is called. The view and its styles are handed
   * in, since they may load later than the element.
   * @internal
   */
  show(styles: string, createView: (root: ShadowRoot) => View): Stop {
    this.#styles = styles;
    this.popover = 'manual';
    const view = createView(this.#root);
    this.#view = view;
    this.requestUpdate();
    return () => {
      // Whoever still holds this element must not hold the payload through it.
      this.#view = undefined;
      view.stop();
      this.#root.replaceChildren();
    };
  }

  /** @internal */
  drawNow(): void {
    this.performUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Not before: WebKit overlooks the sheets of a root that was out of the page.
    if (this.#styles) adoptStyles(this.#root, this.#styles);
    // The host may have moved what it stands in, which hides a popover.
    this.requestUpdate();
    if (!this.#styles) void Promise.resolve().then(() => this.#leaveIfDead());
  }

  /**
   * Morphing libraries use `removeChild`, and so this tells a host's wish from their tidying up.
   * @internal
   */
  override remove(): void {
    removedByCall.add(this);
    super.remove();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.onDisconnected?.();
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return this.#root;
  }

  /** @internal */
  protected override updated(): void {
    void this.#view?.update();
  }

  /** One that has never shown anything has come with a snapshot of the page. */
  #leaveIfDead(): void {
    if (this.#styles || !this.isConnected) return;
    removeMarksOf(this);
    this.remove();
  }
}
