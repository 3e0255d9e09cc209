// Where the person is: in which window, and on what in it and in its frames.
import { handledEvent } from '../page/events/gesture.js';
import { bodyInFrame, focusedElement, isClosedRoot, rootOf } from '../page/tree.js';
import { otherDocuments } from '../surface/finding/other-documents.js';
import { surfacesIn } from '../surface/finding/surfaces.js';

/** What has focus in the page that shows the palette, and then in each same-origin frame that this leads into. */
export type Whereabouts = readonly [inPage: HTMLElement, ...inFrames: HTMLElement[]];

export const findPerson = (): Whereabouts => focusFrom(pageInUse());

export const innermost = (whereabouts: Whereabouts): HTMLElement =>
  whereabouts.at(-1) ?? whereabouts[0];

/** The library's own page, unless the person is in a popup. A frame may be too small for a palette. */
function pageInUse(): Document {
  // A key or a click tells best: a window may get input without having the system's focus.
  const { view } = (handledEvent() ?? {}) as Partial<UIEvent>;
  const inUse =
    view && !view.closed
      ? view.document
      : [document, ...otherDocuments()].find((owner) => owner.hasFocus());
  return inUse && inUse.defaultView?.top !== window.top ? inUse : document;
}

function focusFrom(owner: Document): Whereabouts {
  const focused = focusedIn(owner);
  const body = bodyInFrame(focused);
  return body ? [focused, ...focusFrom(body.ownerDocument)] : [focused];
}

/** Only a surface in a closed shadow root can tell what has focus there. */
function focusedIn(owner: Document): HTMLElement {
  const isBesideFocus = (root: Document | ShadowRoot): boolean =>
    isClosedRoot(root) && !!root.activeElement;
  const near = surfacesIn(owner).find((surface) => isBesideFocus(rootOf(surface)));
  return focusedElement(near ?? owner.body) ?? owner.body;
}
