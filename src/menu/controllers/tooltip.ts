import { Controller, lineId } from './controller.js';

/** Gives each line its tooltip, which begins with whatever text had to be cut. */
export class TooltipController extends Controller {
  hostUpdated(): void {
    for (const level of this.shown) {
      for (let index = level.window.start; index < level.window.end; index++) {
        const line = this.find(lineId(level, index)) as HTMLElement;
        const cut = [...line.querySelectorAll('.text')].filter(
          (text) => text.scrollWidth > text.clientWidth,
        );
        const title = [...cut.map((text) => text.textContent), level.lines[index]?.tooltip]
          .filter(Boolean)
          .join('\n');
        if (line.title !== title) line.title = title;
      }
    }
  }
}
