import { BROWSERS_KEY } from '../model/item-copy.js';
import type { ActionItem, BaseContext, SelectContext } from '../model/types.js';
import { focusedElement, isField, matches } from '../page/tree.js';
import { runEditingCommand } from '../page/windows/simulated-dom.js';
import { paste } from './paste.js';
import { textAt, type Text } from './text-at.js';
import { say } from './words.js';

interface EditCommand {
  id: string;
  name: 'cut' | 'copy' | 'paste' | 'selectAll';
  shortcut: string;
  isPossible: (text: Text) => boolean;
}

const COMMANDS: EditCommand[] = [
  {
    id: 'cut',
    name: 'cut',
    shortcut: 'Mod+X',
    isPossible: ({ isCopyable, isWritable }) => isCopyable && isWritable,
  },
  { id: 'copy', name: 'copy', shortcut: 'Mod+C', isPossible: ({ isCopyable }) => isCopyable },
  { id: 'paste', name: 'paste', shortcut: 'Mod+V', isPossible: ({ isWritable }) => isWritable },
  {
    id: 'select-all',
    name: 'selectAll',
    shortcut: 'Mod+A',
    isPossible: ({ hasContent }) => hasContent,
  },
];

/**
 * Gives Cut, Copy, Paste and Select all, in the group `edit`. Each shows and is enabled as the browser's own would be,
 * for a field, editable content or selected text. Their shortcuts are shown, and stay the browser's.
 *
 * @example
 * registry.add('notes', editItems());
 */
export function editItems(): ActionItem[] {
  return COMMANDS.map((command) => ({
    id: command.id,
    group: 'edit',
    label: () => say(command.name),
    shortcut: command.shortcut,
    [BROWSERS_KEY]: command.shortcut,
    visible: (_, context) => isShown(command, context),
    disabled: (_, context) => !isEnabled(command, textAt(context)),
    onClick: (_, context) => run(command, context),
  }));
}

const isEnabled = (command: EditCommand, text: Text | undefined): text is Text =>
  !!text && command.isPossible(text);

/** A bar's Edit menu is the same whatever has focus. */
function isShown({ name }: EditCommand, context: BaseContext): boolean {
  if (matches(context.target, 'cm-menubar, cm-toolbar')) return true;
  const text = textAt(context);
  return !!text && (!!text.editor || name === 'copy');
}

/** The browser's own commands keep its undo history, fire the events of editing, and need no secure context. */
function run(command: EditCommand, context: SelectContext): Promise<void> | undefined {
  const { name } = command;
  const text = textAt(context);
  // The page may have changed since the menu was drawn.
  if (!isEnabled(command, text)) return undefined;
  const { editor, owner } = text;
  if (editor && !enter(editor)) return undefined;
  if (editor && name === 'paste') return paste(editor, context);
  // WebKit's command stops at the last line that an editor has drawn.
  if (editor && name === 'selectAll' && !isField(editor)) {
    owner.getSelection()?.selectAllChildren(editor);
  } else runEditingCommand(owner, name);
  return undefined;
}

/** Returns false if the editor does not get focus. A command would then act on something else. */
function enter(editor: HTMLElement): boolean {
  if (focusedElement(editor) !== editor) editor.focus({ preventScroll: true });
  // The selection has only just come back. The browser tells of that later, and editors act on what they were told.
  if (!isField(editor)) editor.ownerDocument.dispatchEvent(new Event('selectionchange'));
  return focusedElement(editor) === editor;
}
