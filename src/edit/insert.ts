// Does what the browser's own paste would, where it has no command for that.
import { capture, consume, onEach } from '../page/events/listen.js';
import { isField } from '../page/tree.js';
import { windowOf } from '../page/windows/windows.js';
import { insertNodes } from './insert-nodes.js';
import { insertText } from './insert-text.js';
import { sanitize } from './sanitize.js';

export interface Pasted {
  data: DataTransfer;
  /** The first picture, as a `data:` address. */
  picture?: string;
}

/** Fires one `input` event, when all is in place. Returns false if nothing could be inserted. */
export function insert(pasted: Pasted, editor: HTMLElement): boolean {
  const view = windowOf(editor);
  const text = pasted.data.getData('text/plain').replace(/\r\n?/g, '\n');
  const isRich = !isField(editor) && editor.contentEditable !== 'plaintext-only';
  const nodes = isRich ? nodesOf(pasted, text, editor) : [];
  if (!nodes.length && !text) return false;

  const stop = capture(view, onEach(['input'], consume));
  const isInserted = nodes.length ? insertNodes(editor, nodes) : insertText(editor, text);
  if (isInserted) endTyping(editor);
  stop();
  const init = {
    bubbles: true,
    composed: true,
    inputType: 'insertFromPaste',
    data: isRich ? null : text,
  };
  if (isInserted) editor.dispatchEvent(new view.InputEvent('input', init));
  return isInserted;
}

/** There are none for a single line of text, which can be typed. */
function nodesOf({ data, picture }: Pasted, text: string, editor: HTMLElement): Node[] {
  const { ownerDocument } = editor;
  const markup = sanitize(data.getData('text/html'), windowOf(editor));
  if (markup.length) return markup;
  if (!text) {
    return picture
      ? [Object.assign(ownerDocument.createElement('img'), { src: picture, alt: '' })]
      : [];
  }
  if (!text.includes('\n')) return [];
  const keepsSpaces = /pre|break-spaces/.test(getComputedStyle(editor).whiteSpace);
  if (keepsSpaces) return [ownerDocument.createTextNode(text)];
  const lines = text.replace(/(?<=^| ) /gm, '\u00a0').split('\n');
  return lines
    .flatMap((line) => [ownerDocument.createElement('br'), ownerDocument.createTextNode(line)])
    .slice(1);
}

/** The browser joins all typing into one step of its undo history, until a script sets the selection. */
function endTyping(editor: HTMLElement): void {
  const selection = editor.ownerDocument.getSelection();
  if (!selection?.anchorNode || !selection.focusNode) return;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!isField(editor)) {
    selection.removeAllRanges();
    selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  } else if (editor.selectionStart !== null) {
    editor.setSelectionRange(editor.selectionStart, editor.selectionEnd);
  }
  // Fields for addresses and numbers do not tell where their caret is. It is after the pasted text.
  else for (const way of ['backward', 'forward']) selection.modify('move', way, 'character');
}
