import { isElement, pathOf } from './tree.js';

/** The product of the CSS `zoom` of an element and its ancestors. */
export const zoomOf = (element: Element): number =>
  pathOf(element)
    .filter(isElement)
    .reduce((zoom, each) => zoom * (+getComputedStyle(each).zoom || 1), 1);

/** An element's box in client coordinates. Browsers without standard `zoom` give it unzoomed. */
export function clientArea(element: Element): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = 'currentCSSZoom' in Element.prototype ? 1 : zoomOf(element);
  return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
}
