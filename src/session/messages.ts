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
  /** `Could not load`: a lazy submenu, picker or search whose provider has failed. */
  failed?: string;
  /** `Try again`: the row that asks a failed picker or search again. */
  retry?: string;
  /** `Back`: the first row of a submenu on a phone, and the palette's way out of a picker. */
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
  /** `All items`: the dialog’s name for an absent plugin’s items. */
  allItems?: string;
  /** `Your changes cannot be saved, and last until you close this page.` */
  unsaved?: string;
  /** `{keys} now runs {name}.` */
  keyGoesTo?: string;
  /** `Keyboard shortcuts`: the title of that dialog. */
  shortcuts?: string;
  /** `Everywhere`: the heading of the commands that all surfaces have. */
  everywhere?: string;
  /** `Use shortcuts that are a single character` */
  characterShortcuts?: string;
  /** `Change the shortcut of {name}: {keys}` */
  changeKeys?: string;
  /** `None`: in place of a shortcut. */
  noKeys?: string;
  /** `{keys} is turned off.` */
  keysOff?: string;
  /** `Remove the shortcut of {name}` */
  removeKeys?: string;
  /** `{name} has no shortcut now.` */
  keysRemoved?: string;
  /** `Press keys…` */
  pressKeys?: string;
  /** `Press the new shortcut for {name}, or Escape to cancel.` */
  recording?: string;
  /** `{keys} runs {name}. Press it again to take it, or press other keys.` */
  keyInUse?: string;
  /** `{keys} belongs to the browser. Press other keys.` */
  keyRefused?: string;
  /** `Actions`: the accessible name of a toolbar that has no `label`. */
  toolbar?: string;
  /** `Commands`: the accessible name of the palette. */
  palette?: string;
  /** `Close`: the palette's button. */
  close?: string;
  /** `Undo` */
  undo?: string;
  /** `Redo` */
  redo?: string;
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
  /** `Ctrl`: the key's name in shortcuts. */
  ctrlKey?: string;
  /** `Alt`: the key's name in shortcuts. */
  altKey?: string;
  /** `Shift`: the key's name in shortcuts. */
  shiftKey?: string;
  /** `Meta`: the key's name in shortcuts. */
  metaKey?: string;
  /** `Enter`: the key's name in shortcuts. */
  enterKey?: string;
  /** `Esc`: the key's name in shortcuts. */
  escapeKey?: string;
  /** `Tab`: the key's name in shortcuts. */
  tabKey?: string;
  /** `Space`: the key's name in shortcuts. */
  spaceKey?: string;
  /** `Backspace`: the key's name in shortcuts. */
  backspaceKey?: string;
  /** `Del`: the key's name in shortcuts. */
  deleteKey?: string;
  /** `Insert`: the key's name in shortcuts. */
  insertKey?: string;
  /** `Home`: the key's name in shortcuts. */
  homeKey?: string;
  /** `End`: the key's name in shortcuts. */
  endKey?: string;
  /** `PageUp`: the key's name in shortcuts. */
  pageUpKey?: string;
  /** `PageDown`: the key's name in shortcuts. */
  pageDownKey?: string;
}

export const translations = shared<Partial<Messages>>('messages', () => ({}));

export const ENGLISH = {
  menu: 'Menu',
  more: 'More',
  loading: 'Loading…',
  empty: 'Empty',
  failed: 'Could not load',
  retry: 'Try again',
  back: 'Back',
  search: 'Search',
  noResults: 'No results',
  results: 'Results: {count}',
  toolbar: 'Actions',
  palette: 'Commands',
  close: 'Close',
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
