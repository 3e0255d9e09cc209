import { translations } from '../session/messages.js';

export const ENGLISH = {
  ctrlKey: 'Ctrl',
  altKey: 'Alt',
  shiftKey: 'Shift',
  metaKey: 'Meta',
  enterKey: 'Enter',
  escapeKey: 'Esc',
  tabKey: 'Tab',
  spaceKey: 'Space',
  backspaceKey: 'Backspace',
  deleteKey: 'Del',
  insertKey: 'Insert',
  homeKey: 'Home',
  endKey: 'End',
  pageUpKey: 'PageUp',
  pageDownKey: 'PageDown',
};

const MESSAGE_OF_KEY: Record<string, keyof typeof ENGLISH | undefined> = {
  Control: 'ctrlKey',
  Alt: 'altKey',
  Shift: 'shiftKey',
  Meta: 'metaKey',
  Enter: 'enterKey',
  Escape: 'escapeKey',
  Tab: 'tabKey',
  Space: 'spaceKey',
  Backspace: 'backspaceKey',
  Delete: 'deleteKey',
  Insert: 'insertKey',
  Home: 'homeKey',
  End: 'endKey',
  PageUp: 'pageUpKey',
  PageDown: 'pageDownKey',
};

/** The word on a key's cap in the app's language, if the cap has a word. */
export function wordOnKey(key: string): string | undefined {
  const name = MESSAGE_OF_KEY[key];
  return name && (translations[name] ?? ENGLISH[name]);
}
