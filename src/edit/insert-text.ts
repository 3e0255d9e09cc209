import { shared } from '../model/shared.js';
import { runEditingCommand } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';

/** Chromium types text line by line, and lays the page out after each. Up to this many lines, nobody notices. */
const MAX_TYPED_LINES = 100;

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

interface Escaper {
  createHTML: (text: string) => unknown;
}
type TrustedTypes = { createPolicy(name: string, rules: Escaper): Escaper };

const escapers = shared('escapers', () => new WeakMap<Window, Escaper>());

/** The policy can only escape text. It is made when it is first needed, since a page may not allow its name. */
function escaperOf(view: Window & { trustedTypes?: TrustedTypes }): Escaper {
  let escaper = escapers.get(view);
  if (escaper) return escaper;
  escaper = { createHTML: escape };
  try {
    escaper = view.trustedTypes?.createPolicy('cm-menu', escaper) ?? escaper;
  } catch {
    // Plain text will do, unless the page also requires Trusted Types.
  }
  escapers.set(view, escaper);
  return escaper;
}

/** Puts text in place of the selection, in a field or an editor that takes only text. Returns false if the page forbids it. */
export function insertText(editor: HTMLElement, text: string): boolean {
  const { ownerDocument } = editor;
  const isLong = editor.localName !== 'input' && text.split('\n').length > MAX_TYPED_LINES;
  if (!isLong) return runEditingCommand(ownerDocument, 'insertText', text);
  try {
    return runEditingCommand(
      ownerDocument,
      'insertHTML',
      escaperOf(windowOf(editor)).createHTML(text) as string,
    );
  } catch {
    return false;
  }
}
