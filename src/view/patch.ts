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
