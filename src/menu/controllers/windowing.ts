import { listen } from '../../dom/listen.js';
import type { Level } from '../level.js';
import { tallestList } from '../placement.js';
import { Controller, lineId, listId, panelId } from './controller.js';

/** Keeps a long list's rendered lines in step with its scrolling. */
export class WindowingController extends Controller {
  protected override start(): () => void {
    return listen(
      this.root,
      { scroll: (event) => this.#onScroll(event.target as HTMLElement) },
      true,
    );
  }

  hostUpdated(): void {
    for (const level of this.shown) {
      const { window } = level;
      const list = this.find(listId(level)) as HTMLElement;
      const panel = this.find(panelId(level)) as HTMLElement;
      const { style } = list.firstElementChild as HTMLElement;
      const pad = (): void => {
        style.paddingBlock = window.isOn
          ? `${window.span(0, window.start)}px ${window.span(window.end)}px`
          : '';
      };
      if (level.changed) panel.style.width = '';
      pad();
      if (!window.isOn) continue;

      // Where a guess above the viewport proves wrong, the visible lines must not move.
      const guessed = window.span(0, window.anchor);
      for (let index = window.start; index < window.end; index++) {
        window.measure(index, this.find(lineId(level, index))?.getBoundingClientRect().height ?? 0);
      }
      window.scroll += window.span(0, window.anchor) - guessed;
      const { width } = panel.getBoundingClientRect();
      const hasMoved = Math.abs(list.scrollTop - window.scroll) >= 1;
      // Other lines will scroll in, and must not change the width.
      if (level.changed) panel.style.width = `${width}px`;
      pad();
      if (hasMoved) list.scrollTop = window.scroll;
      this.#follow(level);
    }
  }

  #onScroll(list: HTMLElement): void {
    const [level] = this.locate(list) ?? [];
    // We note where we scroll to ourselves, so a difference is a person's doing.
    if (!level || list.id !== listId(level) || Math.abs(list.scrollTop - level.window.scroll) < 1)
      return;
    level.window.scroll = list.scrollTop;
    const { open } = this.session.levels;
    if (open.splice(level.depth + 1).length) this.session.update();
    this.#follow(level);
  }

  #follow({ window }: Level): void {
    if (window.update(tallestList(this.session.area))) this.session.update();
  }
}
