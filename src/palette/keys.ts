import { isApple } from '../model/shortcut.js';
import { listen, type Stop } from '../page/events/listen.js';
import { originalOf } from '../page/events/replay.js';
import { chordsOf, isComposing, isEditingKey, isFunctionKey } from '../page/keys/chords.js';
import { keepHeldKeys, keyIdOf } from '../page/keys/held-keys.js';
import { inNewTab } from '../view/link-rows.js';
import type { PalettePanel } from './panel.js';

/** On a Mac, Ctrl+N and Ctrl+P move down and up in every list. */
function appleArrowOf(event: KeyboardEvent): string | undefined {
  const chords = isApple() ? chordsOf(event) : [];
  if (chords.includes('Control+N')) return 'ArrowDown';
  return chords.includes('Control+P') ? 'ArrowUp' : undefined;
}

/** The keys of the WAI-ARIA combobox pattern. All others, Home and End too, are the field's. */
export function followKeys(panel: PalettePanel, openingKeys: readonly string[]): Stop {
  const { session, field, list, dialog, view } = panel;
  /** Set while the Backspace that has left a picker is held. Its repeats would delete the text that has come back. */
  let isLeavingPicker = false;

  function pageSize(): number {
    const rowHeight = panel.rows.elementOf(panel.level.active)?.offsetHeight || Infinity;
    return Math.max(1, Math.floor(list.clientHeight / rowHeight) - 1);
  }

  function choose(event: KeyboardEvent): void {
    const followLink = event.ctrlKey || event.metaKey ? inNewTab(view.document) : undefined;
    session.choose(panel.level.active, { event, followLink });
  }

  const actions: Record<string, ((event: KeyboardEvent) => void) | undefined> = {
    ArrowDown: () => session.step(1),
    ArrowUp: () => session.step(-1),
    PageDown: () => session.page(pageSize()),
    PageUp: () => session.page(-pageSize()),
    // An Enter that repeats is still held from opening the palette.
    Enter: (event) => event.repeat || choose(originalOf(event)),
    Escape: () => session.close(),
    // The palette is modal, and its field is its only tab stop.
    Tab: () => field.focus(),
  };

  /** The host cannot hear the key that opened the palette now, and the browser would print for Ctrl+P. */
  const isOpeningKey = (event: KeyboardEvent): boolean =>
    (!isEditingKey(event) || isFunctionKey(event)) &&
    chordsOf(event).some((chord) => openingKeys.includes(chord));

  /** A Backspace that is held to empty the field stops there. */
  function backspace(event: KeyboardEvent): void {
    if (!event.repeat) isLeavingPicker = !field.value && session.back();
    if (isLeavingPicker) event.preventDefault();
  }

  function keydown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    if (event.key === 'Backspace') backspace(event);
    const action =
      actions[appleArrowOf(event) ?? event.key] ??
      (isOpeningKey(event) ? () => field.select() : undefined);
    if (!action) return;
    event.preventDefault();
    action(event);
    if (!session.isOpen) keepHeldKeys(view, [keyIdOf(event) ?? event.key]);
  }

  return listen(dialog, { keydown, input: () => session.search(field.value) });
}
