import { copyOptions, refuse } from '../../model/expect.js';
import { shared } from '../../model/shared.js';
import type { Item, ItemList, LayoutOptions, Provider, Untyped } from '../../model/types.js';
import type { Anchor, Placement } from '../../page/events/anchor.js';
import { windowOf } from '../../page/windows/windows.js';
import { withSelectionCopied } from '../../registry/collecting/scope.js';
import { copyLayout } from '../../registry/contributing/check-layout.js';
import { checkRegistry } from '../../registry/store.js';
import type { Registry, SurfaceName } from '../../registry/types.js';
import { registryAt } from '../elements/registry-context.js';
import { isBrowsersTurn } from '../gestures/browsers-turn.js';
import { door } from '../machinery-door.js';
import { currentMenu } from './current-menu.js';
import { checkCall, occasionOfCall } from './read-call.js';
import { contextOf } from './request.js';

/** Options of `showMenu`. It needs `items` or `surface`, and `event`, `x` and `y`, or `anchor`. */
export interface ShowMenuOptions<P = Untyped> extends LayoutOptions {
  /** Items or a provider for this menu alone. */
  items?: ItemList<P> | Provider<P>;
  /** The surface whose registered items and layout to use. */
  surface?: SurfaceName;
  /** The thing that the menu is for. */
  payload?: P;
  /** Defaults to `[payload]`. */
  selection?: readonly P[];
  /** The event to answer. It is cancelled if a menu opens. */
  event?: Event;
  /** Where to open, in client coordinates. */
  x?: number;
  /** Where to open, in client coordinates. */
  y?: number;
  /** What to drop down from: an element, a `Range`, or anything else with `getBoundingClientRect`. */
  anchor?: Anchor;
  /** Where to stand, as in floating-ui. Defaults to `bottom-start` at an anchor. */
  placement?: Placement;
  /** The element that the menu is for. The menu closes when it goes. Defaults to the anchor, or the event's target. */
  target?: Element | null;
  /** Defaults to that of the `<cm-registry>` around the target, or the global one. */
  registry?: Registry;
}

function show<P>(options: ShowMenuOptions<P>): Promise<Item<P> | undefined> {
  const { payload, registry } = options ?? {};
  const shape = { items: 'array or function', surface: 'string', selection: 'array' };
  const { items, surface = '', selection = [payload] } = copyOptions(options, shape);
  refuse(!items && !surface && 'options needs items or surface');
  refuse(registry && checkRegistry('options.registry', registry));
  const layout = copyLayout(options);
  const checked = checkCall(options);
  // The open menu closes first, since it may cover the point and hold focus.
  currentMenu()?.session.close('replaced');
  const call = occasionOfCall(checked);
  if (!call) return Promise.resolve(undefined);

  const { gesture, subject } = call;
  const { target } = subject;
  const isForBrowser = gesture.event?.type === 'contextmenu' && isBrowsersTurn(windowOf(target));
  if (isForBrowser) return Promise.resolve(undefined);

  const scope = withSelectionCopied({
    registry: registry ?? registryAt(target),
    names: surface ? [surface, '*'] : [],
    payload,
    context: contextOf(surface, target, selection, gesture),
    own: { items },
    layout,
  });
  const menu = door.openMenu([{ scope, element: target }], call);
  if (menu) gesture.event?.preventDefault();
  return menu?.result ?? Promise.resolve(undefined);
}

/** The page has one `showMenu`. It belongs to the copy of the library that defined the elements. */
export const sharedShowMenu = (): typeof show => shared('showMenu', () => show);

/**
 * Opens a menu with no surface element: for a canvas, a map or a one-off menu.
 * Resolves to the chosen item, if there is one.
 */
export const showMenu: <P = Untyped>(options: ShowMenuOptions<P>) => Promise<Item<P> | undefined> =
  sharedShowMenu();
