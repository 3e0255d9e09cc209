import type { Adapter } from './adapter.js';
import { isList } from './collections.js';
import { checkKind, checkNames, mustBe } from './expect.js';
import { AS_LINK, type LinkFields } from './link.js';
import { MAX_DEPTH } from './max-depth.js';
import type { ActionItem, AltAction, Computed, CustomItem, ItemType, Provider } from './types.js';

type PlainFields = Omit<
  ActionItem,
  'type' | 'alt' | 'checked' | 'name' | 'items' | 'surface' | 'keywords'
>;

interface Original {
  /** The author's own object. It is handed back to the author and the host, and never read again. */
  original: object;
}

/** An item's fields as they were when it was read, each of the kind that its type says. */
export interface ItemCopy extends PlainFields, Original {
  type: ItemType;
  checked?: Computed<unknown>;
  name?: string;
  keywords?: string;
  surface?: string;
  placeholder?: Computed<string | undefined>;
  alt?: AltAction & Original;
  link?: LinkFields;
  mount?: CustomItem['mount'];
  browsersKey?: unknown;
  /** A lazy submenu's or a picker's provider. A list is the author's own until `readItems` has copied it to `children`. */
  items?: Provider | readonly unknown[];
  children?: Reading[];
}

/** How an error names an item. The id and the label are used only if they are text. */
export type Named = Pick<ItemCopy, 'id' | 'label'> & Partial<Original>;

/** What stands for an item that could not be copied. */
export interface Unreadable extends Named {
  /** What was thrown, or a sentence that says what is wrong. */
  cause: unknown;
}

/** One element of a list of items. It is `undefined` where the author's list had a falsy value. */
export type Reading = ItemCopy | Unreadable | undefined;

/** Whether items of this type hold other items. */
export const isContainerType = (type: unknown): boolean =>
  type === 'submenu' || type === 'section' || type === 'picker';

export const isCopy = (reading: Reading): reading is ItemCopy => !!reading && !('cause' in reading);

/** Under this key, an item names the shortcut that the browser has for the same command. The menu shows that shortcut, and leaves the key to the browser. */
export const BROWSERS_KEY = Symbol.for('cm-menu.browsers-key');

export const isBrowsersKey = (shortcut: string | undefined, copy: ItemCopy | undefined): boolean =>
  !!shortcut && shortcut === copy?.browsersKey;

const MAX_OTHER_SHORTCUTS = 20;
const MAX_KEYWORDS = 100;
const MAX_KEYWORDS_LENGTH = 2000;

const TYPES: readonly ItemType[] = [
  'action',
  'checkbox',
  'radio',
  'link',
  'custom',
  'submenu',
  'picker',
  'section',
  'separator',
];

const TEXT = 'string or function';
const FLAG = 'boolean or function';

/** Throws the problem as text, if a check found one. The code that catches it reports it. */
export function fail(problem: string | false | undefined): void {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `report` makes the Error
  if (problem) throw problem;
}

/** A proxy may give anything for its length. */
export const lengthOf = (list: readonly unknown[]): number => list.length >>> 0;

/** A field's value, if it is of one of the `kinds`. `null` and `false`, as `isFile && 'open'` gives, count as absent. */
function checked<T>(value: T, field: string, kinds = 'string'): T | undefined {
  if (value === undefined || value === null || value === false) return undefined;
  const problem = checkKind(field, value, kinds);
  fail(problem && `item.${problem}`);
  return value;
}

/** Reads each field of an item once, and notes its `names` first. Throws if the item does, or is malformed. */
export function copyItem(original: unknown, names: Named, adapter?: Adapter): ItemCopy {
  fail(checkKind('item', original, 'object'));
  const item = original as ItemCopy & { [AS_LINK]?: LinkFields; [BROWSERS_KEY]?: unknown };
  names.original = item;
  names.label = item.label;
  names.id = item.id;
  const items = checked(item.items, 'items', 'array or function');
  const surface = checked(item.surface, 'surface');
  const type = item.type || (items || surface ? 'submenu' : 'action');
  fail(!TYPES.includes(type) && mustBe('item.type', `one of ${TYPES.join(', ')}`, type));
  if (type === 'section' && !isList(items)) checked(items, 'items', 'array');
  const { visible } = item;
  const path = checked(item.path, 'path', 'array');
  const otherShortcuts = checked(item.otherShortcuts, 'otherShortcuts', 'array');
  const alt = checked(item.alt || undefined, 'alt', 'object');
  // On other types, fields of these names may be their authors' own, and are not even read.
  const linkFields = type === 'link' ? (original as LinkFields) : item[AS_LINK];
  const link = linkFields && copyLink(linkFields);
  const mount = type === 'custom' ? (item.mount ?? adapterMountFor(item, adapter)) : undefined;
  fail(type === 'custom' && checkKind('item.mount', mount, 'function'));
  const { part } = item;

  return {
    original: item,
    type,
    items,
    surface,
    // One step too many is enough to have it refused.
    path: path && copyNames('item.path', path, MAX_DEPTH + 1),
    alt: alt && type !== 'link' && !mount ? copyAlt(alt) : undefined,
    link,
    mount,
    placeholder: type === 'picker' ? checked(item.placeholder, 'placeholder', TEXT) : undefined,
    browsersKey: item[BROWSERS_KEY],
    part: typeof part === 'string' ? part : undefined,
    keywords: keywordsOf(item),
    id: checked(names.id, 'id'),
    group: checked(item.group, 'group'),
    before: checked(item.before, 'before'),
    after: checked(item.after, 'after'),
    name: checked(item.name, 'name'),
    shortcut: checked(item.shortcut, 'shortcut'),
    otherShortcuts:
      otherShortcuts && copyNames('item.otherShortcuts', otherShortcuts, MAX_OTHER_SHORTCUTS),
    accessKey: checked(item.accessKey, 'accessKey'),
    label: checked(names.label, 'label', TEXT),
    color: checked(item.color, 'color', TEXT),
    tooltip: checked(item.tooltip, 'tooltip', TEXT),
    description: checked(item.description, 'description', TEXT),
    visible: visible !== false && (checked(visible, 'visible', FLAG) ?? true),
    disabled: checked(item.disabled, 'disabled', FLAG),
    pinned: checked(item.pinned, 'pinned', 'boolean'),
    keepOpen: checked(item.keepOpen, 'keepOpen', 'boolean'),
    order: checked(item.order, 'order', 'number'),
    onClick: link ? link.onClick : checked(item.onClick, 'onClick', 'function'),
    render: mount ? undefined : checked(item.render, 'render', 'function'),
    // These are checked once they are computed.
    icon: item.icon,
    checked: item.checked,
  };
}

const adapterMountFor = (item: object, adapter: Adapter | undefined): ItemCopy['mount'] =>
  adapter && 'content' in item ? adapter.mount : undefined;

/** Only the palette uses keywords. An author's own field of this name is therefore ignored, and is no error. */
function keywordsOf(item: Pick<ActionItem, 'keywords'>): string | undefined {
  try {
    const { keywords } = item;
    if (!keywords) return undefined;
    const words = isList(keywords) ? keywords.slice(0, MAX_KEYWORDS) : [keywords];
    return Array.from(words, (word) => (typeof word === 'string' ? word : ''))
      .join(' ')
      .slice(0, MAX_KEYWORDS_LENGTH);
  } catch {
    return undefined;
  }
}

function copyAlt(alt: AltAction): ItemCopy['alt'] {
  return {
    original: alt,
    label: checked(alt.label, 'alt.label', TEXT),
    onClick: checked(alt.onClick, 'alt.onClick', 'function'),
    icon: alt.icon,
  };
}

function copyLink(link: LinkFields): LinkFields {
  return {
    href: link.href,
    target: checked(link.target, 'target'),
    download: checked(link.download, 'download', 'string or boolean'),
    rel: checked(link.rel, 'rel'),
    onClick: checked(link.onClick, 'onClick', 'function'),
  };
}

function copyNames(field: string, list: readonly string[], most: number): string[] {
  const length = Math.min(lengthOf(list), most);
  const copy = Array.from({ length }, (_, index) => list[index] as string);
  fail(checkNames(field, copy));
  return copy;
}
