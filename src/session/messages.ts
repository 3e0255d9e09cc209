import { checkKind, refuse } from '../model/expect.js';
import { shared } from '../model/shared.js';

/** The library's own words. Each is described by its English text. */
export interface Messages {
  /** `Menu`: the accessible name of a menu whose surface has no `label`. */
  menu: string;
  /** `More`: the overflow of a surface that has no `overflowLabel`. */
  more: string;
  /** `Loading…` */
  loading: string;
  /** `Empty`: a lazy submenu that has nothing. */
  empty: string;
  /** `Could not load`: a lazy submenu whose provider has failed. */
  failed?: string;
  /** `Back`: the first row of a submenu on a phone. */
  back: string;
  /** `Search` */
  search: string;
  /** `No results` */
  noResults: string;
  /** `Results: {count}`: told to screen readers during a search. */
  results: string;
  /** `Customise menu`: the title of the dialog. */
  customize: string;
  /** `Built in`: the dialog's name for the host. */
  builtIn: string;
  /** `Plugins` */
  plugins: string;
  /** `Items` */
  items: string;
  /** `Not in this menu now` */
  absent: string;
  /** `Show {name}` */
  show: string;
  /** `Pin {name}` */
  pin: string;
  /** `Move {name} up` */
  moveUp: string;
  /** `Move {name} down` */
  moveDown: string;
  /** `{name}: position {position} of {count}` */
  moved: string;
  /** `Reset {name}` */
  reset: string;
  /** `Reset all` */
  resetAll: string;
  /** `Done` */
  done: string;
  /** `Actions`: the accessible name of a toolbar that has no `label`. */
  toolbar?: string;
  /** `Commands`: the accessible name of the palette. */
  palette?: string;
  /** `Cut` */
  cut?: string;
  /** `Copy` */
  copy?: string;
  /** `Paste` */
  paste?: string;
  /** `Select all` */
  selectAll?: string;
  /** `Press {keys} to paste`: shown when the browser has refused. */
  pasteByKeys?: string;
  /** `Browser menu` */
  browserMenu?: string;
  /** `Shift + right click`: that row's second line. */
  browserMenuHint?: string;
  /** `Open the menu again to get the browser’s own`: shown when that row has been chosen. */
  browserMenuNext?: string;
}

export const translations = shared<Partial<Messages>>('messages', () => ({}));

export const ENGLISH = {
  menu: 'Menu',
  more: 'More',
  loading: 'Loading…',
  empty: 'Empty',
  failed: 'Could not load',
  back: 'Back',
  search: 'Search',
  noResults: 'No results',
  results: 'Results: {count}',
  toolbar: 'Actions',
  palette: 'Commands',
};

export const message = (name: keyof typeof ENGLISH): string => translations[name] ?? ENGLISH[name];

/** Translates the library's own words, from the next opening on. `undefined` restores the English. */
export function setMessages(messages: Partial<Messages>): void {
  refuse(checkKind('messages', messages, 'object'));
  for (const [name, text] of Object.entries<unknown>(messages)) {
    refuse(checkKind(`messages.${name}`, text ?? '', 'string'));
  }
  Object.assign(translations, messages);
}
