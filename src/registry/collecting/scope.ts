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

/** One surface's share in a menu: where its items come from, and what they are given. */
export interface Scope {
  registry: Registry;
  /** The names to collect for, `'*'` among them if those contributions are wanted. */
  names: readonly string[];
  payload: unknown;
  context: BaseContext;
  /** Holds items beside the registry's. They are read afresh at each collecting. */
  own?: { items?: ItemList | Provider; markup?: readonly Contribution[] };
  layout?: LayoutOptions;
  /** For the scope of a `{ surface }` submenu, the scope that holds the submenu. */
  outer?: Scope;
}

/** What a scope has beside the registry's contributions: an element's `items`, and then its `<cm-items>`. */
export function ownContributions({ own }: Pick<Scope, 'own'>): Contribution[] {
  const items = own?.items ? [{ serial: 0, surfaces: [], source: own.items }] : [];
  return [...items, ...(own?.markup ?? [])];
}

/** The scope that the menu was asked for with. */
export const outermost = (scope: Scope): Scope => (scope.outer ? outermost(scope.outer) : scope);

const isForSameThings = (a: Scope, b: Scope): boolean =>
  a.context.target === b.context.target &&
  isSameThing(a.payload, b.payload) &&
  areSameLists(a.context.selection, b.context.selection, isSameThing);

/** Whether what was answered for some scopes can stand for others. */
export const areForSameThings = (a: readonly Scope[], b: readonly Scope[]): boolean =>
  areSameLists(a, b, isForSameThings);

export function modifiersOf(event: Event | undefined): Modifiers {
  const { altKey, ctrlKey, metaKey, shiftKey } = (event ?? {}) as Partial<MouseEvent>;
  return { alt: !!altKey, ctrl: !!ctrlKey, meta: !!metaKey, shift: !!shiftKey };
}

/** The context of what no gesture has asked for. */
export const plainContext = (surface: string, selection: readonly unknown[]): BaseContext => ({
  surface,
  target: undefined,
  selection,
  trigger: 'api',
  x: 0,
  y: 0,
  modifiers: modifiersOf(undefined),
});
