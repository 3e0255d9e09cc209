import { PageIcons } from '../menu/page-icons.js';
import type { Part } from '../model/arrange.js';
import { gestureBelow, type Gesture } from '../page/events/gesture.js';
import { triggerOf } from '../page/events/trigger.js';
import { all, capture, listen, onPress, type Stop } from '../page/events/listen.js';
import { onPressAndDrag } from '../page/events/press-and-drag.js';
import { activeElementIn } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';
import type { Press } from '../press/press.js';
import { PressTracker, type FirstPress } from '../press/tracker.js';
import type { Input } from '../session/choice.js';
import { message } from '../session/messages.js';
import type { Row } from '../session/row.js';
import type { StripFeed } from '../strip/strip-feed.js';
import { Strip } from '../strip/strip.js';
import { readTarget } from '../surface/running/read-target.js';
import type { PressedView } from '../view/follow-presses.js';
import { create, patchAttributes } from '../view/patch.js';
import { ButtonMenu } from './button-menu.js';
import { ButtonView } from './button-view.js';
import { claimOf, split, withinLimit, type Split } from './buttons.js';
import { feedToolbar } from './feed.js';
import { followKeys } from './keys.js';
import { followPointer } from './pointer.js';
import { runButton } from './run-button.js';
import { groupsOf, hitsOf, warnIfAstray } from './source.js';
import { Tooltip } from './tooltip.js';
import { isInRow, type Toolbar } from './toolbar.js';

/** Shared by all toolbars, since the first click of a double click may put another row's toolbar under the pointer. */
const firstPress: FirstPress = {};

/** Draws a toolbar's buttons, and turns presses into commands and menus. */
export class ToolbarDriver {
  readonly feed: StripFeed;
  readonly menu: ButtonMenu;
  readonly #strip: Strip<ButtonView>;
  readonly #tracker = new PressTracker(firstPress);
  readonly #icons: PageIcons;
  readonly #tooltip: Tooltip;
  readonly #stop: Stop;
  #items: Split = { buttons: [], hasOthers: false };
  #rules?: Part['rules'];
  #isAltHeld = false;
  #stopFollowingAlt?: Stop;

  /** `onDrawn` is called once the buttons are there. */
  constructor(
    readonly toolbar: Toolbar,
    root: ShadowRoot,
    readonly onDrawn: () => void,
  ) {
    const strip = new Strip<ButtonView>(root, {
      draw: (row, old) => (old?.fitsRow ? old : new ButtonView(row)).draw(toolbar, this.#isAltHeld),
      claimOf,
      onFitted: () => {
        this.menu.follow();
        this.#tooltip.follow();
      },
    });
    const { feed, stop } = feedToolbar(toolbar, (...given) => this.#onCollected(...given));
    const view: PressedView = {
      rowOn: (event) => strip.rowOn(event),
      elementOf: (row) => strip.elementOf(row),
      readRows: () => ({ targets: hitsOf(toolbar).map(readTarget), isOnRow: isInRow(toolbar) }),
      onClick: (...given) => this.#onClick(...given),
    };
    this.feed = feed;
    this.menu = new ButtonMenu(toolbar, strip);
    this.#strip = strip;
    this.#icons = new PageIcons(toolbar);
    this.#tooltip = new Tooltip(strip);
    this.#stop = all(
      stop,
      this.#tooltip.stop,
      listen(
        strip.element,
        onPress((event) => this.#onPress(event)),
      ),
      followPointer(toolbar, strip, this.#tracker, view),
      followKeys(toolbar, strip, this.#tracker, view, (row, event, startOn) => {
        if (this.#isEnabled(row)) this.menu.open(row, { ...this.#gestureOn(row, event), startOn });
      }),
    );
  }

  /** Draws at once, and takes focus. */
  enter(): void {
    this.feed.catchUp();
    this.#strip.focus(this.#strip.active);
  }

  stop(): void {
    if (!this.menu.outlivesRow) this.menu.session?.close('removed');
    this.#stop();
    this.#stopFollowingAlt?.();
    this.#strip.remove();
    this.#icons.show([]);
  }

  #onCollected(parts: Part[], isLate: boolean): void {
    const { toolbar } = this;
    const { element, root } = this.#strip;
    this.#items = withinLimit(split(parts, groupsOf(toolbar)));
    this.#rules = parts[0]?.rules;
    if (isLate) this.#tracker.shifted(performance.now());
    if (!element.parentNode) {
      // A menu stands in the slot.
      root.replaceChildren(element, create('slot'));
      this.onDrawn();
      warnIfAstray(toolbar);
    }
    this.#draw();
    if (this.#items.buttons.some(({ entry }) => entry.alt)) {
      this.#stopFollowingAlt ??= this.#followAlt();
    }
  }

  #draw(): void {
    const strip = this.#strip;
    const { buttons, hasOthers } = this.#items;
    const label = this.toolbar.label || this.#rules?.label || message('toolbar');
    const moreLabel = this.#rules?.overflowLabel || message('more');
    const settings = [this.toolbar.showLabels, this.toolbar.disabled, this.#isAltHeld];
    strip.show({ buttons, hasOthers, moreLabel, settings });
    this.#icons.show(strip.buttons);
    this.#tooltip.follow();
    // An empty toolbar has no role, unless it has taken over focus from its last button.
    const isThere = buttons.length > 0 || hasOthers || !!activeElementIn(strip.root);
    patchAttributes(strip.element, {
      role: isThere ? 'toolbar' : undefined,
      'aria-label': isThere ? label : undefined,
    });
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

  #onPress(event: MouseEvent): void {
    const row = this.#strip.rowOn(event);
    const button = this.#strip.elementOf(row);
    if (!row?.entry.children || !button || row === this.menu.row || !this.#isEnabled(row)) return;
    onPressAndDrag(event, button, () => this.menu.open(row, this.#gestureOn(row, event)));
  }

  #onClick(press: Press | undefined, input: Input, event: MouseEvent): void {
    const row = press && this.#strip.rowWith(press.key);
    if (!row || !this.#isEnabled(row)) {
      // The row may have become another while the button was down.
      if (!press) this.feed.refresh();
      return;
    }
    const gesture = this.#gestureOn(row, event);
    if (row === this.menu.row) this.menu.session?.close('outside');
    else if (row.entry.children) this.menu.open(row, gesture);
    else runButton(this.toolbar, { ...input, entry: row.entry, isAlt: !!event.altKey }, gesture);
  }

  #isEnabled({ entry }: Row): boolean {
    return !entry.disabled && !this.toolbar.disabled;
  }

  #gestureOn(row: Row, event: Event): Gesture {
    return gestureBelow(this.#strip.elementOf(row) ?? this.toolbar, triggerOf(event), event);
  }
}
