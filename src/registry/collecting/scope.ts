import { areSameLists, isSameThing } from '../../model/same-thing.js';
import type {
  BaseContext,
  ItemList,
  LayoutOptions,
  Modifiers,
  Provider,
} from '../../model/types.js';
import type { Contribution } from '../store.js';
import type { Registry } from '../types.js';

/** One surface's share in a menu: where its items come from, and what they are given. It never changes once it is made. */
export interface Scope {
  readonly registry: Registry;
  /** The names to collect for. `'*'` is among them if contributions to every surface are wanted. */
  readonly names: readonly string[];
  readonly payload: unknown;
  readonly context: Readonly<BaseContext>;
  /** The host's own array, which `context.selection` is a copy of. The host may change it in place. */
  readonly hostSelection?: readonly unknown[];
  /** Reads the payload and the selection from their surface again, but for what a listener or a call has supplied. */
  readonly readThings?: (
    scope: Scope,
  ) => Pick<Scope, 'payload'> & { selection: readonly unknown[] };
  /** An element that has items of its own. They are read afresh at each collecting. */
  readonly own?: { items?: ItemList | Provider; markup?: readonly Contribution[] };
  readonly layout?: LayoutOptions;
  /** For the scope of a `{ surface }` submenu, the scope that holds the submenu. */
  readonly outer?: Scope;
}

/** The scope of a menu that no gesture has asked for. */
export function plainScope(
  registry: Registry,
  surface: string,
  payload: unknown,
  selection: readonly unknown[] = [payload],
  given: Partial<BaseContext> = {},
): Scope {
  const context = { ...plainContext(surface, selection), ...given };
  return { registry, names: [surface, '*'], payload, context };
}

/** The same scope, with a copy of the host's selection as it is now. A view needs that to notice a change in place. */
export function withSelectionCopied(scope: Scope): Scope {
  const { context, hostSelection = context.selection } = scope;
  return { ...scope, hostSelection, context: { ...context, selection: Array.from(hostSelection) } };
}

/** What a scope has beside the registry's contributions: an element's `items`, and then its `<cm-items>`. */
export function ownContributions({ own }: Pick<Scope, 'own'>): Contribution[] {
  const items = own?.items ? [{ serial: 0, surfaces: [], source: own.items }] : [];
  return [...items, ...(own?.markup ?? [])];
}

/** Whether the items that were answered for one scope can stand for the other. */
export const isForSameThings = (a: Scope, b: Scope): boolean =>
  a.context.target === b.context.target &&
  isSameThing(a.payload, b.payload) &&
  areSameLists(a.context.selection, b.context.selection, isSameThing);

export function modifiersOf(event: Event | undefined): Modifiers {
  const { altKey, ctrlKey, metaKey, shiftKey } = (event ?? {}) as Partial<MouseEvent>;
  return { alt: !!altKey, ctrl: !!ctrlKey, meta: !!metaKey, shift: !!shiftKey };
}

/** The context of a call that no gesture is behind. */
export const plainContext = (surface: string, selection: readonly unknown[]): BaseContext => ({
  surface,
  target: undefined,
  selection,
  trigger: 'api',
  x: 0,
  y: 0,
  modifiers: modifiersOf(undefined),
});

/** The scope that the menu was asked for with, outside any `{ surface }` submenu. */
export const outermost = (scope: Scope): Scope => (scope.outer ? outermost(scope.outer) : scope);
