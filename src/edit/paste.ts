// Browsers let a page paste only with the person's consent, and not all of them have a command for it.
import { formatShortcut } from '../menu/format-shortcut.js';
import type { BaseContext } from '../model/types.js';
import { capture } from '../page/events/listen.js';
import { focusedElement, isField } from '../page/tree.js';
import { hasEditingCommand, runEditingCommand } from '../page/windows/simulated-dom.js';
import { windowOf, type PageWindow } from '../page/windows/windows.js';
import { beginWait } from '../registry/reading/after-wait.js';
import { door } from '../surface/machinery-door.js';
import { insert, type Pasted } from './insert.js';
import { say } from './words.js';

/** Pastes into the focused editor. If that is not possible, a notice tells which keys to press. */
export async function paste(editor: HTMLElement, context: BaseContext): Promise<void> {
  const isDone = hasEditingCommand(editor.ownerDocument, 'paste')
    ? pasteByCommand(editor)
    : await pasteFromClipboard(editor, context);
  if (isDone || !editor.isConnected) return;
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
  const pasted = await readClipboard(windowOf(editor)).catch(() => undefined);
  if (!pasted) return false;
  // While the browser was asking, the person may have gone elsewhere, or a list may have reused the field.
  const isStillMeant = focusedElement(editor) === editor && !askAgain();
  return !isStillMeant || !offer(pasted.data, editor) || insert(pasted, editor);
}

/** Rejects if the person refuses, and on a page that is not a secure context. */
async function readClipboard({ navigator, DataTransfer, File }: PageWindow): Promise<Pasted> {
  const items = await navigator.clipboard.read();
  const data = new DataTransfer();
  for (const item of items) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (type.startsWith('text/')) data.setData(type, await blob.text());
      else data.items.add(new File([blob], type.replace('/', '.'), { type }));
    }
  }
  const picture = [...data.files].find(({ type }) => type === 'image/png');
  return { data, picture: picture && (await addressOf(picture)) };
}

function addressOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error('The picture cannot be read.'));
    reader.readAsDataURL(file);
  });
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
