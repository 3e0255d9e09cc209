// A person may ask for the browser's own menu. The next gesture that would open ours is then left alone.
import { shared } from '../../model/shared.js';
import { all, capture, onEach } from '../../page/events/listen.js';
import { LONG_PRESS_TIME } from './long-press.js';

const turn = shared<{ view?: Window; end?: () => void }>('browsersTurn', () => ({}));

export const isBrowsersTurn = (view: Window): boolean => turn.view === view;

export const endBrowsersTurn = (): void => turn.end?.();

export function giveBrowserNextTurn(view: Window): void {
  endBrowsersTurn();
  let touchTime = Infinity;
  let timer: number | undefined;
  // Not before all listeners have heard the event.
  const endSoon = (): void => void (timer ??= view.setTimeout(endBrowsersTurn));

  turn.view = view;
  turn.end = all(
    () => Object.assign(turn, { view: undefined, end: undefined }),
    () => view.clearTimeout(timer),
    capture(view, {
      contextmenu: endSoon,
      // iOS sends no `contextmenu` for a long press.
      pointerdown: (press) =>
        (touchTime = press.pointerType === 'mouse' ? Infinity : press.timeStamp),
      ...onEach(['pointerup', 'pointercancel'], ({ timeStamp }) => {
        if (timeStamp - touchTime >= LONG_PRESS_TIME) endSoon();
      }),
      // Nor does every system for a key.
      keyup: ({ key }) => /^(F10|ContextMenu)$/.test(key) && endSoon(),
    }),
  );
}
