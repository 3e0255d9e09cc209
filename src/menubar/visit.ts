import { all, capture, listen, type Stop } from '../page/events/listen.js';
import { Bookmark } from '../page/focus/bookmark.js';
import { firstMatch, focusedElement, isElement, isWithin, originOf, rootOf } from '../page/tree.js';
import { windowOf } from '../page/windows/windows.js';

interface Entrance {
  bookmark: Bookmark;
  /** Whether the person came by moving focus, as with Tab, and not by pointer. */
  isByFocus: boolean;
}

/** The time that a person spends in a menu bar and its menus. Afterwards, focus goes back to where they came from. */
export class Visit {
  #entrance?: Entrance;
  #stopWatching?: Stop;

  constructor(
    readonly bar: HTMLElement,
    readonly isMenuOpen: () => boolean,
  ) {}

  get isByFocus(): boolean {
    return this.#entrance?.isByFocus ?? true;
  }

  /** Follows focus in and out of the bar, wherever in the page the bar now is. */
  watch(): void {
    const { bar } = this;
    this.stop();
    // Only `focusout` tells which element of a shadow root had focus, and it may not leave the bar's own root.
    const handlers = { focusout: (event: FocusEvent) => this.#onFocusOut(event) };
    this.#stopWatching = all(
      capture(windowOf(bar), handlers),
      capture(rootOf(bar), handlers),
      listen(bar, { focusin: () => this.begin() }),
    );
  }

  readonly stop = (): void => this.#stopWatching?.();

  /** Notes where the person is, unless they are in the bar already. */
  begin(): Entrance {
    const focused = focusedElement(this.bar);
    const isByFocus = !!focused && isWithin(focused, this.bar);
    this.#entrance ??= { isByFocus, bookmark: new Bookmark(this.bar, isByFocus ? null : focused) };
    return this.#entrance;
  }

  /** Gives focus back, unless someone has put it elsewhere on purpose. */
  end(): void {
    const entrance = this.#entrance;
    const focused = focusedElement(this.bar);
    this.#entrance = undefined;
    const isInBar = !!focused && isWithin(focused, this.bar);
    if (isInBar) focused.blur();
    if (isInBar || focused === this.bar.ownerDocument.body) entrance?.bookmark.restore();
  }

  #onFocusOut(event: FocusEvent): void {
    const { bar } = this;
    const path = event.composedPath();
    const next = event.relatedTarget;
    if (this.isMenuOpen() || firstMatch(path, 'cm-menu')) return;
    if (path.includes(bar)) {
      // The person has not left the bar if only the window has lost focus.
      if (next !== bar && focusedElement(bar) !== originOf(event)) this.#entrance = undefined;
    } else if (isElement(next) && isWithin(bar, next) && (next === bar || next.shadowRoot)) {
      this.#entrance = { isByFocus: true, bookmark: new Bookmark(bar, originOf(event)) };
    }
  }
}
