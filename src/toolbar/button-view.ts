import { drawIcon } from '../menu/draw-icon.js';
import { formatShortcut } from '../menu/format-shortcut.js';
import { ariaKeysOf, NO_LINK, partsOf } from '../menu/row-attributes.js';
import { OVERFLOW_UID, type Entry } from '../model/entry.js';
import { faceOf, type Row } from '../session/row.js';
import { isSameLook } from '../strip/looks.js';
import type { ButtonState, StripButton } from '../strip/strip.js';
import { create, patchAttributes, patchChildren, patchText } from '../view/patch.js';
import type { Toolbar } from './toolbar.js';

const tagOf = ({ entry }: Row): 'a' | 'button' => (entry.link ? 'a' : 'button');

/** The element of one button. It has no listener, and only mirrors its row. */
export class ButtonView implements StripButton {
  readonly element: HTMLElement;
  pageIcon?: Element;
  isIconOnly = false;
  /** What its tooltip says. */
  tip = { name: '', keys: '', details: [] as string[] };
  #hasTitle = true;
  readonly #iconBox = create('span', { part: 'icon', 'aria-hidden': true });
  readonly #label = create('span', { part: 'label', dir: 'auto' });
  #icon?: Entry['icon'];
  #isDisabled = false;

  constructor(readonly row: Row) {
    this.element = create(tagOf(row), row.entry.link ? { draggable: false } : { type: 'button' });
  }

  /** False once its row has become a link, or has ceased to be one. */
  get fitsRow(): boolean {
    return this.element.localName === tagOf(this.row);
  }

  /** Writes everything that decides the button's width. */
  draw({ showLabels, disabled }: Toolbar, isAltHeld: boolean): this {
    const { element, row } = this;
    const { uid, shortcut, tooltip, description, checked, children, link, color } = row.entry;
    const { label = '', icon } = faceOf(row, isAltHeld);
    const isMore = uid === OVERFLOW_UID;
    this.#isDisabled = disabled || !!row.entry.disabled;

    // Drawn anew, an image would blink.
    if (!isSameLook(icon, this.#icon)) this.pageIcon = drawIcon(this.#iconBox, row, icon);
    this.#icon = icon;
    // A name that no resolver knows draws nothing.
    const hasIcon = !!this.#iconBox.firstChild;
    const hasLabel = !isMore && (showLabels || !hasIcon);
    if (this.#label.textContent !== label) patchText(this.#label, [label]);
    patchChildren(
      element,
      [hasIcon && this.#iconBox, hasLabel && this.#label].filter((piece) => !!piece),
    );

    const details = [description, tooltip].filter((text) => text !== undefined);
    this.isIconOnly = !hasLabel;
    this.tip = { name: label, keys: shortcut ? formatShortcut(shortcut) : '', details };
    this.showTitle(this.#hasTitle);
    element.style.setProperty('--_item-color', color ?? '');
    element.classList.toggle('more', isMore);
    element.classList.toggle('labelled', hasLabel);
    patchAttributes(element, {
      'aria-label': label,
      'aria-pressed': checked,
      'aria-haspopup': children && 'menu',
      'aria-keyshortcuts': ariaKeysOf(shortcut),
      'aria-disabled': this.#isDisabled || undefined,
      ...(link && (this.#isDisabled ? { ...NO_LINK, role: 'link' } : { ...link, role: undefined })),
    });
    return this;
  }

  /** While our own tooltip shows, the browser's would cover it. Screen readers then get the details as a description. */
  showTitle(isShown: boolean): void {
    const { name, keys, details } = this.tip;
    this.#hasTitle = isShown;
    patchAttributes(this.element, {
      title: isShown ? [keys ? `${name} (${keys})` : name, ...details].join('\n') : undefined,
      'aria-description': (!isShown && details.join('\n')) || undefined,
    });
  }

  mark({ isOpen }: ButtonState): void {
    const { entry } = this.row;
    const states = `${isOpen ? ' active' : ''}${this.#isDisabled ? ' disabled' : ''}${entry.checked ? ' checked' : ''}`;
    patchAttributes(this.element, {
      part: partsOf(`item${states}`, entry),
      'aria-expanded': entry.children && isOpen,
    });
  }
}
