import {
  firstMatch,
  isElement,
  matches,
  ownChildrenOf,
  rootOf,
  takesText,
} from '../../page/tree.js';
import { warn } from '../../model/warn.js';
import { allSurfacesServing, isMenuSurface, servedBy, type Surface } from './surfaces.js';

/** A surface that an event concerns, and the element that its menu would be for. */
export interface Hit {
  surface: Surface;
  target: Element;
  /** Set for a global surface, whose target only happens to have focus. */
  isIncidental?: boolean;
}

type Path = readonly EventTarget[];

/** No surface's menu opens inside these. */
const EXEMPT = '[data-cm-native],cm-menu,cm-menubar';

/** The enabled surfaces along an event's path that have a target on it, the innermost first. */
export const hitsOn = (path: Path): Hit[] =>
  allHitsOn(path).filter(({ surface }) => !surface.disabled);

/** The same with the disabled surfaces. */
export function allHitsOn(path: Path, surfacesServing = allSurfacesServing): Hit[] {
  return path.filter(isElement).flatMap((served) =>
    surfacesServing(served).flatMap((surface) => {
      const target = targetOn(path.slice(0, path.indexOf(served) + 1), surface);
      return target ? { surface, target } : [];
    }),
  );
}

/** A selector that is not valid matches nothing. */
export function selectorOf(surface: Surface): string | undefined {
  const { selector } = surface;
  try {
    if (selector) surface.matches(selector);
    return selector;
  } catch {
    warn(surface, `selector="${selector}" is no valid CSS selector, so its surface has no menu`);
    return ':not(*)';
  }
}

function targetOn(path: Path, surface: Surface): Element | undefined {
  const selector = selectorOf(surface);
  const elements = path.filter(isElement);
  // With no selector, the insides of a component do not count: the component is the target.
  if (!selector) return elements.find((element) => !path.includes(rootOf(element)));
  return elements.find((element) => element !== surface && element.matches(selector));
}

/** The hits that may open a context menu, leaving out the places where the browser keeps its own. */
export const contextHitsOn = (path: Path): Hit[] =>
  outsideBrowsersPlaces(
    path,
    hitsOn(path).filter(({ surface }) => isMenuSurface(surface)),
  );

export function outsideBrowsersPlaces(path: Path, hits: Hit[]): Hit[] {
  if (firstMatch(path, EXEMPT)) return [];
  if (!takesText(path[0])) return hits;
  // The surfaces outside the first one that names the field stay, since that surface may inherit from them.
  const first = hits.findIndex(namesTextField);
  return first < 0 ? [] : hits.slice(first);
}

function namesTextField({ surface, target }: Hit): boolean {
  if (surface.selector) return takesText(target);
  if (surface.for) return takesText(servedBy(surface));
  const [child, other] = ownChildrenOf(surface);
  return !other && takesText(child);
}

/** Called when a gesture gets no menu. The likeliest mistake is a selector that names only an editor's outer element. */
export function warnOfUnnamedEditor(path: Path): void {
  const [pressed] = path;
  if (!takesText(pressed) || matches(pressed, 'input') || firstMatch(path, EXEMPT)) return;
  const fix = matches(pressed, 'textarea') ? 'textarea' : '[contenteditable]';
  for (const { surface } of hitsOn(path).slice(0, 1)) {
    warn(
      surface,
      `editable content keeps the browser's menu unless a surface names it. Write selector="${fix}" for this surface's menu there, or put data-cm-native on the editor to keep the browser's`,
    );
  }
}
