import { markUp } from '../menu/mark-up.js';
import { create, patchAttributes, patchChildren } from '../menu/patch.js';
import { partsOf } from '../menu/row-attributes.js';
import type { Part } from '../model/arrange.js';
import { countFitting } from '../model/count-fitting.js';
import { OVERFLOW_UID, type Entry } from '../model/entry.js';
import { Level } from '../session/level.js';
import { message } from '../session/messages.js';
import type { Row } from '../session/row.js';
import { hasAccessKey } from '../session/typeahead.js';
import { rootsOf } from './roots.js';

interface Button {
  element: HTMLElement;
  /** What its children were made from. */
  text?: string;
}

/** A menu bar's roots side by side: which of them fit, which is the tab stop, and their elements. */
export class RootStrip {
  readonly element = create('div', { part: 'bar' });
  /** The roots in view, the overflow among them. The active one is the tab stop. */
  readonly level = new Level({ type: 'submenu', uid: '' }, 0);
  /** How many roots are in view. */
  fitting = 0;
  /** By uid: all roots, then the overflow. Those out of view stay laid out, so that their widths are known. */
  #buttons = new Map<string, Button>();
  #roots: Entry[] = [];
  #overflow: Entry = this.level.parent;

  show(parts: Part[]): void {
    const rules = parts[0]?.rules;
    const label = rules?.overflowLabel || message('more');
    this.#roots = rootsOf(parts);
    this.#overflow = { type: 'submenu', uid: OVERFLOW_UID, label, children: [] };
    const roots = [...this.#roots, this.#overflow];
    this.#buttons = new Map(roots.map((root) => [root.uid, this.#draw(root)]));
    patchChildren(
      this.element,
      Array.from(this.#buttons.values(), ({ element }) => element),
    );

    const hasRoots = this.#roots.length > 0;
    patchAttributes(this.element, {
      role: hasRoots ? 'menubar' : undefined,
      'aria-label': hasRoots ? rules?.label || message('menu') : undefined,
    });
  }

  /** Chooses the roots in view. Returns false if the active one is no longer among them. */
  fit(): boolean {
    const { level } = this;
    const widths = Array.from(this.#buttons.values(), ({ element }) => element.offsetWidth);
    const overflowWidth = widths.pop() ?? 0;
    this.fitting = countFitting(widths, overflowWidth, this.element.clientWidth);
    const inView = this.#roots.slice(0, this.fitting);
    level.show(this.fitting < widths.length ? [...inView, this.#overflow] : inView);
    const isKept = !!level.active;
    if (!isKept) level.activate(level.rows[0]);
    return isKept;
  }

  /** Writes each root's state to its element. */
  mark(isOpen: boolean, isDisabled: boolean): void {
    const inView = new Map(this.level.rows.map((root) => [root.entry.uid, root]));
    for (const [uid, { element }] of this.#buttons) {
      const root = inView.get(uid);
      const isActive = !!root && root === this.level.active;
      const disabled = root?.entry.disabled || isDisabled;
      const states = `${isActive && isOpen ? ' active' : ''}${disabled ? ' disabled' : ''}`;
      patchAttributes(element, {
        part: partsOf(`item${states}`, root?.entry),
        role: root && 'menuitem',
        tabindex: isActive ? 0 : -1,
        'aria-expanded': isActive && isOpen,
        'aria-disabled': disabled || undefined,
      });
    }
  }

  /** The overflow, if a root in it has this access key. */
  overflowWith(character: string): Row | undefined {
    const isThere = this.#roots.slice(this.fitting).some((root) => hasAccessKey(root, character));
    return isThere ? this.level.rows.at(-1) : undefined;
  }

  buttonOf(root: Row | undefined): HTMLElement | undefined {
    return root && this.#buttons.get(root.entry.uid)?.element;
  }

  rootOn(event: Event): Row | undefined {
    const path = event.composedPath();
    return this.level.rows.find((root) => path.some((node) => node === this.buttonOf(root)));
  }

  #draw({ uid, label = '', tooltip = '', copy }: Entry): Button {
    const old = this.#buttons.get(uid);
    const element =
      old?.element ?? create('div', { part: 'item', dir: 'auto', 'aria-haspopup': 'menu' });
    const text = `${copy?.accessKey}:${label}`;
    if (text !== old?.text) element.replaceChildren(...markUp(label, '', copy?.accessKey));
    element.title = tooltip;
    return { element, text };
  }
}
