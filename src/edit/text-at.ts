import type { BaseContext, MenuContext } from '../model/types.js';
import { editorAround, selectedRange } from '../page/focus/selected-range.js';
import {
  focusedElement,
  isElement,
  isField,
  isWithin,
  matches,
  pathOf,
  takesText,
} from '../page/tree.js';
import { purposeOf } from '../registry/collecting/purposes.js';
import { currentMenu } from '../surface/opening/current-menu.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** What Cut, Copy, Paste and Select all would act on. */
export interface Text {
  owner: Document;
  /** The field or editable element. Text that is only selected has none. */
  editor?: HTMLElement;
  isCopyable: boolean;
  isWritable: boolean;
  hasContent: boolean;
}

/** The elements whose items are for wherever the person is at work. */
export const FOR_WHOLE_APP = 'cm-menubar, cm-toolbar';

/** The text that a menu is for, if there is any. */
export function textAt(context: BaseContext): Text | undefined {
  const { target, trigger } = context;
  if (!isElement(target)) return undefined;
  // An open menu has taken focus, and may have displaced the selection.
  const bookmark = currentMenu()?.bookmark;
  const focused = bookmark ? bookmark.element : focusedElement(target);
  const isForApp = matches(target, FOR_WHOLE_APP) && !(target as { reveal?: boolean }).reveal;
  const isRowsButton = !isForApp && purposeOf(context as MenuContext) === 'buttons';
  // A program's menu is for wherever the person is at work too.
  const isAnywhere = isForApp || (trigger === 'api' && !isRowsButton);
  const isRelated =
    !!focused && (isAnywhere || isWithin(focused, target) || isWithin(target, focused));
  const typedIn = [target, isRelated && focused].find(takesText) as HTMLElement | undefined;
  if (isField(typedIn)) return textOfField(typedIn);

  const range = bookmark ? bookmark.selection.range : selectedRange(target, focused ?? target);
  const editor = typedIn && editorAround(typedIn);
  if (editor) return textOfEditor(editor, range);
  if (!range?.toString() || (isRowsButton && !range.intersectsNode(target))) return undefined;
  return { owner: target.ownerDocument, isCopyable: true, isWritable: false, hasContent: false };
}

function textOfField(field: Field): Text {
  const isUsable = !field.matches(':disabled');
  // Fields for dates and times hold no text.
  const holdsText = isUsable && !/date|time|month|week/.test(field.type);
  return {
    owner: field.ownerDocument,
    editor: field,
    isCopyable: holdsText && field.type !== 'password' && hasSelection(field),
    isWritable: holdsText && !field.readOnly,
    hasContent: holdsText && !!field.value,
  };
}

/** Fields for addresses and numbers do not tell, so any text in them may be selected. */
const hasSelection = ({ selectionStart, selectionEnd, value }: Field): boolean =>
  selectionStart === null ? !!value : selectionStart !== selectionEnd;

function textOfEditor(editor: HTMLElement, range: Range | undefined): Text {
  const isSelected =
    range?.collapsed === false && pathOf(range.commonAncestorContainer).includes(editor);
  return {
    owner: editor.ownerDocument,
    editor,
    isCopyable: isSelected,
    isWritable: editor.getAttribute('aria-readonly') !== 'true',
    hasContent: !!editor.textContent || !!editor.querySelector('img,svg,video,table,hr'),
  };
}
