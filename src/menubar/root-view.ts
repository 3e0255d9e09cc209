import { markUp } from '../menu/mark-up.js';
import { partsOf } from '../menu/row-attributes.js';
import type { Row } from '../session/row.js';
import type { ButtonState, StripButton } from '../strip/strip.js';
import { create, patchAttributes } from '../view/patch.js';

/** The element of one root. It has no listener, and only mirrors its row. */
export class RootView implements StripButton {
  readonly element = create('div', { dir: 'auto', 'aria-haspopup': 'menu' });
  /** What its children were made from. */
  #text?: string;
  #isDisabled = false;

  constructor(readonly row: Row) {}

  draw(isBarDisabled: boolean): this {
    const { label = '', tooltip = '', copy, disabled } = this.row.entry;
    const text = `${copy?.accessKey}:${label}`;
    if (text !== this.#text) this.element.replaceChildren(...markUp(label, '', copy?.accessKey));
    this.#text = text;
    this.#isDisabled = isBarDisabled || !!disabled;
    this.element.title = tooltip;
    return this;
  }

  mark({ isInView, isOpen }: ButtonState): void {
    const states = `${isOpen ? ' active' : ''}${this.#isDisabled ? ' disabled' : ''}`;
    patchAttributes(this.element, {
      part: partsOf(`item${states}`, this.row.entry),
      role: isInView ? 'menuitem' : undefined,
      'aria-expanded': isOpen,
      'aria-disabled': this.#isDisabled || undefined,
    });
  }
}
