import { isElement } from '../dom/tree.js';
import { layerAt } from '../menu/mount.js';
import { openMenu } from '../menu/open-menu.js';
import { currentSession } from '../menu/session.js';
import { checkShape, refuse } from '../model/expect.js';
import type { Item, ItemList, LayoutOptions, Provider, Untyped } from '../model/types.js';
import { copyLayout } from '../registry/check-layout.js';
import { shared } from '../registry/shared.js';
import { checkRegistry } from '../registry/store.js';
import type { Registry, SurfaceName } from '../registry/types.js';
import { gestureAt, gestureBelow, triggerOf, type Gesture } from './gesture.js';
import { registryAt } from './registry-context.js';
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
  /** The element to drop down from. */
  anchor?: Element;
  /** Defaults to that of the `<cm-registry>` around the event's target or the anchor, or the global one. */
  registry?: Registry;
}

function gestureOf(options: ShowMenuOptions, source: Element | undefined): Gesture {
  const { event, anchor, x } = options;
  if (!event) return gestureAt(options);
  const trigger = triggerOf(event);
  if (anchor || x !== undefined) return { ...gestureAt(options), trigger, event };
  if (trigger === 'keyboard' && source) return gestureBelow(source, trigger, event);
  const { clientX, clientY } =
    (event as Partial<TouchEvent>).changedTouches?.[0] ?? (event as MouseEvent);
  return { ...gestureAt({ x: clientX, y: clientY }), trigger, event };
}

function show<P>(options: ShowMenuOptions<P>): Promise<Item<P> | undefined> {
  refuse(
    checkShape('options', options, {
      items: 'array or function',
      surface: 'string',
      selection: 'array',
      event: 'object',
    }),
  );
  const { items, surface = '', payload, selection = [payload], anchor, registry } = options;
  refuse(
    items || surface
      ? registry && checkRegistry('options.registry', registry)
      : 'options needs items or surface',
  );
  const layout = copyLayout(options);
  // React wraps its events.
  const event =
    (options.event as { nativeEvent?: Event } | undefined)?.nativeEvent ?? options.event;
  const source = [anchor, event?.composedPath()[0], event?.target].find(isElement);
  const gesture = gestureOf({ ...options, event }, source);

  currentSession()?.close('replaced');
  const element = source ?? layerAt(gesture.x, gesture.y);
  const scope = {
    registry: registry ?? registryAt(element),
    names: surface ? [surface, '*'] : [],
    payload,
    context: contextOf(surface, element, selection, gesture),
    own: { items },
    layout,
    element,
  };
  const session = openMenu([scope], gesture);
  if (session) event?.preventDefault();
  return session?.result ?? Promise.resolve(undefined);
}

/**
 * Opens a menu with no surface element: for a canvas, a map or a one-off menu.
 * Resolves to the chosen item, if there is one.
 */
export const showMenu: <P = Untyped>(options: ShowMenuOptions<P>) => Promise<Item<P> | undefined> =
  // The copy of the library that defined the elements opens every menu.
  shared('showMenu', () => show);
