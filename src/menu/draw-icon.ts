import type { Entry } from '../model/entry.js';
import type { Row } from '../session/row.js';
import { create } from '../view/patch.js';
import { attempt } from './attempt.js';
import { iconNode, needsPage } from './icons.js';
import { iconSlotOf } from './row-attributes.js';

/** Fills a box with a row's icon. One that has to stand in the page's own tree gets a slot there, and is returned. */
export function drawIcon(box: Element, row: Row, icon: Entry['icon']): Element | undefined {
  box.replaceChildren();
  return attempt(row.entry, () => {
    const node = icon ? iconNode(icon) : undefined;
    if (node && needsPage(node)) {
      node.slot = iconSlotOf(row);
      box.append(create('slot', { name: node.slot }));
      return node;
    }
    if (node) box.append(node);
    return undefined;
  });
}
