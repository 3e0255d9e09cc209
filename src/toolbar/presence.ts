import { removeDeadIcons } from '../menu/page-icons.js';
import { all, type Stop } from '../page/events/listen.js';
import { rootOf } from '../page/tree.js';
import { adoptStyles } from '../page/windows/adopt-styles.js';
import { message } from '../session/messages.js';
import { onFrameRemoval } from '../surface/feeding/frame-removal.js';
import { create } from '../view/patch.js';
import { ToolbarDriver } from './driver.js';
import { followReveal } from './reveal.js';
import { followSight } from '../strip/sight.js';
import { standInStylesFor, stylesFor } from './styles.js';
import { isNamed, type Toolbar } from './toolbar.js';

/** Gives a toolbar a driver only while a person can see it. Until then it costs next to nothing, and calls no provider. */
export class Presence {
  driver?: ToolbarDriver;
  /** Set while the toolbar is in the page. */
  #following?: { setting: unknown[]; stop: Stop };
  #standIn?: HTMLElement;
  #isShown = false;

  constructor(readonly toolbar: Toolbar) {}

  /** Follows the toolbar's coming, going and changes. */
  sync(): void {
    const { toolbar } = this;
    const reveals = !!toolbar.reveal;
    // A toolbar that is moved is already in its new place when its `disconnectedCallback` runs.
    const setting = [reveals, toolbar.parentNode, rootOf(toolbar), toolbar.ownerDocument];
    const isSame = this.#following?.setting.every((each, index) => each === setting[index]);
    if (this.#following && (!toolbar.isConnected || !isSame)) this.#leave();
    if (!toolbar.isConnected) return;

    if (!this.#following) {
      if (toolbar.firstElementChild) removeDeadIcons(toolbar);
      const follow = reveals ? followReveal : followSight;
      const stop = all(
        follow(toolbar, (isShown) => (isShown ? this.#show() : this.#hide())),
        onFrameRemoval(toolbar, () => this.#leave()),
      );
      this.#following = { setting, stop };
      if (!reveals && !this.driver) this.#holdPlace();
    }
    if (this.driver) this.#rootWith(stylesFor(toolbar));
    this.#checkAfterInput();
    this.driver?.feed.refresh();
    this.driver?.menu.session?.itemsChanged();
  }

  #leave(): void {
    this.#following?.stop();
    this.#following = undefined;
    this.#empty();
  }

  #show(): ToolbarDriver {
    this.driver ??= new ToolbarDriver(this.toolbar, this.#rootWith(stylesFor(this.toolbar)), () => {
      this.#standIn?.remove();
      this.#standIn = undefined;
    });
    this.driver.feed.wake();
    this.#isShown = true;
    this.#checkAfterInput();
    return this.driver;
  }

  /** A toolbar that has only been scrolled away keeps its buttons, for the page's layout and for Tab. */
  #hide(): void {
    if (this.toolbar.reveal) this.#empty();
    else this.driver?.feed.sleep();
    this.#isShown = false;
    this.#checkAfterInput();
  }

  /** A list may show hundreds of rows' toolbars, which have no name. */
  #checkAfterInput(): void {
    this.driver?.feed.checkAfterInput(this.#isShown && isNamed(this.toolbar));
  }

  #empty(): void {
    const { shadowRoot } = this.toolbar;
    this.driver?.stop();
    this.#standIn?.remove();
    this.driver = this.#standIn = undefined;
    if (shadowRoot) adoptStyles(shadowRoot, '');
  }

  /** Keeps the page from jumping when the buttons come, and lets Tab reach a toolbar that is still off screen. */
  #holdPlace(): void {
    const label = this.toolbar.label || message('toolbar');
    this.#standIn = create('div', {
      role: 'group',
      'aria-label': label,
      tabindex: 0,
    });
    this.#standIn.addEventListener('focus', () => this.#show().enter());
    this.#rootWith(standInStylesFor(this.toolbar)).prepend(this.#standIn);
  }

  #rootWith(styles: string): ShadowRoot {
    const { toolbar } = this;
    const root = toolbar.shadowRoot ?? toolbar.attachShadow({ mode: 'open' });
    adoptStyles(root, styles);
    return root;
  }
}
