export type Attributes = Record<string, string | number | boolean | undefined>;

/** Writes the attributes that differ from `before`, or else from the element's. `undefined` removes one. */
export function patchAttributes(
  element: Element,
  attributes: Attributes,
  before?: Attributes,
): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (before && value === before[name]) continue;
    const text = value?.toString();
    if (!before && text === (element.getAttribute(name) ?? undefined)) continue;
    if (text === undefined) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
}

/** Makes `children` the parent's, without moving those that are in order: a move would cost them their focus. */
export function patchChildren(parent: ParentNode, children: Element[]): void {
  let next = parent.firstElementChild;
  if (next) {
    const wanted = new Set(children);
    for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
    next = parent.firstElementChild;
  }
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/**
 * Makes an element show this text, which may be marked up, in the nodes that it has already.
 * Browsers send no click if the node that was pressed has left the page. In WebKit that may be a text node.
 */
export function patchText(element: Element, pieces: (Node | string)[]): void {
  const nodes = [...element.childNodes];
  pieces.forEach((piece, place) => {
    const node = nodes[place];
    const isPlain = typeof piece === 'string';
    if (!node) element.append(piece);
    else if (node.nodeName !== (isPlain ? '#text' : piece.nodeName)) node.replaceWith(piece);
    else if (isPlain) node.nodeValue = piece;
    else patchText(node as Element, [piece.textContent ?? '']);
  });
  for (const node of nodes.slice(pieces.length)) node.remove();
}

/** Strings among the `children` become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  patchAttributes(element, attributes, {});
  if (children.length) element.append(...children);
  return element;
}
