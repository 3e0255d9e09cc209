import { SLOP } from '../../press/slop.js';
import { distance } from './drag.js';
import { handBack } from './hand-back.js';
import { capture, onEach } from './listen.js';

/** For how many milliseconds after a release its `click`, or a second press, may come. */
const DOUBLE_CLICK_TIME = 500;
const DOUBLE_TAP_TIME = 300;

const ENDINGS = ['auxclick', 'dblclick', 'contextmenu', 'touchend'];

function keep(event: Event): void {
  event.stopPropagation();
  if (event.cancelable) event.preventDefault();
}

/**
 * Hides from the page the remaining events of the click or tap that has closed the menu. `event` is its press, its
 * release or its `click`. After a `click`, the second half of a double click is hidden too.
 */
export function keepRestOfClick(view: Window, event: MouseEvent): void {
  const { button, clientX, clientY, pointerType } = event as PointerEvent;
  const isTouch = pointerType === 'touch';
  const mayDouble = event.type === 'click';
  let isDown = event.type.endsWith('down');
  let timer: number | undefined;
  /** Only the `mousedown` after it will tell whether this press is a second click. */
  let doubtful: { press: PointerEvent; target: EventTarget | undefined } | undefined;

  const onRelease = (): void => {
    isDown = false;
    view.clearTimeout(timer);
    timer = view.setTimeout(stop, isTouch ? DOUBLE_TAP_TIME : DOUBLE_CLICK_TIME);
  };
  const stop = (): void => {
    view.clearTimeout(timer);
    stopListening();
  };

  const stopListening = capture(view, {
    ...onEach(ENDINGS, keep),
    ...onEach(['touchstart', 'touchmove'], (touch) => touch.stopPropagation()),
    // A program's or a key's click is no part of it.
    click(click) {
      if (click.detail) keep(click);
    },
    // This is how a native dialog answers a click on its backdrop.
    cancel(dismissal) {
      if (!mayDouble) keep(dismissal);
    },
    pointerdown(press) {
      const isInPlace = press.button === button && distance(press, clientX, clientY) <= SLOP;
      if (!mayDouble || !isInPlace) {
        stop();
        return;
      }
      view.clearTimeout(timer);
      isDown = true;
      doubtful = isTouch ? undefined : { press, target: press.composedPath()[0] };
      press.stopPropagation();
    },
    mousedown(press) {
      const isFresh = (press.detail === 1 || !mayDouble) && !isTouch && (!isDown || !!doubtful);
      if (!isFresh) {
        keep(press);
        return;
      }
      stop();
      if (doubtful) handBack(doubtful.press, doubtful.target);
    },
    ...onEach(['pointerup', 'pointercancel'], (release) => {
      release.stopPropagation();
      onRelease();
    }),
    // WebKit may send no `pointerup`.
    mouseup(release) {
      keep(release);
      onRelease();
    },
    keydown: stop,
  });
  if (!isDown) onRelease();
}
