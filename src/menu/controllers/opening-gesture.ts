import { distance, HOLD_TIME, isDrag } from '../../dom/drag.js';
import { all, consume, listen, onPress } from '../../dom/listen.js';
import { isRow } from '../level.js';
import { Controller } from './controller.js';

/**
 * Deals with the rest of the gesture that opened the menu: the button or finger is often still down.
 * Its release runs nothing, unless it ends a deliberate hold and drag.
 */
export class OpeningGestureController extends Controller {
  #isReleased = false;
  readonly #startTime = performance.now();

  protected override start(): () => void {
    const { trigger } = this.session.context;
    if (trigger !== 'pointer' && trigger !== 'touch') return all();
    const onRelease = (event: MouseEvent): void => this.#onRelease(event);
    const stop = all(
      listen(
        window,
        onPress(() => stop()),
        true,
      ),
      listen(
        window,
        {
          pointerup: onRelease,
          // WebKit sends no `pointerup` after `contextmenu`.
          mouseup: onRelease,
          // A lifted finger is followed by mouse events, and Safari's Ctrl+click by a click.
          mousedown: (event) => trigger === 'touch' && consume(event),
          click: (event) => (event.detail || event.ctrlKey) && consume(event),
        },
        true,
      ),
    );
    return stop;
  }

  #onRelease(event: MouseEvent): void {
    const { session } = this;
    const { trigger, x, y } = session.context;
    if (this.#isReleased || trigger === 'touch') return;
    this.#isReleased = true;
    const duration = event.timeStamp - this.#startTime;
    if (!isDrag(distance(event, x, y), duration)) return;

    // The host may have captured the pointer, so the event's target says nothing.
    const under = this.root.elementFromPoint(event.clientX, event.clientY);
    const [level, index = -1] = (this.root.contains(under) && this.locate(under)) || [];
    if (!level) {
      if (!session.anchor) session.close('outside');
    } else if (duration > HOLD_TIME && isRow(level.lines[index])) {
      session.levels.activate(level, index);
      session.choose(level);
    }
  }
}
