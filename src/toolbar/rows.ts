// Which row a toolbar belongs to. Nothing is worked out in advance, since a list may have thousands.
import { childrenOf, firstMatch, isElement, pathOf } from '../page/tree.js';
import { allHitsOn, selectorOf } from '../surface/finding/hits.js';
import { allSurfacesServing } from '../surface/finding/surfaces.js';
import { hitsAround } from './source.js';
import { isToolbar } from './toolbar.js';

/** What counts as a row where no surface's `selector` says. */
const ROW_KINDS = ['li', 'tr', '[role=row]', '[role=treeitem]', '[role=listitem]', '[role=option]'];

/** A row that has a surface of its own, with no selector, counts before the target of an outer surface. */
function rowOf(toolbar: Element): Element | undefined {
  const path = pathOf(toolbar).slice(1);
  const hits = hitsAround(toolbar);
  const selected = hits.find(({ surface }) => selectorOf(surface));
  const plain = firstMatch(path, ROW_KINDS.join());
  if (!selected || !plain) return selected?.target ?? plain;
  const isPlainNearer = selected !== hits[0] && path.indexOf(plain) < path.indexOf(selected.target);
  return isPlainNearer ? plain : selected.target;
}

/** It does not look into the rows inside: those of a folder's files, or of a list with a surface of its own. */
function toolbarsIn(element: Element, innerRows: string): Element[] {
  const selectors = allSurfacesServing(element).flatMap((surface) => selectorOf(surface) ?? []);
  const skipped = [innerRows, ...selectors].join();
  return childrenOf(element).flatMap((child) => {
    if (isToolbar(child)) return child;
    return child.matches(skipped) ? [] : toolbarsIn(child, skipped);
  });
}

/** The rows that an element is in, each with the selector that makes it one. */
function rowsAround(path: readonly Node[]): Map<Element, string> {
  const rows = new Map<Element, string>();
  for (const { surface, target } of allHitsOn(path)) {
    const selector = selectorOf(surface);
    if (selector) rows.set(target, selector);
  }
  for (const kind of ROW_KINDS) {
    const row = firstMatch(path, kind);
    if (row && !rows.has(row)) rows.set(row, kind);
  }
  return rows;
}

/** Finds the toolbars of the rows that a person is on. A row may hold a long list, so it is searched only when it is entered. */
export class RowToolbars {
  /** The parents of all toolbars. A toolbar that is in no row goes by its parent. */
  readonly #parents = new WeakSet<Node>();
  #byRow = new WeakMap<Element, Set<Element>>();
  #added: Element[] = [];

  add(toolbar: Element): void {
    if (toolbar.parentNode) this.#parents.add(toolbar.parentNode);
    this.#added.push(toolbar);
  }

  at(places: readonly Element[]): Element[] {
    const paths = places.map(pathOf);
    const rows = new Map(paths.flatMap((path) => [...rowsAround(path)]));
    const added = this.#added.splice(0);
    const before = this.#byRow;
    this.#byRow = new WeakMap();

    const ofRows = [...rows].flatMap(([row, selector]) => {
      const known = before.get(row);
      const candidates = known ? [...known, ...added] : toolbarsIn(row, selector);
      const toolbars = candidates.filter((toolbar) => rowOf(toolbar) === row);
      this.#byRow.set(row, new Set(toolbars));
      return toolbars;
    });
    const loose = [...new Set(paths.flat())]
      .filter((node) => this.#parents.has(node))
      .flatMap((parent) => [...parent.childNodes].filter(isElement).filter(isToolbar))
      .filter((toolbar) => {
        const row = rowOf(toolbar);
        return !row || rows.has(row);
      });
    return [...ofRows, ...loose];
  }
}
