import type { HTMLAttributes, ReactNode } from 'react';
import type {
  ActionItem,
  AltAction,
  CheckboxItem,
  Computed,
  CustomItem,
  LinkItem,
  MenuContext,
  MountContext,
  PayloadOf,
  PickerItem,
  RadioItem,
  Registry,
  SectionItem,
  SeparatorItem,
  SubmenuItem,
  SurfaceName,
  Untyped,
} from '../core.js';
import type { CloseDetail, CmSurface, OpenDetail, RequestDetail, SelectDetail } from '../index.js';
import type { CmToolbar } from '../toolbar.js';

type Nothing = false | null | undefined | 0 | '';

/** `Fields` take the place of the fields of the same names. */
type With<Base, Fields> = Omit<Base, keyof Fields> & Fields;

interface ReactIcon<P> {
  /** A React node, a name for the resolver given to `setIcons`, or a DOM node. */
  icon?: Computed<ReactNode | Node, P>;
}

interface ReactContent<P> extends ReactIcon<P> {
  mount?: never;
  /** What the row shows. It sees the context of the component around the item. */
  content: ReactNode | ((payload: P, context: MountContext<P>) => ReactNode);
}

type ReactList<P> = readonly (ReactItem<P> | Nothing)[];

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a provider may have no `return`
type ReactAnswer<P> = ReactList<P> | Nothing | void;

export type ReactItems<P> =
  | ReactList<P>
  | ((payload: P, context: MenuContext<P>) => ReactAnswer<P> | PromiseLike<ReactAnswer<P>>);

/** An item whose `icon` may be a React node. A custom item may have `content` in place of `mount`. */
export type ReactItem<P = Untyped> =
  | With<ActionItem<P>, ReactIcon<P> & { alt?: With<AltAction<P>, ReactIcon<P>> }>
  | With<CheckboxItem<P>, ReactIcon<P>>
  | With<RadioItem<P>, ReactIcon<P>>
  | With<LinkItem<P>, ReactIcon<P>>
  | With<CustomItem<P>, ReactIcon<P>>
  | With<CustomItem<P>, ReactContent<P>>
  | With<SubmenuItem<P>, ReactIcon<P> & { items?: ReactItems<P> }>
  | With<PickerItem<P>, ReactIcon<P> & { items?: ReactItems<P> }>
  | With<SectionItem<P>, ReactIcon<P> & { items?: ReactList<P> }>
  | SeparatorItem<P>;

/** The props of `<Menubar>`, which `<Surface>` and `<Toolbar>` have too. */
export interface MenubarProps<S extends SurfaceName = SurfaceName>
  extends
    Omit<HTMLAttributes<HTMLElement>, 'onSelect'>,
    Partial<Pick<CmSurface<PayloadOf<S>>, 'shortcuts' | 'disabled' | 'selection'>> {
  /** The surface's name. If `Surfaces` lists it, that types the payload. */
  name?: S;
  /** The thing that the menu is for, or a function that gives it for the target. */
  payload?:
    | Known<PayloadOf<S>>
    | ((target: HTMLElement, event: Event | undefined) => PayloadOf<S> | undefined);
  /** Items or a provider for this element alone, merged with the registry's. */
  items?: ReactItems<PayloadOf<S>>;
  /** Hears `contextmenu-request`. */
  onRequest?: (event: CustomEvent<RequestDetail<PayloadOf<S>>>) => void;
  /** Hears `cm-open`. */
  onOpen?: (event: CustomEvent<OpenDetail>) => void;
  /** Hears `cm-select`. */
  onSelect?: (event: CustomEvent<SelectDetail<PayloadOf<S>>>) => void;
  /** Hears `cm-close`. */
  onClose?: (event: CustomEvent<CloseDetail>) => void;
}

/** `any` would swallow the function beside it in a union, whose parameters would then have no types. */
type Known<P> = unknown extends P ? object | string | number | boolean | null : P;

/** The props of `<Surface>`. */
export interface SurfaceProps<S extends SurfaceName = SurfaceName>
  extends
    MenubarProps<S>,
    Partial<
      Pick<
        CmSurface,
        'selector' | 'for' | 'inherit' | 'identity' | 'mark' | 'always' | 'live' | 'keyboardTarget'
      >
    > {}

/** The props of `<Toolbar>`. */
export interface ToolbarProps<S extends SurfaceName = SurfaceName>
  extends
    MenubarProps<S>,
    Partial<Pick<CmToolbar, 'label' | 'buttonGroups' | 'showLabels' | 'reveal'>> {}

/** The props of `<Items>`. */
export interface ItemsProps<S extends SurfaceName = SurfaceName> {
  /** A name, a list of names, or `'*'` for all. */
  surface: S | readonly S[];
  /** A list gives standing items, whose shortcuts can work with the menu closed. */
  items: ReactItems<PayloadOf<S>> | undefined;
  /** Asks a provider again, with `context.query`, as a person types in the palette or a menu's search field. */
  search?: boolean;
  /** The id of the plugin that they are credited to. */
  plugin?: string;
  /** Defaults to the global registry. */
  registry?: Registry;
}
