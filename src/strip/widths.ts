// These read computed styles, since a transform would scale an element's bounding box.

const FRAME = ['padding-left', 'padding-right', 'border-left-width', 'border-right-width'];

const sum = (style: CSSStyleDeclaration, names: string[]): number =>
  names.reduce((total, name) => total + (parseFloat(style.getPropertyValue(name)) || 0), 0);

/** The room that an element takes in a row, with its margins. */
export function outerWidthOf(element: Element | undefined): number {
  if (!element) return 0;
  const style = getComputedStyle(element);
  const frame = style.boxSizing === 'border-box' ? [] : FRAME;
  return sum(style, ['width', 'margin-left', 'margin-right', ...frame]);
}

/** The room that an element has for its children. */
export function innerWidthOf(element: Element): number {
  const style = getComputedStyle(element);
  return sum(style, ['width']) - (style.boxSizing === 'border-box' ? sum(style, FRAME) : 0);
}

export const gapOf = (element: Element): number => sum(getComputedStyle(element), ['column-gap']);
