// Turns `<cm-item>` elements into items. What is wrong with one is found where any item's fault is: at an opening.
import { fail, isContainerType } from '../model/item-copy.js';
import { MAX_DEPTH } from '../model/max-depth.js';
import { segmentsOf } from '../model/slash-path.js';
import type { Computed, Item, MenuContext, SelectContext } from '../model/types.js';
import { isElement } from '../page/tree.js';
import { elementsOfItems } from '../registry/contributing/live-lists.js';
import { flagOf, type CmItem } from './cm-item.js';
import { entriesIn, ownTextOf } from './entries.js';
import { fillAddress, fillText, hasFields } from './fill-fields.js';
import { runItem } from './run-item.js';

/** The items that are written inside an element. */
export function readMarkup(parent: Element, depth = 0): Item[] {
  // One level too many is enough to have it refused.
  if (depth > MAX_DEPTH + 1) return [];
  return entriesIn(parent).map((element) => {
    const item =
      element.localName === 'hr'
        ? { type: 'separator', visible: !element.hasAttribute('hidden'), part: partOf(element) }
        : readItem(element as CmItem, depth);
    elementsOfItems.set(item, element);
    return item as Item;
  });
}

const partOf = (element: Element): string | null => element.getAttribute('part');

/** A comma that follows a plus, a space or nothing is the comma key. */
const shortcutsIn = (text: string): string[] => text.split(/(?<=[^+\s]),\s*/).filter(Boolean);

function readItem(element: CmItem, depth: number): object {
  const { label, href, path, order, surface, otherShortcuts } = element;
  const children = readMarkup(element, depth + 1);
  const hasHref = href !== undefined && href !== null;
  const type =
    element.type || (children.length || surface ? 'submenu' : hasHref ? 'link' : 'action');
  return {
    type,
    id: element.itemId,
    label: withFields(label, fillText) || ownTextOf(element) || undefined,
    visible: visibilityOf(element),
    disabled: flagOf(element.disabled),
    checked: flagOf(element.checked),
    name: element.name,
    href: withFields(href, fillAddress),
    target: element.target,
    download: element.download,
    rel: element.rel,
    surface,
    items: isContainerType(type) && !surface ? children : undefined,
    icon: element.icon,
    color: element.color,
    tooltip: element.tooltip,
    description: element.description,
    placeholder: element.placeholder,
    shortcut: element.shortcut,
    otherShortcuts:
      typeof otherShortcuts === 'string' ? shortcutsIn(otherShortcuts) : otherShortcuts,
    keywords: element.keywords,
    accessKey: element.itemAccessKey,
    keepOpen: !!flagOf(element.keepOpen),
    pinned: !!flagOf(element.pinned),
    group: element.group,
    order: typeof order === 'string' ? numberIn(order) : order,
    path: typeof path === 'string' ? segmentsOf(path, '/') : path,
    before: element.itemBefore,
    after: element.itemAfter,
    part: partOf(element),
    onClick: (payload: unknown, context: SelectContext) => runItem(element, payload, context),
  };
}

/** Text that is no number is left for the error to quote. */
const numberIn = (text: string): unknown => (Number.isNaN(Number(text)) ? text : Number(text));

function withFields(
  value: Computed<string> | undefined,
  fill: (template: string, payload: unknown) => string,
): Computed<string> | undefined {
  return hasFields(value) ? (payload: unknown) => fill(value, payload) : value;
}

function visibilityOf(element: CmItem): unknown {
  const { selector } = element;
  const visible = !element.hasAttribute('hidden') && (flagOf(element.visible) ?? true);
  if (!selector || !visible) return visible;
  return (payload: unknown, context: MenuContext): unknown => {
    fail(!isSelector(selector, element) && `selector="${selector}" is no valid CSS selector`);
    if (!isElement(context.target) || !context.target.matches(selector)) return false;
    return typeof visible === 'function' ? visible(payload, context) : visible;
  };
}

function isSelector(text: string, element: Element): boolean {
  try {
    element.matches(text);
    return true;
  } catch {
    return false;
  }
}
