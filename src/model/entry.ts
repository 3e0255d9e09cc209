import type { Adapter } from './adapter.js';
import type { ItemCopy, Named } from './item-copy.js';
import type { Link } from './link.js';
import type { ErrorPhase, ItemType, LayoutOptions, MenuContext, Override } from './types.js';

/** The host's author number. Plugins have higher numbers, in the order in which they were created. */
export const HOST = 0;

/** The answer that an entry came from: who wrote it, and what its callbacks are given. */
export interface Origin {
  readonly plugin: { id: string; label: string; serial: number } | undefined;
  /** The `register` or `add` call that gave the entry. */
  readonly contribution: { serial: number };
  /** The author's number. Inside a later plugin's `{ surface }` submenu, it is that plugin's number. */
  readonly rank: number;
  readonly payload: unknown;
  readonly context: MenuContext;
  /** Whether the author has since undone the registration. */
  readonly isWithdrawn: boolean;
  readonly adapter?: Adapter;
  /** The nodes that the adapter has made, by their places in the answer. */
  readonly adaptedIcons?: Map<string, Node>;
  /** `cause` is what was thrown, or a sentence that says what is wrong. */
  report(cause: unknown, phase: ErrorPhase, item?: Named): void;
}

/**
 * Where an author has put an item: a surface's scope, or a submenu, section or path step inside `outer`.
 * Merging, overrides and the overflow do not change it.
 */
export interface Home {
  readonly outer?: Home;
  readonly name: string;
  /** For a submenu or section with no id, the serial number of the author's object. Its label may change. */
  readonly object?: number;
  /** Set for a `{ surface }` submenu. That surface's overrides know nothing of what is around it. */
  readonly isSurface?: boolean;
}

/** Lists of overrides. A later list wins. */
export type Layers = readonly (readonly Override[])[];

/** A surface's layout, with all its overrides. */
export interface Rules extends LayoutOptions {
  layers: Layers;
  /** Set where a person has turned off the shortcuts that are only a character. */
  mutesCharacters?: boolean;
}

/** What overrides change in an entry. */
export interface Changes extends Pick<
  Entry,
  'label' | 'order' | 'group' | 'pinned' | 'shortcut' | 'shortcutRank'
> {
  visible?: boolean;
  /** Whether `visible` was set for the whole plugin, not for this item. */
  isForPlugin?: boolean;
}

/** The label and icon that a row shows. An item's `alt` has a pair of its own. */
export interface Face {
  label?: string;
  icon?: string | Node;
}

/** An item with its fields evaluated. The arranging steps copy entries, and never change them. */
export interface Entry extends Face {
  type: ItemType;
  /** The entry's position in its provider's answer. The next answer may have another item there. */
  uid: string;
  /** Stays with an item from one answer to the next, wherever the item moves. The collector sets it. */
  key?: number;
  home?: Home;
  /** Absent from what the library makes itself: separators, the submenus that paths imply, and the overflow. */
  copy?: ItemCopy;
  origin?: Origin;
  id?: string;
  /** What overrides call the item: its id, or else its label before any override. */
  name?: string;
  /** The author's label, where an override has replaced it. */
  writtenLabel?: string;
  color?: string;
  tooltip?: string;
  description?: string;
  placeholder?: string;
  disabled?: boolean;
  checked?: boolean | 'mixed';
  shortcut?: string;
  otherShortcuts?: readonly string[];
  /** Set where an override has given the shortcut. A lower rank wins the key. */
  shortcutRank?: number;
  pinned?: boolean;
  alt?: Face;
  link?: Link;
  group?: string;
  order?: number;
  /** The steps of the item's path that have not been turned into submenus yet. */
  path?: readonly string[];
  before?: string;
  after?: string;
  /** Only submenus, sections and pickers have children. What a picker's provider answers is not among them. */
  children?: Entry[];
  /** Set on an invisible submenu or section. It is kept so that it can hide the items that paths send into it. */
  isHidden?: boolean;
  /** Set on a submenu that nobody has written, and that exists because a path names it. */
  isImplied?: boolean;
  /** Where such a submenu stands. */
  impliedIn?: Home;
  /** How many earlier items have the same author, name, path and group. It is set only where overrides need it. */
  twin?: number;
  /** Set on what is left of a hidden item, which only marks a place that another item has been moved to. */
  isGhost?: boolean;
  /** For a moved item, the entry whose place it shares. That one's group and order decide the separators. */
  standsWith?: Entry;
  /** Set if that path belongs to a hidden item. Visible items' paths decide where the submenu stands. */
  isForHidden?: boolean;
  /** Whether this is the host's submenu or is inside one, so that no plugin may hide or disable it. `bind` sets it. */
  isBound?: boolean;
  /** The overrides of a submenu or section. They are applied after merging. */
  changes?: Changes;
  /** The keys of the lazy submenus that were merged into this submenu. */
  lazy?: string[];
  /** For a `{ surface }` submenu, the rules of that surface. */
  rules?: Rules;
}

export const pluginOf = (entry: Entry): string | undefined => entry.origin?.plugin?.id;

export const authorOf = (entry: Entry): number => entry.origin?.plugin?.serial ?? HOST;

export type EntryKey = number | string;

/** What a view knows an entry by. Entries that the library makes have no `key`, but their uids are stable. */
export const entryKeyOf = ({ key, uid }: Entry): EntryKey => key ?? uid;

/** A custom row with no handler only holds controls, and cannot be chosen. */
export const onlyHoldsControls = ({ copy }: Entry): boolean => !!copy?.mount && !copy.onClick;

export const isPicker = (entry: Entry | undefined): boolean => entry?.type === 'picker';

/** Whether the entry is a picker whose rows come from a provider that reads the text. */
export const isAskingPicker = (entry: Entry): boolean =>
  isPicker(entry) && !!entry.copy?.items && !entry.copy.surface;

/** Whether a search lists the entry, and a shortcut can choose it. Choosing a picker opens it. */
export const isCommand = (entry: Entry): boolean =>
  entry.children ? isPicker(entry) : entry.type !== 'separator' && !onlyHoldsControls(entry);

/** What a collector knows a lazy submenu by. The name is part of it, so another submenu in the same position is asked afresh. */
export function lazyKeyOf(entry: Entry): string {
  // An open picker's computed label may count what has been ticked in it.
  const hasChangingName = isPicker(entry) && !entry.id && typeof entry.copy?.label === 'function';
  return `${entry.uid}:${hasChangingName ? '' : entry.name}`;
}

/** The key of the search field that a whole menu or the palette has. */
export const TOP_FIELD = '';

/** What a collector knows the search field above an entry's children by. */
export const fieldKeyOf = (parent: Entry): string =>
  isPicker(parent) ? lazyKeyOf(parent) : TOP_FIELD;

/** The uid of the overflow submenu, in a menu, a bar and a toolbar. */
export const OVERFLOW_UID = 'overflow';

/** Whether two submenus, or two sections, look like one to a person. */
export const areTwins = (a: Entry, b: Entry): boolean =>
  a.type === b.type && (a.id && b.id ? a.id === b.id : !!a.label && a.label === b.label);
