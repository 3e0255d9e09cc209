import type { Entry } from '../../model/entry.js';
import { lineId } from '../ids.js';
import { Controller } from './controller.js';

/** Shorter text is hardly ever cut, and is measured only when its row is active. */
const LONG_TEXT = 20;

/** Gives each line its tooltip, which begins with whatever text had to be cut. */
export class TooltipController extends Controller {
  hostUpdated(): void {
    for (const level of this.shown) {
      for (let index = level.window.start; index < level.window.end; index++) {
        const { label = '', description, tooltip } = level.lines[index] as Entry;
        const mayNeedTitle =
          tooltip || description || label.length > LONG_TEXT || index === level.active;
        const line = mayNeedTitle && this.find(lineId(level, index));
        if (!line) continue;
        const cut = [...line.children].filter((text) => text.scrollWidth > text.clientWidth);
        const title = [...cut.map((text) => text.textContent), tooltip].filter(Boolean).join('\n');
        if (line.title !== title) line.title = title;
      }
    }
  }
}
