import { isElement, isTextField, matches, rootOf } from '../dom/tree.js';
import type { CmSurface } from './cm-surface.js';
import type { SurfaceElement } from './surface-element.js';

/** A `<cm-menubar>` is a surface without these. */
export type Surface = SurfaceElement & Partial<Pick<CmSurface, 'selector' | 'for' | 'inherit'>>;

/** A surface that an event concerns, and the element that its menu would be for. */
export interface Hit {
  surface: Surface;
  target: Element;
}

/** Every connected surface. */
export const surfaces = new Set<EventTarget>();
/** Those that serve more than their children, so that no event's path leads to them. */
export const remoteSurfaces = new Set<Surface>();

export const servedBy = (surface: Surface): Element | null =>
  surface.for
    ? surface.isConnected
      ? rootOf(surface).getElementById(surface.for)
      : null
    : surface;

/** The enabled surfaces along an event's path that have a target on it, the innermost first. */
export function hitsOn(path: readonly EventTarget[]): Hit[] {
  return path.filter(isElement).flatMap((element, index, elements) => {
    const serving = element.id ? [...remoteSurfaces].filter((each) => each.for === element.id) : [];
    if (surfaces.has(element)) serving.push(element as Surface);

    return serving.flatMap((surface) => {
      if (surface.disabled || servedBy(surface) !== element) return [];
      const { selector } = surface;
      // With no selector, the insides of a component do not count: the component is the target.
      const below = path.slice(0, path.indexOf(element));
      const target = elements
        .slice(0, index + 1)
        .find((each) =>
          selector ? each !== surface && each.matches(selector) : !below.includes(rootOf(each)),
        );
      return target ? { surface, target } : [];
    });
  });
}

/** The hits that may open a context menu, leaving out the places where the browser keeps its own. */
export function contextHitsOn(path: readonly EventTarget[]): Hit[] {
  if (path.some((node) => matches(node, '[data-cm-native],cm-menu,cm-menubar'))) return [];
  const hits = hitsOn(path);
  if (!isTextField(path[0])) return hits;
  // What the first surface to name the field inherits comes along.
  const first = hits.findIndex(namesTextField);
  return first < 0 ? [] : hits.slice(first);
}

function namesTextField({ surface, target }: Hit): boolean {
  if (surface.selector) return isTextField(target);
  if (surface.for) return isTextField(servedBy(surface));
  const [child, other] = surface.querySelectorAll(':scope>:not(cm-menu)');
  return !other && isTextField(child);
}
