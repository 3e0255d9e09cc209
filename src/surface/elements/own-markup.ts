// The `<cm-items>` that give their items to the surface around them. That need not have been upgraded yet.
import { shared } from '../../model/shared.js';
import type { Stop } from '../../page/events/listen.js';
import { isShadowRoot, pathOf } from '../../page/tree.js';
import type { Contribution } from '../../registry/store.js';

const FOLLOWING = 4;

const listsBySurface = shared('markup', () => new WeakMap<Element, Map<Element, Contribution>>());

export function addMarkup(surface: Element, list: Element, contribution: Contribution): Stop {
  const lists = listsBySurface.get(surface) ?? new Map<Element, Contribution>();
  listsBySurface.set(surface, lists.set(list, contribution));
  return () => void lists.delete(list);
}

/** In the order of the page, whichever came first. */
export function markupOf(surface: Element): Contribution[] {
  const lists = [...(listsBySurface.get(surface) ?? [])];
  return lists.sort(([a], [b]) => comparePlaces(a, b)).map(([, contribution]) => contribution);
}

/** Compares the ancestors at which their ways part, since they may be in different shadow roots. */
function comparePlaces(a: Element, b: Element): number {
  const [pathA, pathB] = [pathOf(a).reverse(), pathOf(b).reverse()];
  const fork = pathA.findIndex((node, depth) => node !== pathB[depth]);
  const [first = a, second = b] = [pathA[fork], pathB[fork]];
  return isShadowRoot(first) || first.compareDocumentPosition(second) & FOLLOWING ? -1 : 1;
}
