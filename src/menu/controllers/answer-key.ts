// What one key does in an open menu: it is a control's, the search field's, a shortcut's, or the menu's own.
import { showsBrowsersKey } from '../../model/commands.js';
import { focusNextControl, hasOpenPopup, takesTyping } from '../../page/controls.js';
import {
  characterOf,
  chordsOf,
  hasModifier,
  isComposing,
  isEditingKey,
  isFunctionKey,
  isMenuKey,
  isModifierKey,
} from '../../page/keys/chords.js';
import { isCopyKey, keepsKey } from '../../page/keys/kept-keys.js';
import { isEditable, matches, pathOf } from '../../page/tree.js';
import { inNewTab } from '../../view/link-rows.js';
import { navigate } from '../navigate.js';
import { focusedControl, focusedInMenu, type Wiring } from './wiring.js';

/**
 * What became of a key: it did its one job, it does it again at each repeat, it is left to the browser
 * and to what has focus in the menu, or it has closed the menu and is passed on to the browser alone.
 */
export type Outcome = 'done' | 'repeats' | 'left' | 'passed';

/** The keys that work the menu even while the search field has text. */
const MENU_KEYS = /^(Escape|Tab|Enter|(Arrow|Page)(Up|Down))$/;
/** These keys work the menu only while the search field is empty or has no focus. */
const SIDEWAYS_KEYS = /^(Home|End|Arrow(Left|Right))$/;
/** The keys whose job goes on for as long as they are held. */
const WALKING_KEYS = /^(Arrow|Page)(Up|Down)$/;

const hasLines = (control: Element): boolean =>
  isEditable(control) || matches(control, 'textarea,[aria-multiline=true]');

const isInPopup = (control: Element, row: Element): boolean => {
  const path = pathOf(control);
  return path.slice(0, path.indexOf(row)).some(hasOpenPopup);
};

/** Whether a control in a row hears a key before the menu. Up, Down and Escape are the menu's, unless it has a use for them. */
export function isForControlFirst(wiring: Wiring, event: KeyboardEvent): boolean {
  const focus = focusedControl(wiring);
  if (!focus || wiring.setting.isSecondStroke(event)) return false;
  const { control, row } = focus;
  const isMenus = /^(Escape|ArrowUp|ArrowDown)$/.test(event.key) && !hasModifier(event);
  return !isMenus || isComposing(event) || hasLines(control) || isInPopup(control, row);
}

export function answerKey(wiring: Wiring, event: KeyboardEvent): Outcome {
  const { setting } = wiring;
  // A second stroke does nothing else, even if it completes no shortcut.
  if (setting.isSecondStroke(event)) {
    setting.runShortcut(event);
    return 'done';
  }
  return inControl(wiring, event) ?? inSearchField(wiring, event) ?? inMenu(wiring, event);
}

/** Tab goes into a row's controls and along them. So do Left and Right, from a control that has no use for them. */
function inControl(wiring: Wiring, event: KeyboardEvent): Outcome | undefined {
  const { host, session, panels } = wiring;
  const { key, shiftKey } = event;
  const focus = focusedControl(wiring);
  if (key === 'Tab') {
    const level = session.currentLevel;
    const row = focus?.row ?? panels.of(level)?.rows.elementOf(level.active);
    const mayMove = !!row && (!!focus || !shiftKey);
    return mayMove && focusNextControl(row, shiftKey ? -1 : 1) ? 'done' : undefined;
  }
  if (!focus) return undefined;

  const { control, row } = focus;
  if (isComposing(event) || isInPopup(control, row)) return 'left';
  const isSingleLine = takesTyping(control) && !hasLines(control);
  const isMenus =
    key === 'Escape' ||
    (/^Arrow(Up|Down)$/.test(key) && !hasLines(control) && !hasModifier(event)) ||
    (/^Page/.test(key) && isSingleLine);
  if (isMenus || isMenuKey(event)) return undefined;
  if (keepsKey(control, event)) return 'left';
  if (!/^Arrow(Left|Right)$/.test(key) || hasModifier(event)) return undefined;
  const isForward = (key === 'ArrowLeft') === (host.dir === 'rtl');
  return focusNextControl(row, isForward ? 1 : -1) ? 'repeats' : undefined;
}

/** The search field gets all editing keys, even when it is empty. Once it has text, it gets them while a row has focus too. */
function inSearchField(wiring: Wiring, event: KeyboardEvent): Outcome | undefined {
  const { field } = wiring.panels;
  const hasFocus = !!field && focusedInMenu(wiring) === field;
  if (!field || !(hasFocus || field.value)) return undefined;
  if (isComposing(event)) return hasFocus ? 'left' : undefined;
  if (!isEditingKey(event) || isFunctionKey(event) || isMenuKey(event)) return undefined;

  const { key } = event;
  const isWalking = SIDEWAYS_KEYS.test(key) && !hasModifier(event) && !(hasFocus && field.value);
  // Shift+Enter may be an item's shortcut, so it must not run the active row instead.
  if (key === 'Enter' && event.shiftKey) return 'left';
  if (MENU_KEYS.test(key) || isWalking || isModifierKey(event)) return undefined;
  if (key === ' ' && !hasFocus) return undefined;
  field.focus({ preventScroll: true });
  return 'left';
}

function inMenu(wiring: Wiring, event: KeyboardEvent): Outcome {
  const { host, session, setting, panels } = wiring;
  const { key, shiftKey, altKey, timeStamp } = event;
  const { field } = panels;
  const character = characterOf(event);
  const isCommand = event.ctrlKey || event.metaKey;
  // The search field lends some of its keys to the menu, but none to a shortcut.
  const focused = focusedInMenu(wiring);
  const isInField = !!field && focused === field && !isFunctionKey(event);
  const control = isInField ? field : focusedControl(wiring)?.control;

  if (isMenuKey(event)) return 'done';
  if (isCopyKey(event) && hasHiddenSelection(wiring)) {
    session.close('blur');
    return 'passed';
  }
  // A chord beats the menu's own keys, and they beat a shortcut of one plain key.
  const isChord = isCommand || altKey || (shiftKey && !character);
  if (isChord && setting.runShortcut(event, control)) return 'done';
  if (isCommand && !takesTyping(control) && isShownAsBrowsers(wiring, event)) {
    session.close('blur');
    return 'passed';
  }
  if (isCommand && key === 'Enter' && followInNewTab(wiring, event)) return 'done';
  if (field && putsTextIn(event)) {
    field.focus({ preventScroll: true });
    return 'left';
  }
  if (isComposing(event)) return 'left';
  if (key === 'Escape' && field?.value) {
    field.value = '';
    session.search('');
    return 'done';
  }

  // A space is part of a word only if a label goes on with one.
  if (character && session.isTypingAhead(timeStamp)) {
    const isFound = session.typeAhead(character, timeStamp);
    if (character !== ' ') return 'repeats';
    if (isFound) return 'done';
  }
  const navigation = {
    session,
    event,
    bar: setting.bar,
    isRtl: host.dir === 'rtl',
    pageSize: () => pageSizeOf(wiring),
  };
  if (!isCommand && navigate(key, navigation)) return WALKING_KEYS.test(key) ? 'repeats' : 'done';

  if (character && session.pressAccessKey(character, { event })) return 'done';
  if (altKey && setting.bar?.enterBy(event)) return 'done';
  if (!isChord && setting.runShortcut(event, control)) return 'done';
  if (character) {
    session.typeAhead(character, timeStamp);
    return 'repeats';
  }
  return editsPage(event) && !takesTyping(control) ? 'done' : 'left';
}

/** Returns false if the active row is no link. */
function followInNewTab({ host, session }: Wiring, event: KeyboardEvent): boolean {
  if (!session.currentLevel.active?.entry.link) return false;
  session.confirm({ event, followLink: inNewTab(host.ownerDocument) });
  return true;
}

/** The shortcut that is shown beside Cut or Paste goes to the browser, and acts where focus was before the menu. */
const isShownAsBrowsers = ({ session }: Wiring, event: KeyboardEvent): boolean =>
  showsBrowsersKey(session.levels[0]?.parent.children ?? [], chordsOf(event));

/** Text that is selected in a field or an editor can be copied only once focus is back there. */
function hasHiddenSelection({ setting }: Wiring): boolean {
  const { element, selection } = setting.bookmark;
  const { selectionStart, selectionEnd } = (element ?? {}) as Partial<HTMLInputElement>;
  if (selectionStart !== selectionEnd) return true;
  return selection.range?.collapsed === false && selection.isDisplaced;
}

function pageSizeOf({ session, panels }: Wiring): number {
  const level = session.currentLevel;
  const panel = panels.of(level);
  const row =
    panel?.rows.elementOf(level.active) ?? panel?.list.querySelector<HTMLElement>('[part~=item]');
  if (!panel || !row || panel.list.scrollHeight <= panel.list.clientHeight) {
    return level.rows.length;
  }
  return Math.max(Math.floor(panel.list.clientHeight / row.offsetHeight) - 1, 1);
}

/** Typing and pasting on a row go to the search field. */
function putsTextIn(event: KeyboardEvent): boolean {
  const isPaste = (event.ctrlKey || event.metaKey) && event.code === 'KeyV';
  const isTextKey = !!characterOf(event)?.trim() || /^(Backspace|Dead)$/.test(event.key);
  return isTextKey || isPaste || isComposing(event);
}

/** With focus on a row, the browser would cut, paste, undo or select in the page. Copying is harmless. */
export function editsPage(event: KeyboardEvent): boolean {
  const isCommand = event.ctrlKey || event.metaKey;
  return isCommand
    ? isEditingKey(event) && !isCopyKey(event)
    : /^(Backspace|Delete|Insert)$/.test(event.key);
}
