// Browsers let a page paste only with the person's consent, and not all of them have a command for it.
import { formatShortcut } from '../menu/format-shortcut.js';
import type { BaseContext } from '../model/types.js';
import { capture } from '../page/events/listen.js';
import { focusedElement, isField } from '../page/tree.js';
import { hasEditingCommand, runEditingCommand } from '../page/windows/simulated-dom.js';
import { windowOf, type PageWindow } from '../page/windows/windows.js';
import { beginWait } from '../registry/reading/after-wait.js';
import { door } from '../surface/machinery-door.js';
import { say } from './words.js';

/** Pastes into the focused editor. If the browser refuses, a notice tells which keys to press. */
export async function paste(editor: HTMLElement, context: BaseContext): Promise<void> {
  const isAllowed = hasEditingCommand(editor.ownerDocument, 'paste')
    ? pasteByCommand(editor)
    : await pasteFromClipboard(editor, context);
  if (isAllowed || !editor.isConnected) return;
  door.showNotice(say('pasteByKeys').replace('{keys}', formatShortcut('Mod+V')), editor, context);
}

/** The command counts as failed if an editor cancels the event in order to do the work itself. */
function pasteByCommand(editor: HTMLElement): boolean {
  let isHeard = false;
  const stop = capture(windowOf(editor), { paste: () => (isHeard = true) });
  const isDone = runEditingCommand(editor.ownerDocument, 'paste');
  stop();
  return isDone || isHeard;
}

async function pasteFromClipboard(editor: HTMLElement, context: BaseContext): Promise<boolean> {
  const askAgain = beginWait(context);
  const data = await readClipboard(windowOf(editor)).catch(() => undefined);
  // While the browser was asking, the person may have gone elsewhere, or a list may have reused the field.
  const isStillMeant = focusedElement(editor) === editor && !askAgain();
  if (data && isStillMeant && offer(data, editor)) insert(data, editor);
  return !!data;
}

/** Rejects if the person refuses, and on a page that is not a secure context. */
async function readClipboard({ navigator, DataTransfer, File }: PageWindow): Promise<DataTransfer> {
  const items = await navigator.clipboard.read();
  const data = new DataTransfer();
  for (const item of items) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (type.startsWith('text/')) data.setData(type, await blob.text());
      else data.items.add(new File([blob], type.replace('/', '.'), { type }));
    }
  }
  return data;
}

/** Fires the events by which editors take a paste. Returns false if one has. */
function offer(data: DataTransfer, editor: HTMLElement): boolean {
  const { ClipboardEvent, InputEvent } = windowOf(editor);
  const init = { bubbles: true, composed: true, cancelable: true };
  const pasting = new ClipboardEvent('paste', init);
  // Firefox's constructor takes no data.
  Object.defineProperty(pasting, 'clipboardData', { value: data });
  const content = isField(editor) ? { data: data.getData('text/plain') } : { dataTransfer: data };
  const input = new InputEvent('beforeinput', {
    ...init,
    ...content,
    inputType: 'insertFromPaste',
  });
  return editor.dispatchEvent(pasting) && editor.dispatchEvent(input);
}

function insert(data: DataTransfer, editor: HTMLElement): void {
  const isRich = !isField(editor) && editor.contentEditable !== 'plaintext-only';
  if (isRich && insertMarkup(data.getData('text/html'), editor)) return;
  const text = data.getData('text/plain');
  if (text) runEditingCommand(editor.ownerDocument, 'insertText', text);
}

/** The Sanitizer API. */
type Parser = { parseHTML?: (markup: string, options: { sanitizer: object }) => Document };

/** Markup from the clipboard may hold scripts, so it goes in only where the browser can take them out. */
function insertMarkup(markup: string, editor: HTMLElement): boolean {
  const parser = windowOf(editor).Document as Parser;
  const safe = markup && parser.parseHTML?.(markup, { sanitizer: {} }).body.innerHTML;
  try {
    return !!safe && runEditingCommand(editor.ownerDocument, 'insertHTML', safe);
  } catch {
    // The page's Trusted Types bar it.
    return false;
  }
}
