import { capture } from '../page/events/listen.js';
import { runEditingCommand } from '../page/windows/simulated-dom.js';

/** An address that loads nothing, and that no Content-Security-Policy objects to. */
const NO_PICTURE = ' ';

/**
 * Puts nodes in place of the selection, as one step of the browser's undo history. Only `insertHTML` could do that
 * directly, and it would parse them again. So the step inserts a picture, and the nodes come and go with that.
 */
export function insertNodes(editor: HTMLElement, nodes: Node[]): boolean {
  const { ownerDocument } = editor;
  const before = new Set(editor.querySelectorAll('img'));
  runEditingCommand(ownerDocument, 'insertImage', NO_PICTURE);
  const marker = [...editor.querySelectorAll('img')].find((each) => !before.has(each));
  const [first, last] = [nodes[0], nodes.at(-1)] as [ChildNode?, ChildNode?];
  if (!marker || !first || !last) return false;

  const show = (): void => {
    marker.replaceWith(...nodes);
    const range = ownerDocument.createRange();
    range.setStartAfter(last);
    ownerDocument.getSelection()?.collapse(range.startContainer, range.startOffset);
  };
  show();

  let isOnTrial = false;
  // These listeners go with the editor.
  capture(editor, {
    beforeinput({ inputType }) {
      isOnTrial = inputType === 'historyUndo' && editor.contains(first);
      if (!isOnTrial) return;
      // If this undo takes the marker out, it is the undo of the paste.
      first.before(marker);
      // The page may cancel the event.
      setTimeout(() => isOnTrial && marker.remove());
    },
    input(event) {
      if ((event as InputEvent).inputType === 'historyRedo' && marker.isConnected) show();
      else if (isOnTrial) {
        for (const node of marker.isConnected ? [marker] : nodes) (node as ChildNode).remove();
      }
      isOnTrial = false;
    },
  });
  return true;
}
