// Which row a toolbar belongs to. Nothing is worked out in advance, since a list may have thousands.
import { childrenOf, firstMatch, isElement, pathOf } from '../page/tree.js';
import { hitsOn, selectorOf } from '../surface/finding/hits.js';
import { isToolbar } from '../surface/finding/surfaces.js';

/** What counts as a row where no surface's `selector` says. */
const ROW_KINDS = ['li', 'tr', '[role=row]', '[role=treeitem]', '[role=listitem]', '[role=option]'];

/** The targets of the surfaces along a path that have a selector, each with that selector. */
const selectedOn = (path: readonly Node[]): [Element, string][] =>
  hitsOn(path).flatMap(({ surface, target }): [Element, string][] => {
    const selector = selectorOf(surface);
    return selector ? [[target, selector]] : [];
  });

function rowOf(toolbar: Element): Element | undefined {
  const path = pathOf(toolbar).slice(1);
  return selectedOn(path)[0]?.[0] ?? firstMatch(path, ROW_KINDS.join());
}

/** It stays out of the rows inside, as those of a folder's files. */
function toolbarsIn(element: Element, kind: string): Element[] {
  return childrenOf(element).flatMap((child) => {
    if (isToolbar(child)) return child;
    return child.matches(kind) ? [] : toolbarsIn(child, kind);
  });
}

/** The toolbars of the rows that an element is in. One that is in no row goes by its parent, which `holders` has. */
export function toolbarsAt(element: Element, holders: WeakSet<Node>): Element[] {
  const path = pathOf(element);
  const rows = new Map(selectedOn(path));
  for (const kind of ROW_KINDS) {
    const row = firstMatch(path, kind);
    if (row && !rows.has(row)) rows.set(row, kind);
  }

  const ofRows = [...rows].flatMap(([row, kind]) =>
    toolbarsIn(row, kind).filter((toolbar) => rowOf(toolbar) === row),
  );
  const loose = path
    .filter((node) => holders.has(node))
    .flatMap((holder) => [...holder.childNodes].filter(isElement).filter(isToolbar))
    .filter((toolbar) => {
      const row = rowOf(toolbar);
      return !row || rows.has(row);
    });
  return [...ofRows, ...loose];
}
