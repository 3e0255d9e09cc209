import { PageIcons } from '../menu/page-icons.js';
import { create, patchAttributes, patchChildren } from '../menu/patch.js';
import { OVERFLOW_UID, pluginOf, type Entry } from '../model/entry.js';
import { isSimulated } from '../page/windows/simulated-dom.js';
import { Level, type Direction } from '../session/level.js';
import type { Row } from '../session/row.js';
import { ButtonView, type Looks } from './button-view.js';
import type { Split } from './buttons.js';
import { fit } from './fit.js';

export interface Names {
  toolbar: string;
  more: string;
}

interface Place {
  view: ButtonView;
  block: number;
  /** The first button of each later block has one before it. */
  separator?: HTMLElement;
}

/** Not by its box, which a transform would scale. */
function widthOf(element: Element | undefined): number {
  if (!element) return 0;
  const { width, marginLeft, marginRight } = getComputedStyle(element);
  return [width, marginLeft, marginRight].reduce((sum, each) => sum + (parseFloat(each) || 0), 0);
}

/**
 * A toolbar's buttons side by side: which of them fit, which is the tab stop, and their elements.
 *
 * Fitting never changes what the strip asks of the page's layout. A button that is out of view keeps its room, beyond
 * the edge, and the "⋯" takes none unless it is always there. So there is no resize loop, and a flex row lets it grow back.
 */
export class Strip {
  readonly element = create('div', { part: 'bar' });
  /** The buttons, and last the "⋯". The active one is the tab stop. */
  readonly #level = new Level({ type: 'submenu', uid: '' }, 0);
  readonly #moreHolder = create('span', { class: 'more-holder' });
  readonly #icons: PageIcons;
  #places = new Map<Row, Place>();
  #inView = new Set<Row | undefined>();
  #hasOthers = false;
  /** Until a person has been in it, the tab stop is the first button, whichever that comes to be. */
  #wasEntered = false;
  #open?: Row;

  constructor(
    host: Element,
    readonly root: ShadowRoot,
  ) {
    this.#icons = new PageIcons(host);
  }

  get active(): Row | undefined {
    return this.#level.active;
  }

  get buttonsInView(): Entry[] {
    return this.#buttons.filter((row) => this.#inView.has(row)).map(({ entry }) => entry);
  }

  get elements(): HTMLElement[] {
    return Array.from(this.#places.values(), ({ view }) => view.element);
  }

  get #more(): Row | undefined {
    return this.#level.rows.at(-1);
  }

  get #buttons(): Row[] {
    return this.#level.rows.slice(0, -1);
  }

  /** It measures nothing: until `fit` is called, new buttons are taken to fit. */
  show({ buttons, hasOthers }: Split, names: Names, looks: Looks): void {
    const focused = this.#focusedRow();
    const more: Entry = { type: 'submenu', uid: OVERFLOW_UID, label: names.more, children: [] };
    this.#level.show([...buttons.map(({ entry }) => entry), more]);
    this.#hasOthers = hasOthers;

    const before = this.#places;
    this.#places = new Map();
    for (const row of this.#level.rows) {
      const old = before.get(row);
      const view = old?.view.fitsRow ? old.view : new ButtonView(row);
      const block = buttons[row.index]?.block ?? NaN;
      const beginsBlock = block > (buttons[row.index - 1]?.block ?? Infinity);
      const separator = beginsBlock ? (old?.separator ?? createSeparator()) : undefined;
      view.draw(looks);
      this.#places.set(row, { view, block, separator });
    }
    this.#arrange();
    const isEmpty = !buttons.length && !hasOthers;
    patchAttributes(this.element, {
      role: isEmpty ? undefined : 'toolbar',
      'aria-label': isEmpty ? undefined : names.toolbar,
    });
    const wasAway = (row: Row): boolean => before.has(row) && !this.#inView.has(row);
    this.#bringIntoView(
      this.#buttons.filter((row) => !wasAway(row)),
      focused,
    );
  }

  /** Chooses the buttons in view. */
  fit(): void {
    if (!isSimulated) this.#bringIntoView(this.#findFitting(), this.#focusedRow());
  }

  /** Makes a button the tab stop. */
  activate(row: Row | undefined): void {
    if (!this.isInView(row)) return;
    this.#wasEntered = true;
    this.#level.activate(row);
    this.#mark();
  }

  setOpen(row: Row | undefined): void {
    this.#open = row;
    this.#mark();
  }

  /** The nearest button in view, wrapping around. With no `from`, it starts at an end. */
  next(from: Row | undefined, direction: Direction): Row | undefined {
    const entries = new Set(Array.from(this.#inView, (row) => row?.entry));
    return this.#level.next(from, direction, (entry) => entries.has(entry));
  }

  isInView(row: Row | undefined): row is Row {
    return this.#level.has(row) && this.#inView.has(row);
  }

  elementOf(row: Row | undefined): HTMLElement | undefined {
    return row && this.#places.get(row)?.view.element;
  }

  rowOn(event: Event): Row | undefined {
    const path = event.composedPath();
    return this.#level.rows.find((row) => path.some((node) => node === this.elementOf(row)));
  }

  remove(): void {
    this.element.remove();
    this.#icons.show([]);
  }

  /** Focus goes on with the "⋯" if its button leaves, and with a neighbour if that is gone. */
  #bringIntoView(fitting: Row[], focused: Row | undefined): void {
    const level = this.#level;
    const needsMore = this.#hasOthers || fitting.length < this.#buttons.length;
    this.#inView = new Set(needsMore ? [...fitting, this.#more] : fitting);

    const stop = focused ?? (this.#wasEntered ? level.active : undefined);
    const inView = level.rows.filter((row) => this.#inView.has(row));
    if (!stop) level.activate(inView[0]);
    else if (level.has(stop)) level.activate(this.#inView.has(stop) ? stop : inView.at(-1));
    else level.activate(inView[(stop as Row).index] ?? inView.at(-1));
    this.#mark();
    if (focused) this.elementOf(level.active)?.focus({ preventScroll: true });
  }

  #focusedRow(): Row | undefined {
    const { activeElement } = this.root;
    return this.#level.rows.find((row) => this.elementOf(row) === activeElement);
  }

  #arrange(): void {
    const places = [...this.#places.values()];
    const views = places.map(({ view }) => view);
    const children = places.flatMap(({ separator, view }) =>
      [separator ?? [], view.element].flat(),
    );
    patchChildren(this.#moreHolder, children.splice(-1));
    patchChildren(this.element, [...children, this.#moreHolder]);
    this.#moreHolder.classList.toggle('always', this.#hasOthers);
    this.#icons.show(views);
  }

  #findFitting(): Row[] {
    const gap = parseFloat(getComputedStyle(this.element).columnGap) || 0;
    const places = [...this.#places.values()];
    const measured = places.slice(0, -1).map(({ view: { row, element }, block }) => {
      const claims = { isPinned: !!row.entry.pinned, isHosts: !pluginOf(row.entry) };
      return { row, block, width: widthOf(element) + gap, ...claims };
    });
    const fitting = fit(measured, {
      width: parseFloat(getComputedStyle(this.element).width) + gap || 0,
      separatorWidth: widthOf(places.find(({ separator }) => separator)?.separator) + gap,
      moreWidth: widthOf(this.elementOf(this.#more)) + gap,
      hasOthers: this.#hasOthers,
    });
    return measured.filter((button) => fitting.has(button)).map(({ row }) => row);
  }

  #mark(): void {
    const blocksInView = [...this.#places].flatMap(([row, { block }]) =>
      this.#inView.has(row) ? block : [],
    );
    for (const [row, { view, block, separator }] of this.#places) {
      const isInView = this.#inView.has(row);
      view.mark({ isInView, isTabStop: row === this.active, isOpen: row === this.#open });
      separator?.classList.toggle('away', blocksInView.indexOf(block) < 1);
    }
  }
}

const createSeparator = (): HTMLElement =>
  create('div', { part: 'separator', role: 'separator', 'aria-orientation': 'vertical' });
