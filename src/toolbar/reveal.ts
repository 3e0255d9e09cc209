import { NO_HOVER } from '../menu/sizes.js';
import { all, capture, listen, onEach, type Handlers, type Stop } from '../page/events/listen.js';
import {
  focusedElement,
  isClosedRoot,
  isShadowRoot,
  originOf,
  pathOf,
  rootOf,
} from '../page/tree.js';
import { mediaQuery } from '../page/windows/simulated-dom.js';
import { windowOf, type PageWindow } from '../page/windows/windows.js';
import { hitsOn } from '../surface/finding/hits.js';
import { keyboardHits } from '../surface/finding/keyboard-hits.js';
import { currentMenu } from '../surface/opening/current-menu.js';
import { RowToolbars } from './rows.js';
import { followSight, type OnShown } from '../strip/sight.js';

const byDocument = new WeakMap<Document, Reveals>();

/** Tells when a toolbar's row is hovered, holds focus or has its menu open. Where there is no hover, it tells when the toolbar is on screen. */
export function followReveal(toolbar: Element, onShown: OnShown): Stop {
  const { ownerDocument } = toolbar;
  const reveals = byDocument.get(ownerDocument) ?? new Reveals(windowOf(toolbar));
  byDocument.set(ownerDocument, reveals);
  reveals.add(toolbar, onShown);
  return () => reveals.remove(toolbar);
}

/** Reveals all the toolbars of one document, through one set of listeners. */
class Reveals {
  readonly #listeners = new Map<Element, OnShown>();
  #rowToolbars = new RowToolbars();
  readonly #shown = new Set<Element>();
  readonly #sightStops = new Map<Element, Stop>();
  readonly #noHover: ReturnType<typeof mediaQuery>;
  /** The media query's answer. It is kept, since asking may lay the page out. */
  #goesBySight = false;
  #hovered?: WeakRef<Element>;
  #isDue = false;
  #frame = 0;
  #stop?: Stop;
  #stopInRoots?: Stop;

  readonly #handlers: Handlers = {
    // A button that came up under a finger would take its tap. So a finger reveals a toolbar only after the tap.
    pointerover: (event) => event.pointerType !== 'touch' && this.#hover(originOf(event)),
    click: (event) => event.pointerType === 'touch' && this.#hover(originOf(event)),
    pointerout: (event) => !event.relatedTarget && event.pointerType !== 'touch' && this.#hover(),
    focusin: () => this.#update(),
    // A key may have moved a list's active descendant.
    ...onEach(['focusout', 'keyup', 'cm-open', 'cm-close'], () => this.#updateInFrame()),
  };

  constructor(readonly view: PageWindow) {
    this.#noHover = mediaQuery(view, NO_HOVER);
  }

  add(toolbar: Element, onShown: OnShown): void {
    this.#stop ??= this.#start();
    this.#listeners.set(toolbar, onShown);
    // The window cannot see into a closed root. Its listeners are added once, and go with it.
    const root = rootOf(toolbar);
    if (isClosedRoot(root)) capture(root, this.#handlers);
    if (this.#goesBySight) this.#sightStops.set(toolbar, followSight(toolbar, onShown));
    else this.#rowToolbars.add(toolbar);
    if (this.#isDue) return;
    this.#isDue = true;
    void Promise.resolve().then(() => {
      this.#isDue = false;
      this.#update();
    });
  }

  remove(toolbar: Element): void {
    this.#listeners.delete(toolbar);
    this.#shown.delete(toolbar);
    this.#sightStops.get(toolbar)?.();
    this.#sightStops.delete(toolbar);
    if (this.#listeners.size) return;
    this.view.cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#stop?.();
    this.#stopInRoots?.();
    this.#stop = this.#stopInRoots = undefined;
    this.#rowToolbars = new RowToolbars();
  }

  #start(): Stop {
    const hovered = [...this.view.document.querySelectorAll(':hover')].at(-1);
    this.#hovered = hovered && new WeakRef(hovered);
    this.#goesBySight = this.#noHover.matches;
    return all(
      capture(this.view, this.#handlers),
      listen(this.#noHover, { change: () => this.#restart() }),
    );
  }

  /** A mouse has been plugged in, or taken away. */
  #restart(): void {
    const listeners = [...this.#listeners];
    for (const [toolbar, onShown] of listeners) {
      this.remove(toolbar);
      onShown(false);
    }
    for (const [toolbar, onShown] of listeners) this.add(toolbar, onShown);
  }

  #hover(element?: Element): void {
    this.#hovered = element && new WeakRef(element);
    this.#update();
  }

  /** Shows at once, but hides only before the next paint: focus is nowhere for a moment as it moves into a toolbar. */
  #update(mayHide = false): void {
    if (this.#goesBySight || !this.#listeners.size) return;
    const places = this.#places();
    const wanted = new Set(this.#rowToolbars.at(places));
    for (const toolbar of wanted) this.#set(toolbar, true);
    for (const toolbar of this.#shown) {
      if (wanted.has(toolbar)) continue;
      if (mayHide) this.#set(toolbar, false);
      else this.#updateInFrame();
    }

    // Browsers do not tell the window of a move within one shadow root.
    const roots = new Set(places.flatMap(pathOf).filter(isShadowRoot));
    const open = [...roots].filter((root) => !isClosedRoot(root));
    this.#stopInRoots?.();
    this.#stopInRoots = all(...open.map((root) => capture(root, this.#handlers)));
  }

  #updateInFrame(): void {
    this.#frame ||= this.view.requestAnimationFrame(() => {
      this.#frame = 0;
      this.#update(true);
    });
  }

  /** Where the pointer is, where the keyboard is, and what the open menu is for. */
  #places(): Element[] {
    const hovered = this.#hovered?.deref();
    // Only from inside a closed shadow root can one see what has focus there.
    const [near = this.view.document.documentElement] = this.#listeners.keys();
    const focused = focusedElement(near);
    const keyboards = focused && keyboardHits(focused, hitsOn).element;
    const places = new Set([hovered, focused, keyboards, currentMenu()?.target]);
    return [...places].filter((place): place is Element => !!place?.isConnected);
  }

  #set(toolbar: Element, isShown: boolean): void {
    const onShown = this.#listeners.get(toolbar);
    if (!onShown || this.#shown.has(toolbar) === isShown) return;
    if (isShown) this.#shown.add(toolbar);
    else this.#shown.delete(toolbar);
    onShown(isShown);
  }
}
