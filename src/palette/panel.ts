import { rowIdOf } from '../menu/row-attributes.js';
import { RowList } from '../menu/row-list.js';
import { createSearchInput, nameSearchInput } from '../menu/search-input.js';
import { isPicker } from '../model/entry.js';
import { isApple } from '../model/shortcut.js';
import type { LevelState } from '../session/level.js';
import { message } from '../session/messages.js';
import { create, patchAttributes } from '../view/patch.js';
import type { PaletteSession } from './session.js';
import { StatusRegion } from './status-region.js';

/** The palette's elements: a dialog with a combobox, and a menu's rows as its options. */
export class PalettePanel {
  readonly dialog: HTMLElement;
  readonly field: HTMLInputElement;
  readonly list: HTMLElement;
  rows: RowList;
  readonly status: StatusRegion;
  /** A screen reader on a touch screen has no Escape key, and cannot find the backdrop. */
  readonly closeButton = create('button', {
    type: 'button',
    class: 'close',
    tabindex: -1,
    'aria-label': message('close'),
  });
  /** Names the open picker. A phone's keyboard sends no Backspace in an empty field, so this leads back too. */
  readonly backButton = create('button', { type: 'button', class: 'back', tabindex: -1 });
  readonly #crumb = create('div', { class: 'crumb' }, this.backButton);
  readonly #box: HTMLElement;
  /** Focus stays in the field when the page changes, so a screen reader would not say the field's new name. */
  readonly #pageRegion = create('div', { class: 'spoken', 'aria-live': 'polite' });
  /** VoiceOver does not read a combobox's active option. */
  readonly #activeRegion = isApple()
    ? create('div', { class: 'spoken', 'aria-live': 'polite' })
    : undefined;

  constructor(
    readonly session: PaletteSession,
    readonly view: Window,
    readonly placeholder?: string,
  ) {
    const name = { 'aria-label': message('palette') };
    this.status = new StatusRegion(view);
    this.rows = new RowList(session, session.level, true);
    this.list = create('div', { id: 'list', role: 'listbox', ...name }, this.rows.element);
    this.field = createSearchInput({
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-controls': this.list.id,
    });
    this.#box = create(
      'div',
      { part: 'menu' },
      create('div', { class: 'head' }, this.#crumb, this.field, this.closeButton),
      this.list,
      this.status.element,
    );
    if (this.#activeRegion) this.#box.append(this.#activeRegion);
    this.dialog = create('div', { role: 'dialog', 'aria-modal': true, ...name }, this.#box);
  }

  /** The page that is drawn. */
  get level(): LevelState {
    return this.rows.level;
  }

  draw(): void {
    const { session } = this;
    const isOtherPage = session.level !== this.level;
    if (isOtherPage) this.#turnPage();
    const { level, rows } = this;
    const { active, slice, itemCount } = level;
    rows.draw();
    this.#drawHead(isOtherPage);
    // A live region is heard only if it was there before its text.
    if (!this.#pageRegion.parentNode && rows.views.some(({ row }) => isPicker(row.entry))) {
      this.#box.append(this.#pageRegion);
    }
    this.#box.classList.toggle('checks', rows.hasChecks);
    this.#box.classList.toggle('failure', rows.isFailure);
    this.list.hidden = !itemCount;
    const activeId = active && slice.includes(active) ? rowIdOf(active) : undefined;
    patchAttributes(this.field, {
      'aria-expanded': itemCount > 0,
      'aria-activedescendant': session.isIntroduced ? activeId : undefined,
    });
    this.status.draw(session.status, level);
    const spoken = (session.isIntroduced && active?.entry.label) || '';
    if (this.#activeRegion && this.#activeRegion.textContent !== spoken) {
      this.#activeRegion.textContent = spoken;
    }
  }

  #turnPage(): void {
    const { session, list, field } = this;
    this.rows = new RowList(session, session.level, true);
    list.replaceChildren(this.rows.element);
    list.scrollTop = 0;
    field.value = session.level.field?.text ?? '';
  }

  #drawHead(isOtherPage: boolean): void {
    const { level, field, backButton, list } = this;
    const title = (level.depth && level.parent.label) || '';
    nameSearchInput(field, level, this.placeholder);
    patchAttributes(list, { 'aria-label': title || message('palette') });
    this.#crumb.hidden = !level.depth;
    if (backButton.textContent !== title) backButton.replaceChildren(create('bdi', {}, title));
    patchAttributes(backButton, {
      'aria-label': [message('back'), title].filter(Boolean).join(': '),
    });
    if (isOtherPage) {
      this.#pageRegion.textContent = `${title || message('palette')}. ${field.placeholder}`;
    }
  }
}
