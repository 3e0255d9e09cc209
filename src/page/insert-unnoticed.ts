/** What pages set by `:first-child`, `:last-child` and `+`. */
const TELLTALES = ['display', 'margin', 'padding', 'border-width', 'border-radius'];

/**
 * Makes a hidden element the last child of `parent`. If that restyles the children at either end, it
 * goes before the last child or first instead, where one of those does not.
 */
export function insertUnnoticed(parent: ParentNode, element: Element): void {
  const first = parent.firstElementChild;
  const last = parent.lastElementChild;
  const styles = [...new Set([first, last])].flatMap((end) => (end ? getComputedStyle(end) : []));
  const looks = (): string =>
    styles.flatMap((style) => TELLTALES.map((name) => style.getPropertyValue(name))).join();

  const before = looks();
  for (const next of [null, last, first]) {
    parent.insertBefore(element, next);
    if (looks() === before) return;
  }
  parent.append(element);
}
