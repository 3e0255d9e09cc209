import { KeptSelection } from './kept-selection.js';
import { focusedElement, indexAmongSiblings, isElement, isField, pathOf } from './tree.js';

/** One of the elements from the focused one up to the root, and where it stood among its siblings. */
interface Step {
  element: HTMLElement;
  index: number;
}

/** Where the person was before the menu: what had focus, and what was selected. */
export class Bookmark {
  readonly selection: KeptSelection;
  #steps: Step[] = [];

  constructor(target: Element, focused = focusedElement(target)) {
    this.selection = new KeptSelection(target, focused ?? target);
    if (focused && focused !== target.ownerDocument.body) this.moveTo(focused);
  }

  get element(): HTMLElement | undefined {
    return this.#steps[0]?.element;
  }

  /** Notes that the host has focused something since. */
  moveTo(focused: Element): void {
    this.#steps = pathOf(focused)
      .filter(isElement)
      .map((element) => ({ element, index: indexAmongSiblings(element) }));
  }

  /** Focuses the element, or what has replaced it, or else the nearest ancestor that takes focus. */
  restore(): void {
    const { element, selection } = this;
    if (isField(element)) {
      this.#focus();
      return;
    }
    // An editor that is focused with no selection would scroll to its start, and focus may move the selection.
    selection.restore();
    this.#focus();
    selection.restore();
  }

  #focus(): void {
    const heir = findHeir(this.#steps);
    for (const candidate of heir ? pathOf(heir).filter(isElement) : []) {
      const before = focusedElement(candidate);
      candidate.focus({ preventScroll: true });
      // The host may pass it on at once.
      if (before === candidate || focusedElement(candidate) !== before) return;
    }
  }
}

/** From the nearest ancestor that is left, goes down through whatever stands for each lost element. */
function findHeir(steps: readonly Step[]): Element | undefined {
  const depth = steps.findIndex(({ element }) => element.isConnected);
  let heir: Element | undefined = steps[depth]?.element;
  if (!heir) return undefined;
  for (const step of steps.slice(0, depth).reverse()) {
    const child: Element | undefined = likestChild(heir, step);
    if (!child) break;
    heir = child;
  }
  return heir;
}

/** The child that has all that identifies the lost element. Of several, it is the one in its place. */
function likestChild(parent: Element, { element: lost, index }: Step): Element | undefined {
  const names = lost.getAttributeNames().filter((name) => /(^|-)(id|key|name|field)$/.test(name));
  const isAlike = (child: Element): boolean =>
    child.localName === lost.localName &&
    names.every((name) => child.getAttribute(name) === lost.getAttribute(name));
  const children = [...parent.children, ...(parent.shadowRoot?.children ?? [])];
  const inPlace = children[index];
  if (inPlace && isAlike(inPlace)) return inPlace;
  return names.length ? children.find(isAlike) : undefined;
}
