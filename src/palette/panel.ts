import { rowIdOf } from '../menu/row-attributes.js';
import { RowList } from '../menu/row-list.js';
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
  readonly rows: RowList;
  readonly level: LevelState;
  readonly status: StatusRegion;
  /** A screen reader on a touch screen has no Escape key, and cannot find the backdrop. */
  readonly closeButton = create('button', {
    type: 'button',
    class: 'close',
    tabindex: -1,
    'aria-label': message('close'),
  });
  readonly #box: HTMLElement;
  /** VoiceOver does not read a combobox's active option. */
  readonly #activeRegion = isApple()
    ? create('div', { class: 'spoken', 'aria-live': 'polite' })
    : undefined;

  constructor(
    readonly session: PaletteSession,
    readonly view: Window,
    placeholder = message('search'),
  ) {
    const name = { 'aria-label': message('palette') };
    [this.level] = session.levels;
    this.status = new StatusRegion(this.level, view);
    this.rows = new RowList(session, this.level, true);
    this.list = create('div', { id: 'list', role: 'listbox', ...name }, this.rows.element);
    this.field = create('input', {
      part: 'filter',
      role: 'combobox',
      placeholder,
      autocomplete: 'off',
      autocapitalize: 'off',
      autocorrect: 'off',
      spellcheck: false,
      enterkeyhint: 'go',
      'aria-label': placeholder || message('search'),
      'aria-autocomplete': 'list',
      'aria-controls': this.list.id,
    });
    this.#box = create(
      'div',
      { part: 'menu' },
      this.field,
      this.closeButton,
      this.list,
      this.status.element,
    );
    if (this.#activeRegion) this.#box.append(this.#activeRegion);
    this.dialog = create('div', { role: 'dialog', 'aria-modal': true, ...name }, this.#box);
  }

  draw(): void {
    const { session, level, rows } = this;
    const { active, slice, itemCount } = level;
    rows.draw();
    this.#box.classList.toggle('checks', rows.hasChecks);
    this.list.hidden = !itemCount;
    const activeId = active && slice.includes(active) ? rowIdOf(active) : undefined;
    patchAttributes(this.field, {
      'aria-expanded': itemCount > 0,
      'aria-activedescendant': session.isIntroduced ? activeId : undefined,
    });
    this.status.draw(session.status);
    const spoken = (session.isIntroduced && active?.entry.label) || '';
    if (this.#activeRegion && this.#activeRegion.textContent !== spoken) {
      this.#activeRegion.textContent = spoken;
    }
  }
}
