import { mustBe } from '../../model/expect.js';
import { keyboardTargetsIn } from '../../page/keys/keyboard-target.js';
import { isElement, pathOf } from '../../page/tree.js';
import { report } from '../../registry/report.js';
import { registryAt } from '../elements/registry-context.js';
import { namesOf } from '../opening/request.js';
import type { Hit } from './hits.js';
import { surfacesServing, type Surface } from './surfaces.js';

/** The element that the keyboard is on, and the hits that `findHits` has for it. */
export function keyboardHits(
  focused: HTMLElement,
  findHits: (path: Node[]) => Hit[],
): { element: Element; hits: Hit[] } {
  const surfaces = pathOf(focused).filter(isElement).flatMap(surfacesServing);
  const named = surfaces.flatMap((surface) => namedTarget(surface, focused) ?? []);
  for (const element of [...named, ...keyboardTargetsIn(focused)]) {
    const hits = findHits(pathOf(element));
    if (hits.length) return { element, hits };
  }
  return { element: focused, hits: [] };
}

function namedTarget(surface: Surface, focused: HTMLElement): Element | undefined {
  let cause: unknown;
  try {
    const target: unknown = surface.keyboardTarget?.(focused);
    if (!target || isElement(target)) return isElement(target) ? target : undefined;
    cause = mustBe('what keyboardTarget returns', 'an element', target);
  } catch (error) {
    cause = error;
  }
  report(registryAt(surface), { cause, surface: namesOf(surface)[0], phase: 'request' });
  return undefined;
}
