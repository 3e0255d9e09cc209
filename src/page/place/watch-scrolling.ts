import { all, capture, type Stop } from '../events/listen.js';
import { hasBox, isElement, matches, pathOf } from '../tree.js';

/** Where an element's content is on screen. */
function contentOrigin(element: Element): { x: number; y: number } {
  const { x, y } = element.getBoundingClientRect();
  // An `<input>` scrolls its text back to the start when the menu takes focus. That moves nothing in the page.
  if (matches(element, 'input')) return { x, y };
  return { x: x - element.scrollLeft, y: y - element.scrollTop };
}

/**
 * Calls back when scrolling has moved the target on screen. A list that scrolls to make up for a new row does not count.
 * If the target is hidden or removed, its nearest visible ancestor is watched.
 */
export function watchScrolling(target: Element, onMoved: () => void): Stop {
  const path = pathOf(target);
  const origins = new Map(path.filter(isElement).map((each) => [each, contentOrigin(each)]));

  const scroll = (event: Event): void => {
    if (!path.includes(event.target as Node)) return;
    const [witness, before] = [...origins].find(([element]) => hasBox(element)) ?? [];
    if (!witness || !before) return;
    const { x, y } = contentOrigin(witness);
    if (Math.hypot(x - before.x, y - before.y) >= 1) onMoved();
  };
  // Scroll events do not leave their shadow root.
  const roots = path.filter((node) => !isElement(node));
  return all(...roots.map((root) => capture(root, { scroll })));
}
