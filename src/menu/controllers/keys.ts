import { characterOf, chordsOf, isComposing, isEditingKey, spendKey } from '../../dom/chords.js';
import { all, consume, listen } from '../../dom/listen.js';
import { isControl } from '../../dom/tree.js';
import { findByShortcut } from '../../model/commands.js';
import type { Entry } from '../../model/entry.js';
import { FIELD_ID, lineId, listId } from '../ids.js';
import { moveTo, navigate } from '../navigate.js';
import { Typeahead } from '../typeahead.js';
import { Controller } from './controller.js';

/** The keys that work the menu even while a field in it has the caret. */
const MENU_KEYS = /^(Escape|Tab|Enter|(Arrow|Page)(Up|Down))$/;

/** Decides whose a key is: the search field's, a control's, a shortcut's, or the menu's own. */
export class KeysController extends Controller {
  readonly #typeahead = new Typeahead();

  protected override start(): () => void {
    return all(
      // At the window, since a dialog may listen for Escape while the event is still on its way down.
      listen(window, { keydown: (event) => this.#onKeyDown(event) }, true),
      listen(this.root, {
        input: ({ target }) =>
          target === this.#field && this.session.search(this.#field?.value ?? ''),
      }),
    );
  }

  get #field(): HTMLInputElement | null {
    return this.find(FIELD_ID) as HTMLInputElement | null;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { session } = this;
    if (this.#isForTyping(event) || !this.#act(event)) return;
    session.update();
    // A menu bar lets Tab move on from its root.
    if (event.key === 'Tab' && session.bar) return;
    consume(event);
    spendKey(event);
  }

  /** Whether the browser is to have the key, to edit text with. Typing on a row goes to the search field. */
  #isForTyping(event: KeyboardEvent): boolean {
    const field = this.#field;
    const focused = this.root.activeElement;
    const inControl = focused !== field && isControl(focused);
    const types =
      characterOf(event)?.trim() || isComposing(event) || /^(Backspace|Dead)$/.test(event.key);
    if (field && types && !inControl && !(event.altKey && this.#shortcutFor(event))) {
      field.focus();
      return true;
    }
    const hasCaret = inControl || (focused === field && !!field?.value);
    return isComposing(event) || (hasCaret && isEditingKey(event) && !MENU_KEYS.test(event.key));
  }

  /** Returns false if the key means nothing here. */
  #act(event: KeyboardEvent): boolean {
    const { session } = this;
    const { key, shiftKey, altKey, timeStamp } = event;
    const character = characterOf(event);
    const isCommand = event.ctrlKey || event.metaKey;
    const field = this.#field;

    if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) return true;
    if (key === 'Escape' && field?.value) {
      session.search((field.value = ''));
      return true;
    }
    // A chord beats the menu's own keys, and they beat a shortcut of one plain key.
    if ((isCommand || altKey || (shiftKey && !character)) && this.#runShortcut(event)) return true;
    if (character && this.#typeahead.isUnderWay(timeStamp)) {
      if (this.#typeAhead(character, timeStamp) || character !== ' ') return true;
    }
    if (!isCommand && navigate(session, event, this.host.dir === 'rtl', () => this.#pageSize())) {
      return true;
    }
    if (!character) return this.#runShortcut(event);
    if (!this.#useAccessKey(character) && !this.#runShortcut(event)) {
      this.#typeAhead(character, timeStamp);
    }
    return true;
  }

  #pageSize(): number {
    const level = this.session.levels.current;
    const list = this.find(listId(level));
    const row =
      this.find(lineId(level, level.active)) ?? list?.querySelector<HTMLElement>('[part~=item]');
    if (!row || !list || list.scrollHeight <= list.clientHeight) return level.lines.length;
    return Math.max(Math.floor(list.clientHeight / row.offsetHeight) - 1, 1);
  }

  #typeAhead(character: string, time: number): boolean {
    return moveTo(this.session, this.#typeahead.find(this.session.levels.current, character, time));
  }

  /** A key that one row has picks it; one that several share goes round them. */
  #useAccessKey(character: string): boolean {
    const level = this.session.levels.current;
    const [index, isUnique] = level.withAccessKey(character);
    if (!moveTo(this.session, index)) return false;
    if (isUnique) this.session.choose(level, true);
    return true;
  }

  #shortcutFor(event: KeyboardEvent): Entry | undefined {
    return findByShortcut(this.session.levels.root.parent.children ?? [], chordsOf(event));
  }

  #runShortcut(event: KeyboardEvent): boolean {
    const entry = this.#shortcutFor(event);
    if (entry) this.session.run(entry, false);
    return !!entry;
  }
}
