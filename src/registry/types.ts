import type {
  ErrorPhase,
  Item,
  ItemList,
  ItemType,
  LayoutOptions,
  Override,
  PayloadOf,
  Provider,
  Surfaces,
  Untyped,
} from '../model/types.js';

/** Any name; those in `Surfaces` are suggested. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- hosts fill it in
export type SurfaceName = keyof Surfaces | (string & {});

/** Options of `add` and `define`. */
export interface SignalOptions {
  /** Its abort undoes the call. With one that is aborted already, nothing is added. */
  signal?: AbortSignal;
}

/** Options of `plugin`. */
export interface PluginOptions {
  /** The plugin's name, as people see it. Defaults to its id. */
  label?: string;
  /** Disposes of a live plugin with this id first. The new one keeps its place in the order. */
  replace?: boolean;
  /** Its abort disposes of the plugin, if this call has created it. With one that is aborted already, the handle adds nothing. */
  signal?: AbortSignal;
}

/** Options of `register`. */
export interface RegisterOptions extends SignalOptions {
  /** The group of the items that name none. */
  group?: string;
  /** The order of the items that have none. */
  order?: number;
  /** How many milliseconds the provider may take. Defaults to 10,000. */
  timeout?: number;
  /** Asks the provider again, with `context.query`, as a person types in the palette or a menu's search field. */
  search?: boolean;
}

interface Contributor {
  /**
   * Calls `provider` at every opening of the surface. `surface` is a name, a list of names, or
   * `'*'` for all. Returns a function that undoes it.
   */
  register: <S extends SurfaceName>(
    surface: S | readonly S[],
    provider: Provider<PayloadOf<S>>,
    options?: RegisterOptions,
  ) => () => void;
  /** Adds standing items, whose shortcuts can work with the menu closed. Returns a function that undoes it. */
  add: <S extends SurfaceName>(
    surface: S | readonly S[],
    items: Item<PayloadOf<S>> | ItemList<PayloadOf<S>>,
    options?: SignalOptions,
  ) => () => void;
}

/** A plugin's handle on a registry. What goes through it is credited to the plugin. */
export interface Plugin extends Contributor {
  /** The id that it was asked for by. */
  readonly id: string;
  /** Has all that shows this plugin's items call its providers and computed fields again: for one surface, or for all. */
  refresh: (surface?: SurfaceName) => void;
  /** Removes all that the plugin has registered, from an open menu too. */
  dispose: () => void;
}

/** Options of `resolve`. */
export interface ResolveOptions<P = Untyped> {
  /** Defaults to `[payload]`. */
  selection?: readonly P[];
  /** Aborts the providers, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

/** One row of a finished menu, as plain data. */
export interface ResolvedItem {
  type: ItemType;
  /** What overrides know it by. Empty for separators and the overflow. */
  key: string;
  id: string | undefined;
  label: string | undefined;
  disabled: boolean;
  /** Set for checkboxes and radios. */
  checked: boolean | 'mixed' | undefined;
  shortcut: string | undefined;
  /** The id of the plugin that it comes from. */
  plugin: string | undefined;
  /** Set for submenus, sections and pickers. A picker's provider is not asked. */
  items: ResolvedItem[] | undefined;
  /** Only links have it. */
  href?: string;
}

/** Options of `run`. */
export interface RunOptions<P = Untyped> {
  /** Defaults to `[payload]`. */
  selection?: readonly P[];
  /** The element that the command is for, as `context.target`. */
  target?: Element | null;
  /** The click or key behind the call, as `context.event` and `context.modifiers`. */
  event?: Event;
  /** The text for pickers and `search` providers, as if it were typed. A list has one text for each picker on the path. */
  query?: string | readonly string[];
  /** Gives up the search for the item, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

/** Options of `watch`. */
export interface WatchOptions<P = Untyped> {
  /** The thing that the items are for. */
  payload?: P;
  /** Defaults to `[payload]`. */
  selection?: readonly P[];
  /** Its abort disposes of the watch. */
  signal?: AbortSignal;
}

/** An item that `watch` gives. It is the same object for as long as nothing in it changes. */
export interface WatchedItem extends Readonly<Omit<ResolvedItem, 'items' | 'href'>> {
  /** Set for submenus, sections and pickers. A picker's provider is not asked. */
  readonly items: readonly WatchedItem[] | undefined;
  /** A name, or its author's own node: copy that before you show it. */
  readonly icon: string | Node | undefined;
  readonly tooltip: string | undefined;
  readonly description: string | undefined;
  readonly group: string | undefined;
  /** Set for links. */
  readonly href: string | undefined;
  /** Runs it on the watch's payload, and resolves to what its handler returns. The watch then refreshes. */
  readonly run: () => Promise<unknown>;
}

/** What `watch` returns. */
export interface Watch<P = Untyped> {
  /** Calls the providers and computed fields again, for another payload or selection if one is given. */
  refresh: (options?: Pick<WatchOptions<P>, 'payload' | 'selection'>) => void;
  /** Ends it, and aborts its providers. */
  dispose: () => void;
}

/** An item as it is written. A computed label is left out. */
export interface InspectedItem {
  type: ItemType;
  key: string;
  id?: string;
  label?: string;
  shortcut?: string;
}

/** One call of `register` or `add`. */
export interface InspectedContribution {
  kind: 'provider' | 'items';
  surfaces: string[];
  /** The plugin's id. The host has none. */
  plugin?: string;
  /** Standing items at every depth; for a provider, those of its last answer with an id or a shortcut. */
  items: InspectedItem[];
  /** How its last run ended, if it is a provider and has run. */
  outcome?: 'pending' | 'ok' | 'error' | 'timeout' | 'aborted';
  /** How many milliseconds that run took. */
  duration?: number;
  /** The message of the last fault in that run. */
  error?: string;
}

/** Items of one surface that share an id or a shortcut. */
export interface Clash {
  kind: 'id' | 'shortcut';
  surface: string;
  /** The id, or the shortcut as the first item writes it. */
  value: string;
  /** The keys of the items. */
  keys: string[];
}

/** What `inspect` finds. */
export interface Inspection {
  plugins: { id: string; label: string }[];
  contributions: InspectedContribution[];
  clashes: Clash[];
}

/** The `detail` of a registry's `error` event. */
export interface ErrorDetail {
  /** What was thrown, or an error that says what is wrong. */
  error: Error;
  surface: string | undefined;
  /** The id of the plugin at fault. */
  plugin: string | undefined;
  phase: ErrorPhase;
  /** The `<cm-item>` at fault, if it is one. */
  element?: Element;
}

/** The events of a {@link Registry}. */
export interface RegistryEventMap {
  /** Something was registered, defined, overridden or undone. */
  change: CustomEvent<null>;
  /** A fault was contained. It is logged unless the event is cancelled. */
  error: CustomEvent<ErrorDetail>;
}

/** Holds what the host and its plugins put into menus. */
export interface Registry extends EventTarget, Contributor {
  /** Returns the plugin of this id, creating it unless it is live. */
  plugin: (id: string, options?: PluginOptions) => Plugin;
  /** Sets the host's layout of a surface, on top of earlier calls. Returns a function that undoes it. */
  define: (surface: SurfaceName, layout: LayoutOptions, options?: SignalOptions) => () => void;
  /** Has all that shows items call the providers and computed fields again: for one surface, or for all. */
  refresh: (surface?: SurfaceName) => void;
  /** The finished menu, lazy submenus included, with no DOM. */
  resolve: <S extends SurfaceName>(
    surface: S,
    payload?: PayloadOf<S>,
    options?: ResolveOptions<PayloadOf<S>>,
  ) => Promise<ResolvedItem[]>;
  /** Runs the item with this id, or at this path of ids or labels. Resolves to what its handler returns. */
  run: <S extends SurfaceName>(
    surface: S,
    item: string | readonly string[],
    payload?: PayloadOf<S>,
    options?: RunOptions<PayloadOf<S>>,
  ) => Promise<unknown>;
  /** Calls `listener` with a surface's items, and again as late answers come and they change. It needs no DOM. */
  watch: <S extends SurfaceName>(
    surface: S,
    listener: (items: readonly WatchedItem[]) => unknown,
    options?: WatchOptions<PayloadOf<S>>,
  ) => Watch<PayloadOf<S>>;
  /** What is registered, by whom, how it last ran and what clashes. Calls no provider. */
  inspect: (surface?: SurfaceName) => Inspection;
  /** A copy of the list last given to `setOverrides`. */
  getOverrides: (surface: SurfaceName) => Override[];
  /** Replaces a surface's overrides; `[]` resets them. A bad list is refused whole. */
  setOverrides: (surface: SurfaceName, overrides: readonly Override[]) => void;

  addEventListener<K extends keyof RegistryEventMap>(
    type: K,
    listener: (event: RegistryEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<K extends keyof RegistryEventMap>(
    type: K,
    listener: (event: RegistryEventMap[K]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}
