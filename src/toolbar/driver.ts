import { create } from '../menu/patch.js';
import type { Part } from '../model/arrange.js';
import { gestureBelow, triggerOf, type Gesture } from '../page/events/gesture.js';
import { all, capture, type Stop } from '../page/events/listen.js';
import { observeSizes, type SizeObserver } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';
import { message } from '../session/messages.js';
import type { Row } from '../session/row.js';
import { stirAfterCommand } from '../surface/feeding/changes.js';
import { ButtonMenu } from './button-menu.js';
import { split, withinLimit, type Split } from './buttons.js';
import { Feed } from './feed.js';
import { followKeys } from './keys.js';
import { PointerController, type OnPress } from './pointer.js';
import { runButton } from './run-button.js';
import { groupsOf, requestsOf, warnIfAstray } from './source.js';
import { Strip } from './strip.js';
import type { Toolbar } from './toolbar.js';

/** Draws a toolbar's buttons, and turns presses into commands and menus. */
export class ToolbarDriver {
  readonly #strip: Strip;
  readonly #feed: Feed;
  readonly #menu: ButtonMenu;
  readonly #pointer: PointerController;
  readonly #observer: SizeObserver;
  readonly #stop: Stop;
  #items: Split = { buttons: [], hasOthers: false };
  #rules?: Part['rules'];
  #isAltHeld = false;
  #stopFollowingAlt?: Stop;

  /** `onDrawn` is called once its buttons are there. */
  constructor(
    readonly toolbar: Toolbar,
    readonly root: ShadowRoot,
    readonly onDrawn: () => void,
  ) {
    const strip = new Strip(toolbar, root);
    this.#strip = strip;
    this.#feed = new Feed(toolbar, (parts, isLate) => this.#onCollected(parts, isLate));
    this.#menu = new ButtonMenu(toolbar, strip);
    this.#pointer = new PointerController(toolbar, strip, (...given) => this.#onPress(...given));
    this.#observer = observeSizes(windowOf(toolbar), () => this.#fit());
    this.#stop = all(
      this.#feed.stop,
      this.#pointer.stop,
      followKeys(toolbar, strip, (row, event, startOn) => {
        if (this.#isEnabled(row)) this.#menu.open(row, { ...this.#gestureOn(row, event), startOn });
      }),
    );
  }

  wake(): void {
    this.#feed.wake();
  }

  rest(): void {
    this.#feed.rest();
  }

  /** Draws at once, and takes focus. */
  enter(): void {
    this.#feed.catchUp();
    this.#strip.elementOf(this.#strip.active)?.focus();
  }

  refresh(isAsked = false): void {
    this.#feed.refresh();
    if (isAsked) this.#menu.session?.refresh();
    else this.#menu.session?.itemsChanged();
  }

  itemsChanged(): void {
    this.#feed.itemsChanged();
    this.#menu.session?.itemsChanged(true);
  }

  closeMenu(): void {
    this.#menu.session?.close('api');
  }

  stop(): void {
    if (!this.#menu.outlivesRow) this.#menu.session?.close('removed');
    this.#stop();
    this.#stopFollowingAlt?.();
    this.#observer.disconnect();
    this.#strip.remove();
  }

  #onCollected(parts: Part[], isLate: boolean): void {
    const { toolbar } = this;
    this.#items = withinLimit(split(parts, groupsOf(toolbar)));
    this.#rules = parts[0]?.rules;
    if (isLate) this.#pointer.noteShift();
    if (!this.#strip.element.parentNode) {
      // A menu stands in the slot.
      this.root.replaceChildren(this.#strip.element, create('slot'));
      this.onDrawn();
      warnIfAstray(toolbar);
    }
    this.#draw();
    if (this.#items.buttons.some(({ entry }) => entry.alt)) {
      this.#stopFollowingAlt ??= this.#followAlt();
    }
  }

  #draw(): void {
    const { toolbar } = this;
    const strip = this.#strip;
    const names = {
      toolbar: toolbar.label || this.#rules?.label || message('toolbar'),
      more: this.#rules?.overflowLabel || message('more'),
    };
    const { showLabels: showsLabels, disabled: isDisabled } = toolbar;
    strip.show(this.#items, names, { showsLabels, isDisabled, isAltHeld: this.#isAltHeld });
    // Once a list's other toolbars have drawn too, so that they share one layout.
    void Promise.resolve().then(() => this.#fit());
    // A font or a style sheet that comes late changes a button's width, and not the strip's.
    this.#observer.disconnect();
    for (const element of [strip.element, ...strip.elements]) this.#observer.observe(element);
  }

  #fit(): void {
    if (!this.#strip.element.isConnected) return;
    this.#strip.fit();
    this.#menu.follow();
  }

  #followAlt(): Stop {
    const hold = (isHeld: boolean): void => {
      if (isHeld === this.#isAltHeld) return;
      this.#isAltHeld = isHeld;
      this.#draw();
    };
    const view = windowOf(this.toolbar);
    const follow = ({ altKey }: KeyboardEvent): void => hold(!!altKey);
    return capture(view, {
      keydown: follow,
      keyup: follow,
      blur: ({ target }) => target === view && hold(false),
    });
  }

  #onPress(...[row, event, letBrowserFollow]: Parameters<OnPress>): void {
    if (!this.#isEnabled(row)) return;
    const gesture = this.#gestureOn(row, event);
    if (row === this.#menu.row) {
      this.#menu.session?.close('outside');
    } else if (row.entry.children) {
      this.#menu.open(row, gesture);
    } else {
      const requests = requestsOf(this.toolbar, gesture);
      const isAlt = !!(event as MouseEvent).altKey;
      const drawnFor = this.#feed.scopes;
      if (requests.length) {
        runButton({ entry: row.entry, isAlt, event, requests, drawnFor, letBrowserFollow });
      }
      // Even if nothing has run: the item may have turned out to be disabled, or gone.
      stirAfterCommand();
    }
  }

  #isEnabled(row: Row): boolean {
    return (
      this.#strip.elementOf(row) !== undefined && !row.entry.disabled && !this.toolbar.disabled
    );
  }

  #gestureOn(row: Row, event: Event): Gesture {
    return gestureBelow(this.#strip.elementOf(row) ?? this.toolbar, triggerOf(event), event);
  }
}
