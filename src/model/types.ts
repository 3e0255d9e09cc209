/**
 * The payload type of each surface. A host augments it, and every callback for that name is typed.
 *
 * @example
 * declare module 'cm-menu/core' {
 *   interface Surfaces { modlist: Mod }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- hosts fill it in
export interface Surfaces {}

/** A payload of no declared type. `unknown` would refuse a callback that annotates its own. */
export type Untyped = any; // eslint-disable-line @typescript-eslint/no-explicit-any

/** The payload of the surface named `S`, or `any` where {@link Surfaces} does not list it. */
export type PayloadOf<S> = S extends keyof Surfaces ? Surfaces[S] : Untyped;

/** What asked for the menu. */
export type Trigger = 'pointer' | 'touch' | 'keyboard' | 'shortcut' | 'api';

/** The modifier keys that are held. */
export interface Modifiers {
  alt: boolean;
  ctrl: boolean;
  meta: boolean;
  shift: boolean;
}

export interface BaseContext<P = Untyped> {
  /** The surface's name; its first, where it has several. */
  surface: string;
  /** The element that the menu is for. `resolve` has none. */
  target: Element | undefined;
  /** All that is selected. Defaults to `[payload]`. */
  selection: readonly P[];
  /** What asked for the menu. */
  trigger: Trigger;
  /** Where the menu was asked for, in client coordinates. */
  x: number;
  /** Where the menu was asked for, in client coordinates. */
  y: number;
  /** The modifier keys held when the menu was asked for. */
  modifiers: Modifiers;
}

/** The second argument of providers, computed fields and `render`. */
export interface MenuContext<P = Untyped> extends BaseContext<P> {
  /** Aborts when the opening ends, or the provider times out or is removed. */
  readonly signal: AbortSignal;
  /** What the person has typed, for a picker's provider and a `search` provider. For others it is `''`, and before version 0.4 it is absent. */
  readonly query?: string;
}

/** The second argument of `onClick`. */
export interface SelectContext<P = Untyped> extends BaseContext<P> {
  /** The item that was chosen. */
  item: Item;
  // Were it typed apart for actions, TypeScript could not infer the parameters of a bare `onClick`.
  /** The state that the person asks for, which the app stores. Only checkboxes and radios get it. */
  checked: boolean;
  /** The click or key that chose the item. A plugin in a worker or a frame does not get it. */
  event?: Event;
}

/** The third argument of `mount`. */
export interface MountContext<P = Untyped> extends BaseContext<P> {
  /** Aborts when the row goes. */
  readonly signal: AbortSignal;
  /** Closes the menu. */
  close: () => void;
}

/** A value, or a function that gives it each time the menu is evaluated. */
export type Computed<T, P = Untyped> = T | ((payload: P, context: MenuContext<P>) => T);

type Falsy = false | null | undefined | 0 | '';

/** Items. Falsy entries are skipped, so `isFile && { ... }` works. */
export type ItemList<P = Untyped> = readonly (Item<P> | Falsy)[];

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a provider may have no `return`
type Answer<P> = ItemList<P> | Falsy | void;

/** Answers an opening with items or nothing, at once or late. */
export type Provider<P = Untyped> = (
  payload: P,
  context: MenuContext<P>,
) => Answer<P> | PromiseLike<Answer<P>>;

interface PlacementFields<P> {
  /** Names the item for `path`, `before`, `after`, `cm-select` and overrides. */
  id?: string;
  /** Whether the item shows. Defaults to true. */
  visible?: Computed<boolean, P>;
  /** Items of one group stay together, between separators. */
  group?: string;
  /** The place in the group, lowest first. Defaults to 0. */
  order?: number;
  /** Ids or labels of the submenus, sections or pickers to go into. Missing ones are created. */
  path?: readonly string[];
  /** The id of the sibling to go before. */
  before?: string;
  /** The id of the sibling to go after. */
  after?: string;
  /** More part names for its row, with spaces between: `'danger'` for `cm-menu::part(danger)`. */
  part?: string;
  /** More words that the palette finds it by. */
  keywords?: string | readonly string[];
}

interface RowFields<P> {
  /** The row's text. Never markup. */
  label?: Computed<string, P>;
  /** A name for the resolver given to `setIcons`, or a node, which is copied. */
  icon?: Computed<string | Node | undefined, P>;
  /** Any CSS colour, `var()` included. */
  color?: Computed<string | undefined, P>;
  /** Shown when the pointer rests on the row. */
  tooltip?: Computed<string | undefined, P>;
  /** A second line under the label. */
  description?: Computed<string | undefined, P>;
  /** A disabled row takes focus and does not run. */
  disabled?: Computed<boolean, P>;
  /** Keeps the row out of the overflow. */
  pinned?: boolean;
  /** A character that picks the row in the open menu. It is underlined in the label. */
  accessKey?: string;
  /** Returns a node to show in place of the label. */
  render?: (payload: P, context: MenuContext<P>) => Node;
}

interface CommandFields<P> {
  /** Runs inside the person's gesture, after focus has returned. */
  onClick?: (payload: P, context: SelectContext<P>) => unknown;
  /** Written as `Mod+Shift+A`, or in two strokes as `Mod+K Mod+S`, and shown in the platform's own way. */
  shortcut?: string;
  /** More keys for the item, which work and are not shown. An override of its shortcut replaces them all. */
  otherShortcuts?: readonly string[];
  /** Leaves the menu open, and evaluates it again after `onClick`. */
  keepOpen?: boolean;
}

type OwnField = keyof CommandFields<never> | 'alt' | 'checked' | 'name' | 'items' | 'surface';

/** Forbids the fields of other item types, which a union alone would let through. */
type Without<Field extends string> = Partial<Record<Field, never>>;

/** What an action shows and runs while Alt is held. */
export interface AltAction<P = Untyped> extends Pick<RowFields<P>, 'label' | 'icon'> {
  /** Runs in place of the item's own `onClick`. */
  onClick?: (payload: P, context: SelectContext<P>) => unknown;
}

/** A row that runs a command. */
export interface ActionItem<P = Untyped>
  extends
    PlacementFields<P>,
    RowFields<P>,
    CommandFields<P>,
    Without<'checked' | 'name' | 'items' | 'surface'> {
  type?: 'action';
  /** Shown and run while Alt is held. */
  alt?: AltAction<P>;
}

/** A row with a check mark. */
export interface CheckboxItem<P = Untyped>
  extends
    PlacementFields<P>,
    RowFields<P>,
    CommandFields<P>,
    Without<'alt' | 'name' | 'items' | 'surface'> {
  type: 'checkbox';
  /** The app owns this state: the menu never changes it. */
  checked?: Computed<boolean | 'mixed', P>;
}

/** One choice of a set. */
export interface RadioItem<P = Untyped>
  extends PlacementFields<P>, RowFields<P>, CommandFields<P>, Without<'alt' | 'items' | 'surface'> {
  type: 'radio';
  /** The app owns this state: the menu never changes it. */
  checked?: Computed<boolean, P>;
  /** The set that it belongs to. Defaults to the adjoining radios. */
  name?: string;
}

/** A row that is a real link. */
export interface LinkItem<P = Untyped>
  extends
    PlacementFields<P>,
    RowFields<P>,
    CommandFields<P>,
    Without<'alt' | 'checked' | 'name' | 'items' | 'surface'> {
  type: 'link';
  /** Relative to the page, or an `http`, `https`, `mailto`, `tel` or `blob` address. */
  href: Computed<string, P>;
  /** As on an `<a>`: `'_blank'` opens a new tab. */
  target?: string;
  /** Saves the file, under this name if it is text. */
  download?: string | boolean;
  /** As on an `<a>`. */
  rel?: string;
}

/** A row whose content is the page's own: controls, or a framework's component. */
export interface CustomItem<P = Untyped>
  extends
    PlacementFields<P>,
    Omit<RowFields<P>, 'render'>,
    CommandFields<P>,
    Without<'render' | 'alt' | 'checked' | 'name' | 'items' | 'surface'> {
  type: 'custom';
  /** Names the row for search, typeahead, overrides and screen readers. It is not drawn. */
  label: Computed<string, P>;
  /** Fills `container`, once for as long as the row shows. A function that it returns is called when the row goes. */
  mount: (container: HTMLElement, payload: P, context: MountContext<P>) => unknown;
}

/** A row that opens another menu. */
export interface SubmenuItem<P = Untyped>
  extends PlacementFields<P>, RowFields<P>, Without<Exclude<OwnField, 'items' | 'surface'>> {
  type?: 'submenu';
  /** Its items, or a provider that is called when it opens. */
  items?: ItemList<P> | Provider<P>;
  /** The name of another surface, whose menu it shows. */
  surface?: string;
}

/** A row that opens a list with a search field of its own. */
export interface PickerItem<P = Untyped>
  extends
    PlacementFields<P>,
    RowFields<P>,
    Pick<CommandFields<P>, 'shortcut' | 'otherShortcuts'>,
    Without<'onClick' | 'keepOpen' | 'alt' | 'checked' | 'name'> {
  type: 'picker';
  // Were `query` required here, TypeScript could not infer the parameters of a submenu's provider.
  /** A list, which the library filters. Or a provider that is asked as the person types, and whose answer is shown as given. */
  items?: ItemList<P> | Provider<P>;
  /** The name of another surface, whose items it lists. */
  surface?: string;
  /** The text in the empty field. Defaults to `Search`. */
  placeholder?: Computed<string | undefined, P>;
}

/** Items shown in line, under the heading `label`. */
export interface SectionItem<P = Untyped>
  extends PlacementFields<P>, RowFields<P>, Without<Exclude<OwnField, 'items'>> {
  type: 'section';
  /** Its items. Others may join through `path`. */
  items?: ItemList<P>;
}

/** A line between rows. None is ever shown first, last or doubled. */
export interface SeparatorItem<P = Untyped>
  extends PlacementFields<P>, Without<OwnField | keyof RowFields<P>> {
  type: 'separator';
}

/** Anything that a menu can hold. */
export type Item<P = Untyped> =
  | ActionItem<P>
  | CheckboxItem<P>
  | RadioItem<P>
  | LinkItem<P>
  | CustomItem<P>
  | SubmenuItem<P>
  | PickerItem<P>
  | SectionItem<P>
  | SeparatorItem<P>;

/** The kinds of item. */
export type ItemType = NonNullable<Item['type']>;

/**
 * Changes one property of one item, and leaves its source alone. `key` is `pluginId/itemId`, the id
 * alone for the host's items, or `pluginId/*`. An item with no id goes by its label.
 */
export type Override =
  | { key: string; property: 'visible' | 'pinned'; value: boolean }
  | { key: string; property: 'label' | 'group' | 'shortcut'; value: string }
  | { key: string; property: 'order'; value: number };

/** The host's layout of a surface's menu. */
export interface LayoutOptions {
  /** Group names in their order. `'*'` marks where all others go (default: last). */
  groups?: readonly string[];
  /** The most rows at the top level. Defaults to 20; `Infinity` turns the overflow off. */
  maxItems?: number;
  /** The label of the overflow submenu. Defaults to `More`. */
  overflowLabel?: string;
  /** Puts a separator wherever `order` rises by this much or more. */
  separatorGap?: number;
  /** Adds a search field that finds items at every depth. */
  filter?: boolean;
  /** The menu's accessible name. */
  label?: string;
  /** The host's default overrides, which outlive a reset. */
  overrides?: readonly Override[];
}

/** The step in which a reported fault arose. */
export type ErrorPhase = 'request' | 'provider' | 'timeout' | 'item' | 'handler' | 'storage';
