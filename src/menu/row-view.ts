import type { Row } from '../session/row.js';
import { create, patchAttributes, type Attributes } from '../view/patch.js';
import { attributesOf, type RowState } from './row-attributes.js';
import { RowContent, type ContentState } from './row-content.js';

export type RowSurroundings = RowState & ContentState;

/** Shorter text is hardly ever cut, and is measured only when its row is active. */
const LONG_TEXT = 20;

const tagOf = ({ entry }: Row): 'a' | 'div' => (entry.link ? 'a' : 'div');

/** The element of an item, a heading or a separator. It has no listener, and only mirrors its row. */
export class RowView {
  readonly element: HTMLElement;
  readonly #content: RowContent;
  #attributes: Attributes = {};
  #revision = 0;
  #wasActive = false;
  #wasAltHeld = false;
  #top?: number;

  constructor(readonly row: Row) {
    this.element = create(tagOf(row));
    this.#content = new RowContent(this.element);
  }

  get pageIcon(): Element | undefined {
    return this.#content.pageIcon;
  }

  /** False once its row has become a link, or has ceased to be one. */
  get fitsRow(): boolean {
    return this.element.localName === tagOf(this.row);
  }

  draw(surroundings: RowSurroundings): void {
    const { row } = this;
    const { level, isAltHeld } = surroundings;
    const isActive = row === level.active;
    const isRevised = level.revision !== this.#revision;

    if (isRevised || isAltHeld !== this.#wasAltHeld) this.#content.draw(row, surroundings);
    if (isRevised || isActive || this.#wasActive) {
      const attributes = attributesOf(row, surroundings);
      patchAttributes(this.element, attributes, this.#attributes);
      this.#attributes = attributes;
    }
    this.#standAt(level.slice.includes(row) ? undefined : level.slice.heightAbove(row.index));

    this.#revision = level.revision;
    this.#wasActive = isActive;
    this.#wasAltHeld = isAltHeld;
  }

  /** The tooltip begins with whatever text had to be cut. */
  addTooltip(isActive: boolean): void {
    const { element } = this;
    const { label = '', description, tooltip, trail, shortcut = '' } = this.row.entry;
    const mayBeCut =
      isActive || label.length + shortcut.length > LONG_TEXT || !!description || !!trail?.length;
    if (!mayBeCut && !tooltip && !element.title) return;
    const texts = element.querySelectorAll(':scope > [part], .hints > [part]');
    const cut = [...texts].filter((text) => text.scrollWidth > text.clientWidth);
    const title = [...cut.map((text) => text.textContent), tooltip].filter(Boolean).join('\n');
    if (element.title !== title) element.title = title;
  }

  /** A row that is drawn apart from the slice is out of the flow, at its own height in the list. */
  #standAt(top: number | undefined): void {
    if (top === this.#top) return;
    this.#top = top;
    this.element.style.position = top === undefined ? '' : 'absolute';
    this.element.style.inset = top === undefined ? '' : `${top}px 0 auto`;
  }
}
