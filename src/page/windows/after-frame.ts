import type { Stop } from '../events/listen.js';

/** Calls back once the next frame has been drawn, and `delay` more milliseconds have passed. */
export function afterFrame(view: Window, callback: () => void, delay = 0): Stop {
  let timer: number | undefined;
  // A timer that began in the frame's own callback would run down while the frame is laid out.
  const frame = view.requestAnimationFrame(() => {
    timer = view.setTimeout(() => {
      if (delay) timer = view.setTimeout(callback, delay);
      else callback();
    });
  });
  return () => {
    view.cancelAnimationFrame(frame);
    view.clearTimeout(timer);
  };
}

/** Browsers tell screen readers of changes in batches. This many milliseconds after a frame, a batch has included what it drew. */
export const SPEAKING_DELAY = 150;
