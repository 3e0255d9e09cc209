import { isAskingPicker, isPicker } from '../model/entry.js';
import type { LevelState } from '../session/level.js';
import type { Session } from '../session/session.js';
import { create, patchAttributes, patchChildren } from '../view/patch.js';
import { Announcer } from './announcer.js';
import { drawStatus } from './draw-status.js';
import { rowIdOf } from './row-attributes.js';
import { RowList } from './row-list.js';
import { createSearchInput, nameSearchInput } from './search-input.js';

/** The box that shows one level: its search field, its list of rows, and its status. */
export class Panel {
  readonly element = create('div', { part: 'menu' });
  /** The element that has the role `menu`, and scrolls. */
  readonly list: HTMLElement;
  readonly rows: RowList;
  field?: HTMLInputElement;
  readonly #status: HTMLElement;
  readonly #announcer = new Announcer();
  #title?: HTMLElement;
  #drawnRevision = 0;
  #drawnText = '';

  constructor(
    readonly session: Session,
    readonly level: LevelState,
  ) {
    if (level.depth > 0 && !session.isSheet) this.element.classList.add('beside');
    this.rows = new RowList(session, level);
    const attributes = { id: `list-${level.depth}`, role: 'menu', tabindex: 0 };
    this.list = create('div', attributes, this.rows.element);
    this.#status = create('div', { id: `status-${level.depth}`, role: 'status' });
  }

  get box(): DOMRect {
    return this.element.getBoundingClientRect();
  }

  draw(): void {
    const { session, level, element, list, rows } = this;
    this.#steadyWidth();
    rows.draw();
    element.classList.toggle('checks', rows.hasChecks);
    element.classList.toggle('failure', rows.isFailure);
    element.classList.toggle('picker', isPicker(level.parent));
    element.classList.toggle('asking', isAskingPicker(level.parent));
    patchAttributes(list, {
      'aria-label': level.parent.label,
      'aria-busy': session.isLoading(level) || undefined,
      // A status that comes with its level is no change, so it is read as this.
      'aria-describedby': level.itemCount ? undefined : this.#status.id,
    });
    this.#drawField();
    drawStatus(this.#status, session.statusOf(level), level);
    this.#announcer.follow(session, level);
    const parts = [this.#drawTitle(), this.field, list, this.#announcer.element, this.#status];
    patchChildren(
      element,
      parts.filter((part) => !!part),
    );
  }

  /** The rows that scroll into a long list must not change its width. */
  #steadyWidth(): void {
    const { style } = this.element;
    const { revision, slice } = this.level;
    if (revision !== this.#drawnRevision) style.width = '';
    else if (slice.isPartial && this.box.width) style.width = `${this.box.width}px`;
    this.#drawnRevision = revision;
  }

  /** A sheet may cover the row that was pressed. The list has the same name, so the title is not spoken. */
  #drawTitle(): HTMLElement | undefined {
    const { session, level } = this;
    const name = isPicker(level.parent)
      ? level.parent.label
      : !level.depth && session.parts[0]?.rules.label;
    const text = session.isSheet && name;
    if (!text) return undefined;
    this.#title ??= create('div', { class: 'title', dir: 'auto', 'aria-hidden': true });
    if (this.#title.textContent !== text) this.#title.textContent = text;
    return this.#title;
  }

  #drawField(): void {
    const { session, level } = this;
    if (!level.field) {
      this.field = undefined;
      return;
    }
    const { text, query } = level.field;
    this.field ??= createSearchInput({ type: 'search', 'aria-controls': this.list.id });
    nameSearchInput(this.field, level);
    // Only text that a program has set is written, since writing would end an input method's composition.
    if (text !== this.#drawnText && text !== this.field.value) this.field.value = text;
    this.#drawnText = text;

    const { active, slice } = session.currentLevel;
    const isDrawn = !!active && slice.includes(active);
    const hasFocus = session.isInField && session.typedIn === level;
    const activeId = hasFocus && isDrawn ? rowIdOf(active) : undefined;
    // An active descendant is spoken in the field's place, so there is none before a search.
    patchAttributes(this.field, {
      'aria-activedescendant': query ? activeId : undefined,
      'aria-describedby': query ? undefined : activeId,
    });
  }
}
