// Nodes may be of another window, so none of this uses `instanceof`.
import { activeElementIn, assignedSlotOf, isContentEditable } from './windows/simulated-dom.js';

const ELEMENT_NODE = 1;
const FRAGMENT_NODE = 11;

export const isNode = (value: unknown): value is Node =>
  typeof (value as Node | null | undefined)?.cloneNode === 'function';

export const isElement = (node: unknown): node is HTMLElement =>
  isNode(node) && node.nodeType === ELEMENT_NODE;

export const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === FRAGMENT_NODE && 'host' in node;

export const isClosedRoot = (node: Node): node is ShadowRoot =>
  isShadowRoot(node) && node.mode === 'closed';

export const matches = (node: unknown, selector: string): boolean =>
  isElement(node) && node.matches(selector);

/** The first element on a path that matches. */
export const firstMatch = (path: readonly unknown[], selector: string): HTMLElement | undefined =>
  path.find((node): node is HTMLElement => matches(node, selector));

/** A node and its ancestors as they are rendered, through slots and shadow roots. */
export function pathOf(start: Node): Node[] {
  const path: Node[] = [];
  let node: Node | null = start;
  while (node) {
    path.push(node);
    node = isShadowRoot(node) ? node.host : (assignedSlotOf(node as Element) ?? node.parentNode);
  }
  return path;
}

/** An element's children as they are rendered, through slots and open shadow roots. */
export function childrenOf(element: Element): Element[] {
  const slotted = (element as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
  return slotted.length ? slotted : [...(element.shadowRoot ?? element).children];
}

/** An element's children without ours, which take no room. */
export const ownChildrenOf = (element: Element): Element[] =>
  [...element.children].filter(({ localName }) => !/^cm-(menu|items)$/.test(localName));

export const isWithin = (node: Node, ancestor: Node): boolean => pathOf(node).includes(ancestor);

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** The element that an event is really on, as far as its listener can see into shadow roots. */
export const originOf = (event: Event): HTMLElement | undefined =>
  event.composedPath().find(isElement);

/** The element that really has focus in the document of `near`, in a closed shadow root around `near` too. */
export function focusedElement(near: Element): HTMLElement | null {
  let element = activeElementIn(rootOf(near)) ?? near.ownerDocument.activeElement;
  while (element?.shadowRoot && activeElementIn(element.shadowRoot)) {
    element = element.shadowRoot.activeElement;
  }
  return element as HTMLElement | null;
}

/** The body that a frame shows, if the element is a frame of the same origin. */
export const bodyInFrame = (element: Element): HTMLElement | undefined =>
  (element as Partial<HTMLIFrameElement>).contentDocument?.body ?? undefined;

export const isField = (node: unknown): node is HTMLInputElement | HTMLTextAreaElement =>
  matches(node, 'input,textarea') &&
  !/button|checkbox|color|file|image|radio|range|reset|submit/.test(
    (node as HTMLInputElement).type,
  );

export const isEditable = (node: unknown): boolean => isElement(node) && isContentEditable(node);

/** Whether a person can type in it. */
export const takesText = (node: unknown): boolean => isField(node) || isEditable(node);

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** False for an element that is removed, is hidden, or has no box of its own. */
export const hasBox = (element: Element): boolean => element.getClientRects().length > 0;

export const indexAmongSiblings = (element: Element): number =>
  Array.prototype.indexOf.call(element.parentNode?.children ?? [], element);
