import { checkKind, checkNames, checkShape, mustBe, type Shape } from './expect.js';
import type { Item, ItemType } from './types.js';

const TYPES: readonly ItemType[] = [
  'action',
  'checkbox',
  'radio',
  'submenu',
  'section',
  'separator',
];

const ITEM_SHAPE: Shape = {
  id: 'string',
  group: 'string',
  before: 'string',
  after: 'string',
  name: 'string',
  surface: 'string',
  shortcut: 'string',
  accessKey: 'string',
  label: 'string or function',
  color: 'string or function',
  tooltip: 'string or function',
  description: 'string or function',
  visible: 'boolean or function',
  disabled: 'boolean or function',
  pinned: 'boolean',
  keepOpen: 'boolean',
  order: 'number',
  path: 'array',
  items: 'array or function',
  onClick: 'function',
  render: 'function',
};

export const typeOf = (item: Item): ItemType =>
  item.type ?? (item.items || item.surface ? 'submenu' : 'action');

/** Says what is wrong with an item, apart from its children and its computed values. */
export function checkItem(item: Item): string | undefined {
  const { type, path, items, alt } = item;
  return (
    checkShape('item', item, ITEM_SHAPE) ||
    (type && !TYPES.includes(type) && mustBe('item.type', `one of ${TYPES.join(', ')}`, type)) ||
    (path && checkNames('item.path', path)) ||
    (alt && checkShape('item.alt', alt, ITEM_SHAPE)) ||
    (type === 'section' && items ? checkKind('item.items', items, 'array') : undefined)
  );
}
