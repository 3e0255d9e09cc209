import { isHandedBack } from '../../page/hand-back.js';
import { isOnBackdrop } from '../../page/layers.js';
import { all, capture, onPress, type Stop } from '../../page/listen.js';
import { keepRestOfClick } from '../../page/rest-of-click.js';
import { isInMenu, type Wiring } from './wiring.js';

/** Android's Back button, and whatever else asks to close the topmost thing. */
type CloseWatcher = EventTarget & { destroy(): void };

/** Closes the menu when the person turns to something else. */
export class DismissController {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  #blurTimer?: number;

  constructor(wiring: Wiring) {
    const { view, session } = wiring;
    this.#wiring = wiring;
    this.stop = all(
      capture(view, {
        ...onPress((event) => this.#onPress(event)),
        blur: (event) => this.#onBlur(event),
        popstate: () => session.close('outside'),
      }),
      this.#watchBackButton(),
      () => view.clearTimeout(this.#blurTimer),
    );
  }

  #onPress(event: MouseEvent): void {
    const { host, view, session, setting } = this.#wiring;
    const isOnToggle = event.composedPath().some((node) => node === setting.gesture.toggle);
    if (isOnToggle || isHandedBack(event) || isInMenu(this.#wiring, event)) return;

    // A mouse's click goes on to what it is aimed at. A tap, or a click on a backdrop, was only to dismiss.
    const isTap = (event as PointerEvent).pointerType === 'touch';
    const isSpent = isTap || isOnBackdrop(event, host);
    session.close('outside');
    if (isSpent) {
      event.stopPropagation();
      keepRestOfClick(view, event);
    }
  }

  /** A click in an iframe shows only as this, and Firefox gives it focus only afterwards. */
  #onBlur(event: Event): void {
    const { view, session } = this.#wiring;
    if (event.target === view) this.#blurTimer ??= view.setTimeout(() => session.close('blur'));
  }

  #watchBackButton(): Stop {
    const { view, session, setting } = this.#wiring;
    const Watcher = (view as { CloseWatcher?: new () => CloseWatcher }).CloseWatcher;
    if (!Watcher || !(session.isSheet || setting.gesture.trigger === 'touch')) return all();
    const watcher = new Watcher();
    watcher.addEventListener('close', () => session.close('escape'));
    return () => watcher.destroy();
  }
}
