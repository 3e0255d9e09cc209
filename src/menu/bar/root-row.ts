import { create, patchAttributes, patchChildren } from '../../dom/patch.js';
import { OVERFLOW_UID, type Entry } from '../../model/entry.js';
import { Level } from '../level.js';
import { markUp } from '../mark-up.js';
import { countFitting } from './roots.js';

/** The row of a menu bar's roots: which of them fit, which is the tab stop, and their elements. */
export class RootRow {
  readonly element = create('div', { part: 'bar' });
  /** The roots in view, the overflow among them. The active one is the tab stop. */
  readonly level = new Level({ type: 'submenu', uid: '' }, 0);
  /** How many roots are in view. */
  fitting = 0;
  /** All roots, then the overflow. Those out of view stay laid out, so that their widths are known. */
  #buttons = new Map<string, HTMLElement>();
  #roots: Entry[] = [];
  #overflow: Entry = this.level.parent;

  show(roots: Entry[], overflowLabel: string, label: string): void {
    this.#roots = roots;
    this.#overflow = { type: 'submenu', uid: OVERFLOW_UID, label: overflowLabel, children: [] };
    this.#buttons = new Map(
      [...roots, this.#overflow].map((root) => {
        const button =
          this.#buttons.get(root.uid) ?? create('div', { part: 'item', 'aria-haspopup': 'menu' });
        button.replaceChildren(...markUp(root.label ?? '', '', root.item?.accessKey));
        button.title = root.tooltip ?? '';
        return [root.uid, button];
      }),
    );
    patchChildren(this.element, [...this.#buttons.values()]);
    patchAttributes(
      this.element,
      roots.length
        ? { role: 'menubar', 'aria-label': label }
        : { role: undefined, 'aria-label': undefined },
    );
  }

  /** Chooses the roots in view. Returns false if the active one is no longer among them. */
  fit(): boolean {
    const { level } = this;
    const widths = Array.from(this.#buttons.values(), (button) => button.offsetWidth);
    const overflowWidth = widths.pop() ?? 0;
    this.fitting = countFitting(widths, overflowWidth, this.element.clientWidth);
    const inView = this.#roots.slice(0, this.fitting);
    level.show(this.fitting < widths.length ? [...inView, this.#overflow] : inView);
    const isKept = level.active >= 0;
    if (!isKept) level.active = 0;
    return isKept;
  }

  /** Writes each root's state to its element. */
  mark(isOpen: boolean, isDisabled: boolean): void {
    for (const [uid, button] of this.#buttons) {
      const root = this.level.lines.find((line) => line.uid === uid);
      const isActive = !!root && root === this.level.current;
      const disabled = root?.disabled || isDisabled;
      patchAttributes(button, {
        part: `item${isActive && isOpen ? ' active' : ''}${disabled ? ' disabled' : ''}`,
        role: root && 'menuitem',
        tabindex: isActive ? 0 : -1,
        'aria-expanded': isActive && isOpen,
        'aria-disabled': disabled || undefined,
      });
    }
  }

  buttonAt(index: number): HTMLElement | undefined {
    return this.#buttons.get(this.level.lines[index]?.uid ?? '');
  }

  /** The index of the root that an event is on, or -1. */
  indexOf(event: Event): number {
    return this.level.lines.findIndex((_, index) =>
      this.buttonAt(index)?.contains(event.target as Node),
    );
  }
}
