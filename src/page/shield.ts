import { all, capture, onEach, type Stop } from './listen.js';
import { replay } from './replay.js';
import { isClosedRoot, pathOf } from './tree.js';
import { windowOf } from './windows.js';

/** The events that browsers fire at elements, but give no `on…` property, or only on some devices. */
const UNLISTED_TYPES = [
  ...['focusin', 'focusout', 'DOMFocusIn', 'DOMFocusOut', 'DOMActivate'],
  ...['compositionstart', 'compositionupdate', 'compositionend', 'textInput'],
  ...['touchstart', 'touchmove', 'touchend', 'touchcancel'],
  ...['gesturestart', 'gesturechange', 'gestureend', 'DOMMouseScroll', 'MozMousePixelScroll'],
];

let knownTypes: string[] | undefined;

/** Every type of event that this browser can fire at an element, so that none is forgotten. */
function eventTypes(): string[] {
  knownTypes ??= [HTMLElement.prototype, Element.prototype]
    .flatMap((prototype) => Object.keys(prototype))
    .filter((name) => name.startsWith('on'))
    .map((name) => name.slice('on'.length))
    .concat(UNLISTED_TYPES);
  return knownTypes;
}

/**
 * Keeps all events that are bound for `element` from the page. Each is stopped at the window, before
 * any of the page's elements can capture it, and is replayed inside the element's shadow root. What the
 * browser does for it, such as typing or scrolling, is left alone.
 */
export function shield(element: HTMLElement): Stop {
  const intercept = (event: Event): void => {
    const path = event.composedPath();
    const depth = path.indexOf(element);
    if (depth < 0 || !element.shadowRoot) return;
    const inside = path.slice(0, depth) as Node[];
    if (mayHideListeners(inside[0])) {
      element.addEventListener(event.type, stopPropagation, { once: true });
    } else {
      event.stopPropagation();
      replay(event, inside.length ? inside : [element.shadowRoot]);
    }
  };
  // The window cannot see into a closed shadow root.
  const gates = [windowOf(element), ...pathOf(element).filter(isClosedRoot)];
  const handlers = onEach(eventTypes(), intercept);
  return all(...gates.map((gate) => capture(gate, handlers)));
}

const stopPropagation = (event: Event): void => event.stopPropagation();

/** No replay can reach into a component's closed shadow root, so that gets the event itself. */
function mayHideListeners(node: Node | undefined): boolean {
  return !!node?.nodeName.includes('-') && (node as Element).shadowRoot === null;
}
