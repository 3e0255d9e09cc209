// Which surfaces a person at the keyboard can act on: with a shortcut, or through the palette.
import { isBehindModal } from '../../page/place/layers.js';
import { ownChildrenOf } from '../../page/tree.js';
import { hitsOn, type Hit } from './hits.js';
import { keyboardHits } from './keyboard-hits.js';
import { rosterOf, servedBy, type Surface } from './surfaces.js';

export interface Reach extends Hit {
  /** Whether the surface's `selector` or `for` has picked the target. */
  isNamed: boolean;
}

/** The surfaces that pass a test around the keyboard's target, the innermost first, and then the global ones. */
export function hitsInReach(
  focused: HTMLElement,
  test: (surface: Surface) => boolean,
): { element: Element; hits: Reach[] } {
  const { element, hits } = keyboardHits(focused, (path) =>
    hitsOn(path).filter(({ surface }) => test(surface)),
  );
  const reached = hits.map((hit) => ({
    ...hit,
    isNamed: !!(hit.surface.selector || hit.surface.for),
  }));
  for (const surface of rosterOf(focused.ownerDocument).remote) {
    const isNew = !hits.some((hit) => hit.surface === surface);
    if (surface.shortcuts === 'global' && !surface.disabled && isNew) {
      reached.push(globalHit(surface, element));
    }
  }
  return { element, hits: reached };
}

/**
 * A global surface that the keyboard is not in. If the surface has content, its `payload` function expects that content,
 * and must not get an element from elsewhere. An empty surface is there to serve whatever has focus.
 */
function globalHit(surface: Surface, focused: Element): Reach {
  // Only a `<cm-surface>` serves its children. The other elements' children are icons.
  const hasChildren = 'selector' in surface && ownChildrenOf(surface).length > 0;
  const hasContent = !!(surface.selector || surface.for) || hasChildren;
  const target = hasContent ? (servedBy(surface) ?? surface) : focused;
  return { surface, target, isNamed: false, isIncidental: !hasContent };
}

/** What a surface's `selector` or `for` names. */
export function namedBy({ surface, target, isNamed }: Reach): Element | null {
  if (!isNamed) return null;
  return surface.selector ? target : servedBy(surface);
}

/** Whether a modal dialog stands between a person and a surface. */
export function isSilenced(hit: Reach, focused: Element): boolean {
  const named = namedBy(hit);
  return isBehindModal(hit.surface, focused) && (!named || isBehindModal(named, focused));
}
