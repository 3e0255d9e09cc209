import { onTraversal } from '../windows/history.js';
import { all, capture, type Stop } from './listen.js';

/** Tells when a person who is waiting for a menu turns to something else. */
export const onMovingOn = (view: Window, callback: () => void): Stop =>
  all(
    onTraversal(view, callback),
    capture(view, {
      pointerdown: callback,
      wheel: callback,
      keydown: ({ repeat }) => repeat || callback(),
      blur: (event) => event.target === view && callback(),
    }),
  );
