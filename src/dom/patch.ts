export type Attributes = Record<string, string | number | boolean | undefined>;

/** Writes attributes, but for those that are as they were `before`. `undefined` removes one. */
export function patchAttributes(
  element: Element,
  attributes: Attributes,
  before?: Attributes,
): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (before && value === before[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, `${value}`);
  }
}

/** Makes `children` the parent's, without moving those that are in order: a move would cost them their focus. */
export function patchChildren(parent: Element, children: Element[]): void {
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

/** Strings among the `children` become text, never markup. */
export function create(
  tag: string,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElement {
  const element = document.createElement(tag);
  patchAttributes(element, attributes);
  if (children.length) element.append(...children);
  return element;
}
