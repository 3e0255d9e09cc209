import { BROWSERS_KEY } from '../model/item-copy.js';
import type { ActionItem, BaseContext, SelectContext } from '../model/types.js';
import { focusedElement, isField, matches } from '../page/tree.js';
import { isEditingCommandEnabled, runEditingCommand } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';
import { paste } from './paste.js';
import { FOR_WHOLE_APP, textAt, type Text } from './text-at.js';
import { say } from './words.js';

interface EditCommand {
  id: string;
  name: 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll';
  shortcut: string;
  isPossible: (text: Text) => boolean;
}

/** An editor may keep a history of its own, and the browser tells of its own only for the field that has focus. */
const mayHave =
  (name: string) =>
  ({ editor, isWritable, owner }: Text): boolean =>
    isWritable &&
    (!isField(editor) || focusedElement(editor) !== editor || isEditingCommandEnabled(owner, name));

const HISTORY: EditCommand[] = [
  { id: 'undo', name: 'undo', shortcut: 'Mod+Z', isPossible: mayHave('undo') },
  { id: 'redo', name: 'redo', shortcut: 'Mod+Shift+Z', isPossible: mayHave('redo') },
];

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
 * With `history`, Undo and Redo come first.
 *
 * @example
 * registry.add('notes', editItems());
 */
export function editItems(options?: { history?: boolean }): ActionItem[]; // eslint-disable-line @typescript-eslint/unified-signatures -- the next lets it pass for a provider
export function editItems(): ActionItem[];
export function editItems(options?: { history?: boolean }): ActionItem[] {
  // An app may register this function itself as a provider, which gets any payload.
  const commands = options?.history === true ? [...HISTORY, ...COMMANDS] : COMMANDS;
  return commands.map((command) => ({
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
  if (matches(context.target, FOR_WHOLE_APP)) return true;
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
  if (editor && (name === 'undo' || name === 'redo') && !offerHistory(editor, name)) {
    return undefined;
  }
  // WebKit's command stops at the last line that an editor has drawn.
  if (editor && name === 'selectAll' && !isField(editor)) {
    owner.getSelection()?.selectAllChildren(editor);
  } else runEditingCommand(owner, name);
  return undefined;
}

/** Editors with a history of their own listen for this event, and cancel it. Returns false if one has. */
function offerHistory(editor: HTMLElement, name: 'undo' | 'redo'): boolean {
  const inputType = name === 'undo' ? 'historyUndo' : 'historyRedo';
  const init = { bubbles: true, composed: true, cancelable: true, inputType };
  return editor.dispatchEvent(new (windowOf(editor).InputEvent)('beforeinput', init));
}

/** Returns false if the editor does not get focus. A command would then act on something else. */
function enter(editor: HTMLElement): boolean {
  if (focusedElement(editor) !== editor) editor.focus({ preventScroll: true });
  // The selection has only just come back. The browser tells of that later, and editors act on what they were told.
  if (!isField(editor)) editor.ownerDocument.dispatchEvent(new Event('selectionchange'));
  return focusedElement(editor) === editor;
}
