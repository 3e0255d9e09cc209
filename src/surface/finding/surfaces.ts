import { shared } from '../../model/shared.js';
import type { ItemList, Provider } from '../../model/types.js';
import { rootOf } from '../../page/tree.js';
import type { Contribution } from '../../registry/store.js';

/** What the library reads of a `<cm-surface>`. The other elements that show items have a part of it. */
export interface Surface extends HTMLElement {
  name: string | undefined;
  shortcuts: boolean | '' | 'global' | undefined;
  disabled: boolean;
  payload: unknown;
  selection: unknown;
  items: ItemList | Provider | undefined;
  /** The items of the `<cm-items>` inside the surface. */
  markup?: readonly Contribution[];
  markupChanged?: () => void;
  selector?: string;
  for?: string;
  inherit?: boolean;
  identity?: string;
  mark?: boolean;
  always?: boolean;
  live?: boolean;
  /** A bar's answer to F10 or Alt. Returns false if the key is not for it. */
  enterBy?: (event: KeyboardEvent) => boolean;
  keyboardTarget?: (focused: HTMLElement) => Element | null | undefined;
}

/** The connected surfaces of one document. */
export interface Roster {
  all: Set<EventTarget>;
  /** The surfaces with `for` or global shortcuts. An event's path does not lead to them. */
  remote: Set<Surface>;
}

const rosters = shared('rosters', () => new WeakMap<Document, Roster>());

export function rosterOf(owner: Document): Roster {
  const roster = rosters.get(owner) ?? { all: new Set(), remote: new Set() };
  rosters.set(owner, roster);
  return roster;
}

export const surfacesIn = (owner: Document): Surface[] => [...rosterOf(owner).all] as Surface[];

const isSurface = (element: Element): element is Surface =>
  rosterOf(element.ownerDocument).all.has(element);

/** True for a `<cm-surface>` and a bar, of any release. Other elements that show items have no menu of their own. */
export const isMenuSurface = (surface: Surface): boolean =>
  'open' in surface || 'enterBy' in surface;

/** The attribute with no value gives an empty string. */
export const hasShortcuts = ({ shortcuts }: Surface): boolean => shortcuts === '' || !!shortcuts;

/** The element whose content has the surface's menu. */
export function servedBy(surface: Surface): Element | null {
  if (!surface.for) return surface;
  return surface.isConnected ? rootOf(surface).getElementById(surface.for) : null;
}

export function allSurfacesServing(element: Element): Surface[] {
  const { remote } = rosterOf(element.ownerDocument);
  const candidates = element.id ? [...remote].filter((each) => each.for === element.id) : [];
  if (isSurface(element)) candidates.push(element);
  return candidates.filter((surface) => servedBy(surface) === element);
}

/** The enabled surfaces that serve an element. */
export const surfacesServing = (element: Element): Surface[] =>
  allSurfacesServing(element).filter(({ disabled }) => !disabled);
