import { OVERFLOW_UID, type Entry, type EntryKey } from '../model/entry.js';
import { areSameLists } from '../model/same-thing.js';
import type { Placed } from '../model/separators.js';
import { listen, type Stop } from '../page/events/listen.js';
import { isRtl } from '../page/tree.js';
import {
  activeElementIn,
  isSimulated,
  observeClipping,
  observeSizes,
  type SizeObserver,
} from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';
import { Level, type Direction } from '../session/level.js';
import type { Row } from '../session/row.js';
import { create, patchAttributes, patchChildren } from '../view/patch.js';
import { fit } from './fit.js';
import { areSameLooks, looksOf } from './looks.js';
import { gapOf, innerWidthOf, outerWidthOf } from './widths.js';

export interface ButtonState {
  isInView: boolean;
  isOpen: boolean;
}

/** The element of a toolbar's button, or of a bar's root. */
export interface StripButton {
  readonly element: HTMLElement;
  /** Writes the attributes that do not change its width. */
  mark(state: ButtonState): void;
}

export interface StripOptions<Button> {
  /** Returns `old` brought up to date, or a new button. */
  draw(row: Row, old: Button | undefined): Button;
  /** Buttons with a higher claim stay in view longer. */
  claimOf?: (entry: Entry) => number;
  /** Called when the buttons in view may have changed. */
  onFitted: () => void;
}

export interface StripContents {
  /** A separator stands where the block changes. */
  buttons: readonly Placed[];
  /** Whether the overflow button is needed however much room there is. */
  hasOthers: boolean;
  moreLabel: string;
  /** The values besides the row that `StripOptions.draw` reads. If one changes, all buttons are drawn again. */
  settings: readonly unknown[];
}

interface Cell<Button> {
  button: Button;
  block: number;
  /** The first button of each later block has one before it. */
  separator?: HTMLElement;
}

/** The row of buttons in a bar or a toolbar. It knows which of them fit, and which is the one tab stop. */
export class Strip<Button extends StripButton = StripButton> {
  readonly element = create('div', { part: 'bar' });
  /** The buttons, and last the overflow button. The active row is the tab stop. */
  readonly #level = new Level({ type: 'submenu', uid: '' }, 0);
  readonly #moreHolder = create('span', { class: 'overflow-holder', role: 'none' });
  readonly #options: StripOptions<Button>;
  readonly #observers: SizeObserver[];
  readonly #stopListening: Stop;
  #cells = new Map<Row, Cell<Button>>();
  /** What the cells were drawn from. */
  #looks: unknown[][] = [];
  #observed: Element[] = [];
  #inView = new Set<Row | undefined>();
  #hasOthers = false;
  /** Until a person has been in the strip, its tab stop is the first button, whichever that comes to be. */
  #wasEntered = false;
  #open?: Row;

  constructor(
    readonly root: ShadowRoot,
    options: StripOptions<Button>,
  ) {
    const view = windowOf(root.host);
    const refit = (): void => this.#fit();
    this.#options = options;
    // A late style sheet or font changes the buttons' sizes or their margins. No ResizeObserver tells of margins.
    this.#observers = [observeSizes(view, refit), observeClipping(view, this.element, refit)];
    this.#stopListening = listen(this.element, {
      focusin: (event) => this.activate(this.rowOn(event)),
      blur: () => activeElementIn(root) || this.element.removeAttribute('tabindex'),
    });
  }

  get active(): Row | undefined {
    return this.#level.active;
  }

  /** All buttons but the overflow button. */
  get rows(): Row[] {
    return this.#level.rows.slice(0, -1);
  }

  get more(): Row | undefined {
    return this.#level.rows.at(-1);
  }

  get buttons(): Button[] {
    return Array.from(this.#cells.values(), ({ button }) => button);
  }

  /** The rows always get the new entries. The DOM is left alone if they look like the old ones. */
  show({ buttons, hasOthers, moreLabel, settings }: StripContents): void {
    const focused = this.#focusedRow();
    const more: Entry = { type: 'submenu', uid: OVERFLOW_UID, label: moreLabel, children: [] };
    this.#level.show([...buttons.map(({ entry }) => entry), more]);
    this.#hasOthers = hasOthers;

    const drawn = this.#looks;
    const looksOfRow = (row: Row): unknown[] => [
      ...[row, buttons[row.index]?.block, this.#options.claimOf?.(row.entry)],
      ...looksOf(row.entry),
    ];
    this.#looks = [[hasOthers, ...settings], ...this.#level.rows.map(looksOfRow)];
    if (!areSameLists(drawn, this.#looks, areSameLooks)) this.#draw(buttons, focused);
  }

  /** Makes a button the tab stop. */
  activate(row: Row | undefined): void {
    if (!this.isInView(row)) return;
    this.#wasEntered = true;
    this.#level.activate(row);
    this.#mark();
  }

  focus(row: Row | undefined): void {
    this.activate(row);
    this.elementOf(row)?.focus();
  }

  /** Marks the button whose menu is open. */
  setOpen(row: Row | undefined): void {
    this.#open = row;
    this.#mark();
  }

  /** The nearest button in view that passes `test`, wrapping around. With no `from`, it starts at an end. */
  next(
    from: Row | undefined,
    direction: Direction,
    test?: (entry: Entry) => boolean,
  ): Row | undefined {
    const entries = new Set(Array.from(this.#inView, (row) => row?.entry));
    return this.#level.next(
      from,
      direction,
      (entry) => entries.has(entry) && (test?.(entry) ?? true),
    );
  }

  /** The button that Left, Right, Home or End leads to. */
  rowAfterKey(key: string): Row | undefined {
    if (key === 'Home' || key === 'End') return this.next(undefined, key === 'Home' ? 1 : -1);
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
    return this.next(this.active, (key === 'ArrowLeft') === isRtl(this.root.host) ? 1 : -1);
  }

  isInView(row: Row | undefined): row is Row {
    return this.#level.has(row) && this.#inView.has(row);
  }

  elementOf(row: Row | undefined): HTMLElement | undefined {
    return row && this.#cells.get(row)?.button.element;
  }

  rowOn(event: Event): Row | undefined {
    const path = event.composedPath();
    return this.#level.rows.find((row) => path.some((node) => node === this.elementOf(row)));
  }

  rowWith(key: EntryKey): Row | undefined {
    return this.#level.rowWith(key);
  }

  remove(): void {
    for (const observer of this.#observers) observer.disconnect();
    this.#stopListening();
    this.element.remove();
  }

  /** It measures nothing. New buttons are taken to fit until a microtask later, so that a list's toolbars share one layout. */
  #draw(buttons: readonly Placed[], focused: Row | undefined): void {
    const before = this.#cells;
    this.#cells = new Map();
    for (const row of this.#level.rows) {
      const old = before.get(row);
      const block = buttons[row.index]?.block ?? NaN;
      const beginsBlock = block > (buttons[row.index - 1]?.block ?? Infinity);
      const separator = beginsBlock ? (old?.separator ?? createSeparator()) : undefined;
      this.#cells.set(row, { button: this.#options.draw(row, old?.button), block, separator });
    }
    this.#arrange();
    const wasAway = (row: Row): boolean => before.has(row) && !this.#inView.has(row);
    this.#bringIntoView(
      this.rows.filter((row) => !wasAway(row)),
      focused,
    );
    void Promise.resolve().then(() => this.#fit());
  }

  #fit(): void {
    if (!this.element.isConnected) return;
    if (!isSimulated) this.#bringIntoView(this.#findFitting(), this.#focusedRow());
    this.#options.onFitted();
  }

  /** If the focused button leaves for the overflow, that gets focus. If it is gone, its neighbour does. */
  #bringIntoView(fitting: Row[], focused: Row | undefined): void {
    const level = this.#level;
    const hasFocus = !!focused || activeElementIn(this.root) === this.element;
    const isOverflowing = fitting.length < this.rows.length;
    this.#inView = new Set(this.#hasOthers || isOverflowing ? [...fitting, this.more] : fitting);
    this.element.classList.toggle('overflowing', isOverflowing);

    const stop = focused ?? (this.#wasEntered ? level.active : undefined);
    const inView = level.rows.filter((row) => this.#inView.has(row));
    if (!stop) level.activate(inView[0]);
    else if (level.has(stop)) level.activate(this.#inView.has(stop) ? stop : inView.at(-1));
    else level.activate(inView[(stop as Row).index] ?? inView.at(-1));
    this.#mark();
    if (hasFocus) this.#keepFocus();
  }

  /** With no button left, the strip itself holds focus. Tab then goes on from here, and the next button takes focus back. */
  #keepFocus(): void {
    const button = this.elementOf(this.active);
    if (!button) this.element.tabIndex = -1;
    (button ?? this.element).focus({ preventScroll: true });
    if (button) this.element.removeAttribute('tabindex');
  }

  #focusedRow(): Row | undefined {
    const activeElement = activeElementIn(this.root);
    return this.#level.rows.find((row) => this.elementOf(row) === activeElement);
  }

  #arrange(): void {
    const children = [...this.#cells.values()].flatMap(({ separator, button }) =>
      [separator ?? [], button.element].flat(),
    );
    this.#observe([this.element, ...children]);
    patchChildren(this.#moreHolder, children.splice(-1));
    patchChildren(this.element, [...children, this.#moreHolder]);
    this.#moreHolder.classList.toggle('always', this.#hasOthers);
  }

  /** Observing an element anew fires the observer, which measures all buttons. So the same elements are not observed again. */
  #observe(elements: Element[]): void {
    if (areSameLists(elements, this.#observed)) return;
    this.#observed = elements;
    for (const observer of this.#observers) {
      observer.disconnect();
      for (const element of elements) observer.observe(element);
    }
  }

  #findFitting(): Row[] {
    const gap = gapOf(this.element);
    const cells = [...this.#cells];
    const measured = cells.slice(0, -1).map(([row, { button, block }]) => {
      const claim = this.#options.claimOf?.(row.entry) ?? 0;
      return { row, block, claim, width: outerWidthOf(button.element) + gap };
    });
    const separator = cells.map(([, cell]) => cell.separator).find(Boolean);
    const fitting = fit(measured, {
      width: innerWidthOf(this.element) + gap,
      separatorWidth: outerWidthOf(separator) + gap,
      moreWidth: outerWidthOf(this.elementOf(this.more)) + gap,
      hasOthers: this.#hasOthers,
    });
    return measured.filter((button) => fitting.has(button)).map(({ row }) => row);
  }

  #mark(): void {
    const blocksInView = [...this.#cells].flatMap(([row, { block }]) =>
      this.#inView.has(row) ? block : [],
    );
    for (const [row, { button, block, separator }] of this.#cells) {
      const isInView = this.#inView.has(row);
      button.element.classList.toggle('away', !isInView);
      patchAttributes(button.element, { tabindex: row === this.active ? 0 : -1 });
      button.mark({ isInView, isOpen: row === this.#open });
      separator?.classList.toggle('away', blocksInView.indexOf(block) < 1);
    }
  }
}

const createSeparator = (): HTMLElement =>
  create('div', { part: 'separator', role: 'separator', 'aria-orientation': 'vertical' });
