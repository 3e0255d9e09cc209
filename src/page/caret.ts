import { areasInField } from './field-areas.js';
import { isBackward, selectedRange } from './selected-range.js';
import { isEditable, isElement, isField } from './tree.js';
import { contains, type Area } from './viewport.js';
import { clientArea } from './zoom.js';

/** The end of the selection that moves, if it is in this editor. */
function caretIn(editor: Element): Range | undefined {
  const range = isEditable(editor) ? selectedRange(editor) : undefined;
  if (!range || !editor.contains(range.commonAncestorContainer)) return undefined;
  range.collapse(isBackward(range));
  return range;
}

/** The innermost element at the caret of a focused editor. */
export function elementAtCaret(editor: Element): Element | undefined {
  const caret = caretIn(editor);
  if (!caret) return undefined;
  const { startContainer: node, startOffset } = caret;
  if (!isElement(node)) return node.parentElement ?? undefined;
  const child = node.childNodes[startOffset] ?? node.lastChild;
  return isElement(child) && child.localName !== 'br' ? child : node;
}

/** Where the caret of a focused editor or text field is, unless it has scrolled out of sight. */
export function caretArea(focused: Element): Area | undefined {
  const area = isField(focused) ? caretAreaInField(focused) : caretAreaInEditor(focused);
  if (!area) return undefined;
  const { clientWidth, clientHeight } = focused.ownerDocument.documentElement;
  const screen = { x: 0, y: 0, width: clientWidth, height: clientHeight };
  const middle = area.y + area.height / 2;
  const isInSight = [clientArea(focused), screen].every((box) => contains(box, area.x, middle));
  return isInSight ? { x: area.x, y: area.y, width: 0, height: area.height } : undefined;
}

function caretAreaInEditor(editor: Element): Area | undefined {
  const rects = caretIn(editor)?.getClientRects();
  if (!rects) return undefined;
  // In an empty line a caret has no box.
  return rects[rects.length - 1] ?? elementAtCaret(editor)?.getBoundingClientRect();
}

function caretAreaInField(field: HTMLInputElement | HTMLTextAreaElement): Area | undefined {
  const offset =
    field.selectionDirection === 'backward' ? field.selectionStart : field.selectionEnd;
  if (offset === null) return undefined;
  // The only element that we ever add to a page is a menu.
  const { documentElement } = field.ownerDocument;
  const holder = documentElement.appendChild(document.createElement('cm-menu'));
  const workbench = holder.shadowRoot ?? holder.attachShadow({ mode: 'open' });
  const [area] = areasInField(field, offset, offset, workbench);
  holder.remove();
  return area;
}
