// What is kept of a manifest: checked copies, with messages filled in and clauses parsed.
import type { Bindings } from './bindings.js';
import type { Clause } from './comparisons.js';
import type { Icon } from './format.js';

/** A command or a submenu. */
export interface Target {
  owner: Declarations | undefined;
  id: string;
  title: string;
  sortTitle: string;
  category?: string;
  icon?: Icon;
  enablement?: Clause;
  toggled?: Clause;
}

export interface MenuEntry {
  owner: Declarations;
  /** Its place in its menu's list, for errors. */
  index: number;
  /** The command's or the submenu's. */
  id: string;
  isSubmenu?: boolean;
  alt?: string;
  when?: Clause;
  group: string;
  order: number;
}

export interface Declarations {
  id: string;
  label: string;
  commands: Map<string, Target>;
  submenus: Map<string, Target>;
  menus: Map<string, MenuEntry[]>;
  bindings: Bindings;
  /** Reports a fault at a path below `contributes`, once. */
  report(path: string, cause: unknown): void;
}

export const PALETTE = 'commandPalette';

export const pathOfMenu = (id: string): string => `menus[${JSON.stringify(id)}]`;
