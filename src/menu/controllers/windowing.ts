import { listen } from '../../dom/listen.js';
import type { Level } from '../level.js';
import { tallestList } from '../placement.js';
import { lineId, listId } from '../ids.js';
import { Controller } from './controller.js';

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
      if (!window.isOn) continue;
      const list = this.find(listId(level)) as HTMLElement;
      const container = list.firstElementChild as HTMLElement;

      // Where a guess above the viewport proves wrong, the visible lines must not move.
      const guessed = window.above(window.anchor);
      const wasRight = Math.abs(container.offsetHeight - window.below(0)) < 1;
      for (let index = window.start; index < window.end; index++) {
        window.measure(
          index,
          wasRight ? undefined : this.find(lineId(level, index))?.getBoundingClientRect().height,
        );
      }
      window.scroll += window.above(window.anchor) - guessed;
      if (!wasRight) container.style.paddingBlock = window.padding;
      if (Math.abs(list.scrollTop - window.scroll) >= 1) list.scrollTop = window.scroll;
      this.#follow(level);
    }
  }

  #onScroll(list: HTMLElement): void {
    const [level] = this.locate(list) ?? [];
    // We note where we scroll to ourselves, so a difference is a person's doing.
    if (!level || list.id !== listId(level) || Math.abs(list.scrollTop - level.window.scroll) < 1) {
      return;
    }
    level.window.scroll = list.scrollTop;
    const { open } = this.session.levels;
    if (open.splice(level.depth + 1).length) this.session.update();
    this.#follow(level);
  }

  #follow({ window }: Level): void {
    if (window.update(tallestList(this.session.area))) this.session.update();
  }
}
