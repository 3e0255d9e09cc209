import { listen } from '../../dom/listen.js';
import { Controller } from './controller.js';

/** Follows the Alt key, by which `alt` items swap. */
export class AltController extends Controller {
  protected override start(): () => void {
    const follow = (event: KeyboardEvent | MouseEvent): void => {
      // On Windows, a lone Alt would move focus to the browser's own menu bar.
      if ((event as KeyboardEvent).key === 'Alt') event.preventDefault();
      if (this.session.isAltHeld === event.altKey) return;
      this.session.isAltHeld = event.altKey;
      this.session.update();
    };
    return listen(window, { keydown: follow, keyup: follow, pointerdown: follow }, true);
  }
}
