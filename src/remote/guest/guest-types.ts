import type {
  ActionItem,
  CheckboxItem,
  Computed,
  MenuContext,
  PickerItem,
  RadioItem,
  RegisterOptions,
  SectionItem,
  SelectContext,
  SeparatorItem,
  SignalOptions,
  SubmenuItem,
  Untyped,
} from '../../core.js';

/** A row that has the host go to an address. */
export interface GuestLink<P = Untyped> extends Omit<ActionItem<P>, 'type' | 'alt'> {
  type: 'link';
  /** Relative to the host's page, or an `http`, `https`, `mailto`, `tel` or `blob` address. */
  href: Computed<string, P>;
  /** Anything but `_self` opens a new tab. */
  target?: string;
  /** Saves the file, under this name if it is text. */
  download?: string | boolean;
  /** `noopener` is always added. */
  rel?: string;
}

type GuestList<P> = readonly (GuestItem<P> | false | null | undefined | 0 | '')[];

/** Any item of a page's but a custom one. `render`, and a node as `icon`, are reported as faults. */
export type GuestItem<P = Untyped> =
  | ActionItem<P>
  | CheckboxItem<P>
  | RadioItem<P>
  | SeparatorItem<P>
  | GuestLink<P>
  | (Omit<SubmenuItem<P>, 'items'> & { items?: GuestList<P> | GuestProvider<P> })
  | (Omit<PickerItem<P>, 'items'> & { items?: GuestList<P> | GuestProvider<P> })
  | (Omit<SectionItem<P>, 'items'> & { items?: GuestList<P> });

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a provider may have no `return`
type GuestAnswer<P> = GuestList<P> | false | null | undefined | 0 | '' | void;

/** A provider as in a page. Its context has no `target`. */
export type GuestProvider<P = Untyped> = (
  payload: P,
  context: MenuContext<P>,
) => GuestAnswer<P> | PromiseLike<GuestAnswer<P>>;

/** Options of a guest's `showMenu`. */
export interface GuestMenuOptions<P = Untyped> {
  /** The person's click or key in this frame. It is cancelled. */
  event: Event;
  /** Items or a provider for this menu alone. */
  items: GuestList<P> | GuestProvider<P>;
  /** The thing that the menu is for. It stays in the frame. */
  payload?: P;
}

/** A guest's handle on its host. `P` is what the host shares of a payload. */
export interface GuestPlugin<P = Untyped> {
  /** The id that the host has given it. */
  readonly id: string;
  /** Calls `provider` at every opening of the surface. `'*'` means all that are granted. Returns a function that undoes it. */
  register: (
    surface: string | readonly string[],
    provider: GuestProvider<P>,
    options?: RegisterOptions,
  ) => () => void;
  /** Adds standing items. Those with no computed field show with no round trip. Returns a function that undoes it. */
  add: (
    surface: string | readonly string[],
    items: GuestItem<P> | GuestList<P>,
    options?: SignalOptions,
  ) => () => void;
  /** Has all that shows its items call its providers and computed fields again: for one surface, or for all. */
  refresh: (surface?: string) => void;
  /** In a frame, has the host draw a menu. Resolves to the chosen item, if there is one. */
  showMenu: <Own = Untyped>(options: GuestMenuOptions<Own>) => Promise<GuestItem<Own> | undefined>;
  /** In a manifest's extension, handles a command that it declares, or binds a key to. Returns a function that undoes it. */
  command: (
    id: string,
    handler: (payload: P, context: SelectContext<P> & { args?: unknown }) => unknown,
  ) => () => void;
  /** In a manifest's extension, sets a key for all clauses. The value crosses as JSON. */
  setKey: (name: string, value: unknown) => void;
  /** Removes all that it has registered, and disconnects. */
  dispose: () => void;
}

/** Options of `connectHost`. */
export interface ConnectHostOptions<P = Untyped> {
  /** The other end of the port that the host's `start` gave. Defaults to the worker's owner, or the frame's parent. */
  port?: MessagePort;
  /** In a frame, the only origin to take as the host. Defaults to any. */
  origin?: string;
  /** Start-up code. The host's `ready`, and an extension's first command, wait for it. */
  activate?: (plugin: GuestPlugin<P>) => unknown;
}
