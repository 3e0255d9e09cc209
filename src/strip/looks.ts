// A bar or a toolbar is checked after every keystroke in the page, and nearly always nothing has changed.
import { formatShortcut } from '../menu/format-shortcut.js';
import type { Entry } from '../model/entry.js';
import { areSameLists } from '../model/same-thing.js';
import { isNode } from '../page/tree.js';

/** The values that decide how a toolbar's button or a bar's root looks. A field that is missing here causes no redraw. */
export function looksOf(entry: Entry): unknown[] {
  const { label, icon, alt, color, tooltip, description, disabled, checked } = entry;
  const { shortcut, link, copy } = entry;
  return [
    ...[label, icon, alt?.label, alt?.icon, color, tooltip, description, disabled, checked],
    ...[copy?.part, copy?.accessKey, shortcut && formatShortcut(shortcut)],
    ...[link?.href, link?.target, link?.download, link?.rel],
  ];
}

/** Compares nodes by their content, since a computed icon may be a new node each time. */
export function isSameLook(a: unknown, b: unknown): boolean {
  try {
    return Object.is(a, b) || (isNode(a) && isNode(b) && a.isEqualNode(b));
  } catch {
    // A plugin's icon may only pretend to be a node.
    return false;
  }
}

export const areSameLooks = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  areSameLists(a, b, isSameLook);
