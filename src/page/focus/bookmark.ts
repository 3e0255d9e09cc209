import { bodyInFrame, focusedElement, isEditable, isField } from '../tree.js';
import { windowOf } from '../windows/windows.js';
import { FocusTrail } from './focus-trail.js';
import { KeptSelection } from './kept-selection.js';

/** Where the person was before the menu: what had focus, and what was selected. */
export class Bookmark {
  readonly selection: KeptSelection;
  #trail?: FocusTrail;
  /** A frame that loses focus forgets which of its elements had it. */
  #inFrame?: Bookmark;
  #fieldScroll = 0;

  constructor(target: Element, focused = focusAround(target)) {
    this.selection = new KeptSelection(target, focused ?? target);
    // Focus on the body is no focus, unless that is an editor's.
    if (focused && (!focused.matches('body') || isEditable(focused))) this.moveTo(focused);
  }

  get element(): HTMLElement | undefined {
    return this.#trail?.element;
  }

  /** The bookmark of the innermost frame that had focus, or this bookmark if no frame had. */
  get innermost(): Bookmark {
    return this.#inFrame?.innermost ?? this;
  }

  /** Notes that the host has focused something since. */
  moveTo(focused: HTMLElement): void {
    const body = bodyInFrame(focused);
    this.#trail = new FocusTrail(focused);
    this.#fieldScroll = isField(focused) ? focused.scrollLeft : 0;
    this.#inFrame = body && new Bookmark(body, focusedElement(body));
  }

  /** An `<input>` that loses focus scrolls its text back to the start, and focusing it again does not undo that. */
  restoreFieldScroll(): void {
    if (this.element && this.#fieldScroll) this.element.scrollLeft = this.#fieldScroll;
  }

  /** Focuses the element, or what has replaced it, or else the nearest ancestor that takes focus. */
  restore(): void {
    const { element, selection } = this;
    if (isField(element)) {
      this.#trail?.focusHeir();
      this.restoreFieldScroll();
      return;
    }
    // An editor that is focused with no selection would scroll to its start, and focus may move the selection.
    selection.restore();
    this.#trail?.focusHeir();
    selection.restore();
    this.#inFrame?.restore();
  }
}

/** A menu may be opened in an iframe while focus is in the page around it. */
function focusAround(target: Element): HTMLElement | null {
  const frame = windowOf(target).frameElement;
  const outer = frame && focusAround(frame);
  return outer && outer !== frame ? outer : focusedElement(target);
}
