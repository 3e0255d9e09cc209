// These read computed styles, since a transform would scale an element's bounding box.

type Length = keyof CSSStyleDeclaration & string;

const FRAME: Length[] = ['paddingLeft', 'paddingRight', 'borderLeftWidth', 'borderRightWidth'];

const sum = (style: CSSStyleDeclaration, names: Length[]): number =>
  names.reduce((total, name) => total + (parseFloat(style[name] as string) || 0), 0);

/** The room that an element takes in a row, with its margins. */
export function outerWidthOf(element: Element | undefined): number {
  if (!element) return 0;
  const style = getComputedStyle(element);
  const frame = style.boxSizing === 'border-box' ? [] : FRAME;
  return sum(style, ['width', 'marginLeft', 'marginRight', ...frame]);
}

/** The room that an element has for its children. */
export function innerWidthOf(element: Element): number {
  const style = getComputedStyle(element);
  return sum(style, ['width']) - (style.boxSizing === 'border-box' ? sum(style, FRAME) : 0);
}

export const gapOf = (element: Element): number => sum(getComputedStyle(element), ['columnGap']);
