export const isElement = (node: unknown): node is Element => node instanceof Element;

export const matches = (node: unknown, selector: string): node is HTMLElement =>
  isElement(node) && node.matches(selector);

/** A node and its ancestors as they are rendered, through slots and shadow roots. */
export function pathOf(start: Node): Node[] {
  const path: Node[] = [];
  for (let node: Node | null = start; node;) {
    path.push(node);
    node =
      node instanceof ShadowRoot ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
  }
  return path;
}

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** The element that really has focus. `near` lets it be found in a closed shadow root. */
export function focusedElement(near: Node = document): HTMLElement | null {
  let element = rootOf(near).activeElement ?? document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export function isTextField(node: unknown): boolean {
  if (node instanceof HTMLInputElement) {
    return !/button|checkbox|color|file|image|radio|range|reset|submit/.test(node.type);
  }
  return matches(node, 'textarea') || !!(node as HTMLElement | undefined)?.isContentEditable;
}

export const isControl = (node: unknown): boolean => matches(node, 'input,select,textarea');

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';
