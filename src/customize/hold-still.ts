import { listen, type Stop } from '../page/events/listen.js';
import { firstMatch } from '../page/tree.js';

/** Keeps the row under the pointer where it is while other rows come and go, so that a click lands on what was aimed at. */
export class HoldStill {
  readonly stop: Stop;
  #row?: HTMLElement;
  #top = 0;

  constructor(dialog: HTMLElement) {
    const aim = (event: Event): void => void (this.#row = firstMatch(event.composedPath(), '.row'));
    this.stop = listen(dialog, {
      pointermove: aim,
      pointerdown: aim,
      keydown: () => (this.#row = undefined),
    });
  }

  beforeUpdate(): void {
    this.#top = this.#row?.getBoundingClientRect().top ?? 0;
  }

  afterUpdate(): void {
    const row = this.#row;
    const pane = row?.isConnected && row.closest<HTMLElement>('.pane');
    if (!pane) return;
    const shift = (): number => row.getBoundingClientRect().top - this.#top;
    if (Math.abs(shift()) < 1) return;
    pane.scrollTop += shift();
    if (Math.abs(shift()) < 1) return;
    // The list cannot scroll that far, so it gets blank room at one end.
    const end = shift() > 0 ? '--_room-below' : '--_room-above';
    const missing = shift() > 0 ? shift() + blankBelow(pane) : -shift();
    pane.style.setProperty(
      end,
      `${(parseFloat(pane.style.getPropertyValue(end)) || 0) + missing}px`,
    );
    pane.scrollTop += shift();
  }

  /** Called for a search or an edit, which is meant to move the rows. */
  release(root: ParentNode): void {
    this.#row = undefined;
    for (const { style } of root.querySelectorAll<HTMLElement>('.pane')) {
      style.removeProperty('--_room-above');
    }
  }
}

function blankBelow(pane: HTMLElement): number {
  const contentEnd = pane.lastElementChild?.getBoundingClientRect().bottom ?? 0;
  return Math.max(0, pane.getBoundingClientRect().bottom - contentEnd);
}
