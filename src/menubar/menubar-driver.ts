import type { Part } from '../model/arrange.js';
import type { Trigger } from '../model/types.js';
import { gestureBelow } from '../page/events/gesture.js';
import { triggerOf } from '../page/events/trigger.js';
import { markHovering } from '../page/events/hover.js';
import { all, cancel, consume, listen, onPress, type Stop } from '../page/events/listen.js';
import { characterOf, chordsOf } from '../page/keys/chords.js';
import { keepHeldKeys, keyIdOf } from '../page/keys/held-keys.js';
import { adoptStyles } from '../page/windows/adopt-styles.js';
import { activeElementIn } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import type { CloseReason } from '../session/close-reason.js';
import type { PickMenu } from '../session/contents.js';
import type { Direction, End } from '../session/level.js';
import { message } from '../session/messages.js';
import type { Row } from '../session/row.js';
import type { Session } from '../session/session.js';
import { findAccessKey, hasAccessKey, Typeahead } from '../session/typeahead.js';
import { followSight } from '../strip/sight.js';
import { StripFeed } from '../strip/strip-feed.js';
import { Strip } from '../strip/strip.js';
import { onFrameRemoval } from '../surface/feeding/frame-removal.js';
import type { Surface } from '../surface/finding/surfaces.js';
import type { BarDriver } from '../surface/machinery-door.js';
import { currentMenu, sessionOf, type Controls } from '../surface/opening/current-menu.js';
import type { Bar } from '../surface/opening/occasion.js';
import { occasionOf } from '../surface/opening/open-for.js';
import { openMenu } from '../surface/opening/open-menu.js';
import { NO_GESTURE, request, UNASKED } from '../surface/opening/request.js';
import { create, patchAttributes } from '../view/patch.js';
import { RootView } from './root-view.js';
import { pickRoot, rootsOf } from './roots.js';
import { barStyles } from './styles.js';
import { Visit } from './visit.js';

/** Draws a bar's roots, and turns input into the opening and walking of their menus. */
export class MenubarDriver implements BarDriver {
  readonly stop: Stop;
  readonly #typeahead = new Typeahead();
  readonly #bar: Surface;
  readonly #strip: Strip<RootView>;
  readonly #visit: Visit;
  /** It only gives the roots. Each root's menu collects anew when it opens. */
  readonly #feed: StripFeed;
  /** When an arrow key slides to the next menu, Orca in Chromium would not speak the row that it starts on. */
  readonly #announcer = create('div', { 'aria-live': 'polite' });
  #openRoot?: Row;
  /** Set while one root's menu gives way to another's. */
  #isSliding = false;
  /** Whether a script has made up a press. The click that it sends next has no `detail` either. */
  #isPressed = false;

  constructor(bar: Surface, root: ShadowRoot) {
    this.#bar = bar;
    this.#visit = new Visit(bar, () => !!this.#session);
    this.#strip = new Strip(root, {
      draw: (row, old) => (old ?? new RootView(row)).draw(bar.disabled),
      onFitted: () => this.#strip.isInView(this.#openRoot) || this.#session?.close('removed'),
    });
    this.#feed = new StripFeed(bar, {
      collector: new LiveCollector([]),
      readScopes(before) {
        const granted = request({ surface: bar, target: bar }, NO_GESTURE, UNASKED);
        return granted ? [granted.scope] : before;
      },
      // A root runs nothing, so the old roots can stand in until late providers have answered.
      alwaysKeepsItems: true,
      onCollected: (parts) => this.#draw(parts),
    });
    const { element } = this.#strip;
    // When a menu closes, Orca moves to the first node here. If that were the first root, Orca would not name its menu.
    root.prepend(this.#announcer, element);
    this.#listenTo(element);
    this.#feed.wake();
    this.#feed.checkAfterInput(true);
    this.stop = all(
      followSight(bar, (isShown) => this.#feed.checkAfterInput(isShown)),
      () => this.#feed.stop(),
      () => this.#strip.remove(),
      () => this.#announcer.remove(),
      this.#visit.stop,
      onFrameRemoval(bar, () => this.stop()),
    );
  }

  /** The menu of a root. A picker that its shortcut has opened is the bar's too, but belongs to no root. */
  get #session(): Controls | undefined {
    return currentMenu()?.toggle === this.#strip.element ? sessionOf(this.#bar) : undefined;
  }

  sync(): void {
    this.#visit.watch();
    adoptStyles(this.#strip.root, barStyles);
    this.#feed.refresh();
  }

  markupChanged(): void {
    this.#feed.itemsChanged();
  }

  checkScopes(): void {
    this.#feed.checkScopes();
  }

  enterBy(event: KeyboardEvent): boolean {
    const isAnswered = event.altKey ? this.#openByAccessKey(event) : this.#enterOrLeave();
    if (isAnswered) event.preventDefault();
    return isAnswered;
  }

  #listenTo(element: Element): void {
    markHovering(element);
    listen(
      element,
      onPress((event) => {
        this.#isPressed = !event.button && !event.isTrusted;
        if (!event.button) this.#toggle(event);
      }),
    );
    listen(element, {
      // The bar leaves focus in the document that its commands act on.
      mousedown: cancel,
      // Assistive technology and test tools click with no press.
      click: (event) => {
        if (!event.detail && !this.#isPressed) this.#toggle(event);
        this.#isPressed = false;
      },
      pointerover: (event) => this.#onPointerOver(event),
      keydown: (event) => this.#onKeyDown(event),
    });
  }

  #draw(parts: Part[]): void {
    const rules = parts[0]?.rules;
    const roots = rootsOf(parts);
    const moreLabel = rules?.overflowLabel || message('more');
    this.#strip.show({
      buttons: roots,
      hasOthers: false,
      moreLabel,
      settings: [this.#bar.disabled],
    });
    patchAttributes(this.#strip.element, {
      role: roots.length ? 'menubar' : undefined,
      'aria-label': roots.length ? rules?.label || message('menu') : undefined,
    });
  }

  #enterOrLeave(): boolean {
    const first = this.#strip.next(undefined, 1);
    if (activeElementIn(this.#strip.root)) {
      this.#visit.end();
    } else if (first) {
      this.#visit.begin();
      this.#strip.focus(first);
    }
    return !!first;
  }

  #openByAccessKey(event: KeyboardEvent): boolean {
    for (const chord of chordsOf(event)) {
      const [, character] = /^Alt\+(.)$/u.exec(chord) ?? [];
      const keyed = character ? findAccessKey(this.#strip, character) : undefined;
      const isInOverflow = this.#strip.rows.some(({ entry }) =>
        hasAccessKey(entry, character ?? ''),
      );
      const overflow = isInOverflow && !keyed ? this.#strip.more : undefined;
      if (keyed && !keyed.isUnique && !this.#session) this.#strip.focus(keyed.row);
      else if (keyed) this.#open(keyed.row, 'keyboard', event);
      else if (overflow) this.#open(overflow, 'keyboard', event)?.pressAccessKey(character ?? '');
      if (keyed ?? overflow) return true;
    }
    return false;
  }

  #setOpen(root: Row | undefined): void {
    this.#openRoot = root;
    this.#strip.setOpen(root);
  }

  #toggle(event: Event): void {
    const root = this.#strip.rowOn(event);
    if (this.#session && (!root || root === this.#strip.active)) {
      this.#session.close('outside');
    } else this.#open(root, triggerOf(event), event);
  }

  #onPointerOver(event: PointerEvent): void {
    const root = this.#strip.rowOn(event);
    const isOther = root !== this.#strip.active;
    if (this.#session && isOther && event.pointerType !== 'touch') {
      this.#open(root, 'pointer', event);
    }
  }

  #open(
    root: Row | undefined,
    trigger: Trigger,
    event?: Event,
    startOn: End = 'first',
  ): Session | undefined {
    const strip = this.#strip;
    const anchor = strip.elementOf(root);
    const isDisabled = !!root?.entry.disabled || this.#bar.disabled;
    if (!root || !anchor || (isDisabled && trigger !== 'keyboard')) return undefined;

    this.#isSliding = true;
    currentMenu()?.session.close('replaced');
    this.#isSliding = false;
    const { bookmark, isByFocus } = this.#visit.begin();
    const bar: Bar = {
      bookmark,
      passesTab: isByFocus,
      enterBy: (key) => this.enterBy(key),
      slide: (direction) => this.#slide(direction),
      onClosed: (reason) => this.#onClosed(reason),
    };
    strip.activate(root);

    const hit = { surface: this.#bar, target: this.#bar };
    const gesture = {
      ...gestureBelow(anchor, trigger, event),
      anchor,
      startOn,
      toggle: strip.element,
    };
    const granted = isDisabled ? undefined : request(hit, gesture);
    const pick: PickMenu = (parts) => pickRoot(parts, root, strip);
    const menu =
      granted && openMenu([granted], { ...occasionOf(hit, [granted], gesture), pick, bar });
    if (menu) this.#setOpen(root);
    else if (trigger === 'keyboard') this.#strip.focus(root);
    else this.#onClosed('outside');
    return menu?.session;
  }

  #slide(direction: Direction): void {
    const strip = this.#strip;
    const session = this.#open(strip.next(strip.active, direction), 'keyboard');
    this.#announcer.textContent = session?.currentLevel.active?.entry.label ?? '';
  }

  #onClosed(reason: CloseReason): void {
    this.#announcer.textContent = '';
    this.#setOpen(undefined);
    if (this.#isSliding) return;
    const staysInBar = reason === 'escape' || (reason === 'tab' && this.#visit.isByFocus);
    if (staysInBar) this.#strip.focus(this.#strip.active);
    else this.#visit.end();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const isCommand = event.ctrlKey || event.metaKey || event.altKey;
    // Alt with a character is offered to shortcuts first, and comes back through `enterBy`.
    const isGlobalAlt = event.altKey && !event.ctrlKey && this.#bar.shortcuts === 'global';
    if (isGlobalAlt || (isCommand && !characterOf(event))) return;
    if (this.#leaveBy(event) || this.#walkBy(event)) consume(event);
  }

  /** For a person who came by Tab, Tab goes on through the page. */
  #leaveBy(event: KeyboardEvent): boolean {
    const leaves = event.key === 'Escape' || (event.key === 'Tab' && !this.#visit.isByFocus);
    if (!leaves) return false;
    keepHeldKeys(windowOf(this.#bar), [keyIdOf(event) ?? event.key]);
    this.#visit.end();
    return true;
  }

  #walkBy(event: KeyboardEvent): boolean {
    const strip = this.#strip;
    const { key } = event;
    const next = strip.rowAfterKey(key);
    if (next) {
      strip.focus(next);
    } else if (/^(ArrowDown|ArrowUp|Enter| )$/.test(key)) {
      if (!event.repeat) {
        this.#open(strip.active, 'keyboard', event, key === 'ArrowUp' ? 'last' : 'first');
      }
    } else {
      return this.#type(event);
    }
    return true;
  }

  #type(event: KeyboardEvent): boolean {
    const strip = this.#strip;
    const character = characterOf(event);
    if (!character) return false;
    const keyed = findAccessKey(strip, character);
    const root = keyed?.row ?? this.#typeahead.find(strip, character, event.timeStamp);
    if (keyed?.isUnique) this.#open(root, 'keyboard', event);
    else if (root) this.#strip.focus(root);
    return !!root;
  }
}
