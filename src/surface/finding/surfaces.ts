import { shared } from '../../model/shared.js';
import type { ItemList, Provider } from '../../model/types.js';
import { rootOf } from '../../page/tree.js';
import type { Contribution } from '../../registry/store.js';

/** What the library reads of a `<cm-surface>`. A `<cm-menubar>` or a `<cm-toolbar>` has a part of it. */
export interface Surface extends HTMLElement {
  name: string | undefined;
  shortcuts: boolean | '' | 'global' | undefined;
  disabled: boolean;
  payload: unknown;
  selection: unknown;
  items: ItemList | Provider | undefined;
  /** What the `<cm-items>` inside it give. */
  markup?: readonly Contribution[];
  markupChanged?: () => void;
  selector?: string;
  for?: string;
  inherit?: boolean;
  identity?: string;
  mark?: boolean;
  always?: boolean;
  /** A bar's answer to F10 or Alt. Returns false if the key is not for it. */
  enterBy?: (event: KeyboardEvent) => boolean;
  keyboardTarget?: (focused: HTMLElement) => Element | null | undefined;
}

/** The connected surfaces of one document. */
export interface Roster {
  all: Set<EventTarget>;
  /** Those that serve more than their children, so that no event's path leads to them. */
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

export const isToolbar = ({ localName }: Element): boolean => localName === 'cm-toolbar';

/** The attribute with no value gives an empty string. */
export const hasShortcuts = ({ shortcuts }: Surface): boolean => shortcuts === '' || !!shortcuts;

/** The element whose content has the surface's menu. */
export function servedBy(surface: Surface): Element | null {
  if (!surface.for) return surface;
  return surface.isConnected ? rootOf(surface).getElementById(surface.for) : null;
}

/** The enabled surfaces that serve an element. */
export function surfacesServing(element: Element): Surface[] {
  const { remote } = rosterOf(element.ownerDocument);
  const candidates = element.id ? [...remote].filter((each) => each.for === element.id) : [];
  if (isSurface(element)) candidates.push(element);
  return candidates.filter((surface) => !surface.disabled && servedBy(surface) === element);
}
