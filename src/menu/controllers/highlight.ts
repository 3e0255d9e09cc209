import { hiddenSelectionAreas } from '../../page/focus/selection-areas.js';
import { create } from '../../view/patch.js';
import type { Wiring } from './wiring.js';

/** Paints the page's selected text where the browser has stopped, because focus is in the menu. */
export class HighlightController {
  readonly element = create('div', { class: 'selection' });
  readonly #wiring: Wiring;
  #observer?: MutationObserver;

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
  }

  readonly stop = (): void => this.#observer?.disconnect();

  paint(): void {
    const { root, setting } = this.#wiring;
    const areas = hiddenSelectionAreas(setting.bookmark, root);
    if (!areas.length && !this.element.firstChild) return;
    this.element.replaceChildren(
      ...areas.map(({ x, y, width, height }) => {
        const box = create('div');
        box.style.cssText = `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
        return box;
      }),
    );
    this.#followEdits();
  }

  #followEdits(): void {
    const text = this.#wiring.setting.bookmark.selection.range?.commonAncestorContainer;
    if (!text || this.#observer) return;
    this.#observer = new MutationObserver(() => this.paint());
    this.#observer.observe(text.getRootNode(), {
      subtree: true,
      childList: true,
      characterData: true,
    });
  }
}
