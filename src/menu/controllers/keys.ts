import { characterOf, chordsOf, isComposing, isEditingKey, spendKey } from '../../dom/chords.js';
import { all, consume, listen } from '../../dom/listen.js';
import { matches } from '../../dom/tree.js';
import { findByShortcut } from '../../model/commands.js';
import type { Entry } from '../../model/entry.js';
import { fold } from '../../model/fold.js';
import { isRow, type Level } from '../level.js';
import { clamp } from '../placement.js';
import { Typeahead } from '../typeahead.js';
import { FIELD_ID, lineId, listId } from '../ids.js';
import { Controller } from './controller.js';

/** The WAI-ARIA menu keys, access keys, shortcuts, typeahead, Alt and the search field. */
export class KeysController extends Controller {
  readonly #typeahead = new Typeahead();

  protected override start(): () => void {
    const followAlt = (event: KeyboardEvent | MouseEvent): void => {
      if (this.session.isAltHeld === event.altKey) return;
      this.session.isAltHeld = event.altKey;
      this.session.update();
    };
    const onKey = (event: KeyboardEvent): void => {
      followAlt(event);
      // On Windows, a lone Alt would move focus to the browser's own menu bar.
      if (event.key === 'Alt') event.preventDefault();
      else if (event.type === 'keydown') this.#onKeyDown(event);
    };
    return all(
      // At the window, since a dialog may listen for Escape while the event is still on its way down.
      listen(window, { keydown: onKey, keyup: onKey, pointerdown: followAlt }, true),
      listen(this.root, {
        input: ({ target }) =>
          target === this.find(FIELD_ID) && this.session.search((target as HTMLInputElement).value),
      }),
    );
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { session } = this;
    const field = this.find(FIELD_ID) as HTMLInputElement | null;
    const focused = this.root.activeElement;
    const inControl = focused !== field && matches(focused, 'input,select,textarea');
    const character = characterOf(event);
    const types =
      (character && character !== ' ') ||
      isComposing(event) ||
      /^(Backspace|Dead)$/.test(event.key);
    if (field && types && !inControl && !(event.altKey && this.#runShortcut(event)))
      return field.focus();
    if (isComposing(event)) return;

    const isEditing = inControl || (focused === field && !!field?.value);
    const isHandled =
      session.isOpen &&
      (isEditing &&
      isEditingKey(event) &&
      !/^(Escape|Tab|Enter|(Arrow|Page)(Up|Down))$/.test(event.key)
        ? false
        : this.#onCommandKey(event, character, field));
    if (!isHandled && session.isOpen) return;
    session.update();
    // A menu bar lets Tab move on from its root.
    if (event.key === 'Tab' && session.bar) return;
    consume(event);
    spendKey(event);
  }

  #onCommandKey(
    event: KeyboardEvent,
    character: string | undefined,
    field: HTMLInputElement | null,
  ): boolean {
    const { ctrlKey, metaKey, shiftKey, altKey, timeStamp } = event;
    const isModified = ctrlKey || metaKey || shiftKey || altKey;
    if (isModified && (ctrlKey || metaKey || altKey || !character) && this.#runShortcut(event))
      return true;
    if (
      character &&
      this.#typeahead.isUnderWay(timeStamp) &&
      (this.#typeAhead(character, timeStamp) || character !== ' ')
    )
      return true;
    if (!ctrlKey && !metaKey && this.#navigate(event, field)) return true;
    if (character && this.#useAccessKey(character)) return true;
    if (this.#runShortcut(event)) return true;
    if (character) this.#typeAhead(character, timeStamp);
    return !!character;
  }

  #navigate({ key, repeat, shiftKey }: KeyboardEvent, field: HTMLInputElement | null): boolean {
    const { session } = this;
    const { levels, bar } = session;
    const level = levels.current;
    const [inward, outward] =
      this.host.dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

    if (key === 'ArrowDown') this.#moveTo(level, level.next(level.active, 1));
    else if (key === 'ArrowUp') this.#moveTo(level, level.next(Math.max(level.active, 0), -1));
    else if (key === 'Home') this.#moveTo(level, level.next(-1, 1));
    else if (key === 'End') this.#moveTo(level, level.next(0, -1));
    else if (key === 'PageDown' || key === 'PageUp') this.#page(level, key === 'PageUp' ? -1 : 1);
    else if (key === 'Tab') session.close('tab');
    else if (key === outward) {
      if (!levels.collapse()) bar?.slide(-1);
    } else if (key === inward && !(level.current?.children && !level.current.disabled))
      bar?.slide(1);
    else if (key === inward || key === 'Enter' || key === ' ') {
      session.isTyping &&= !level.current?.children;
      // The key that opened the menu may still be down.
      if (!repeat) session.choose(level, true);
    } else if (key === 'Escape') {
      if (levels.collapse()) return true;
      if (field?.value) session.search((field.value = ''));
      else session.close('escape');
    } else return key === 'ContextMenu' || (key === 'F10' && shiftKey);
    return true;
  }

  #moveTo(level: Level, index: number): boolean {
    if (index < 0) return false;
    this.session.levels.activate(level, index);
    this.session.isTyping = false;
    level.reveal = true;
    return true;
  }

  #page(level: Level, direction: number): void {
    const rowHeight = (
      this.find(lineId(level, level.active)) ?? this.root.querySelector<HTMLElement>('[part~=item]')
    )?.offsetHeight;
    const lines = Math.floor((this.find(listId(level))?.clientHeight ?? 0) / (rowHeight || 1));
    const list = this.find(listId(level));
    const step =
      list && list.scrollHeight > list.clientHeight ? Math.max(lines - 1, 1) : level.lines.length;
    const index = clamp(level.active + direction * step, 0, level.lines.length - 1);
    // The last line is always a row, so looking downwards never wraps.
    this.#moveTo(level, isRow(level.lines[index]) ? index : level.next(index, 1));
  }

  #typeAhead(character: string, time: number): boolean {
    const level = this.session.levels.current;
    return this.#moveTo(level, this.#typeahead.find(level, character, time));
  }

  /** A key that one row has picks it; one that several share goes round them. */
  #useAccessKey(character: string): boolean {
    const level = this.session.levels.current;
    const hasKey = (row: Entry): boolean => fold(row.item?.accessKey || '') === fold(character);
    const index = level.next(level.active, 1, hasKey);
    if (!this.#moveTo(level, index)) return false;
    if (level.next(index, 1, hasKey) === index) this.session.choose(level, true);
    return true;
  }

  #runShortcut(event: KeyboardEvent): boolean {
    const entry = findByShortcut(this.session.levels.root.parent.children ?? [], chordsOf(event));
    if (entry) this.session.run(entry, false);
    return !!entry;
  }
}
