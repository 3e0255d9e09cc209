import { create } from '../menu/patch.js';
import type { Trigger } from '../model/types.js';
import { gestureBelow, triggerOf } from '../page/events/gesture.js';
import { markHovering } from '../page/events/hover.js';
import { cancel, consume, listen, onPress } from '../page/events/listen.js';
import { characterOf, chordsOf } from '../page/keys/chords.js';
import { keepHeldKeys, keyIdOf } from '../page/keys/held-keys.js';
import { isRtl } from '../page/tree.js';
import { adoptStyles } from '../page/windows/adopt-styles.js';
import { observeSizes } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';
import type { CloseReason } from '../session/close-reason.js';
import type { PickMenu } from '../session/contents.js';
import type { Direction, End } from '../session/level.js';
import type { Row } from '../session/row.js';
import type { Session } from '../session/session.js';
import { findAccessKey, Typeahead } from '../session/typeahead.js';
import type { Surface } from '../surface/finding/surfaces.js';
import type { BarDriver } from '../surface/machinery-door.js';
import { currentMenu, sessionOf, type Controls } from '../surface/opening/current-menu.js';
import type { Bar } from '../surface/opening/occasion.js';
import { occasionOf } from '../surface/opening/open-for.js';
import { openMenu } from '../surface/opening/open-menu.js';
import { request } from '../surface/opening/request.js';
import { RootFeed } from './root-feed.js';
import { RootStrip } from './root-strip.js';
import { pickRoot } from './roots.js';
import { barStyles } from './styles.js';
import { Visit } from './visit.js';

/** Draws a bar's roots, and turns input into the opening and walking of their menus. */
export class MenubarDriver implements BarDriver {
  readonly #strip = new RootStrip();
  readonly #typeahead = new Typeahead();
  readonly #observer = observeSizes(globalThis, () => this.#fit());
  readonly #bar: Surface;
  readonly #root: ShadowRoot;
  readonly #visit: Visit;
  readonly #feed: RootFeed;
  /** With the row before it gone, Orca in Chromium would not speak the row that the next menu starts on. */
  readonly #announcer = create('div', { 'aria-live': 'polite' });
  /** Set while one root's menu gives way to another's. */
  #isSliding = false;
  /** Whether a script has made up a press. The click that it sends next has no `detail` either. */
  #isPressed = false;

  constructor(bar: Surface, root: ShadowRoot) {
    this.#bar = bar;
    this.#root = root;
    this.#visit = new Visit(bar, () => !!this.#session);
    this.#feed = new RootFeed(bar, (parts) => {
      this.#strip.show(parts);
      this.#fit();
    });
    const { element } = this.#strip;
    // When a menu goes, Orca lands on the first thing here. From the first root, it would not name that root's menu.
    root.prepend(this.#announcer, element);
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

  get #session(): Controls | undefined {
    return sessionOf(this.#bar);
  }

  sync(): void {
    this.#visit.watch();
    if (this.#bar.isConnected) {
      adoptStyles(this.#root, barStyles);
      this.#observer.observe(this.#strip.element);
      this.#feed.refresh();
    } else {
      this.#observer.disconnect();
      this.#feed.stop();
    }
  }

  markupChanged(): void {
    this.#feed.itemsChanged();
  }

  enterBy(event: KeyboardEvent): boolean {
    const isAnswered = event.altKey ? this.#openByAccessKey(event) : this.#enterOrLeave();
    if (isAnswered) event.preventDefault();
    return isAnswered;
  }

  #enterOrLeave(): boolean {
    const [first] = this.#strip.level.rows;
    if (this.#root.activeElement) {
      this.#visit.end();
    } else if (first) {
      this.#visit.begin();
      this.#moveTo(first);
    }
    return !!first;
  }

  #openByAccessKey(event: KeyboardEvent): boolean {
    for (const chord of chordsOf(event)) {
      const [, character] = /^Alt\+(.)$/u.exec(chord) ?? [];
      const keyed = character ? findAccessKey(this.#strip.level, character) : undefined;
      const overflow = character && !keyed ? this.#strip.overflowWith(character) : undefined;
      if (keyed && !keyed.isUnique && !this.#session) this.#moveTo(keyed.row);
      else if (keyed) this.#open(keyed.row, 'keyboard', event);
      else if (overflow) this.#open(overflow, 'keyboard', event)?.pressAccessKey(character ?? '');
      if (keyed ?? overflow) return true;
    }
    return false;
  }

  #fit(): void {
    if (!this.#strip.fit()) this.#session?.close('removed');
    this.#mark();
  }

  #mark(): void {
    this.#strip.mark(!!this.#session, this.#bar.disabled);
  }

  #toggle(event: Event): void {
    const root = this.#strip.rootOn(event);
    if (this.#session && (!root || root === this.#strip.level.active)) {
      this.#session.close('outside');
    } else this.#open(root, triggerOf(event), event);
  }

  #onPointerOver(event: PointerEvent): void {
    const root = this.#strip.rootOn(event);
    const isOther = root !== this.#strip.level.active;
    if (this.#session && isOther && event.pointerType !== 'touch') {
      this.#open(root, 'pointer', event);
    }
  }

  #moveTo(root: Row | undefined): void {
    this.#strip.level.activate(root);
    this.#mark();
    this.#strip.buttonOf(root)?.focus();
  }

  #open(
    root: Row | undefined,
    trigger: Trigger,
    event?: Event,
    startOn: End = 'first',
  ): Session | undefined {
    const strip = this.#strip;
    const anchor = strip.buttonOf(root);
    const isDisabled = !!root?.entry.disabled || this.#bar.disabled;
    if (!root || !anchor || (isDisabled && trigger !== 'keyboard')) return undefined;

    this.#isSliding = true;
    currentMenu()?.session.close('replaced');
    this.#isSliding = false;
    const { bookmark, isByFocus } = this.#visit.begin();
    const { entry } = root;
    const bar: Bar = {
      bookmark,
      passesTab: isByFocus,
      enterBy: (key) => this.enterBy(key),
      slide: (direction) => this.#slide(direction),
      onClosed: (reason) => this.#onClosed(reason),
    };
    strip.level.activate(root);

    const hit = { surface: this.#bar, target: this.#bar };
    const gesture = {
      ...gestureBelow(anchor, trigger, event),
      anchor,
      startOn,
      toggle: strip.element,
    };
    const granted = isDisabled ? undefined : request(hit, gesture);
    const pick: PickMenu = (parts) => pickRoot(parts, entry, strip.fitting);
    const menu =
      granted && openMenu([granted], { ...occasionOf(hit, [granted], gesture), pick, bar });
    if (menu) this.#mark();
    else if (trigger === 'keyboard') this.#moveTo(root);
    else this.#onClosed('outside');
    return menu?.session;
  }

  #slide(direction: Direction): void {
    const { level } = this.#strip;
    const session = this.#open(level.next(level.active, direction), 'keyboard');
    this.#announcer.textContent = session?.currentLevel.active?.entry.label ?? '';
  }

  #onClosed(reason: CloseReason): void {
    this.#announcer.textContent = '';
    this.#mark();
    if (this.#isSliding) return;
    const staysInBar = reason === 'escape' || (reason === 'tab' && this.#visit.isByFocus);
    if (staysInBar) this.#moveTo(this.#strip.level.active);
    else this.#visit.end();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const isCommand = event.ctrlKey || event.metaKey || event.altKey;
    // Alt with a character is a shortcut's first, and comes back through `enterBy`.
    const isGlobalAlt = event.altKey && !event.ctrlKey && this.#bar.shortcuts === 'global';
    if (isGlobalAlt || (isCommand && !characterOf(event))) return;
    if (this.#leaveBy(event) || this.#walkBy(event)) consume(event);
  }

  /** Tab goes on through the page for one who came by Tab. */
  #leaveBy(event: KeyboardEvent): boolean {
    const leaves = event.key === 'Escape' || (event.key === 'Tab' && !this.#visit.isByFocus);
    if (!leaves) return false;
    keepHeldKeys(windowOf(this.#bar), [keyIdOf(event) ?? event.key]);
    this.#visit.end();
    return true;
  }

  #walkBy(event: KeyboardEvent): boolean {
    const { level } = this.#strip;
    const { key } = event;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const isForward = (key === 'ArrowLeft') === isRtl(this.#bar);
      this.#moveTo(level.next(level.active, isForward ? 1 : -1));
    } else if (key === 'Home' || key === 'End') {
      this.#moveTo(level.next(undefined, key === 'Home' ? 1 : -1));
    } else if (/^(ArrowDown|ArrowUp|Enter| )$/.test(key)) {
      if (!event.repeat) {
        this.#open(level.active, 'keyboard', event, key === 'ArrowUp' ? 'last' : 'first');
      }
    } else {
      return this.#type(event);
    }
    return true;
  }

  #type(event: KeyboardEvent): boolean {
    const { level } = this.#strip;
    const character = characterOf(event);
    if (!character) return false;
    const keyed = findAccessKey(level, character);
    const root = keyed?.row ?? this.#typeahead.find(level, character, event.timeStamp);
    if (keyed?.isUnique) this.#open(root, 'keyboard', event);
    else if (root) this.#moveTo(root);
    return !!root;
  }
}
