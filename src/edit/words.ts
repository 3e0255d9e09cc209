import { translations } from '../session/messages.js';

export const ENGLISH = {
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select all',
  pasteByKeys: 'Press {keys} to paste',
  browserMenu: 'Browser menu',
  browserMenuHint: 'Shift + right click',
  browserMenuNext: 'Open the menu again to get the browser’s own',
};

export const say = (name: keyof typeof ENGLISH): string => translations[name] ?? ENGLISH[name];
